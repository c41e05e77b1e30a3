#include "gainloop/identify/excitation.hpp"

#include "gainloop/data/tones.hpp"
#include "gainloop/identify/arx/window_moments.hpp"
#include "gainloop/linalg/factorisations/small_cholesky.hpp"

namespace gainloop {
namespace {

constexpr double kInseparable = 1e-10, kHardToSeparate = 0.01;  // own shares
constexpr double kAsCollinear = 5;                              // times the least own share

/// Of each input's variance within the runs, the share that the other inputs do not explain.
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

}  // namespace

Excitation judge_excitation(const Recording& data, Workers& workers) {
  const Eigen::ArrayXd shares = own_shares(data, workers);
  // It takes two to move together, so the runner-up is always named too.
  Eigen::ArrayXd others = shares;
  Index worst = 0;
  const double least = shares.minCoeff(&worst);
  others[worst] = 1;
  const double limit =
      least <= kHardToSeparate ? std::max(kAsCollinear * least, others.minCoeff()) : -1;
  return {shares < kInseparable, shares <= limit, tonal_inputs(data, workers)};
}

}  // namespace gainloop
