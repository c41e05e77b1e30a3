#pragma once

#include <optional>
#include <utility>

#include "gainloop/control/adaptive/adaptive_metric.hpp"
#include "gainloop/control/gradient/cycle_detector.hpp"
#include "gainloop/control/gradient/rate_scheduler.hpp"
#include "gainloop/control/gradient/scaled_gradient.hpp"

namespace gainloop {

/// The law of GradientSettings. With a rate of 1 and outputs at rest, one step solves the
/// steady-state problem, which is how the predictive law and feedforward use it.
class GradientLaw {
 public:
  explicit GradientLaw(const GradientSettings& settings);

  /// Moves `u` within `limits`, given a sound `y`. If the status says that it
  /// held, or a custom cost throws, `u` has not changed. Allocates nothing.
  Status step(const double* y, const Limits& limits, Vector& u);

  /// After a step from `before` to `u` at a rate of 1: by input, the cost that one unit more would
  /// save if its limit allowed that. Zero for an input that no limit has stopped.
  void limit_prices(const Vector& before, const Vector& u, Vector& prices);

  /// See MoveProblem.
  void broken_limits(Vector& sides) const {
    if (problem_) problem_->broken_limits(sides);
  }

  void set_target(const double* target);
  void set_costs(const Cost& input_cost, const Cost& output_cost);

  /// For settings with an `output_curvature`. See AdaptiveMetric. Allocates nothing.
  void set_gain(const Matrix& gain, const Vector& damping);

  /// Without the hinges that the solver weighs.
  const Cost& output_cost() const { return output_gradient_.cost(); }

  /// An output that has begun to cycle around its limit, or -1. Each is reported once.
  Index take_cycling_output() { return std::exchange(cycling_output_, -1); }

  void exchange(const Archive& archive);

 private:
  Status limit_move(const double* y, const Limits& limits, Vector& u);

  ScaledGradient input_gradient_, output_gradient_;
  double rate_;
  bool limits_inputs_;
  std::optional<MoveProblem> problem_;
  std::optional<RateScheduler> scheduler_;
  std::optional<CycleDetector> cycles_;  // where neither tuning nor scheduler guards output limits
  Index cycling_output_ = -1;
  Vector metric_diagonal_, move_, least_, most_;
  std::optional<AdaptiveMetric> adaptive_;
};

}  // namespace gainloop
