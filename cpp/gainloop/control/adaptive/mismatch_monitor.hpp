#pragma once

#include <vector>

#include "gainloop/control/adaptive/swing_counter.hpp"

namespace gainloop {

/// Notices that the predictive law oscillates because the plant is unlike its model.
///
/// At the frequency where a loop turns unstable, a periodic load looks just the same. So a suspect
/// oscillation starts a trial under a slower law. A load goes on, and the law then speeds up again.
/// An oscillation that stops was the loop's own. Only the constructor allocates.
class MismatchMonitor {
 public:
  MismatchMonitor(Vector noise, double horizon);

  void observe(const Vector& y, const Vector& missing, const Vector& modelled);

  bool wants_slow_law() const { return phase_ != Phase::kWatching; }
  bool has_mismatch() const { return phase_ == Phase::kMismatch; }

  /// Keeps another's verdict.
  void take_over(const MismatchMonitor& other);

  void exchange(const Archive& archive);

 private:
  enum class Phase { kWatching, kTrial, kMismatch };

  /// Columns of `runs_`: the suspect swings in a row, and what is known to be a load.
  enum Field { kCount, kInPhase, kLastSize, kEarlierSize, kLastSteps, kLoad, kSinceLoad, kFields };

  /// Columns of `blocks_`.
  enum Moment { kSum, kLastMean, kEnergy };

  void watch(Index i, const SwingCounter::Swing& swing);
  void judge_trial();
  void await_agreement(double residual, double modelled);
  void enter(Phase phase);

  Vector noise_;
  double horizon_;
  std::vector<SwingCounter> swings_;
  Matrix runs_;

  Phase phase_ = Phase::kWatching;
  double steps_ = 0;  // in this phase

  // The oscillation that began the last trial.
  Index output_ = 0;
  double size_ = 0, period_ = 0;
  bool is_convincing_ = false;  // if it stops
  bool has_stopped_ = false;

  double swings_in_trial_ = 0, largest_ = 0, quiet_steps_ = 0;

  // Of the residual and the model's output, while there is a mismatch.
  Eigen::Matrix<double, 2, 3> blocks_;
  double readings_ = 0, agreeing_blocks_ = 0, tolerance_;
};

}  // namespace gainloop
