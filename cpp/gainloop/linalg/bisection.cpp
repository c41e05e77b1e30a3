#include "gainloop/linalg/bisection.hpp"

#include <cmath>

namespace gainloop {

EigenvalueBisection::EigenvalueBisection(Matrix symmetric)
    : couplings_(Vector::Zero(symmetric.rows())) {
  const Index n = symmetric.rows();
  for (Index k = 1; k < n; ++k) {
    // The Householder reflection I - 2 v v' leaves one entry in the column below the diagonal.
    Vector v = symmetric.col(k - 1).tail(n - k);
    couplings_[k] = v.squaredNorm();
    v[0] += std::copysign(std::sqrt(couplings_[k]), v[0]);
    v.normalize();
    auto rest = symmetric.bottomRightCorner(n - k, n - k);
    Vector w = rest.lazyProduct(v);
    w = 2 * (w - w.dot(v) * v);
    for (Index j = 0; j < n - k; ++j) rest.col(j) -= w[j] * v + v[j] * w;
  }
  diagonal_ = symmetric.diagonal();
}

Index EigenvalueBisection::count_above(double value) const {
  Index count = 0;
  double pivot = 1;
  for (Index k = 0; k < diagonal_.size(); ++k) {
    pivot = diagonal_[k] - value - couplings_[k] / pivot;
    if (pivot == 0) pivot = -std::numeric_limits<double>::min();
    count += pivot > 0;
  }
  return count;
}

double EigenvalueBisection::largest() const {
  double low = 0, high = diagonal_.sum();
  for (int halving = 0; halving < 30; ++halving) {
    const double middle = 0.5 * (low + high);
    (count_above(middle) > 0 ? low : high) = middle;
  }
  return high;
}

}  // namespace gainloop
