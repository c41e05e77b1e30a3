#include "gainloop/tuning/spare_inputs.hpp"

#include "gainloop/linalg/factorisations/decompositions.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/tuning/target_tuning.hpp"

namespace gainloop {

Marks opposed_inputs(const Matrix& gain, const Vector& input_spans, const Problem& problem) {
  constexpr double kNoEffect = 1e-10, kInvolved = 0.05;
  constexpr int kProjections = 300;
  const Limits& limits = problem.limits;
  const Marks counts = matters(problem) || problem.output_cost.price.array() != 0;
  Matrix effects = counts.cast<double>().matrix().asDiagonal() * gain * input_spans.asDiagonal();
  for (auto row : effects.rowwise()) row /= row.cwiseAbs().maxCoeff() + 1e-300;
  const Marks is_free = problem.input_cost.curvature().full().diagonal().array() == 0 &&
                        problem.input_cost.price.array() == 0 && limits.on_inputs() &&
                        limits.u_min.array() < limits.u_max.array() && limits.du_max.array() > 0 &&
                        effects.colwise().squaredNorm().transpose().array() > kNoEffect;
  Marks none = Marks::Constant(gain.cols(), false);
  if (is_free.count() < 2) return none;

  Matrix gram = product(effects.transpose(), effects);
  for (Index j = 0; j < gram.rows(); ++j) {
    if (is_free[j]) continue;
    gram.row(j).setZero();
    gram.col(j) = Vector::Unit(gram.rows(), j);
  }
  const auto [strengths, directions] = symmetric_eigen(gram);
  const Matrix idle = directions.leftCols((strengths.array() < kNoEffect).count());
  if (idle.cols() == 0) return none;
  const Marks is_spare = idle.rowwise().norm().array() > kInvolved;
  if ((is_spare && limits.u_min.array() < 0).any()) return is_spare;

  // Alternating projections find a mix without effect in which every input rises, if there is one.
  Vector mix = Vector::Ones(gain.cols());
  for (int round = 0; round < kProjections; ++round) {
    mix = product(idle, product(idle.transpose(), mix)).cwiseMax(0);
  }
  return mix.array() > kInvolved;
}

}  // namespace gainloop
