#pragma once

#include "gainloop/control/predictive/preview.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// On a ramp, any error of the model is a load that keeps growing, and leaves the outputs a steady
/// distance off. So while a schedule ramps, that distance is slowly integrated, and the plan aims
/// as far to the other side. Otherwise the trim fades. Only the constructor allocates.
class RampTrim {
 public:
  /// `lag` is that of the slowest sensor.
  RampTrim(const PreviewModel& preview, const PredictiveCoefficients& law, double lag);

  const Vector& trim() const { return trim_; }

  /// Call it after a step. `aim` is where the law wants the outputs at the next one.
  void update(const Vector& y, const Vector& aim, bool is_ramping, double elapsed);

  void clear() { trim_.setZero(), was_ramping_ = false; }
  void take_over(const RampTrim& other);
  void exchange(const Archive& archive);

 private:
  double time_;  // of the integration, in steps
  Vector most_, trim_, aim_;
  bool was_ramping_ = false;
};

}  // namespace gainloop
