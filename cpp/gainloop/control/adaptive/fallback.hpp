#pragma once

#include "gainloop/control/adaptive/mismatch_monitor.hpp"
#include "gainloop/control/gradient/gradient_control.hpp"

namespace gainloop {

/// A slow gradient law that stands in for the predictive one while the plant is unlike its model.
/// It relies on the sign of the gain and little else. Only the constructor allocates.
class Fallback {
 public:
  Fallback(const GradientSettings& settings, Vector noise, double horizon, const Vector& u);

  bool is_active() const { return monitor_.wants_slow_law(); }
  bool has_mismatch() const { return monitor_.has_mismatch(); }

  /// Like GradientControl::step.
  Status step(const Situation& situation, Vector& u, Vector& wishes);

  /// Ends every step, whichever law made it. `u` is that law's input.
  void observe(const Vector& y, const Vector& missing, const Vector& modelled, const Vector& u);

  GradientControl& control() { return control_; }

  void take_over(const Fallback& other) { monitor_.take_over(other.monitor_); }
  void exchange(const Archive& archive);

 private:
  MismatchMonitor monitor_;
  GradientControl control_;
  double smoothing_;

  // An oscillation is stopped at an extreme, from which the slow law would take long to come back.
  // So the inputs first return to their recent mean.
  Vector mean_input_;
  bool is_returning_ = false;
};

}  // namespace gainloop
