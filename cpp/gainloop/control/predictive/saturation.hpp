#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/control/predictive/settings.hpp"

namespace gainloop {

/// What it costs a plan to take an input off the limit at which it is to settle.
///
/// The plan's squares measure the distance from the steady state. While a limit keeps that state
/// from being the wanted one, they alone would hurry the plant towards it: full heat into an oven
/// that a load is about to make too hot. The real cost also has a term that is linear in the plan
/// (Rawlings and others, Unreachable setpoints in model predictive control, 2008). Only the
/// constructor allocates.
class Saturation {
 public:
  /// `curvature` is the output cost's. If `is_quadratic`, it holds everywhere.
  Saturation(const PredictiveDesign& design, const Matrix& curvature, bool is_quadratic);

  /// Finds the `sides`, and returns whether any input is at a limit.
  bool find(const Vector& target, const Limits& steady_limits);

  /// Then turns the target's `multipliers` into `prices`. `settled` are the outputs at the target.
  void weigh(const Vector& multipliers, const Vector& settled, const Limits& limits);

  /// By input: 1 if its target is its upper limit, -1 if its lower, else 0.
  Vector sides;

  /// By input, of one unit off the limit for one sample, in the measure of PlanCost.
  Vector prices;

  /// 1 where the plan's squares are not the real cost, as for prices, hinges and broken limits. The
  /// squares may then not draw that input off its limit at all. An output's limit still may.
  Vector stays;

 private:
  Matrix limit_slopes_;  // inputs by outputs: from a limit's breach to the prices
  Vector tolerances_, highest_prices_, is_inexact_, breaches_;
  double scale_;  // from the real cost to the plan's
};

}  // namespace gainloop
