#include "gainloop/control/controller.hpp"

namespace gainloop {

Controller::Controller(std::shared_ptr<const Coefficients> coefficients, Problem problem,
                       const Vector& u)
    : coefficients_(std::move(coefficients)),
      problem_(std::move(problem)),
      missing_(Vector::Zero(coefficients_->gain.rows())),
      readings_(missing_),
      next_missing_(missing_),
      slopes_(missing_) {
  if (u.size() != coefficients_->gain.cols() || !u.allFinite()) {
    throw Error("The first input needs one finite value for each of the plant's inputs.");
  }
  if (const auto& predictive = coefficients_->predictive) {
    predictive_.emplace(*predictive, gradient_settings(), coefficients_->disturbances.gain,
                        problem_.predicts_missing);
    ladder_.emplace(*predictive, coefficients_->swings);
  }
  start(u);
}

GradientSettings Controller::gradient_settings() const {
  const Coefficients& own = *coefficients_;
  const auto& [metric, rate, limit_rate, scheduler] = own.gradient;
  GradientSettings settings{
      own.gain,   own.lost_gain, problem_.input_cost, problem_.output_cost,       metric,      rate,
      own.limits, limit_rate,    scheduler,           own.predictive.has_value(), std::nullopt};
  if (own.learning) settings.output_curvature = problem_.output_cost.curvature().smooth;
  if (own.predictive) settings.is_pinned = own.predictive->design.is_free_level;
  return settings;
}

void Controller::start(const Vector& u) {
  const Coefficients& own = *coefficients_;
  u_ = planned_ = wishes_ = u;
  has_stepped_ = is_plain_ = false;
  disturbances_.emplace(own.disturbances.fitted, own.disturbances.spans);
  actuators_.emplace(own.monitor, problem_.limits);
  swings_.emplace(own.swings, u_);
  if (predictive_) {
    predictive_->reset(gradient_settings(), u_);
    moving_start_.emplace(*own.predictive);
    ladder_->restart();
    swings_->set_least_sizes(ladder_->least_swings());
  } else {
    gradient_.emplace(gradient_settings(), own.feedforward, own.disturbances.gain);
  }
  if (problem_.predicts_missing) {
    soft_sensor_.emplace(own.soft_sensor, own.gain, own.disturbances.gain, u_);
  }
  if (own.response) response_.emplace(*own.response, u_, disturbances_->last());
  if (own.learning) learner_.emplace(*own.learning, *own.response, u_);
}

void Controller::reset(const Vector& u) {
  std::optional<Learner> earlier = std::move(learner_);
  start(Vector(u));
  if (!earlier) return;
  learner_->take_over(*earlier, false);
  share_learned_gain();
}

void Controller::retune(std::shared_ptr<const Coefficients> coefficients, Problem problem) {
  Controller next(std::move(coefficients), std::move(problem), u_);
  next.status_ = status_;
  next.missing_ = missing_;
  next.has_stepped_ = has_stepped_;
  next.disturbances_->take_over(*disturbances_);
  next.actuators_->take_over(*actuators_);
  next.swings_->take_over(*swings_);
  if (learner_) {
    next.learner_->take_over(*learner_, true);
    next.share_learned_gain();
  }
  if (soft_sensor_) next.soft_sensor_->take_over(*soft_sensor_, u_);
  if (response_) next.response_->take_over(*response_);
  if (gradient_) next.gradient_->take_over(*gradient_);
  if (predictive_) {
    if (next.response_->has_fit_of(*response_)) next.ladder_->take_over(*ladder_);
    next.predictive_->take_over(*predictive_);
    next.predictive_->set_rung(next.ladder_->rung(), u_);
    next.swings_->set_least_sizes(next.ladder_->least_swings());
    if (predictive_->observer().has_read()) next.moving_start_->stop();
  }
  *this = std::move(next);
}

void Controller::set_target(const double* target) {
  problem_.output_cost.set_target(target);
  for_each_law([&](GradientLaw& law) { law.set_target(target); });
}

void Controller::set_costs(const Cost& input_cost, const Cost& output_cost) {
  problem_.input_cost = input_cost;
  problem_.output_cost = output_cost;
  for_each_law([&](GradientLaw& law) { law.set_costs(input_cost, output_cost); });
}

void Controller::step(const double* y, const double* d, const double* applied) {
  if (is_plain_ && applied == nullptr && is_sound(y, outputs())) {
    status_ = gradient_->law().step(y, problem_.limits, u_);
    if (has_held(status_)) problem_.limits.hold(u_);
    swings_->update(u_);
  } else {
    full_step(y, d, applied);
  }
}

void Controller::full_step(const double* y, const double* d, const double* applied) {
  const Limits& limits = problem_.limits;
  if (learner_ && learner_->has_news()) adopt_learned_gain();
  disturbances_->read(d);
  actuators_->read(applied, u_);
  if (response_) response_->predict(actuators_->acted(), disturbances_->last());
  Situation situation{complete_readings(y),
                      next_missing_,
                      disturbances_->change(),
                      *actuators_,
                      actuators_->pinned(limits),
                      limits,
                      problem_.output_cost,
                      learner_ ? &*learner_ : nullptr,
                      learner_ ? &response_->extra_transient() : nullptr};
  planned_ = actuators_->starts();
  wishes_ = u_;
  if (predictive_) {
    const Index needed = situation.y != nullptr ? rung_for_missing() : 0;
    const bool is_safe = needed < Index(coefficients_->predictive->rungs.size());
    if (!is_safe) situation.y = nullptr;
    predictive_->set_rung(std::max(ladder_->rung(), is_safe ? needed : 0), u_);
    status_ = predictive_->step(situation, planned_, wishes_);
  } else {
    status_ = gradient_->step(situation, planned_, wishes_);
    if (has_held(status_)) situation.limits.hold(planned_);
  }
  actuators_->command(planned_, wishes_, limits, u_);

  watch_swings(situation.y != nullptr);
  if (learner_ && !has_held(status_)) {
    learner_->observe(readings_, next_missing_, actuators_->acted(), *response_);
  }
  if (response_) response_->keep();

  // The predictive law's observer moves on without a reading.
  const bool is_answered = predictive_ || !has_held(status_);
  if (soft_sensor_) soft_sensor_->remember(next_missing_, actuators_->acted(), readings_);
  if (soft_sensor_ && is_answered) soft_sensor_->follow(*disturbances_);
  disturbances_->keep(d, is_answered);
  missing_.swap(next_missing_);
  const bool is_degraded =
      missing_.any() || actuators_->any_stuck() || disturbances_->missing().any();
  if (is_degraded && !has_held(status_)) status_ = Status::kDegraded;
  is_plain_ = gradient_ && !soft_sensor_ && !learner_ && disturbances() == 0 &&
              applied == nullptr && !is_degraded;
  actuators_->keep();
  has_stepped_ = true;
}

Index Controller::rung_for_missing() const {
  return Index(
      coefficients_->predictive->rungs_without_sensor.cwiseProduct(next_missing_).maxCoeff());
}

void Controller::watch_swings(bool has_readings) {
  if (learner_) planned_ -= learner_->test_move();
  const SwingCounter::Swing* const swing = swings_->update(planned_);
  if (!predictive_) return;
  if (moving_start_->is_watching() && predictive_->observer().has_read()) {
    if (!has_readings || next_missing_.any() || disturbances_->change().any())
      moving_start_->stop();
    if (moving_start_->is_watching()) {
      moving_start_->observe(readings_, *response_, predictive_->observer());
    }
  }
  if (!has_readings) return;
  const Index before = ladder_->rung();
  ladder_->powers().add(readings_, next_missing_, response_->outputs(), predictive_->settled(),
                        !predictive_->is_saturated());
  ladder_->judge(*swings_, swing, problem_.limits);
  if (ladder_->rung() != before) swings_->set_least_sizes(ladder_->least_swings());
}

void Controller::adopt_learned_gain() {
  if (learner_->any_departed()) {
    const GradientLaw& law = gradient_ ? gradient_->law() : predictive_->optimum();
    law.output_cost().gradient(learner_->mean_readings().data(), slopes_.data());
  }
  learner_->adopt(problem_.input_cost.price, problem_.output_cost.price, slopes_, problem_.limits);
  share_learned_gain();
}

void Controller::share_learned_gain() {
  const Matrix& gain = learner_->gain();
  if (gradient_) gradient_->set_gain(gain, learner_->damping());
  if (predictive_) predictive_->set_gain(gain, learner_->damping());
  if (soft_sensor_) soft_sensor_->set_gain(gain, u_);
  response_->set_gain(gain);
}

/// Null if the law must hold.
const double* Controller::complete_readings(const double* y) {
  readings_ = Eigen::Map<const Vector>(y, outputs());
  // The laws answer a change of d themselves, so they must not see it in the readings too.
  if (disturbances() > 0)
    readings_.noalias() -= coefficients_->disturbances.feedthrough * disturbances_->change();
  for (Index i = 0; i < outputs(); ++i) next_missing_[i] = !is_sound(readings_[i]);
  const bool is_complete =
      !next_missing_.any() || (soft_sensor_ && !next_missing_.all() &&
                               soft_sensor_->fill(next_missing_, actuators_->acted(), readings_));
  return is_complete && is_sound(readings_.data(), outputs()) ? readings_.data() : nullptr;
}

State Controller::state() {
  State fields;
  exchange(Archive(fields, false));
  return fields;
}

void Controller::restore(State state) {
  exchange(Archive(state, true));
  has_stepped_ = is_plain_ = false;
}

void Controller::exchange(const Archive& archive) {
  archive.array("u", u_);
  archive.whole("status", status_, Status::kDegraded);
  archive.array("missing", missing_);
  if (learner_) learner_->exchange(archive.part("learner"));
  if (learner_ && archive.restores()) share_learned_gain();
  if (response_) response_->exchange(archive.part("response"));
  if (gradient_) gradient_->exchange(archive);
  if (predictive_) {
    predictive_->exchange(archive);
    ladder_->exchange(archive.part("ladder"));
    moving_start_->exchange(archive.part("initial_motion"));
    swings_->set_least_sizes(ladder_->least_swings());
  }
  if (soft_sensor_) soft_sensor_->exchange(archive.part("soft_sensor"));
  disturbances_->exchange(archive.part("disturbances"));
  actuators_->exchange(archive.part("actuators"));
  swings_->exchange(archive.part("swings"));
}

}  // namespace gainloop
