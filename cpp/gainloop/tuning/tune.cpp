#include "gainloop/tuning/tune.hpp"

#include <string>

#include "gainloop/tuning/derived.hpp"
#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/gradient/feedforward_tuning.hpp"
#include "gainloop/tuning/gradient/gradient_tuning.hpp"
#include "gainloop/tuning/gradient/preconditioner.hpp"
#include "gainloop/tuning/predictive/predictive_tuning.hpp"
#include "gainloop/tuning/target_tuning.hpp"

namespace gainloop {
namespace {

// Factors on the prices' size. Below the first the loop would crawl; above the second it loses
// digits.
constexpr double kLeastPrice = 0.1, kMostPrice = 1000;

void require_tunable(const Model& model, const Problem& problem) {
  const Index m = model.inputs(), p = model.outputs();
  const Limits& limits = problem.limits;
  const bool is_predictive = problem.law == Law::kPredictive;
  if (problem.input_cost.channels() != m || problem.output_cost.channels() != p ||
      limits.u_min.size() != m || limits.u_max.size() != m || limits.du_max.size() != m ||
      limits.y_min.size() != p || limits.y_max.size() != p || !limits.are_consistent()) {
    throw Error("The costs and limits need one value for each channel, and limits must not cross.");
  }
  if (is_predictive && (m > kMostPredictiveInputs || p > kMostPredictiveOutputs)) {
    throw Error("The plant has " + std::to_string(m) + " inputs and " + std::to_string(p) +
                " outputs; the predictive law's limit is " + std::to_string(kMostPredictiveInputs) +
                " and " + std::to_string(kMostPredictiveOutputs) + ". Choose law='gradient'.");
  }
  if (model.integrates() && model.dynamics->settles) {
    if (is_predictive && !problem.learning) return;
    throw Error(
        is_predictive
            ? "An output is integrating, so it never settles and has no gain to learn. Leave "
              "`learn` out."
            : "An output is integrating, so it never settles and the gradient law cannot "
              "hold it. Choose law='predictive'.");
  }
  if (model.settles() || (problem.step_size && !is_predictive && !problem.learning)) return;
  if (!model.dynamics) {
    throw Error(
        "A bare gain matrix says nothing of how fast the plant is, so the controller cannot tune "
        "itself. Give a `step_size`, or pass the result of `estimate_gain`.");
  }
  throw Error("The estimate's step response never settles within " +
              std::to_string(std::llround(model.dynamics->duration())) +
              " samples, the limit for this log, so no tuning can be shown to be stable. See its "
              "`warnings`. Record again, with a longer sample time if the plant is only slow, or "
              "give the gradient law a `step_size`.");
}

/// A law that may push the wrong way, or stands idle for fear of that, is worse than none. `model`
/// is the first response of `fitted`.
void require_known_effect(const Model& fitted, const Model& model, const Problem& problem) {
  const Marks counts = matters(problem) || problem.output_cost.price.array() != 0;
  const Marks is_known = (model.gain.array().abs() >= model.gain_errors.array()).rowwise().any();
  for (Index i = 0; i < model.outputs(); ++i) {
    if (!counts[i] || !fitted.dynamics->integrates(i)) continue;
    if (model.split->slow_gain.row(i).head(model.inputs()).any()) continue;
    throw Error("Output " + std::to_string(i) +
                " integrates, but its slope is lost in its error bars. Record in manual, with "
                "larger moves to both sides of the input that balances it.");
  }
  if (!counts.any() || (counts && is_known).any()) return;
  throw Error(
      "For the outputs that have a cost or a limit, every entry of the gain is smaller than its "
      "standard error, so not even its sign is known. Record for longer and in manual, with larger "
      "moves that are held until the outputs answer plainly.");
}

/// Whether the gradient law, which waits for the plant to settle, is tuned from a log that shows
/// little more than a ramp.
bool is_left_crawling(const Model& model, Problem problem) {
  if (!model.is_suspect || problem.step_size) return false;
  problem.law = Law::kPredictive;
  return first_response_time(model, problem) > 0;
}

/// The gradient law holds a reading until the next, so to it the plant is later by the reading's
/// age.
Model as_read(Model model, const Problem& problem) {
  const double lag = std::ceil(sensor_lag(problem));
  if (lag == 0 || !model.settles()) return model;
  Dynamics& own = *model.dynamics;
  const Vector before = lag > 1 ? Vector(Eigen::Vector2d(0, lag - 1)) : Vector::Zero(1);
  own.times = (Vector(before.size() + own.knots()) << before, own.times.array() + lag).finished();
  own.errors_with_gain.resize(0, 0);
  for (RowMatrix* table : {&own.values, &own.errors}) {
    RowMatrix later = RowMatrix::Zero(own.knots(), table->cols());
    later.bottomRows(table->rows()) = *table;
    *table = std::move(later);
  }
  return model;
}

/// Takes the limits of `other` for every channel that has none of that kind.
void keep_kinds_of(const Limits& other, Limits& limits) {
  const Marks on_inputs = limits.on_inputs(), on_outputs = limits.on_outputs();
  limits = {
      on_inputs.select(limits.u_min, other.u_min), on_inputs.select(limits.u_max, other.u_max),
      limits.on_rates().select(limits.du_max, other.du_max),
      on_outputs.select(limits.y_min, other.y_min), on_outputs.select(limits.y_max, other.y_max)};
}

/// Adds what depends on the prices, and all that is derived.
std::shared_ptr<const Coefficients> finished(const Model& model, const Problem& problem,
                                             Coefficients own) {
  if (const auto& law = own.predictive) {
    own.gradient = {target_metric(model, problem, law->design.noise, law->rungs[0].knobs.horizon),
                    1,
                    1,
                    {{}, 0 * model.gain.transpose()}};
  }
  own.prices = price_basis(model, problem);
  require_finite(
      own.gradient.metric.allFinite() && own.gradient.scheduler.sensitivity.allFinite() &&
      std::isfinite(own.prices.size + own.prices.negligible) && own.gradient.limit_rate > 0);
  add_derived(model, problem, own);
  return std::make_shared<const Coefficients>(std::move(own));
}

}  // namespace

Tuning tune(const Model& fitted, Problem problem, Workers& workers, const Coefficients* earlier) {
  require_tunable(fitted, problem);
  if (earlier != nullptr) keep_kinds_of(earlier->limits, problem.limits);
  TuningFindings findings;
  if (problem.speed >= 2) findings.push_back({TuningFinding::Code::kHighSpeed, problem.speed});
  Coefficients own;
  own.first_response_time = first_response_time(fitted, problem);
  const Model model = first_response(fitted, own.first_response_time);
  if (!problem.learning && !problem.step_size) require_known_effect(fitted, model, problem);
  own.lost_gain = lost_gain(model);
  double blur = 0;
  if (problem.law == Law::kPredictive || problem.learning) {
    own.response = realise_response(model, blur, workers);
  }
  if (problem.law == Law::kPredictive) {
    own.predictive = tune_predictive_law(model, problem, *own.response, blur, findings, workers);
  } else {
    own.gradient = tune_gradient_law(as_read(model, problem), problem, findings, workers);
    if (is_left_crawling(model, problem))
      findings.push_back({TuningFinding::Code::kNearlyIntegrates, 0});
    if (model.disturbance) own.feedforward = tune_feedforward(model, problem);
  }
  return {finished(model, problem, std::move(own)), findings};
}

Tuning tune_for_prices(const Model& model, Problem problem, const Coefficients& earlier,
                       Workers& workers) {
  if (!earlier.predictive) return tune(model, std::move(problem), workers, &earlier);
  problem.limits = earlier.limits;
  return {finished(first_response(model, earlier.first_response_time), problem, earlier), {}};
}

bool suits_limits(const Coefficients& coefficients, const Limits& limits) {
  return coefficients.limits.has_rows_for(limits, coefficients.predictive.has_value());
}

bool suits_prices(const Coefficients& coefficients, const Problem& problem) {
  const PriceBasis& basis = coefficients.prices;
  const double size =
      net_prices(coefficients.gain, problem).cwiseProduct(basis.weights).cwiseAbs().maxCoeff();
  const double before = std::max(basis.size, basis.negligible),
               now = std::max(size, basis.negligible);
  return now == 0 || (kLeastPrice * before <= now && now <= kMostPrice * before);
}

Vector runaway_inputs(const Matrix& gain, const Problem& problem) {
  const Limits& limits = problem.limits;
  Vector pushes = -net_prices(gain, problem).cwiseSign();
  if (!pushes.any()) return pushes;
  const CostCurvature inputs = problem.input_cost.curvature(),
                      outputs = problem.output_cost.curvature();
  const Vector curvatures = cost_hessian(gain, inputs.smooth, outputs.smooth).diagonal();
  for (Index j = 0; j < pushes.size(); ++j) {
    const auto effects = pushes[j] * gain.col(j).array();
    const bool is_stopped = std::isfinite(pushes[j] > 0 ? limits.u_max[j] : limits.u_min[j]) ||
                            (effects > 0 && limits.y_max.array() < kInfinity).any() ||
                            (effects < 0 && limits.y_min.array() > -kInfinity).any() ||
                            curvatures[j] > 0 || limits.du_max[j] == 0;
    if (is_stopped || !inputs.is_quadratic || !outputs.is_quadratic) pushes[j] = 0;
  }
  return pushes;
}

}  // namespace gainloop
