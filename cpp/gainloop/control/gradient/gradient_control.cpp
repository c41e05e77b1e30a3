#include "gainloop/control/gradient/gradient_control.hpp"

namespace gainloop {
namespace {

GradientSettings limiting_every_input(GradientSettings settings) {
  settings.limits_every_input = true;
  return settings;
}

}  // namespace

GradientControl::GradientControl(const GradientSettings& settings,
                                 const std::optional<FeedforwardSettings>& feedforward,
                                 const Matrix& disturbance_gain)
    : law_(settings), around_stuck_(limiting_every_input(settings)), before_(settings.gain.cols()) {
  if (feedforward) feedforward_.emplace(*feedforward, disturbance_gain);
}

Status GradientControl::step(const Situation& situation, Vector& u, Vector& wishes) {
  const double* const y = situation.y;
  const Limits& limits = situation.limits;
  if (y == nullptr) return Status::kBadMeasurement;
  before_ = u;
  if (feedforward_) feedforward_->prepare(y, situation.disturbance_change, limits, u);
  const bool any_stuck = situation.actuators.any_stuck();
  if (any_stuck) law_.step(y, situation.free_limits, wishes);
  const Status status = (any_stuck ? around_stuck_ : law_).step(y, limits, u);
  if (!feedforward_ || has_held(status)) return status;
  const bool is_cut = feedforward_->apply(limits, before_, u);
  return is_cut && status == Status::kOk ? Status::kLimited : status;
}

void GradientControl::take_over(const GradientControl& other) {
  if (feedforward_) feedforward_->take_over(*other.feedforward_);
}

void GradientControl::exchange(const Archive& archive) {
  law_.exchange(archive);
  around_stuck_.exchange(archive.part("around_stuck"));
  if (feedforward_) feedforward_->exchange(archive.part("feedforward"));
}

}  // namespace gainloop
