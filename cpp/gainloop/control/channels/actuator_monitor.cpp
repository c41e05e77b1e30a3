#include "gainloop/control/channels/actuator_monitor.hpp"

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

// As shares of an input's range: a gap that is always allowed, and one that is allowed until the
// actuator has shown its resolution. The second covers rounding to five positions.
constexpr double kLeastTolerance = 0.02, kFirstTolerance = 0.13;
constexpr double kAbsurdGap = 1e3;       // ranges
constexpr double kLeastProgress = 0.05;  // of the gap, within the patience
constexpr double kAskedGap = 1.5;        // tolerances
constexpr double kSmallGap = 0.005;      // ranges
constexpr double kLeastCorrelation = 0.5;
constexpr double kWidestRatio = 2.5;  // of a move and the command's, if the two go together

bool goes_with(double move, double command_move) {
  const double ratio = move / command_move;
  return ratio > 1 / kWidestRatio && ratio < kWidestRatio;
}

}  // namespace

ActuatorMonitor::ActuatorMonitor(MonitorSettings settings, const Limits& limits)
    : settings_(std::move(settings)),
      state_(Matrix::Zero(settings_.ranges.size(), kFields)),
      next_(state_),
      tracking_(Matrix::Zero(state_.rows(), kTrackingFields)),
      next_tracking_(tracking_),
      acted_(Vector::Zero(state_.rows())),
      starts_(acted_),
      past_correction_(acted_),
      present_correction_(acted_),
      pinned_(limits) {}

double ActuatorMonitor::range(Index j, double command) const {
  const double known = settings_.ranges[j];
  return known > 0 ? known : std::max({std::abs(command), std::abs(next_(j, kPosition)), 1e-100});
}

double ActuatorMonitor::tolerance(Index j, double command) const {
  const double resolution = next_(j, kResolution), size = range(j, command);
  return resolution > 0 ? std::max(kLeastTolerance * size, 1.05 * resolution)
                        : kFirstTolerance * size;
}

void ActuatorMonitor::read(const double* applied, const Vector& commands) {
  assign(acted_, commands);
  assign(starts_, commands);
  any_stuck_ = false;
  is_idle_ = applied == nullptr && was_idle_;
  if (is_idle_) return;
  next_ = state_;
  next_tracking_ = tracking_;
  for (Index j = 0; j < commands.size(); ++j) {
    auto next = next_.row(j);
    const bool was_stuck = next[kIsStuck] != 0;
    const double assumed = was_stuck ? next[kPosition] : commands[j];
    acted_[j] = assumed;
    if (applied == nullptr) {
      const double resolution = next[kResolution];
      next.setZero();
      next[kResolution] = resolution;
    } else if (is_sound(applied[j]) &&
               (settings_.ranges[j] == 0 ||
                std::abs(applied[j] - commands[j]) < kAbsurdGap * settings_.ranges[j])) {
      observe(j, applied[j], commands[j]);
      acted_[j] = applied[j];
    } else {
      acted_[j] += next[kBias];
    }

    const bool is_stuck = next[kIsStuck] != 0;
    if (is_stuck) starts_[j] = next[kPosition];
    any_stuck_ |= is_stuck;
    past_correction_[j] = acted_[j] - assumed - next[kBias];
    present_correction_[j] = is_stuck ? 0 : starts_[j] - assumed - past_correction_[j];
    next[kBias] = is_stuck || was_stuck ? 0 : next[kBias] + past_correction_[j] / settings_.memory;
    if (std::abs(next[kBias]) < 1e-100) next[kBias] = 0;  // no subnormals
  }
}

void ActuatorMonitor::observe(Index j, double applied, double command) {
  auto next = next_.row(j);
  auto tracking = next_tracking_.row(j);
  const bool is_first = next[kHasPosition] == 0;
  const double asked = command - next[kPosition], moved = is_first ? 0 : applied - next[kPosition];
  const double step = asked != 0 ? moved * std::copysign(1.0, asked) : 0;
  const double ordered = is_first ? 0 : command - tracking[kLastCommand];
  tracking[kLastCommand] = command;
  next[kHasPosition] = 1;
  next[kPosition] = applied;
  next[kProgress] += step;
  if (step > 0 && (next[kResolution] == 0 || step < next[kResolution])) {
    next[kResolution] = step;
  }
  const double allowed = tolerance(j, command), offset = applied - command;
  const double gap = std::abs(offset - std::clamp(offset, std::min(tracking[kOffset], 0.0),
                                                  std::max(tracking[kOffset], 0.0)));
  const double small = kSmallGap * range(j, command);
  if (is_first || gap <= small) {
    tracking[kFirstCommand] = command;
    tracking[kFirstPosition] = applied;
  }
  if (next[kIsStuck] != 0) {
    // With an offset, an actuator that is back can move away from what it is asked for.
    if (!goes_with(moved, ordered)) next[kProgress] = std::max(next[kProgress], 0.0);
    if (std::abs(next[kProgress]) < 0.9 * allowed && !(step > 9 * gap)) return;
    next[kIsStuck] = 0;
    // The move that showed its return was not planned, so it is taken back.
    const double unplanned = std::min(next[kProgress], kAskedGap * allowed);
    starts_[j] = next[kProgress] < 0 ? command : applied - std::copysign(unplanned, asked);
  } else if (gap > allowed) {
    auto sums = tracking.segment<3>(kMoveProducts);
    if (next[kWaited] == 0) {
      next[kProgress] = 0;
      sums.setZero();
    } else {
      sums += Eigen::RowVector3d(moved * ordered, moved * moved, ordered * ordered);
      if (!sums.allFinite()) sums.setZero();
    }
    if (++next[kWaited] < settings_.patience) return;
    if (next[kProgress] < kLeastProgress * std::min(gap, 5 * allowed)) {
      judge(j, applied, command, allowed);
    }
  } else if (std::abs(offset) <= small && moved != 0) {
    tracking[kOffset] = tracking[kStuckOffset] = 0;
  }
  next[kWaited] = next[kProgress] = 0;
}

/// For an actuator that has come to rest away from its command. It follows if it has gone with the
/// command, in all or from step to step, or has come back from being taken for stuck with this very
/// offset.
void ActuatorMonitor::judge(Index j, double applied, double command, double allowed) {
  auto tracking = next_tracking_.row(j);
  const double offset = applied - command;
  const bool follows =
      goes_with(applied - tracking[kFirstPosition], command - tracking[kFirstCommand]) ||
      tracking[kMoveProducts] >
          kLeastCorrelation * std::sqrt(tracking[kMoveSquares] * tracking[kCommandSquares]) ||
      std::abs(offset - tracking[kStuckOffset]) < allowed / 2;
  next_(j, kIsStuck) = !follows;
  tracking[kOffset] = follows ? offset : 0;
  tracking[kStuckOffset] = follows ? 0 : offset;
  tracking[kFirstCommand] = command;
  tracking[kFirstPosition] = applied;
}

void ActuatorMonitor::keep() {
  if (is_idle_) return;
  state_.swap(next_);
  tracking_.swap(next_tracking_);
  was_idle_ = state_.col(kHasPosition).isZero(0);
}

const Limits& ActuatorMonitor::pinned(const Limits& limits) {
  if (!any_stuck_) return limits;
  pinned_ = limits;
  for (Index j = 0; j < starts_.size(); ++j) {
    if (next_(j, kIsStuck) != 0) pinned_.u_min[j] = pinned_.u_max[j] = starts_[j];
  }
  return pinned_;
}

void ActuatorMonitor::command(const Vector& planned, const Vector& wishes, const Limits& limits,
                              Vector& commands) const {
  for (Index j = 0; j < commands.size(); ++j) {
    const bool is_stuck = any_stuck_ && next_(j, kIsStuck) != 0;
    if (!is_stuck && starts_[j] == commands[j]) {
      commands[j] = planned[j];
      continue;
    }
    // On its return the actuator jumps by this gap, so a rate limit holds for it too.
    const double widest = std::min(kAskedGap * tolerance(j, commands[j]), limits.du_max[j]);
    const double wanted = std::clamp(wishes[j], starts_[j] - widest, starts_[j] + widest);
    limits.apply(j, (is_stuck ? wanted : planned[j]) - commands[j], commands[j]);
  }
}

void ActuatorMonitor::take_over(const ActuatorMonitor& other) {
  state_ = other.state_;
  tracking_ = other.tracking_;
  was_idle_ = other.was_idle_;
}

void ActuatorMonitor::exchange(const Archive& archive) {
  archive.array("state", state_);
  archive.array("tracking", tracking_);
  archive.require(is_sound(state_.data(), state_.size()) && state_.col(kResolution).minCoeff() >= 0,
                  "state");
  was_idle_ = state_.col(kHasPosition).isZero(0);
}

}  // namespace gainloop
