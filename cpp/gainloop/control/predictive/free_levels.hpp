#pragma once

#include "gainloop/control/cost.hpp"
#include "gainloop/control/limits.hpp"
#include "gainloop/control/predictive/settings.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Chooses where each integrator without a target is to come to rest.
///
/// Any level is a steady state once the inputs balance its load, and noise in the estimate of that
/// load would throw the choice from one limit to the other. So each level stays where it was
/// found, and follows its cost's slope. Where that is flat it creeps towards the middle of its
/// limits, to have room for the next load. Only the constructor allocates.
class FreeLevels {
 public:
  FreeLevels(const PredictiveDesign& design, double horizon);

  bool any() const { return !outputs_.empty(); }
  void reset() { has_levels_ = false; }

  /// Closes the `steady` limits of those outputs onto the chosen levels. `y` may be null once there
  /// are levels. `settled` are the outputs at the last target. Nothing lasts until `keep`.
  void choose(const double* y, const Vector& settled, const Cost& cost, Limits& steady);
  void keep();

  void take_over(const FreeLevels& other);
  void exchange(const Archive& archive);

 private:
  std::vector<Index> outputs_;
  Vector strides_;  // the most that a price moves a level in one step
  double creep_;
  bool has_levels_ = false;
  Vector levels_, next_levels_, slopes_;
};

}  // namespace gainloop
