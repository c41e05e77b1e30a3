#include "gainloop/tuning/target_tuning.hpp"

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/factorisations/truncated_svd.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/tuning/gradient/preconditioner.hpp"

namespace gainloop {
namespace {

constexpr Index kMostRowsTried = 4;
constexpr double kJitter =
    0.014;  // of an input's range, RMS; under 1.5%, as the noise is an estimate
constexpr double kAveraging = 4;  // leaves an eighth of the jitter's variance to a noisy direction
constexpr double kFaint = 1e-6;
// The errors' share of a direction's curvature, where its gain is five and three of them from zero.
constexpr double kClearShare = 1.0 / 26, kLostShare = 1.0 / 10;

/// Like metric_root, but a direction whose gain is clear of its errors gets no `caution` at all.
/// While the target lags, the plan aims at a steady state that nobody wants.
Matrix cautious_root(const Model& model, const CostCurvature& inputs, const CostCurvature& outputs,
                     const Limits& limits, double caution) {
  const Matrix root = metric_root(model, inputs, outputs, limits);
  const Vector doubt = (curvature_floor(model, inputs, outputs, limits, 2) -
                        curvature_floor(model, inputs, outputs, limits))
                           .cwiseMax(0);
  auto [shares, directions] = symmetric_eigen(product(root.transpose(), doubt.asDiagonal() * root));
  const Vector steps = shares.unaryExpr([&](double share) {
    const double needed = std::clamp((share - kClearShare) / (kLostShare - kClearShare), 0.0, 1.0);
    return 1 - share + share * caution * needed;
  });
  return product(root, directions) * steps.cwiseSqrt().cwiseInverse().asDiagonal();
}

Matrix averaging_metric(const Model& model, const Problem& problem, const CostCurvature& inputs,
                        const CostCurvature& outputs, const Vector& noise, double horizon) {
  const Vector jitter = most_jitter(model, problem);
  const Matrix root = cautious_root(model, inputs, outputs, problem.limits, horizon / 4);
  RowMatrix axes = root.transpose() * jitter.cwiseInverse().asDiagonal();
  orthogonalise_rows(axes, axes.cols());  // each is then a direction times its reach
  const Vector reaches = axes.rowwise().norm();
  const Matrix columns = jitter.asDiagonal() * axes.transpose();
  const Matrix pushes =
      Matrix(model.gain * columns).transpose() * outputs.smooth * noise.asDiagonal();
  Vector steps =
      (kAveraging * reaches.cwiseAbs2().cwiseProduct(pushes.rowwise().squaredNorm())).cwiseMax(1);
  // Noise that is high in every direction is for the observer to average.
  const Index firmest = std::min_element(reaches.begin(), reaches.end()) - reaches.begin();
  steps = (steps / steps[firmest]).cwiseMax(1).eval();
  const Matrix slowed = columns * steps.cwiseSqrt().cwiseInverse().asDiagonal();
  return slowed * slowed.transpose();
}

/// The inverse of a positive definite matrix, in any units.
Matrix balanced_inverse(const Matrix& matrix) {
  const Vector scales = matrix.diagonal().cwiseSqrt().cwiseInverse();
  return scales.asDiagonal() * inverse(scales.asDiagonal() * matrix * scales.asDiagonal()) *
         scales.asDiagonal();
}

CostCurvature near_its_target(Cost cost) {
  const auto is_band = [](const HingeTerm& term) { return !term.has_target; };
  cost.hinges.erase(std::remove_if(cost.hinges.begin(), cost.hinges.end(), is_band),
                    cost.hinges.end());
  return cost.curvature();
}

}  // namespace

Marks matters(const Problem& problem) {
  return problem.output_cost.curvature().full().diagonal().array() > 0 ||
         problem.limits.on_outputs();
}

Marks has_target(const Problem& problem) {
  const Cost& cost = problem.output_cost;
  return near_its_target(cost).full().diagonal().array() > (cost.customs.empty() ? 0 : kInfinity);
}

Vector most_jitter(const Model& model, const Problem& problem) {
  const double share = problem.learning ? kJitter / 2 : kJitter;  // else it drowns the test moves
  return share * problem.limits.ranges(model.input_spans);
}

Matrix target_metric(const Model& model, const Problem& problem, const Vector& noise,
                     double horizon) {
  return averaging_metric(model, problem, problem.input_cost.curvature(),
                          problem.output_cost.curvature(), noise, horizon);
}

Matrix target_lag(const Model& model, const Problem& problem, const Matrix& metric) {
  const Matrix root = metric_root(model, problem.input_cost.curvature(),
                                  problem.output_cost.curvature(), problem.limits);
  Matrix lag = Matrix(root * root.transpose()) * balanced_inverse(metric);
  lag.diagonal().array() -= 1;
  return lag.allFinite() && lag.trace() > 1 ? lag : Matrix::Zero(lag.rows(), lag.cols());
}

TargetFeedback holding_feedback(const Model& model, const Problem& problem,
                                const PredictiveDesign& design, double horizon) {
  CostCurvature inputs = problem.input_cost.curvature(), outputs = problem.output_cost.curvature();
  const Vector held = matters(problem).cast<double>();
  outputs = {held.asDiagonal() * design.weight * held.asDiagonal(), 0 * held, 0 * held, true};
  // What is left of the input cost only shares the work between the inputs.
  const double largest =
      inputs.smooth.diagonal().cwiseProduct(model.input_spans.cwiseAbs2()).maxCoeff();
  inputs = {inputs.smooth * (largest > 0 ? kFaint / largest : 0), 0 * inputs.price,
            0 * inputs.price, true};
  const Matrix metric = averaging_metric(model, problem, inputs, outputs, design.noise, horizon);
  return {metric * Matrix(model.gain.transpose() * outputs.smooth), 0 * metric};
}

TargetFeedback free_feedback(const Matrix& gain, const Problem& problem,
                             const GradientCoefficients& law) {
  const CostCurvature inputs = near_its_target(problem.input_cost);
  const CostCurvature outputs = near_its_target(problem.output_cost);
  Matrix metric = law.metric;
  if (law.rate > 0 && (inputs.hinged.any() || outputs.hinged.any())) {
    const Matrix hinges =
        cost_hessian(gain, inputs.hinged.asDiagonal(), outputs.hinged.asDiagonal());
    metric = balanced_inverse(balanced_inverse(metric) + hinges / law.rate);
  }
  return {metric * Matrix(gain.transpose() * outputs.full()), metric * inputs.full()};
}

std::vector<TargetFeedback> constrained_feedbacks(const PredictiveDesign& design,
                                                  const Problem& problem, const Matrix& metric) {
  const Matrix& gain = design.model.gain;
  const CostCurvature outputs = problem.output_cost.curvature();
  const Marks is_held_by_rows = (matters(problem) && outputs.smooth.diagonal().array() == 0) ||
                                design.is_free_level.array() != 0;
  if ((is_held_by_rows && design.is_slow.array() != 0).any()) return {};
  const TargetFeedback free{metric * Matrix(gain.transpose() * outputs.smooth),
                            metric * problem.input_cost.curvature().smooth};
  std::vector<TargetFeedback> feedbacks{free};
  if (!design.is_slow.any()) feedbacks.push_back({0 * free.from_outputs, 0 * free.from_inputs});
  const Marks is_row = problem.limits.on_outputs() || outputs.hinged.array() > 0;
  const Index stride = 1 + is_row.count() / (kMostRowsTried + 1);
  for (Index i = 0, seen = 0; i < gain.rows(); ++i) {
    if (!is_row[i] || seen++ % stride != 0) continue;
    Vector push = metric * gain.row(i).transpose();
    if (!(gain.row(i).dot(push) > 0)) continue;
    push /= gain.row(i).dot(push);
    const Matrix others = Matrix::Identity(push.size(), push.size()) - push * gain.row(i);
    feedbacks.push_back({others * free.from_outputs, others * free.from_inputs});
    feedbacks.back().from_outputs.col(i) += push;
  }
  return feedbacks;
}

}  // namespace gainloop
