#include "gainloop/models/plausible.hpp"

#include <algorithm>
#include <cmath>

namespace gainloop {

std::array<RowMatrix, 2> deviations_of(const Dynamics& dynamics) {
  const RowMatrix across =
      dynamics.errors.binaryExpr(dynamics.with_gain(), [](double all, double part) {
        return all > std::abs(part) ? std::sqrt(all - part) * std::sqrt(all + part) : 0;
      });
  return {dynamics.with_gain(), across};
}

Dynamics widened(Dynamics dynamics, const Matrix& whole, const Matrix& late, const Vector& spans) {
  const Index last = dynamics.knots() - 1, m = dynamics.inputs;
  const Vector settling =
      dynamics.settling_samples(spans).cwiseMin(dynamics.duration()).cwiseMax(1);
  dynamics.errors_with_gain = RowMatrix(dynamics.with_gain());
  Vector moved(last + 1);
  for (Index entry = 0; entry < dynamics.values.cols(); ++entry) {
    const Index i = entry / m, j = entry % m;
    const auto values = dynamics.values.col(entry);
    auto errors = dynamics.errors.col(entry), with_gain = dynamics.errors_with_gain.col(entry);
    const double own = errors[last], total = std::hypot(own, whole(i, j), late(i, j));
    if (!(total > own)) continue;
    moved[0] = std::abs(values[0]);
    for (Index k = 1; k <= last; ++k) {
      moved[k] = moved[k - 1] + std::abs(values[k] - values[k - 1]) + 1e-300;
    }
    for (Index k = 0; k <= last; ++k) {
      const double early = whole(i, j) * (moved[k] / moved[last]);
      const double tail =
          late(i, j) * (moved[k] / moved[last]) * std::min(dynamics.times[k] / settling[i], 1.0);
      errors[k] = std::hypot(errors[k], early, tail);
      with_gain[k] = with_gain[k] * (own / total) + early * (whole(i, j) / total) +
                     tail * (late(i, j) / total);
      if (!(total < kInfinity)) errors[k] = with_gain[k] = kInfinity;
    }
  }
  return dynamics;
}

}  // namespace gainloop
