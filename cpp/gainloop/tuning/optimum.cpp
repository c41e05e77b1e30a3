#include "gainloop/tuning/optimum.hpp"

#include "gainloop/control/gradient/gradient_law.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/tuning/gradient/preconditioner.hpp"

namespace gainloop {
namespace {

constexpr Index kMostIterations = 200'000;

/// The gradient law with no dynamics to wait for. Its steps are proximal ones with a tiny weight on
/// the distance.
GradientSettings proximal_law(const Model& model, const Problem& problem, const Matrix& distance) {
  const CostCurvature inputs = problem.input_cost.curvature(),
                      outputs = problem.output_cost.curvature();
  Matrix hessian = cost_hessian(model.gain, inputs.smooth, outputs.smooth);
  const Vector sizes = hessian.diagonal() + curvature_floor(model, inputs, outputs, problem.limits);
  const Vector scales = sizes.cwiseSqrt().cwiseInverse();
  if (symmetric_eigenvalues(scales.asDiagonal() * hessian * scales.asDiagonal())[0] < 1e-9) {
    const double share = hessian.any() ? 1e-7 : 1e-2;
    hessian += share * sizes.cwiseQuotient(distance.diagonal()).maxCoeff() * distance;
  }
  const Matrix metric = inverse(hessian);
  Limits unhurried = problem.limits;
  unhurried.du_max.setConstant(kInfinity);
  return {model.gain,
          0 * model.gain,
          problem.input_cost,
          problem.output_cost,
          (metric + metric.transpose()) / 2,
          1,
          unhurried,
          1,
          {{}, 0 * model.gain.transpose()},
          false,
          std::nullopt};
}

}  // namespace

void find_optima(const Model& model, const Problem& problem, const Matrix& distance,
                 const RowMatrix& offsets, const RowMatrix& targets, Eigen::Ref<RowMatrix> u,
                 Workers& workers, const Matrix* lost_gain) {
  GradientSettings settings = proximal_law(model, problem, distance);
  if (lost_gain != nullptr) settings.lost_gain = *lost_gain;
  settings.ranks = problem.ranks;
  if (problem.ranks.size() > 0) settings.output_sizes = steady_sizes(model.gain, model.input_spans);
  GradientLaw law(settings);
  Vector input(u.cols()), before(u.cols()), y(offsets.cols());
  for (Index row = 0; row < u.rows(); ++row) {
    input = u.row(row);
    if (targets.size() > 0) law.set_target(targets.row(row).data());
    double last_move = kInfinity, travelled = 0;
    for (Index step = 0;; ++step) {
      before = input;
      y = offsets.row(row);
      y.noalias() += settings.gain * before;
      if (step == kMostIterations || !is_sound(y.data(), y.size()) ||
          has_held(law.step(y.data(), settings.limits, input))) {
        throw Error(
            "The costs have no minimum that could be found. Bound them with limits on the inputs, "
            "or add a Quadratic cost.");
      }
      // Rounding leaves a small move that no longer shrinks.
      const double move = (input - before).norm();
      if (step == 0) travelled = move;
      const double size = input.norm() + travelled;
      if (move <= 1e-14 * size || (move >= last_move && move < 1e-7 * size)) break;
      last_move = move;
      workers.checkpoint();
    }
    u.row(row) = input;
  }
}

}  // namespace gainloop
