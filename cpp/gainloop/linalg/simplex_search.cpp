#include "gainloop/linalg/simplex_search.hpp"

#include <algorithm>
#include <vector>

namespace gainloop {

Vector simplex_search(const Objective& objective, const Vector& start, double size,
                      double tolerance, int most_steps, double* least) {
  struct Corner {
    Vector x;
    double value;
  };
  const auto at = [&](const Vector& x, double bar = kInfinity) {
    return Corner{x, objective(x, bar)};
  };
  const auto is_lower = [](const Corner& a, const Corner& b) { return a.value < b.value; };
  const Index n = start.size();
  std::vector<Corner> corners{at(start)};
  for (Index i = 0; i < n; ++i) corners.push_back(at(start + size * Vector::Unit(n, i)));

  for (int step = 0;; ++step) {
    std::stable_sort(corners.begin(), corners.end(), is_lower);
    const Corner& best = corners.front();
    Corner& worst = corners.back();
    if (step == most_steps || worst.value - best.value < tolerance) {
      if (least != nullptr) *least = best.value;
      return best.x;
    }
    Vector centre = Vector::Zero(n);
    for (Index i = 0; i < n; ++i) centre += corners[i].x / double(n);
    const auto along = [&](double share, double bar) {
      return at(centre + share * (centre - worst.x), bar);
    };

    const Corner mirrored = along(1, worst.value);
    if (mirrored.value < best.value) {
      worst = std::min(mirrored, along(2, mirrored.value), is_lower);
    } else if (mirrored.value < corners[n - 1].value) {
      worst = mirrored;
    } else {
      const double bar = std::min(mirrored.value, worst.value);
      const Corner nearer = along(mirrored.value < worst.value ? 0.5 : -0.5, bar);
      if (nearer.value < bar) {
        worst = nearer;
      } else {
        for (Index i = 1; i <= n; ++i) corners[i] = at((corners[i].x + best.x) / 2);
      }
    }
  }
}

}  // namespace gainloop
