#include "gainloop/tuning/first_response.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/models/reduction/first_order.hpp"
#include "gainloop/tuning/target_tuning.hpp"

namespace gainloop {
namespace {

constexpr double kDelays = 12, kShortestTime = 24;  // of a first response
// An output is slow if it settles after so many first responses, and has by then gone less than
// this share of its way. It takes less if the log leaves its gain in doubt.
constexpr double kSlowSettling = 8, kSlowShare = 0.5;
constexpr double kDoubtfulSettling = 2, kDoubtfulShare = 0.9, kDoubtfulGain = 0.1;
constexpr double kRampShare = 0.4;      // of the way along its steepest tangent
constexpr double kSettled = 1.5;        // settling times
constexpr double kIntegratorLag = 100;  // first responses
constexpr double kClearSlope = 3;       // standard errors

Matrix response_at(const Dynamics& dynamics, double time) {
  return dynamics.unpack(dynamics.at(Vector::Constant(1, time)));
}

/// Past the table, an integrator's errors grow with its slope's.
RowMatrix errors_at(const Dynamics& dynamics, const RowMatrix& table, const Vector& when) {
  RowMatrix rows = dynamics.interpolate(table, when);
  if (!dynamics.integrates()) return rows;
  return rows + RowMatrix(product((when.array() - dynamics.duration()).max(0),
                                  Dynamics::pack(dynamics.slope_errors)));
}

/// The input that moves an output most.
Index strongest_input(const Model& model, Index i) {
  const Matrix& finals = model.dynamics->integrates(i) ? model.dynamics->slope : model.gain;
  const Vector effects = finals.row(i).transpose().cwiseAbs().cwiseProduct(model.input_spans);
  return std::max_element(effects.begin(), effects.end()) - effects.begin();
}

/// A loop cannot be quicker than the output's delay, nor than it takes to show a move of the size
/// that the noise may give the input.
double time_along(const Tangent& tangent, double noise, double jitter) {
  if (tangent.slope == 0) return kInfinity;
  const double hidden = noise / (jitter * std::abs(tangent.slope));
  return std::max(kShortestTime, std::ceil(kDelays * (1 + tangent.delay + hidden)));
}

bool settles_far_later(const Model& model, Index i, double time, double settling) {
  if (settling <= kDoubtfulSettling * time) return false;
  const Dynamics& dynamics = *model.dynamics;
  const auto size = [&](const Matrix& all) {
    return all.row(i).cwiseProduct(model.input_spans.transpose()).norm();
  };
  const double first = size(response_at(dynamics, time)), share = first / size(model.gain);
  const Matrix errors =
      dynamics.unpack(errors_at(dynamics, dynamics.errors, Vector::Constant(1, time)));
  const double doubt = size(model.gain_errors) / size(model.gain);
  return (settling > kSlowSettling * time && share < kSlowShare) ||
         (doubt > std::max(kDoubtfulGain, 2 * size(errors) / first) && share < kDoubtfulShare);
}

/// Without the entries, and the combinations of outputs, that are lost in their errors. The law
/// would take a faint slope for a large gain. Two joined tanks have only one integrator.
Matrix clear_slope(const Dynamics& dynamics, const Vector& spans) {
  const Matrix& errors = dynamics.slope_errors;
  const Matrix slope =
      (dynamics.slope.array().abs() > kClearSlope * errors.array()).select(dynamics.slope, 0);
  const Vector noise = (errors * spans.asDiagonal())
                           .rowwise()
                           .norm()
                           .cwiseMax(1e-6 * (slope * spans.asDiagonal()).rowwise().norm())
                           .cwiseMax(1e-300);
  const Matrix scaled = noise.cwiseInverse().asDiagonal() * slope * spans.asDiagonal();
  const auto [strengths, directions] = symmetric_eigen(product(scaled, scaled.transpose()));
  const Index rank = std::max<Index>((strengths.array() > kClearSlope * kClearSlope).count(), 1);
  if (rank >= slope.rowwise().any().count()) return slope;
  const Matrix kept = directions.rightCols(rank);
  const Matrix projected = noise.asDiagonal() * product(kept, product(kept.transpose(), scaled)) *
                           spans.cwiseInverse().asDiagonal();
  return slope.rowwise().any().cast<double>().asDiagonal() * projected;
}

/// The last time at which an output turns, as it does while it rings; at least `time`.
double end_of_ringing(const Dynamics& dynamics, Index output, double time) {
  const auto values = dynamics.values.middleCols(output * dynamics.inputs, dynamics.inputs);
  Index k = dynamics.knots() - 3;
  const auto turns = [&] {
    return ((values.row(k + 1) - values.row(k)).array() *
                (values.row(k) - values.row(k - 1)).array() <
            0)
        .any();
  };
  while (k > 0 && dynamics.times[k] > time && !turns()) --k;
  return std::max(time, dynamics.times[std::max<Index>(k, 0)]);
}

/// From `end` on, a slow output goes to its gain through one lag, as fast as the table does there.
void split_slow_output(const Dynamics& whole, const Vector& spans, Index i, double end,
                       SplitResponse& split) {
  const Eigen::RowVectorXd gain = whole.unpack(whole.values.bottomRows(1)).row(i);
  const Eigen::RowVectorXd to_come = gain - response_at(whole, end).row(i),
                           later = gain - response_at(whole, 1.5 * end).row(i),
                           weighted = to_come.cwiseProduct(spans.cwiseAbs2().transpose());
  const double left = later.dot(weighted) / (to_come.dot(weighted) + 1e-300);
  const double lag = split.lags[i] = -0.5 * end / std::log(std::clamp(left, 0.4, 1 - 1e-7));
  split.slow_gain.row(i) = to_come * std::exp(end / lag);
  const Vector times = split.rest.times.cwiseMin(end);
  const Vector arrived = 1 - (-times / lag).array().exp();
  split.rest.values.middleCols(i * whole.inputs, whole.inputs) =
      RowMatrix(whole.at(times).middleCols(i * whole.inputs, whole.inputs)) -
      RowMatrix(product(arrived, split.slow_gain.row(i)));
}

Dynamics cut_off(const Dynamics& dynamics, double time) {
  const Vector times = sorted_union(dynamics.times.cwiseMin(time), Vector::Constant(1, time));
  return {times,
          dynamics.at(times),
          errors_at(dynamics, dynamics.errors, times),
          dynamics.inputs,
          true,
          dynamics.resonance_bound,
          errors_at(dynamics, dynamics.with_gain(), times)};
}

/// `dynamics` with only its `clear` slope. The rest of the slope acts until `time`.
Dynamics with_slope(Dynamics dynamics, const Matrix& clear, double time) {
  const Vector times = sorted_union(dynamics.times, Vector::Constant(1, time));
  const RowMatrix lost =
      product((times.array() - time).max(0), Dynamics::pack(dynamics.slope - clear));
  Dynamics result{times, dynamics.at(times) - lost, {}, dynamics.inputs, true, std::nullopt};
  result.slope = clear;
  return result;
}

}  // namespace

double first_response_time(const Model& model, const Problem& problem) {
  if (problem.law != Law::kPredictive || problem.learning) return 0;
  const Dynamics& dynamics = *model.dynamics;
  const Vector jitter = most_jitter(model, problem),
               settling = dynamics.settling_samples(model.input_spans);
  // Within a band, the plan follows where such an output would settle, so it needs all of the way.
  const Marks may_be_slow = has_target(problem) || !matters(problem);
  double longest = 0;
  bool is_any_slow = false;
  for (Index i = 0; i < model.outputs(); ++i) {
    const Index j = strongest_input(model, i);
    const Tangent tangent = steepest_tangent(dynamics, i * model.inputs() + j);
    const double time = time_along(tangent, model.noise[i], jitter[j]);
    // A quick part and a slow one make no ramp. The inputs must then go on making up for the
    // second.
    const bool is_ramp =
        time < kInfinity && response_at(dynamics, time)(i, j) / (tangent.slope * time) > kRampShare;
    const bool is_slow = dynamics.integrates(i) || (may_be_slow[i] && is_ramp &&
                                                    settles_far_later(model, i, time, settling[i]));
    is_any_slow |= is_slow;
    longest = std::max(longest, is_slow ? time : std::ceil(kSettled * settling[i]));
  }
  require_finite(longest < 1e12);
  return is_any_slow ? longest : 0;
}

Model first_response(Model model, double time) {
  if (time == 0) return model;
  const Index m = model.inputs(), p = model.outputs();
  const Dynamics fitted = *model.dynamics;
  Dynamics whole = fitted.integrates()
                       ? with_slope(fitted, clear_slope(fitted, model.input_spans), time)
                       : fitted.ending_at(model.gain, model.input_spans);
  const Vector settling = whole.settling_samples(model.input_spans);
  Vector spans = model.input_spans;
  model.dynamics = cut_off(fitted.integrates() ? fitted : whole, time);
  if (auto& other = model.disturbance) {
    whole = whole.beside(other->dynamics);
    spans = (Vector(whole.inputs) << model.input_spans, other->spans).finished();
    other->dynamics = cut_off(other->dynamics, time);
  }

  const Dynamics table = whole.less_slope();
  const Vector times = sorted_union(table.times, Vector::Constant(1, time));
  SplitResponse split{
      {times, table.at(times), 0 * table.at(times), whole.inputs, true, std::nullopt},
      Matrix::Zero(p, whole.inputs),
      Vector::Zero(p),
      Marks::Constant(p, false)};
  for (Index i = 0; i < p; ++i) {
    if (whole.integrates(i)) {
      split.integrates[i] = true;
      split.lags[i] = kIntegratorLag * time;
      split.slow_gain.row(i) = whole.slope.row(i) / -std::expm1(-1 / split.lags[i]);
    } else if (!fitted.integrates(i) && kSettled * settling[i] > time) {
      split_slow_output(whole, spans, i, end_of_ringing(whole, i, time), split);
    }
  }

  const Matrix gain = split.rest.unpack(split.rest.values.bottomRows(1)) + split.slow_gain;
  const Matrix first = model.dynamics->unpack(model.dynamics->values.bottomRows(1)),
               errors = model.dynamics->unpack(model.dynamics->errors.bottomRows(1));
  for (Index i = 0; i < p; ++i) {
    if (split.lags[i] == 0 && !fitted.integrates(i)) continue;
    if (fitted.integrates(i)) {
      model.gain.row(i) = gain.row(i).head(m);
      if (model.disturbance) model.disturbance->gain.row(i) = gain.row(i).tail(gain.cols() - m);
      model.offset.reset();
    }
    const Vector own = model.input_spans;
    const double growth = (model.gain.row(i) * own.asDiagonal()).norm() /
                          ((first.row(i) * own.asDiagonal()).norm() + 1e-300);
    model.gain_errors.row(i) = growth * errors.row(i);
  }
  model.split = std::move(split);
  return model;
}

FrequencyResponse loop_response(const Model& model, const Vector& frequencies, double stretch) {
  if (!model.split) {
    return model.dynamics->ending_at(model.gain, model.input_spans)
        .resampled(1 / stretch)
        .loop_response(frequencies);
  }
  const auto& [rest, slow_gain, lags, integrates] = *model.split;
  FrequencyResponse response =
      rest.resampled(1 / stretch).loop_response(frequencies).columns(0, model.inputs());
  const Phasors shift = shift_less_one(frequencies);
  for (Index i = 0; i < lags.size(); ++i) {
    if (lags[i] == 0) continue;
    const double share = -std::expm1(-1 / (stretch * lags[i]));
    const Phasors lag = share * (shift + share).inverse();
    for (Index j = 0; j < model.inputs(); ++j) {
      response.set(i, j, response(i, j) + slow_gain(i, j) * lag);
    }
  }
  return response;
}

const Dynamics& detailed_dynamics(const Model& model) {
  return model.split ? model.split->rest : *model.dynamics;
}

}  // namespace gainloop
