#include "gainloop/control/actuator_monitor.hpp"

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

// As shares of an input's range: a gap that is always allowed, and one that is allowed until the
// actuator has shown its resolution. The second covers rounding to five positions.
constexpr double kLeastTolerance = 0.02, kFirstTolerance = 0.13;
constexpr double kAbsurdGap = 1e3;       // ranges
constexpr double kLeastProgress = 0.05;  // of the gap, within the patience
constexpr double kAskedGap = 1.5;        // tolerances

}  // namespace

ActuatorMonitor::ActuatorMonitor(MonitorSettings settings, const Limits& limits)
    : settings_(std::move(settings)),
      state_(Matrix::Zero(settings_.ranges.size(), kFields)),
      next_(state_),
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
  acted_ = commands;
  starts_ = commands;
  any_stuck_ = false;
  is_idle_ = applied == nullptr && was_idle_;
  if (is_idle_) return;
  next_ = state_;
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
  const double asked = command - next[kPosition], gap = std::abs(command - applied);
  const double step = next[kHasPosition] != 0 && asked != 0
                          ? (applied - next[kPosition]) * std::copysign(1.0, asked)
                          : 0;
  next[kHasPosition] = 1;
  next[kPosition] = applied;
  next[kProgress] += step;
  if (step > 0 && (next[kResolution] == 0 || step < next[kResolution])) {
    next[kResolution] = step;
  }
  const double allowed = tolerance(j, command);
  if (next[kIsStuck] != 0) {
    next[kProgress] = std::max(next[kProgress], 0.0);
    if (next[kProgress] < 0.9 * allowed && !(step > 9 * gap)) return;
    next[kIsStuck] = 0;
    // The move that showed its return was not planned, so it is taken back.
    starts_[j] = applied - std::copysign(std::min(next[kProgress], kAskedGap * allowed), asked);
  } else if (gap > allowed) {
    if (next[kWaited] == 0) next[kProgress] = 0;
    if (++next[kWaited] < settings_.patience) return;
    next[kIsStuck] = next[kProgress] < kLeastProgress * std::min(gap, 5 * allowed);
  }
  next[kWaited] = next[kProgress] = 0;
}

void ActuatorMonitor::keep() {
  if (is_idle_) return;
  state_.swap(next_);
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
  was_idle_ = other.was_idle_;
}

void ActuatorMonitor::exchange(const Archive& archive) {
  archive.array("state", state_);
  archive.require(is_sound(state_.data(), state_.size()) && state_.col(kResolution).minCoeff() >= 0,
                  "state");
  was_idle_ = state_.col(kHasPosition).isZero(0);
}

}  // namespace gainloop
