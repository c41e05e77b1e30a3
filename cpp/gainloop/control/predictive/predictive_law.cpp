#include "gainloop/control/predictive/predictive_law.hpp"

namespace gainloop {

PredictiveLaw::PredictiveLaw(const PredictiveSettings& settings, const GradientSettings& optimum,
                             const Matrix& disturbance_gain, const Vector& u)
    : observer_(settings, disturbance_gain),
      optimum_(optimum),
      free_optimum_(optimum),
      planner_(settings, optimum.limits),
      gain_(optimum.gain),
      steady_limits_(optimum.limits),
      target_(u),
      distance_(u.size()),
      settled_(PackedMatrix::padded(optimum.gain.rows())),
      move_(u.size()) {}

Status PredictiveLaw::step(const Situation& situation, Vector& u, Vector& wishes) {
  const Limits& limits = situation.limits;
  observer_.predict(situation);
  Status status =
      situation.y == nullptr ? Status::kBadMeasurement : choose_move(situation, u, wishes);
  if (has_held(status)) move_.setZero();
  for (Index j = 0; j < u.size(); ++j) {
    const double before = u[j];
    if (limits.apply(j, move_[j], u[j]) && status == Status::kOk) status = Status::kLimited;
    move_[j] = u[j] - before;
  }
  observer_.advance(move_);
  return status;
}

Status PredictiveLaw::choose_move(const Situation& situation, const Vector& u, Vector& wishes) {
  // The target goes on from the last one. Where many inputs are optimal, it then stays put.
  const Limits& limits = situation.limits;
  settle_at_target(u);
  if (!is_sound(settled_.data(), settled_.size())) return Status::kBadMeasurement;
  if (situation.actuators.any_stuck()) {
    situation.free_limits.at_rest(u, steady_limits_);
    wishes = target_;
    free_optimum_.step(settled_.data(), steady_limits_, wishes);
  }
  limits.at_rest(u, steady_limits_);
  const Status status = optimum_.step(settled_.data(), steady_limits_, target_);
  if (has_held(status)) return status;
  settle_at_target(u);
  const bool is_limited = planner_.plan(observer_.transient(), settled_, target_, u, limits, move_);
  if (!is_sound(move_.data(), move_.size())) return Status::kBadMeasurement;
  return status == Status::kOk && is_limited ? Status::kLimited : status;
}

void PredictiveLaw::settle_at_target(const Vector& u) {
  distance_ = target_ - u;
  settled_ = observer_.settled();
  gain_.add_product(distance_.data(), settled_.data());
}

void PredictiveLaw::take_over(const PredictiveLaw& other) {
  observer_.take_over(other.observer_);
  target_ = other.target_;
}

void PredictiveLaw::exchange(const Archive& archive) {
  observer_.exchange(archive.part("observer"));
  optimum_.exchange(archive.part("optimum"));
  free_optimum_.exchange(archive.part("free_optimum"));
  planner_.exchange(archive.part("planner"));
  archive.array("target", target_);
}

}  // namespace gainloop
