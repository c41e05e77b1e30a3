#include "gainloop/tuning/predictive/predictive_tuning.hpp"

#include "gainloop/control/predictive/saturation.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/models/reduction/realisation.hpp"
#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/predictive/knob_search.hpp"
#include "gainloop/tuning/predictive/ladder_tuning.hpp"

namespace gainloop {
namespace {

constexpr double kModelTolerance = 3e-3;
constexpr Index kModelStates = 46;    // and two more for each input
constexpr double kLeastNoise = 5e-4;  // of an output's size; a noise-free sensor may not stay so
constexpr double kShortestHorizon = 8, kShortestMoveTime = 0.05;
// Least weights beside the heaviest output, so that the plan neglects none, and no limit.
constexpr double kLightestOutput = 3e-3, kLightestLimited = 0.1;
// Of an input's cost, beside that of its effect. More would weaken the defence of output limits.
constexpr double kHeaviestInput = 3;
constexpr double kCurved = 1.5;  // the least doubt to allow for, where the gain is to change
// In horizons. Prices take a curved plant far from its fit. A bolder plan would then answer the
// misfit of each test move with moves of its own, which bias the learned gain.
constexpr double kMoveTimeOfSeeking = 0.04;
// A move is weighed by this much of a slow output's first response.
constexpr double kRampSamples = 10;
constexpr double kLeastSmoothingSpeed = 0.01;  // less would cost the solver its digits
// Two standard errors, as a share of the response.
constexpr double kPoorDoubt = 0.8;
constexpr double kPoorIfSuspect = 0.2;

/// The settling time, or longer where a rate limit is the slower of the two.
double horizon_for(const Model& model, const Limits& limits) {
  const double settling = std::max(kShortestHorizon, model.settling_steps());
  const Vector travel =
      (limits.du_max.array() > 0).select(model.input_spans.cwiseQuotient(limits.du_max), 0);
  return std::clamp(travel.maxCoeff(), settling, 10 * settling);
}

/// An output that hardly responds must not look important.
Vector output_sizes(const Model& model) {
  const Vector sizes = model.dynamics->output_sizes(model.input_spans);
  return (sizes.cwiseAbs2() + (10 * model.noise).cwiseAbs2()).cwiseSqrt();
}

/// The output cost's curvature. A limited output that has none counts by its size. A slow
/// output gets no floor, which would hurry it towards a steady state that nobody asks for.
Matrix output_weight(const Model& model, const Problem& problem, const Vector& sizes) {
  Matrix weight = sizes.asDiagonal() * problem.output_cost.curvature().full() * sizes.asDiagonal();
  const double heaviest = weight.diagonal().maxCoeff();
  if (heaviest > 0) weight /= heaviest;
  const Marks limited = problem.limits.on_outputs();
  for (Index i = 0; i < sizes.size(); ++i) {
    const bool counts_as_limited = limited[i] || (!limited.any() && heaviest == 0);
    const double least = !counts_as_limited
                             ? kLightestOutput * !(model.split && model.split->lags[i] > 0)
                         : weight(i, i) > 0 ? kLightestLimited
                                            : 1;
    weight(i, i) = std::max(weight(i, i), least);
  }
  return sizes.cwiseInverse().asDiagonal() * weight * sizes.cwiseInverse().asDiagonal();
}

/// Two standard errors of the response, over its size.
double relative_error(const Model& model, const Matrix& weight) {
  const Dynamics& dynamics = *model.dynamics;
  const Matrix scales = weight.diagonal().cwiseSqrt() * model.input_spans.transpose();
  Matrix errors = dynamics.unpack(dynamics.errors.colwise().maxCoeff());
  if (!model.split) errors = errors.cwiseMax(model.gain_errors);
  const double size = dynamics.peaks().cwiseProduct(scales).norm();
  return std::min(2 * errors.cwiseProduct(scales).cwiseMin(1e100).norm() / std::max(size, 1e-100),
                  10.0);
}

/// The integrators that have limits or a cost, but none that sets them a target.
Vector free_levels(const Model& model, const Problem& problem) {
  return (model.split->integrates && matters(problem) && !has_target(problem)).cast<double>();
}

/// Adds one state for each slow lag.
void add_slow_lags(const SplitResponse& split, TransientModel& model) {
  const Index n = model.A.rows(), all = n + (split.lags.array() > 0).count();
  model.A.conservativeResizeLike(Matrix::Zero(all, all));
  model.B.conservativeResizeLike(Matrix::Zero(all, split.slow_gain.cols()));
  model.C.conservativeResizeLike(Matrix::Zero(split.lags.size(), all));
  for (Index i = 0, state = n; i < split.lags.size(); ++i) {
    if (split.lags[i] == 0) continue;
    const double size = split.slow_gain.row(i).norm() + 1e-300;
    model.A(state, state) = std::exp(-1 / split.lags[i]);
    model.B.row(state) = -model.A(state, state) * split.slow_gain.row(i) / size;
    model.C(i, state++) = size;
  }
}

/// With only bands on integrators, `speed` says how smoothly the inputs move. The load is estimated
/// as quickly as ever, and the limits are as firm.
bool smooths_inputs(const Problem& problem, const PredictiveDesign& design) {
  const CostCurvature cost = problem.output_cost.curvature();
  const Marks is_held = problem.limits.on_outputs();
  return problem.speed < 1 && !cost.full().any() && is_held.any() &&
         (is_held == (design.is_free_level.array() != 0)).all();
}

/// The plant is taken to be on its way after a step that is one mean delay old.
Matrix initial_motion(const Model& model, const PredictiveDesign& design) {
  const auto& [A, B, C, gain] = design.model;
  const double age = model.dynamics->mean_delays(model.input_spans).maxCoeff();
  const Matrix transients = power_times(A, Index(age), B * design.input_sizes.asDiagonal());
  const Vector scales = design.output_sizes.cwiseInverse();
  const Matrix slopes =
      (age + 1) * scales.asDiagonal() * product(C, product(A, transients) - transients);
  // The ridge keeps a direction that hardly moves the outputs from being inferred from them.
  Matrix gram = product(slopes.transpose(), slopes);
  gram.diagonal().array() += 0.01;
  return (age + 1) * product(transients, product(inverse(gram), slopes.transpose())) *
         scales.asDiagonal();
}

/// On a limit, each rung stays as quick as it was tuned to be.
void smooth_moves(const PlantFamily& family, double speed, PredictiveCoefficients& law) {
  const double slower = 1 / std::max(speed, kLeastSmoothingSpeed);
  law.design.limit_weight *= std::pow(slower, 4);
  for (std::size_t k = 0; k < law.rungs.size(); ++k) {
    Rung& rung = law.rungs[k];
    Knobs knobs = rung.knobs;
    knobs.move_time *= slower * slower;
    knobs.horizon *= slower;
    rung = Rung(law.design, knobs, rung.jitter, rung.gain_factor);
    if (k > 0 && !family.is_stable(family.holding(LawResponse(family.spectrum(), rung))))
      rung = law.rungs[k - 1];
  }
}

void add_rungs(const PlantFamily& family, const Knobs& top, PredictiveCoefficients& law,
               Workers& workers) {
  law.rungs = tune_rungs(family, top, workers);
  law.rungs_without_sensor = rungs_without_sensor(family, law.rungs, workers);
}

}  // namespace

ResponseSettings realise_response(const Model& model, double& blur, Workers& workers) {
  Dynamics dynamics = *model.dynamics;
  Vector spans = model.input_spans;
  Matrix gain = model.gain;
  const Vector sizes = output_sizes(model);
  if (const auto& other = model.disturbance) {
    dynamics = dynamics.beside(other->dynamics);
    spans = (Vector(dynamics.inputs) << model.input_spans, other->spans).finished();
    gain = (Matrix(gain.rows(), dynamics.inputs) << model.gain, other->gain).finished();
  }
  const Realisation own =
      realise(model.split ? model.split->rest : dynamics, spans, dynamics.output_sizes(spans),
              kModelTolerance, kModelStates + 2 * spans.size(), workers);
  const Index n = own.A.rows();
  const Matrix to_come = n == 0 ? own.B : product(inverse(own.A - Matrix::Identity(n, n)), own.B);
  blur = own.blur;
  TransientModel transient{own.A, product(own.A, to_come), own.C, gain};
  if (model.split) add_slow_lags(*model.split, transient);
  return {transient, model.input_spans, sizes, model.noise.cwiseMax(kLeastNoise * sizes), {}};
}

PredictiveCoefficients predictive_law_on(const Model& model, const Problem& problem,
                                         const ResponseSettings& response, const Matrix& weight,
                                         const Vector& move_weight, const Vector& input_weight) {
  const auto& [A, B, C, gain] = response.model;
  const Index m = move_weight.size();
  PredictiveCoefficients law;
  law.design = {{A, B.leftCols(m), C, gain.leftCols(m)},
                response.input_sizes,
                response.output_sizes,
                response.noise,
                weight,
                move_weight,
                input_weight,
                Vector::Zero(C.rows()),
                model.gain,
                Vector::Zero(C.rows())};
  if (model.split) {
    law.design.is_slow = (model.split->lags.array() > 0).cast<double>();
    law.design.first_gain = model.dynamics->unpack(model.dynamics->values.bottomRows(1));
    law.design.is_free_level = free_levels(model, problem);
  }
  law.disturbance_B = B.rightCols(B.cols() - m);
  law.initial_motion.resize(A.rows(), 0);
  return law;
}

PredictiveCoefficients tune_predictive_law(const Model& model, const Problem& problem,
                                           const ResponseSettings& response, double blur,
                                           TuningFindings& findings, Workers& workers) {
  const Vector& spans = model.input_spans;
  const Matrix weight = output_weight(model, problem, response.output_sizes);
  // Moves are weighed by their size, not their effect. Else a weak input would be thrown about.
  const Matrix effects = (model.dynamics->peaks() * spans.asDiagonal()).cwiseAbs2();
  double effect = (effects.transpose() * weight.diagonal()).mean();
  if (model.split) effect *= std::pow(kRampSamples / model.dynamics->duration(), 2);
  const Vector move_weight = (effect > 0 ? effect : 1) / spans.array().square();
  const Vector input_weight = (plan_scale(weight, problem.output_cost.curvature().full()) *
                               problem.input_cost.curvature().smooth.diagonal())
                                  .cwiseMin(kHeaviestInput * along_inputs(model.gain, weight));
  require_finite(weight.allFinite() && move_weight.allFinite());
  PredictiveCoefficients law =
      predictive_law_on(model, problem, response, weight, move_weight, input_weight);

  const double doubt = relative_error(model, weight), horizon = horizon_for(model, problem.limits);
  const bool is_poor = doubt > (model.is_suspect ? kPoorIfSuspect : kPoorDoubt);
  if (is_poor) findings.push_back({TuningFinding::Code::kPoorFit, doubt});
  const PlantFamily family(model, problem, law.design, horizon,
                           problem.learning ? std::max(doubt, kCurved) : doubt);
  // The plan must not rely on finer detail than its model has.
  auto best = best_knobs(family, horizon, std::max(kShortestMoveTime, blur * horizon), workers);
  if (!best) {
    throw Error(
        "No tuning of the predictive law is stable on every plant that the estimate allows. See "
        "its "
        "`warnings` and record again, or choose law='gradient'.");
  }
  if (problem.learning && !problem.output_cost.curvature().full().any()) {
    best->move_time = std::max(best->move_time, kMoveTimeOfSeeking * horizon);
  }
  const bool is_smooth = smooths_inputs(problem, law.design);
  add_rungs(family, at_speed(family, *best, is_smooth ? 1 : problem.speed, workers), law, workers);
  if (is_smooth) smooth_moves(family, problem.speed, law);
  law.initial_motion = initial_motion(model, law.design);
  return law;
}

double tuning_doubt(const Model& fitted, const Problem& problem) {
  if (!fitted.dynamics || !fitted.dynamics->settles) return kInfinity;
  const Model model = first_response(fitted, first_response_time(fitted, problem));
  return relative_error(model, output_weight(model, problem, output_sizes(model)));
}

void add_ladder(const Model& model, const Problem& problem, const Knobs& top,
                PredictiveCoefficients& law, Workers& workers) {
  add_rungs(PlantFamily(model, problem, law.design, top.horizon, 0), top, law, workers);
}

}  // namespace gainloop
