#pragma once

#include <optional>
#include <vector>

#include "gainloop/control/cost.hpp"
#include "gainloop/control/limits.hpp"

namespace gainloop {

/// What the RateScheduler needs. It does nothing without `transients`.
struct SchedulerSettings {
  /// (P(z) - G) / (z - 1) at a few frequencies, each as its real part above its imaginary part.
  std::vector<Matrix> transients;
  Matrix sensitivity;  ///< The derivative of the free move by y.
  double allowed_gain = 0;
  double recovery = 0;     ///< The share by which the scale may grow in one step.
  bool every_set = false;  ///< Else only while a row on an output is active.
};

/// What the tuning chooses for one use of the gradient law. See GradientSettings.
struct GradientCoefficients {
  Matrix metric;
  double rate = 1, limit_rate = 1;
  SchedulerSettings scheduler;
};

/// How far the inputs move each output at rest. It is never zero.
inline Vector steady_sizes(const Matrix& gain, const Vector& input_spans) {
  return (gain * input_spans.asDiagonal()).rowwise().norm().cwiseMax(1e-100);
}

/// The law: du is the point nearest -metric (grad phi(u) + gain' grad psi(y)), in the norm of
/// metric^-1, that keeps the limits on u and du and has gain du <= limit_rate (y_max - y), and
/// likewise for y_min.
struct GradientSettings {
  Matrix gain;
  Matrix lost_gain;  ///< The part of it that is lost in its errors, and so serves no limit.
  Cost input_cost, output_cost;
  Matrix metric;

  /// Zero for the paper's law. Otherwise hinge terms are not followed by their gradient but
  /// weighed where the move leads: at u + du / rate and y + gain du / rate.
  double rate = 0;

  Limits limits;
  double limit_rate = 1;
  SchedulerSettings scheduler;

  /// Whether any input may get limits at run time, and not only those that have them now.
  bool limits_every_input = false;

  /// Of the output cost's smooth part. Only a law that has this can follow a changing gain.
  std::optional<Matrix> output_curvature;

  /// By output, 1 where the caller closes its limits onto one value. That does not count as being
  /// limited. Empty for none.
  Vector is_pinned = {};

  Vector ranks = {}, output_sizes = {};  ///< See Problem. Both are empty, or neither.
};

}  // namespace gainloop
