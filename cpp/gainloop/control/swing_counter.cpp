#include "gainloop/control/swing_counter.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

constexpr double kOscillatingSwings = 7;
constexpr double kUndamped = 0.45;  // of the swing a period earlier
constexpr double kUnevenness = 2;   // the widest ratio of one period to the next
constexpr double kNewEvent =
    4;  // a swing that grows by more has another cause, such as a new target
constexpr double kShareOfWidest = 0.5;  // that a swing needs, where the input's scale is unknown

}  // namespace

SwingCounter::SwingCounter(const SwingSettings& settings, const Vector& u)
    : settings_(settings), state_(Matrix::Zero(u.size(), kFields)) {
  state_.col(kDirection).setOnes();
  state_.col(kPeak) = state_.col(kTurn) = u;
  state_.col(kSlack) = settings_.least_sizes;
}

double SwingCounter::least_size(Index j) const {
  const double known = settings_.least_sizes[j];
  return known > 0 ? known : kShareOfWidest * state_(j, kWidest);
}

EIGEN_DONT_INLINE const SwingCounter::Swing* SwingCounter::end_swings(const Vector& u) {
  const Swing* ended = nullptr;
  next_deadline_ = kInfinity;
  for (Index j = 0; j < u.size(); ++j) {
    auto own = state_.row(j);
    if (own[kPeak] - own[kDirection] * u[j] - own[kSlack] > 0) {
      if (end_swing(j, u[j])) ended = &last_;
    } else if (own[kDeadline] > 0 && now_ >= own[kDeadline]) {
      own[kCount] = own[kDeadline] = 0;
      own[kSlack] = least_size(j);
    }
    if (own[kDeadline] > 0) next_deadline_ = std::min(next_deadline_, own[kDeadline]);
  }
  return ended;
}

/// Returns whether input j leads.
bool SwingCounter::end_swing(Index j, double u) {
  auto own = state_.row(j);
  const double turn = own[kDirection] * own[kPeak], steps = now_ - own[kTurnTime];
  const double size = std::min(std::abs(turn - own[kTurn]), 1e100);
  const double growth = own[kCount] >= 2 ? size / own[kEarlierSize] : 1;
  const double period = steps + own[kSteps], before = own[kSteps] + own[kEarlierSteps];
  const bool is_even =
      own[kCount] < 3 || std::max(period, before) <= kUnevenness * std::min(period, before);
  const bool counts = size > least_size(j) && steps <= settings_.most_steps;
  own[kCount] = !counts                                    ? 0
                : growth < kUndamped || growth > kNewEvent ? 1
                : is_even                                  ? own[kCount] + 1
                                                           : 2;
  if (own[kCount] > state_(lead_, kCount) + 1 || count() == 0) lead_ = j;
  if (j == lead_) {
    last_ = {j,
             size,
             steps,
             period,
             own[kCount],
             growth,
             std::min(turn, own[kTurn]),
             std::max(turn, own[kTurn])};
  }

  own[kDeadline] = now_ + std::min(kUnevenness * period, settings_.most_steps) + 3;
  own[kEarlierSize] = own[kSize];
  own[kSize] = size;
  own[kEarlierSteps] = own[kSteps];
  own[kSteps] = steps;
  own[kWidest] = std::max(own[kWidest], size);
  own[kSlack] = std::max(least_size(j), settings_.ripple * size);
  own[kTurn] = turn;
  own[kTurnTime] = now_;
  own[kDirection] = -own[kDirection];
  own[kPeak] = own[kDirection] * u;
  return j == lead_;
}

bool SwingCounter::is_oscillating() const {
  return state_.col(kCount).maxCoeff() >= kOscillatingSwings;
}

void SwingCounter::set_least_sizes(const Vector& sizes) {
  settings_.least_sizes = sizes;
  state_.col(kSlack) = state_.col(kSlack).cwiseMax(sizes);
}

void SwingCounter::take_over(const SwingCounter& other) {
  const SwingSettings own = settings_;
  *this = other;
  settings_ = own;
}

void SwingCounter::exchange(const Archive& archive) {
  archive.array("state", state_);
  archive.number("now", now_);
  archive.whole("lead", lead_, state_.rows() - 1);
  archive.require((state_.col(kDirection).array().abs() == 1).all(), "state");
  if (archive.restores()) next_deadline_ = 0;
}

}  // namespace gainloop
