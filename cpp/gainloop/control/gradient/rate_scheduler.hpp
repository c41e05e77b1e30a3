#pragma once

#include "gainloop/control/gradient/move_problem.hpp"

namespace gainloop {

/// Gain scheduling on the active set: slows the loop while the active limits would make it
/// oscillate.
///
/// Each active set makes a different linear controller du = J y. Holding several outputs at their
/// limits can invert a nearly singular part of the gain, and there are too many sets to tune for in
/// advance. So each set is checked when it is met: the loop is stable while the spectral radius of
/// J (P(z) - G) / (z - 1) is well below 1. To keep steps short, a check takes one frequency a step,
/// its result is cached, and new checks are rationed. Only the constructor allocates.
class RateScheduler {
 public:
  RateScheduler(SchedulerSettings settings, Index rows);

  /// The share of the move to make, in (0, 1]. Call it once after each solve.
  double update(MoveProblem& problem);
  double scale() const { return scale_; }

  void exchange(const Archive& archive);

 private:
  void begin_stability_check(MoveProblem& problem, double key);
  void continue_stability_check();
  double spectral_radius(const Matrix& transient);

  SchedulerSettings settings_;
  double scale_ = 1, ceiling_ = 1;  // the scale grows back to the ceiling of the present set
  double credit_;                   // how many checks may start now
  Matrix cache_;                    // columns of (the key of a set, the scale that it allows)

  // The check under way.
  Index frequencies_left_ = 0;
  double key_ = 0, allowed_ = 1;
  Matrix sensitivity_;

  Vector shifts_, change_;
  Matrix input_, output_;  // a complex vector each, as two columns
};

}  // namespace gainloop
