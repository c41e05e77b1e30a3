#include "gainloop/identify/collinearity.hpp"

#include "gainloop/identify/arx/window_moments.hpp"
#include "gainloop/linalg/small_cholesky.hpp"

namespace gainloop {

Vector own_shares(const Recording& data, Workers& workers) {
  const Index m = data.inputs;
  if (m == 1) return Vector::Ones(1);
  const WindowGram gram(WindowMoments::between(data, {0}, 0, data.longest_run(), workers), {0});
  const auto products = gram.matrix().topLeftCorner(m, m);
  const Vector scales =
      products.diagonal().cwiseMax(std::numeric_limits<double>::min()).cwiseSqrt().cwiseInverse();

  // The shares are the reciprocals of the diagonal of the inverse correlation matrix. Rounding can
  // make that matrix indefinite, so the smallest ridge that lets it be factored is added.
  Vector shares = Vector::Zero(m);
  for (double ridge = kEpsilon; ridge < 1; ridge *= 4) {
    Matrix factor = scales.asDiagonal() * products * scales.asDiagonal();
    factor.diagonal().array() += ridge;
    workers.checkpoint();
    if (!factor_in_place(factor)) continue;
    for (Index j = 0; j < m; ++j) {
      Vector column = Vector::Unit(m, j);
      divide_by_factor(factor, column);
      shares[j] = 1 / column.squaredNorm();
      workers.checkpoint();
    }
    break;
  }
  return shares;
}

}  // namespace gainloop
