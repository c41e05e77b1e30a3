#include "gainloop/tuning/derived.hpp"

#include "gainloop/tuning/target_tuning.hpp"

namespace gainloop {
namespace {

constexpr double kLeastPatience = 15;              // steps for an actuator to start following
constexpr Index kShortestTest = 6, kLateness = 2;  // steps
// In standard errors: of the gain, and of its response at any one of many times.
constexpr double kClearGain = 3, kClearResponse = 6;
// Of an input's range. The predictive law also allows for each rung's jitter.
constexpr double kLeastSwing = 0.02;
// A slow output's cycle has deep notches in its inputs, where the law brakes too early.
constexpr double kRipple = 0.3, kRippleIfSlow = 0.5;
constexpr double kLongestSwing = 3;  // settling times

/// By output, of one lag with the response's mean delay. Zero without dynamics.
Vector lag_poles(const Model& model, bool of_disturbances = false) {
  if (!model.settles()) return Vector::Zero(model.outputs());
  const Vector delays = of_disturbances
                            ? model.disturbance->dynamics.mean_delays(model.disturbance->spans)
                            : model.dynamics->mean_delays(model.input_spans);
  const Vector lags = (delays.array() - 1).max(0);
  return lags.array() / (1 + lags.array());
}

/// Zero where the limits of a bare gain say nothing.
Vector input_ranges(const Model& model, const Limits& limits) {
  if (model.dynamics) return limits.ranges(model.input_spans);
  const Vector half = limits.u_max / 2 - limits.u_min / 2;
  return 2 * (half.array() < 1e100).select(half, 0);
}

}  // namespace

/// An entry stays if its response is clear on the way, as on a plant that is slow to settle. So
/// does one whose input and output have no clear entry at all: nothing better is known of them.
/// A slow output keeps all, since a small share of its gain is already a large move.
Matrix lost_gain(const Model& model) {
  Eigen::ArrayXX<bool> is_clear =
      model.gain.array().abs() >= kClearGain * model.gain_errors.array();
  for (Index k = 0; model.dynamics && !is_clear.all() && k < model.dynamics->knots(); ++k) {
    const Matrix value = model.dynamics->unpack(model.dynamics->values.row(k));
    const Matrix error = model.dynamics->unpack(model.dynamics->errors.row(k));
    is_clear = is_clear || (value.cwiseProduct(model.gain.cwiseSign()).array() >
                                kClearResponse * error.array() &&
                            value.array().abs() < 2 * model.gain.array().abs());
  }
  Matrix lost = model.gain;
  for (Index j = 0; j < lost.cols(); ++j) {
    for (Index i = 0; i < lost.rows(); ++i) {
      const bool is_slow = model.split && model.split->lags[i] > 0;
      if (is_clear(i, j) || is_slow || !(is_clear.row(i).any() || is_clear.col(j).any()))
        lost(i, j) = 0;
    }
  }
  return lost;
}

void add_derived(const Model& model, const Problem& problem, Coefficients& own) {
  const Matrix none(model.outputs(), 0);
  own.gain = model.gain;
  own.limits = problem.limits;
  own.input_spans = model.input_spans;
  own.disturbances = {none, none, {}, {}};
  own.soft_sensor = {model.offset, lag_poles(model)};
  if (const auto& other = model.disturbance) {
    own.disturbances = {other->gain, other->dynamics.unpack(other->dynamics.values.row(0)),
                        other->last, other->spans};
    if (own.feedforward) own.feedforward->poles = lag_poles(model, true);
    if (model.offset) *own.soft_sensor.offset += other->gain * other->last;
  }
  const double settling = model.settling_steps(),
               patience = std::max(kLeastPatience, settling / 10);
  const Vector ranges = input_ranges(model, problem.limits);
  own.monitor = {ranges, patience, 2 * patience};
  // Among many inputs, small swings fall into step by chance.
  own.swings = {kLeastSwing * std::clamp(double(ranges.size()) / 3, 1.0, 3.0) * ranges,
                model.settles() ? kLongestSwing * std::max(settling + 2 * sensor_lag(problem), 8.0)
                                : kInfinity,
                model.split ? kRippleIfSlow : kRipple};

  if (own.response) own.response->poles = own.soft_sensor.poles;
  if (own.predictive) own.predictive->target_lag = target_lag(model, problem, own.gradient.metric);
  if (const auto& learning = problem.learning) {
    const Vector sizes = model.dynamics->output_sizes(learning->ranges);
    const Vector scales = sizes.binaryExpr(10 * own.response->noise,
                                           [](double a, double b) { return std::hypot(a, b); });
    own.learning = {learning->ranges, learning->probe, scales, model.gain_errors,
                    std::max(kShortestTest, Index(settling + 4 * sensor_lag(problem)) + kLateness)};
  }
}

}  // namespace gainloop
