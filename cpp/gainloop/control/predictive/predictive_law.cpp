#include "gainloop/control/predictive/predictive_law.hpp"

namespace gainloop {

PredictiveLaw::PredictiveLaw(const PredictiveSettings& settings, const GradientSettings& optimum,
                             const Matrix& disturbance_gain, bool goes_on_blind, const Vector& u)
    : observer_(settings, disturbance_gain),
      optimum_(optimum),
      free_optimum_(optimum),
      planner_(settings, optimum.limits),
      saturation_(settings.design, settings.output_curvature, settings.is_quadratic),
      goes_on_blind_(goes_on_blind),
      gain_(optimum.gain),
      steady_limits_(optimum.limits),
      target_(u),
      before_(u),
      own_input_(u),
      last_target_(u),
      multipliers_(u.size()),
      distance_(u.size()),
      settled_(PackedMatrix::padded(optimum.gain.rows())),
      move_(u.size()) {}

Status PredictiveLaw::step(const Situation& situation, Vector& u, Vector& wishes) {
  const Limits& limits = situation.limits;
  Learner* const learner = situation.learner;
  observer_.predict(situation);
  before_ = own_input_ = u;
  if (learner != nullptr) own_input_ -= learner->test_move();
  const bool can_plan = situation.y != nullptr || (goes_on_blind_ && observer_.has_read());
  Status status = can_plan ? choose_move(situation, wishes) : Status::kBadMeasurement;
  if (has_held(status)) {
    limits.hold(u);
  } else {
    for (Index j = 0; j < u.size(); ++j) {
      if (limits.apply(j, move_[j], own_input_[j]) && status == Status::kOk)
        status = Status::kLimited;
    }
    if (learner == nullptr) u = own_input_;
    if (learner != nullptr) learner->add_test_move(own_input_, settled_.data(), false, limits, u);
  }
  advance(situation, u);
  return situation.y == nullptr ? Status::kBadMeasurement : status;
}

void PredictiveLaw::accompany(const Situation& situation, const Vector& before, const Vector& u) {
  observer_.predict(situation);
  before_ = before;
  target_ = u;
  advance(situation, u);
}

void PredictiveLaw::advance(const Situation& situation, const Vector& u) {
  observer_.advance(move_ = u - before_);
  if (situation.learner != nullptr) observer_.follow_test_move(situation.learner->test_move());
}

Status PredictiveLaw::choose_move(const Situation& situation, Vector& wishes) {
  // The target goes on from the last one. Where many inputs are optimal, it then stays put.
  const Limits& limits = situation.limits;
  settle_at_target();
  if (!is_sound(settled_.data(), settled_.size())) return Status::kBadMeasurement;
  if (situation.actuators.any_stuck()) {
    situation.free_limits.at_rest(own_input_, steady_limits_);
    wishes = target_;
    free_optimum_.step(settled_.data(), steady_limits_, wishes);
  }
  limits.at_rest(own_input_, steady_limits_);
  last_target_ = target_;
  const Status status = optimum_.step(settled_.data(), steady_limits_, target_);
  if (has_held(status)) return status;
  settle_at_target();
  const bool is_saturated = saturation_.find(target_, steady_limits_);
  if (is_saturated) {
    optimum_.limit_prices(last_target_, target_, multipliers_);
    saturation_.weigh(multipliers_, settled_, limits);
  }
  const Vector& transient = situation.learner ? observer_.own_transient() : observer_.transient();
  const bool is_limited = planner_.plan(transient, settled_, target_, own_input_, limits,
                                        is_saturated ? &saturation_ : nullptr, move_);
  if (!is_sound(move_.data(), move_.size())) return Status::kBadMeasurement;
  return status == Status::kOk && is_limited ? Status::kLimited : status;
}

void PredictiveLaw::settle_at_target() {
  distance_ = target_ - before_;
  gain_.add_product(distance_.data(), observer_.settled().data(), settled_.data());
}

void PredictiveLaw::set_gain(const Matrix& gain, const Vector& damping) {
  gain_.assign(gain);
  observer_.set_gain(gain);
  for_each_law([&](GradientLaw& law) { law.set_gain(gain, damping); });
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
