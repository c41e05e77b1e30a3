#include "gainloop/tuning/gradient/gradient_tuning.hpp"

#include <algorithm>

#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/tuning/gradient/integral_loop.hpp"
#include "gainloop/tuning/gradient/preconditioner.hpp"

namespace gainloop {
namespace {

using Code = TuningFinding::Code;

constexpr double kRateMargin = 0.5;  // of the rate at which stability can no longer be shown
constexpr double kScheduledLoopGain = 0.6;
constexpr double kLeastLimitRate = 0.001, kMostLimitRate = 0.1;  // for costs without curvature
constexpr Index kTransientBands = 10;
constexpr double kHighestUnseenPeak = 10;  // times the gain
// Past this, a fifth too much of one input and too little of another can make an output overshoot
// by twice the change that another was asked for.
constexpr double kLargestRelativeGain = 6;

/// Like the circle bound on left P right, for a resonance that the log could not have shown. It is
/// a worst case already, so it gets no margin. Peaks below the loop's steady gain of 1 do no harm.
double unseen_bound(const Model& model, const Matrix& left, const Matrix& right) {
  const auto& bound = model.dynamics->resonance_bound;
  if (!bound) return 0;
  const double seen = spectral_norm(left * bound->noise.asDiagonal());
  double most = 0;
  for (Index k = 0; k < bound->frequencies.size(); ++k) {
    const Matrix reach = bound->weakness.row(k).asDiagonal() * right;
    const double peak = std::min(seen * reach.colwise().norm().maxCoeff(), kHighestUnseenPeak);
    if (peak > 1) most = std::max(most, peak / std::min(bound->frequencies[k], 2.0));
  }
  return kRateMargin * most;
}

/// An active output limit is a loop of its own, whatever the costs.
double tuned_limit_rate(const Model& model, const Limits& limits, const PlantSpectrum& spectrum,
                        const Matrix& metric) {
  const Marks limited = limits.on_outputs();
  std::vector<double> bounds;
  for (Index i = 0; i < model.outputs(); ++i) {
    const Vector push = metric * model.gain.row(i).transpose();
    const double effect = model.gain.row(i).dot(push);
    if ((limited.any() && !limited[i]) || !(effect > 0)) continue;
    double bound = unseen_bound(model, Vector::Unit(model.outputs(), i).transpose() / effect, push);
    for (const FrequencyResponse* plant : {&spectrum.delayed, &spectrum.immediate}) {
      Phasors loop = Phasors::Zero(plant->frequencies());
      for (Index j = 0; j < push.size(); ++j) loop += (*plant)(i, j) * push[j];
      bound = std::max(bound, -(loop * spectrum.integrator).real().minCoeff() / effect);
    }
    bounds.push_back(bound);
  }
  if (bounds.empty()) return 1;
  // An output that the inputs hardly move must not hold up the rest. The scheduler covers it.
  std::sort(bounds.begin(), bounds.end());
  const double median = (bounds[bounds.size() / 2] + bounds[(bounds.size() - 1) / 2]) / 2;
  return kRateMargin / std::max(kRateMargin, std::min(bounds.back(), 10 * median));
}

/// Without dynamics, only the step size says how fast the plant may be driven.
double limit_rate_from_step(const Model& model, const Problem& problem) {
  const double smoothness = spectral_norm(problem.input_cost.curvature().full()) +
                            std::pow(spectral_norm(model.gain), 2) *
                                spectral_norm(problem.output_cost.curvature().full());
  require_finite(std::isfinite(smoothness));
  if (smoothness > 0) return std::min(1.0, *problem.step_size * smoothness);
  const Vector half = problem.limits.u_max / 2 - problem.limits.u_min / 2;
  const Vector moves = *problem.step_size * net_prices(model.gain, problem).cwiseAbs();
  const double share = (half.array() > 0).select(moves.cwiseQuotient(2 * half), 0).maxCoeff();
  return std::clamp(share > 0 ? 4 * share : 1, kLeastLimitRate, kMostLimitRate);
}

/// (P - G) / (z - 1) near zero frequency, and where it peaks in each band above. Largest first.
std::vector<Matrix> transients(const Model& model, const PlantSpectrum& spectrum) {
  const Vector& w = spectrum.frequencies;
  const FrequencyResponse transient =
      scaled(spectrum.delayed + Matrix(-model.gain), spectrum.integrator);
  Vector sizes = Vector::Zero(w.size());
  for (Index i = 0; i < model.outputs(); ++i) {
    Matrix own(w.size(), model.inputs());
    for (Index j = 0; j < own.cols(); ++j)
      own.col(j) = transient(i, j).abs() * model.input_spans[j];
    sizes += (own / (own.maxCoeff() + 1e-300)).rowwise().squaredNorm();
  }
  std::vector<Index> worthwhile, chosen{0};
  const double least = 0.02 * 0.02 * sizes.maxCoeff();
  for (Index k = 0; k < w.size(); ++k) {
    if (sizes[k] > least && w[k] > 300 * w[0]) worthwhile.push_back(k);
  }
  Index last_band = -1;
  for (const Index k : worthwhile) {
    const double first = w[worthwhile.front()],
                 width = std::log(w[worthwhile.back()] / first) + 1e-9;
    const Index band = Index(kTransientBands * std::log(w[k] / first) / width);
    if (std::exchange(last_band, band) != band) chosen.push_back(k);
    if (sizes[k] > sizes[chosen.back()]) chosen.back() = k;
  }
  std::stable_sort(chosen.begin(), chosen.end(),
                   [&](Index a, Index b) { return sizes[a] > sizes[b]; });
  std::vector<Matrix> result;
  for (const Index k : chosen) {
    const ComplexMatrix value = transient.at(k);
    result.emplace_back(2 * value.rows(), value.cols()) << value.real(), value.imag();
  }
  return result;
}

GradientCoefficients self_tuned(const Model& model, const Problem& problem,
                                TuningFindings& findings, Workers& workers) {
  const Limits& limits = problem.limits;
  const CostCurvature inputs = problem.input_cost.curvature(),
                      outputs = problem.output_cost.curvature();
  const PlantSpectrum spectrum(*model.dynamics);
  const Matrix root = metric_root(model, inputs, outputs, limits), newton = root * root.transpose();
  const Matrix full = metric_root(model, inputs, outputs, limits, 1, true);
  const Matrix left = Matrix(model.gain * full).transpose() * outputs.full();
  const auto loops = spectrum.loops(full.transpose() * Matrix(inputs.full() * full), left, full);

  // With spare inputs the circle criterion is far too cautious. The eigenvalues, with twice the
  // margin, then serve for the free loop, and the rate scheduler covers saturation.
  double circle = kRateMargin, linear = kRateMargin;
  for (const auto& loop : loops) {
    workers.add_progress(0.2);
    circle = std::max(circle, circle_bound(loop, workers));
  }
  for (const auto& loop : loops) {
    workers.add_progress(0.2);
    linear = std::max(linear, 2 * eigenvalue_bound(loop, circle / 2, workers));
  }
  double rate = problem.speed * kRateMargin /
                std::max(std::min(circle, linear), unseen_bound(model, left, full));
  const double limit_rate = problem.limit_rate
                                ? *problem.limit_rate
                                : problem.speed * tuned_limit_rate(model, limits, spectrum, newton);
  if (!(inputs.full().any() || outputs.full().any())) rate = std::min(rate, limit_rate);

  if (const double spread = weight_spread(model, outputs); spread > (limits.any() ? 1e9 : 1e12)) {
    findings.push_back({Code::kWeightSpread, spread});
  }
  const Matrix inverse_gain = full * left;
  const double relative_gain =
      model.gain.cwiseProduct(inverse_gain.transpose()).cwiseAbs().maxCoeff();
  if (relative_gain > kLargestRelativeGain)
    findings.push_back({Code::kIllConditioned, relative_gain});

  const bool every_set =
      inputs.hinged.any() || outputs.hinged.any() || (linear < circle && limits.any());
  const bool is_scheduled = every_set || limits.on_outputs().any();
  const Matrix metric = rate * newton;
  return {metric,
          rate,
          limit_rate,
          {is_scheduled ? transients(model, spectrum) : std::vector<Matrix>(),
           -metric * Matrix(model.gain.transpose() * outputs.smooth),
           problem.speed * kScheduledLoopGain, std::min(rate, limit_rate) / 4, every_set}};
}

auto loops_of_unit_step(const PlantSpectrum& spectrum, const Matrix& gain, const Cost& input_cost,
                        const Cost& output_cost) {
  return spectrum.loops(input_cost.curvature().full(),
                        gain.transpose() * output_cost.curvature().full(),
                        Matrix::Identity(gain.cols(), gain.cols()));
}

GradientCoefficients with_step_size(const Model& model, const Problem& problem,
                                    TuningFindings& findings, Workers& workers) {
  const double step_size = *problem.step_size;
  GradientCoefficients result{
      step_size * Matrix::Identity(model.inputs(), model.inputs()),
      0,
      problem.limit_rate.value_or(1),
      {{}, -step_size * model.gain.transpose() * problem.output_cost.curvature().smooth}};
  if (!model.settles()) {
    if (model.dynamics) findings.push_back({Code::kUncheckedStepSize, step_size});
    if (!problem.limit_rate) result.limit_rate = limit_rate_from_step(model, problem);
    return result;
  }

  const PlantSpectrum spectrum(*model.dynamics);
  auto loops = loops_of_unit_step(spectrum, model.gain, problem.input_cost, problem.output_cost);
  if (step_size * std::max(circle_bound(loops[0], workers), circle_bound(loops[1], workers)) >= 1) {
    loops = loops_of_unit_step(PlantSpectrum(*model.dynamics, 3), model.gain, problem.input_cost,
                               problem.output_cost);
    const double stable =
        std::min(first_unstable_rate(loops[0], workers), first_unstable_rate(loops[1], workers));
    if (step_size >= stable) findings.push_back({Code::kUnstableStepSize, stable});
  }
  if (problem.limit_rate || !problem.limits.on_outputs().any()) return result;
  result.limit_rate = tuned_limit_rate(model, problem.limits, spectrum, result.metric);
  result.scheduler = {transients(model, spectrum), result.scheduler.sensitivity, kScheduledLoopGain,
                      result.limit_rate / 4};
  return result;
}

}  // namespace

GradientCoefficients tune_gradient_law(const Model& model, const Problem& problem,
                                       TuningFindings& findings, Workers& workers) {
  return problem.step_size ? with_step_size(model, problem, findings, workers)
                           : self_tuned(model, problem, findings, workers);
}

double stable_step_size(const Dynamics& dynamics, const Matrix& gain, const Cost& input_cost,
                        const Cost& output_cost, Workers& workers) {
  return first_unstable_rate(
      loops_of_unit_step(PlantSpectrum(dynamics, 3), gain, input_cost, output_cost)[0], workers);
}

}  // namespace gainloop
