#pragma once

#include "gainloop/control/gradient/settings.hpp"
#include "gainloop/control/predictive/coefficients.hpp"
#include "gainloop/linalg/archive.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// The diagonal of gain' weight gain.
Vector along_inputs(const Matrix& gain, const Matrix& weight);

/// The plan's `weight` is this multiple of the output cost's `curvature`, plus a floor for the
/// lighter outputs. Zero if the cost has none.
double plan_scale(const Matrix& weight, const Matrix& curvature);

/// What it costs a plan to take an input off the limit at which it is to settle.
///
/// The plan's squares measure the distance from the steady state. While a limit keeps that state
/// from being the wanted one, they alone would hurry the plant towards it: full heat into an oven
/// that a load is about to make too hot. The real cost also has a term that is linear in the plan
/// (Rawlings and others, Unreachable setpoints in model predictive control, 2008). Only the
/// constructor allocates.
class Saturation {
 public:
  /// `optimum` are the settings of the law that moves the target.
  Saturation(const PredictiveCoefficients& coefficients, const GradientSettings& optimum);

  /// Finds the `sides` after the target has moved from `last_target`, and returns whether any input
  /// has one.
  bool find(const Vector& last_target, const Vector& target, const Limits& steady_limits);

  /// Then turns the target's `multipliers` into `prices`. `settled` are the outputs at the target.
  void weigh(const Vector& multipliers, const Vector& settled, const Limits& limits);

  void reset() { move_.setZero(); }
  void exchange(const Archive& archive);

  /// By input: 1 if its target is on its upper limit or on the way there, -1 for the lower, else 0.
  Vector sides;

  /// By input, of one unit off the limit for one sample, in the measure of PlanCost.
  Vector prices;

  /// 1 where the plan's squares are not the real cost, as for prices, hinges, broken limits and a
  /// target that lags. The squares may then not draw that input off its limit at all. An output's
  /// limit still may.
  Vector stays;

 private:
  Matrix limit_slopes_;  // inputs by outputs: from a limit's breach to the prices
  PackedMatrix lag_;
  bool has_lag_;
  double flat_steps_;  // for which a target goes on where a custom cost is flatter than its bound
  Vector tolerances_, highest_prices_, is_inexact_, breaches_, move_, last_move_, ahead_;
  double scale_;  // from the real cost to the plan's
};

}  // namespace gainloop
