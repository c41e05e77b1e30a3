#include "gainloop/control/adaptive/swing_counter.hpp"

namespace gainloop {

bool SwingCounter::update(double residual, double modelled, double least) {
  const Eigen::Vector3d now(residual, modelled, residual + modelled);
  if (direction_ == 0) {
    direction_ = 1;
    turn_ = peak_ = now.head<2>();
    low_ = high_ = now;
  }
  low_ = low_.cwiseMin(now);
  high_ = high_.cwiseMax(now);
  steps_ += 1;
  const double retreat = direction_ * (peak_[0] - residual);
  if (retreat < 0) {
    peak_ = now.head<2>();
    steps_to_peak_ = steps_;
  }
  // Ripples on an oscillation are no swings. Once it is overdue, they are.
  const bool is_overdue = steps_ > 4 * last_.steps + 2;
  if (retreat <= std::max(least, is_overdue ? 0 : 0.3 * last_.size)) return false;

  const Eigen::Vector2d change = direction_ * (peak_ - turn_);
  const Eigen::Vector3d range = high_ - low_;
  last_.size = change[0];
  last_.steps = steps_to_peak_;
  last_.follows_moves =
      range[0] < 30 * range[1] && range[0] > 0.5 * range[1] && range[2] > 0.7 * range[0];
  last_.is_in_phase = change[1] * range[0] > 0.85 * change[0] * range[1];
  direction_ = -direction_;
  turn_ = peak_;
  peak_ = now.head<2>();
  steps_to_peak_ = steps_ -= steps_to_peak_;
  low_ = high_ = now;
  return true;
}

void SwingCounter::exchange(const Archive& archive) {
  archive.number("last_size", last_.size);
  archive.number("last_steps", last_.steps);
  archive.number("direction", direction_, -1, 1);
  archive.array("turn", turn_);
  archive.array("peak", peak_);
  archive.number("steps", steps_);
  archive.number("steps_to_peak", steps_to_peak_);
  archive.array("low", low_);
  archive.array("high", high_);
}

}  // namespace gainloop
