// The part of tune.hpp that saves and restores a tuning.

#include "gainloop/tuning/derived.hpp"
#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/gradient/preconditioner.hpp"
#include "gainloop/tuning/predictive/predictive_tuning.hpp"
#include "gainloop/tuning/tune.hpp"

namespace gainloop {
namespace {

constexpr double kLeastPositive = std::numeric_limits<double>::min();
constexpr Index kKnobs = 4, kMostRungs = 32;

void exchange_prices(const Archive& archive, PriceBasis& prices, Index m) {
  archive.shaped("weights", prices.weights, m);
  archive.number("size", prices.size, 0);
  archive.number("negligible", prices.negligible, 0);
}

void exchange_gradient(const Archive& archive, GradientCoefficients& law, Index p, Index m) {
  SchedulerSettings& scheduler = law.scheduler;
  archive.shaped("metric", law.metric, m, m);
  archive.number("rate", law.rate, 0);
  archive.number("limit_rate", law.limit_rate, kLeastPositive);
  archive.shaped("sensitivity", scheduler.sensitivity, m, p);
  archive.number("allowed_gain", scheduler.allowed_gain, 0);
  archive.number("recovery", scheduler.recovery, 0);
  archive.whole("every_set", scheduler.every_set, true);

  Matrix transients(2 * p * m, scheduler.transients.size());
  for (Index k = 0; k < transients.cols(); ++k)
    transients.col(k) = scheduler.transients[k].reshaped();
  archive.shaped("transients", transients, 2 * p * m, -1);
  scheduler.transients.clear();
  for (const auto each : transients.colwise())
    scheduler.transients.emplace_back(each.reshaped(2 * p, m));
}

void exchange_feedforward(const Archive& archive, FeedforwardCoefficients& own, Index m, Index r) {
  archive.shaped("metric", own.metric, m, m);
  for (const auto& [name, shares] : {std::pair("deferred", &own.deferred), {"decay", &own.decay}}) {
    archive.shaped(name, *shares, r);
    archive.require(shares->minCoeff() >= 0 && shares->maxCoeff() < 1, name);
  }
}

void exchange_response(const Archive& archive, ResponseSettings& own, Index p, Index columns) {
  archive.shaped("C", own.model.C, p, -1);
  const Index n = own.model.C.cols();
  archive.shaped("A", own.model.A, n, n);
  archive.shaped("B", own.model.B, n, columns);
  for (const auto& [name, sizes] :
       {std::pair("output_sizes", &own.output_sizes), {"noise", &own.noise}}) {
    archive.shaped(name, *sizes, p);
    archive.require(sizes->minCoeff() > 0, name);
  }
}

/// The predictive law without what its knobs imply.
struct PredictiveNumbers {
  Matrix weight, knobs, jitter, initial_motion;  // the knobs and the jitter have a column a rung
  Vector move_weight, input_weight, gain_factors, rungs_without_sensor;

  void exchange(const Archive& archive, Index p, Index m, Index n) {
    archive.shaped("weight", weight, p, p);
    archive.shaped("move_weight", move_weight, m);
    archive.shaped("input_weight", input_weight, m);
    archive.require(move_weight.minCoeff() > 0 && input_weight.minCoeff() >= 0, "move_weight");
    archive.shaped("knobs", knobs, kKnobs, -1);
    archive.require(knobs.size() > 0 && knobs.cols() <= kMostRungs && knobs.minCoeff() > 0 &&
                        knobs.row(3).maxCoeff() < 1e15,
                    "knobs");
    if (knobs.cols() == 1) return;
    archive.shaped("jitter", jitter, m, knobs.cols());
    archive.shaped("gain_factors", gain_factors, knobs.cols());
    archive.require(gain_factors.minCoeff() >= 1 && gain_factors.maxCoeff() < 1e6, "gain_factors");
    archive.shaped("rungs_without_sensor", rungs_without_sensor, p);
    archive.require(
        rungs_without_sensor.minCoeff() >= 0 && rungs_without_sensor.maxCoeff() <= kMostRungs,
        "rungs_without_sensor");
    if (n > 0) archive.shaped("initial_motion", initial_motion, n, -1);
    archive.require(initial_motion.cols() % p == 0 && initial_motion.cols() <= p, "initial_motion");
  }

  Knobs knobs_of(Index rung) const {
    return {knobs(0, rung), knobs(1, rung), knobs(2, rung), knobs(3, rung)};
  }
};

/// All but the predictive law and the prices. `own` has the parts that the problem needs.
void exchange_parts(const Archive& archive, Coefficients& own, Index p, Index m, Index r) {
  archive.shaped("lost_gain", own.lost_gain, p, m);
  exchange_gradient(archive.part("gradient"), own.gradient, p, m);
  if (own.feedforward) exchange_feedforward(archive.part("feedforward"), *own.feedforward, m, r);
  if (own.response) exchange_response(archive.part("model"), *own.response, p, m + r);
}

}  // namespace

Archive::Fields tuned_numbers(const Coefficients& coefficients) {
  Archive::Fields fields;
  const Archive archive(fields, false);
  Coefficients own = coefficients;
  const Index p = own.gain.rows(), m = own.gain.cols();
  exchange_parts(archive, own, p, m, own.disturbances.gain.cols());
  exchange_prices(archive.part("prices"), own.prices, m);
  if (!own.predictive) return fields;
  archive.number("first_response_time", own.first_response_time);
  archive.number("predictive.limit_weight", own.predictive->design.limit_weight);

  const PredictiveCoefficients& law = *own.predictive;
  const Index rungs = Index(law.rungs.size());
  PredictiveNumbers numbers{law.design.weight,  Matrix(kKnobs, rungs),   Matrix(m, rungs),
                            law.initial_motion, law.design.move_weight,  law.design.input_weight,
                            Vector(rungs),      law.rungs_without_sensor};
  for (Index k = 0; k < rungs; ++k) {
    const Knobs& knobs = law.rungs[k].knobs;
    numbers.knobs.col(k) << knobs.move_time, knobs.agility, knobs.upset_share, knobs.horizon;
    numbers.gain_factors[k] = law.rungs[k].gain_factor;
    numbers.jitter.col(k) = law.rungs[k].jitter;
  }
  numbers.exchange(archive.part("predictive"), p, m, law.design.model.A.rows());
  return fields;
}

std::shared_ptr<const Coefficients> coefficients_from(const Model& fitted, const Problem& problem,
                                                      Archive::Fields fields, Workers& workers) {
  const Archive archive(fields, true);
  Coefficients own{};
  // Older files lack these.
  fields.emplace("first_response_time", Vector::Zero(1));
  fields.emplace("predictive.limit_weight", Vector::Constant(1, kLimitWeight));
  archive.number("first_response_time", own.first_response_time, 0, 1e12);
  archive.require(own.first_response_time > 0 ? fitted.dynamics && fitted.dynamics->settles
                                              : !fitted.integrates(),
                  "first_response_time");
  const Model model = first_response(fitted, own.first_response_time);
  const Index p = model.outputs(), m = model.inputs();
  const Index r = model.disturbance ? model.disturbance->gain.cols() : 0;
  const bool is_predictive = problem.law == Law::kPredictive;
  fields.emplace("lost_gain", lost_gain(model).reshaped());  // unless it is there
  if (r > 0 && !is_predictive) own.feedforward.emplace();
  if (is_predictive || problem.learning) {
    archive.require(model.settles(), "step_response");
    own.response = ResponseSettings{{{}, {}, {}, Matrix(p, m + r)}, model.input_spans, {}, {}, {}};
    own.response->model.gain.leftCols(m) = model.gain;
    if (r > 0) own.response->model.gain.rightCols(r) = model.disturbance->gain;
  }
  exchange_parts(archive, own, p, m, r);
  own.prices = price_basis(model, problem);
  if (fields.count("prices.size") > 0) exchange_prices(archive.part("prices"), own.prices, m);

  if (is_predictive) {
    PredictiveNumbers numbers;
    numbers.exchange(archive.part("predictive"), p, m, own.response->model.A.rows());
    PredictiveCoefficients& law = own.predictive.emplace(predictive_law_on(
        model, problem, *own.response, numbers.weight, numbers.move_weight, numbers.input_weight));
    archive.number("predictive.limit_weight", law.design.limit_weight, kLeastPositive);
    if (numbers.knobs.cols() == 1) {
      add_ladder(model, problem, numbers.knobs_of(0), law, workers);
    } else {
      for (Index k = 0; k < numbers.knobs.cols(); ++k) {
        const bool is_same = k > 0 && numbers.knobs.col(k) == numbers.knobs.col(k - 1);
        Rung& rung = law.rungs.emplace_back(is_same ? Rung(law.rungs.back())
                                                    : Rung(law.design, numbers.knobs_of(k), {}));
        rung.gain_factor = numbers.gain_factors[k];
        rung.jitter = numbers.jitter.col(k);
      }
      law.rungs_without_sensor = numbers.rungs_without_sensor;
      law.initial_motion = numbers.initial_motion;
    }
  }
  add_derived(model, problem, own);
  return std::make_shared<const Coefficients>(std::move(own));
}

}  // namespace gainloop
