#include "gainloop/control/adaptive/mismatch_monitor.hpp"

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

constexpr double kLeastSwing = 4;  // standard deviations of the noise
constexpr double kStopped = 3;     // by this factor an oscillation must shrink in a trial
constexpr double kSuspectSwings = 4, kPersistentSwings = 6;
constexpr double kUndamped = 0.8;  // of the swing a period earlier
constexpr double kLoadMargin = 2;
// In horizons: the longest swing, the shortest trial of a load, and how long a trial is remembered.
constexpr double kLongestSwing = 3, kShortestTrial = 2, kRecent = 30;
// The residual's movement as a share of the model's, below which the two agree. A relapse halves
// it.
constexpr double kAgreement = 0.4;
constexpr double kBlocksPerHorizon = 4;

}  // namespace

MismatchMonitor::MismatchMonitor(Vector noise, double horizon)
    : noise_(std::move(noise)),
      horizon_(horizon),
      swings_(noise_.size()),
      runs_(Matrix::Zero(noise_.size(), kFields)),
      tolerance_(kAgreement) {
  blocks_.setZero();
}

void MismatchMonitor::observe(const Vector& y, const Vector& missing, const Vector& modelled) {
  steps_ += 1;
  quiet_steps_ += missing[output_] == 0;
  for (Index i = 0; i < y.size(); ++i) {
    const double residual = y[i] - modelled[i];
    if (missing[i] != 0 || !(std::abs(residual) + std::abs(modelled[i]) < 1e100)) continue;
    if (++runs_(i, kSinceLoad) > kRecent * horizon_) runs_(i, kLoad) = 0;
    if (swings_[i].update(residual, modelled[i], kLeastSwing * noise_[i])) {
      watch(i, swings_[i].last());
    }
    if (phase_ == Phase::kMismatch && i == output_) await_agreement(residual, modelled[i]);
  }
  if (phase_ == Phase::kTrial) judge_trial();
}

void MismatchMonitor::watch(Index i, const SwingCounter::Swing& swing) {
  auto run = runs_.row(i);
  if (swing.size > run[kLoad] / (2 * kLoadMargin)) run[kSinceLoad] = 0;
  if (phase_ == Phase::kTrial && i == output_ && swing.size > size_ / kStopped &&
      swing.steps <= 0.75 * period_ + 1) {
    swings_in_trial_ += 1;
    largest_ = std::max(largest_, swing.size);
    quiet_steps_ = 0;
  }
  if (phase_ != Phase::kWatching) return;

  const bool is_suspect = swing.follows_moves && swing.steps <= kLongestSwing * horizon_ &&
                          swing.size > std::max(kStopped * kLeastSwing * noise_[i], run[kLoad]);
  const bool goes_on =
      (swing.is_in_phase || swing.size >= kUndamped * run[kEarlierSize]) &&
      std::max(swing.steps, run[kLastSteps]) <= 3 * std::min(swing.steps, run[kLastSteps]);
  run[kCount] = is_suspect ? 1 + goes_on * run[kCount] : 0;
  run[kInPhase] = swing.is_in_phase ? run[kInPhase] + 1 : 0;
  run[kEarlierSize] = run[kCount] > 1 ? run[kLastSize] : 0;
  const double period = swing.steps + run[kLastSteps];
  run[kLastSize] = swing.size;
  run[kLastSteps] = swing.steps;
  if (run[kCount] < kSuspectSwings) return;

  // A load can stop by chance. So unless the gain explains the oscillation, it must come back.
  const bool is_relapse = has_stopped_ && steps_ < kRecent * horizon_ && i == output_ &&
                          std::abs(period - period_) <= 0.25 * period_;
  tolerance_ = is_relapse ? tolerance_ / 2 : kAgreement;
  is_convincing_ = is_relapse || run[kInPhase] >= kSuspectSwings - 1;
  output_ = i;
  size_ = largest_ = swing.size;
  period_ = period;
  enter(Phase::kTrial);
}

void MismatchMonitor::judge_trial() {
  if (quiet_steps_ > std::max(horizon_, 3 * period_)) {
    has_stopped_ = true;
    enter(is_convincing_ ? Phase::kMismatch : Phase::kWatching);
  } else if (quiet_steps_ == 0 && swings_in_trial_ >= kPersistentSwings &&
             steps_ > kShortestTrial * horizon_) {
    has_stopped_ = false;
    runs_.col(kLoad) = runs_.col(kLoad).cwiseMax(kLoadMargin * runs_.col(kLastSize));
    runs_(output_, kLoad) = kLoadMargin * largest_;
    runs_.col(kSinceLoad).setZero();
    enter(Phase::kWatching);
  }
}

/// A plant at rest says nothing, so this waits until the inputs move.
void MismatchMonitor::await_agreement(double residual, double modelled) {
  const double length = std::ceil(horizon_ / kBlocksPerHorizon);
  blocks_.col(kSum) += Eigen::Vector2d(residual, modelled);
  if (std::fmod(++readings_, length) != 0) return;
  const Eigen::Vector2d mean = blocks_.col(kSum) / length;
  const double floor = noise_[output_] * noise_[output_] / length;
  blocks_.col(kEnergy) *= 1 - 1 / kBlocksPerHorizon;
  if (readings_ > length) blocks_.col(kEnergy) += (mean - blocks_.col(kLastMean)).cwiseAbs2();
  blocks_.col(kEnergy) = blocks_.col(kEnergy).cwiseMax(kBlocksPerHorizon * floor);
  blocks_.col(kLastMean) = mean;
  blocks_.col(kSum).setZero();
  const bool agrees = blocks_(0, kEnergy) < tolerance_ * tolerance_ * blocks_(1, kEnergy);
  agreeing_blocks_ = agrees ? agreeing_blocks_ + 1 : 0;
  if (agreeing_blocks_ > kBlocksPerHorizon) enter(Phase::kWatching);
}

void MismatchMonitor::enter(Phase phase) {
  phase_ = phase;
  steps_ = swings_in_trial_ = quiet_steps_ = readings_ = agreeing_blocks_ = 0;
  runs_.col(kCount).setZero();
  blocks_.setZero();
}

void MismatchMonitor::take_over(const MismatchMonitor& other) {
  if (!other.has_mismatch()) return;
  output_ = other.output_;
  period_ = other.period_;
  tolerance_ = other.tolerance_;
  has_stopped_ = true;
  enter(Phase::kMismatch);
}

void MismatchMonitor::exchange(const Archive& archive) {
  for (std::size_t i = 0; i < swings_.size(); ++i) {
    swings_[i].exchange(archive.part("swings" + std::to_string(i)));
  }
  archive.array("runs", runs_);
  archive.whole("phase", phase_, Phase::kMismatch);
  archive.number("steps", steps_);
  archive.whole("output", output_, noise_.size() - 1);
  archive.number("size", size_);
  archive.number("period", period_);
  archive.whole("is_convincing", is_convincing_, true);
  archive.whole("has_stopped", has_stopped_, true);
  archive.number("swings_in_trial", swings_in_trial_);
  archive.number("largest", largest_);
  archive.number("quiet_steps", quiet_steps_);
  archive.array("blocks", blocks_);
  archive.number("readings", readings_);
  archive.number("agreeing_blocks", agreeing_blocks_);
  archive.number("tolerance", tolerance_);
}

}  // namespace gainloop
