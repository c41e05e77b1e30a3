#include "gainloop/control/controller.hpp"

namespace gainloop {

Controller::Controller(const ControllerSettings& settings, Vector u)
    : limits_(settings.limits),
      disturbances_(settings.disturbances.fitted, settings.disturbances.spans),
      disturbance_feedthrough_(settings.disturbances.feedthrough),
      actuators_(settings.monitor, settings.limits),
      u_(std::move(u)),
      missing_(Vector::Zero(settings.gradient.gain.rows())),
      readings_(missing_),
      next_missing_(missing_),
      planned_(u_),
      wishes_(u_),
      slopes_(missing_) {
  const Matrix& disturbance_gain = settings.disturbances.gain;
  if (settings.predictive) {
    predictive_.emplace(*settings.predictive, settings.gradient, disturbance_gain,
                        settings.soft_sensor.has_value(), u_);
  } else {
    gradient_.emplace(settings.gradient, settings.feedforward, disturbance_gain);
  }
  if (settings.soft_sensor) {
    soft_sensor_.emplace(*settings.soft_sensor, settings.gradient.gain, disturbance_gain, u_);
  }
  if (settings.response) response_.emplace(*settings.response, u_, disturbances_.last());
  if (settings.fallback) {
    fallback_.emplace(*settings.fallback, settings.response->noise,
                      settings.predictive->knobs.horizon, u_);
  }
  if (settings.learning) learner_.emplace(*settings.learning, *settings.response, u_);
}

void Controller::keep_knowledge(Controller& other, bool is_continuous) {
  status_ = other.status_;
  missing_ = other.missing_;
  if (fallback_ && response_->has_fit_of(*other.response_)) fallback_->take_over(*other.fallback_);
  if (!learner_) return;
  learner_->take_over(*other.learner_, is_continuous);
  share_learned_gain();
}

void Controller::configure(const ControllerSettings& settings) {
  Controller next(settings, u_);
  next.keep_knowledge(*this, true);
  next.has_stepped_ = has_stepped_;
  next.disturbances_.take_over(disturbances_);
  next.actuators_.take_over(actuators_);
  if (soft_sensor_) next.soft_sensor_->take_over(*soft_sensor_, u_);
  if (response_) next.response_->take_over(*response_);
  if (predictive_) next.predictive_->take_over(*predictive_);
  if (gradient_) next.gradient_->take_over(*gradient_);
  *this = std::move(next);
}

void Controller::reset(const ControllerSettings& settings, Vector u) {
  Controller next(settings, std::move(u));
  next.keep_knowledge(*this, false);
  *this = std::move(next);
}

void Controller::set_target(const double* target) {
  for_each_law([&](GradientLaw& law) { law.set_target(target); });
}

void Controller::set_costs(const Cost& input_cost, const Cost& output_cost) {
  for_each_law([&](GradientLaw& law) { law.set_costs(input_cost, output_cost); });
}

void Controller::step(const double* y, const double* d, const double* applied) {
  if (is_plain_ && applied == nullptr && is_sound(y, outputs())) {
    status_ = gradient_->law().step(y, limits_, u_);
    if (has_held(status_)) limits_.hold(u_);
  } else {
    full_step(y, d, applied);
  }
}

void Controller::full_step(const double* y, const double* d, const double* applied) {
  if (learner_ && learner_->has_news()) adopt_learned_gain();
  disturbances_.read(d);
  actuators_.read(applied, u_);
  if (response_) response_->predict(actuators_.acted(), disturbances_.last());
  const Situation situation{complete_readings(y),
                            next_missing_,
                            disturbances_.change(),
                            actuators_,
                            actuators_.pinned(limits_),
                            limits_,
                            learner_ ? &*learner_ : nullptr,
                            learner_ ? &response_->extra_transient() : nullptr};
  planned_ = actuators_.starts();
  wishes_ = u_;
  status_ = move_by_law(situation);
  actuators_.command(planned_, wishes_, limits_, u_);

  if (fallback_) fallback_->observe(readings_, next_missing_, response_->outputs(), planned_);
  if (learner_ && !has_held(status_)) {
    learner_->observe(readings_, next_missing_, actuators_.acted(), *response_);
  }
  if (response_) response_->keep();

  // The predictive law's observer moves on without a reading.
  const bool is_answered = predictive_ || !has_held(status_);
  if (soft_sensor_) soft_sensor_->remember(next_missing_, actuators_.acted(), readings_);
  if (soft_sensor_ && is_answered) soft_sensor_->follow(disturbances_);
  disturbances_.keep(d, is_answered);
  missing_.swap(next_missing_);
  const bool is_degraded =
      missing_.any() || actuators_.any_stuck() || disturbances_.missing().any();
  if (is_degraded && !has_held(status_)) status_ = Status::kDegraded;
  is_plain_ = gradient_ && !soft_sensor_ && !learner_ && disturbances() == 0 &&
              applied == nullptr && !is_degraded;
  actuators_.keep();
  has_stepped_ = true;
}

Status Controller::move_by_law(const Situation& situation) {
  if (predictive_ && !fallback_->is_active())
    return predictive_->step(situation, planned_, wishes_);
  const Status status = gradient_ ? gradient_->step(situation, planned_, wishes_)
                                  : fallback_->step(situation, planned_, wishes_);
  if (has_held(status)) situation.limits.hold(planned_);
  if (predictive_) predictive_->accompany(situation, actuators_.starts(), planned_);
  return status;
}

void Controller::adopt_learned_gain() {
  const GradientLaw& law = (gradient_ ? *gradient_ : fallback_->control()).law();
  if (learner_->any_departed()) {
    law.output_cost().gradient(learner_->mean_readings().data(), slopes_.data());
  }
  learner_->adopt(law.input_cost().price, law.output_cost().price, slopes_, limits_);
  share_learned_gain();
}

void Controller::share_learned_gain() {
  const Matrix& gain = learner_->gain();
  if (gradient_) gradient_->set_gain(gain, learner_->damping());
  if (predictive_) predictive_->set_gain(gain, learner_->damping());
  if (fallback_) fallback_->control().set_gain(gain, learner_->damping());
  if (soft_sensor_) soft_sensor_->set_gain(gain, u_);
  response_->set_gain(gain);
}

/// Null if the law must hold.
const double* Controller::complete_readings(const double* y) {
  readings_ = Eigen::Map<const Vector>(y, outputs());
  // The laws answer a change of d themselves, so they must not see it in the readings too.
  if (disturbances() > 0) readings_.noalias() -= disturbance_feedthrough_ * disturbances_.change();
  for (Index i = 0; i < outputs(); ++i) next_missing_[i] = !is_sound(readings_[i]);
  const bool is_complete =
      !next_missing_.any() || (soft_sensor_ && !next_missing_.all() &&
                               soft_sensor_->fill(next_missing_, actuators_.acted(), readings_));
  return is_complete && is_sound(readings_.data(), outputs()) ? readings_.data() : nullptr;
}

void Controller::exchange(const Archive& archive) {
  archive.array("u", u_);
  archive.whole("status", status_, Status::kDegraded);
  archive.array("missing", missing_);
  if (learner_) learner_->exchange(archive.part("learner"));
  if (learner_ && archive.restores()) share_learned_gain();
  if (response_) response_->exchange(archive.part("response"));
  if (fallback_) fallback_->exchange(archive.part("fallback"));
  if (gradient_) gradient_->exchange(archive);
  if (predictive_) predictive_->exchange(archive);
  if (soft_sensor_) soft_sensor_->exchange(archive.part("soft_sensor"));
  disturbances_.exchange(archive.part("disturbances"));
  actuators_.exchange(archive.part("actuators"));
}

}  // namespace gainloop
