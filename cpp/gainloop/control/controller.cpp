#include "gainloop/control/controller.hpp"

namespace gainloop {
namespace {

constexpr double kHandBack = 0.25;  // horizons, over which the plan gets a manual input back

ManualInputs manual_inputs_for(const Coefficients& own, const Limits& limits) {
  const double steps = own.predictive ? kHandBack * own.predictive->rungs[0].knobs.horizon : 0;
  return {limits, limits.ranges(own.input_spans), steps};
}

}  // namespace

Controller::Controller(std::shared_ptr<const Coefficients> coefficients, Problem problem,
                       const Vector& u)
    : coefficients_(std::move(coefficients)),
      problem_(std::move(problem)),
      manual_(manual_inputs_for(*coefficients_, problem_.limits)),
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
  settings.ranks = problem_.ranks;
  if (problem_.ranks.size() > 0) settings.output_sizes = steady_sizes(own.gain, own.input_spans);
  return settings;
}

void Controller::start(const Vector& u) {
  const Coefficients& own = *coefficients_;
  u_ = planned_ = wishes_ = u;
  has_stepped_ = is_plain_ = false;
  is_timed_ = true;
  trail_ = {Vector::Zero(outputs()), u_, 1 - own.soft_sensor.poles.maxCoeff()};
  lead_ = 0, expected_gap_ = 1;
  if (problem_.reading_times) slow_sensors_.emplace(*problem_.reading_times);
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

void Controller::retract(const Vector& u) {
  planned_ = u - u_;
  u_ = u;
  // The model never had the commands of a stuck input.
  planned_.array() *= 1 - actuators_->stuck().array();
  if (predictive_) predictive_->add_move(planned_);
}

void Controller::retune(std::shared_ptr<const Coefficients> coefficients, Problem problem) {
  Controller next(std::move(coefficients), std::move(problem), u_);
  next.status_ = status_;
  next.missing_ = missing_;
  next.has_stepped_ = has_stepped_;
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
  if (slow_sensors_ && next.slow_sensors_) {
    next.slow_sensors_->take_over(*slow_sensors_,
                                  !predictive_ || next.response_->has_fit_of(*response_));
  }
  next.manual_.take_over(manual_);
  next.trail_ = {trail_.y, trail_.past_u, next.trail_.share, trail_.has_read};
  next.lead_ = lead_, next.expected_gap_ = expected_gap_;
  for (const Scheduled kind : {kTargets, kForecast}) {
    if (!schedules_[kind]) continue;
    next.set_schedule(kind, schedules_[kind]->schedule());
    next.schedules_[kind]->set_time(schedules_[kind]->time());
  }
  if (trim_ && next.trim_) next.trim_->take_over(*trim_);
  next.disturbances_->take_over(*disturbances_);
  *this = std::move(next);
}

void Controller::set_target(const double* target) {
  schedules_[kTargets].reset();
  move_target(target);
}

void Controller::move_target(const double* target) {
  problem_.output_cost.set_target(target);
  for_each_law([&](GradientLaw& law) { law.set_target(target); });
}

void Controller::set_costs(const Cost& input_cost, const Cost& output_cost) {
  problem_.input_cost = input_cost;
  problem_.output_cost = output_cost;
  for_each_law([&](GradientLaw& law) { law.set_costs(input_cost, output_cost); });
}

GAINLOOP_FLATTEN void Controller::step(const double* y, const double* d, const double* applied,
                                       double elapsed) {
  if (is_timed_ || elapsed != 1) {
    timed_step(y, d, applied, elapsed);
  } else if (is_plain_ && applied == nullptr && is_sound(y, outputs())) {
    trail_.follow(u_);
    status_ = gradient_->law().step(y, problem_.limits, u_);
    has_held(status_) ? problem_.limits.hold(u_) : trail_.add(y);
    swings_->update(u_);
  } else {
    full_step(y, d, applied, {});
  }
}

EIGEN_DONT_INLINE void Controller::full_step(const double* y, const double* d,
                                             const double* applied, const Passage& passage) {
  const Limits& limits = passage.narrowed != nullptr ? *passage.narrowed : problem_.limits;
  if (learner_ && learner_->has_news()) adopt_learned_gain();
  disturbances_->read(d, passage.forecast);
  actuators_->read(applied, u_);
  if (passage.periods > 1) catch_up(passage.periods - 1);
  if (response_) response_->predict(actuators_->acted(), disturbances_->last());
  if (slow_sensors_ && predictive_) slow_sensors_->add_modelled(response_->outputs());
  Situation situation{complete_readings(y),
                      next_missing_,
                      disturbances_->change(),
                      *actuators_,
                      actuators_->pinned(limits),
                      limits,
                      problem_.output_cost,
                      learner_ ? &*learner_ : nullptr,
                      learner_ ? &response_->extra_transient() : nullptr,
                      passage.elapsed,
                      expected_gap_,
                      passage.preview,
                      passage.narrowed != nullptr};
  assign(planned_, actuators_->starts());
  assign(wishes_, u_);
  if (predictive_) {
    const Index needed = situation.y != nullptr ? rung_for_missing() : 0;
    const bool is_safe = needed < Index(coefficients_->predictive->rungs.size());
    if (!is_safe) situation.y = nullptr;
    predictive_->set_rung(std::max(ladder_->rung(), is_safe ? needed : 0), u_);
    if (passage.periods > 1) predictive_->observer().catch_up(passage.periods - 1, situation);
    status_ = predictive_->step(situation, planned_, wishes_);
  } else {
    status_ = gradient_->step(situation, planned_, wishes_);
    trail_.follow(actuators_->acted());
    if (has_held(status_)) situation.limits.hold(planned_);
  }
  actuators_->command(planned_, wishes_, limits, u_);

  if (situation.y != nullptr) trail_.add(situation.y);
  watch_swings(situation.y != nullptr);
  if (learner_ && !has_held(status_)) {
    learner_->observe(readings_, next_missing_, actuators_->acted(), *response_);
  }
  if (response_) response_->keep();

  // The predictive law's observer moves on without a reading.
  const bool is_answered = predictive_ || !has_held(status_);
  if (soft_sensor_) soft_sensor_->remember(next_missing_, actuators_->acted(), readings_);
  if (soft_sensor_ && is_answered) soft_sensor_->follow(*disturbances_);
  disturbances_->keep(d, passage.forecast, is_answered);
  missing_.swap(next_missing_);
  if (slow_sensors_ && missing_.any()) {  // waiting for a first reading is no fault
    for (Index i = 0; i < outputs(); ++i) missing_[i] *= !slow_sensors_->awaits(i);
    if (status_ == Status::kBadMeasurement && !missing_.any()) status_ = Status::kOk;
  }
  const bool is_degraded =
      any_of(missing_) || actuators_->any_stuck() || any_of(disturbances_->missing());
  if (is_degraded && !has_held(status_)) status_ = Status::kDegraded;
  is_plain_ = gradient_ && !soft_sensor_ && !learner_ && disturbances() == 0 &&
              problem_.input_cost.customs.empty() && problem_.output_cost.customs.empty() &&
              applied == nullptr && !is_degraded && passage.narrowed == nullptr;
  actuators_->keep();
  has_stepped_ = true;
}

Vector Controller::broken_limits() const {
  Vector sides = Vector::Zero(outputs());
  if (!has_held(status_))
    (gradient_ ? gradient_->last_law() : predictive_->optimum()).broken_limits(sides);
  return sides;
}

void Controller::become_hypothetical() {
  if (learner_) {
    frozen_gain_ = learner_->gain();
    const Vector back = -learner_->test_move();
    u_ += back;
    if (predictive_) predictive_->observer().add_move(back);
    learner_.reset();
  }
  if (manual_.all()) manual_.clear();
  for (Index j = 0; j < inputs(); ++j) {
    if (actuators_->stuck()[j] != 0) manual_.set_manual(j, u_[j] = actuators_->position(j));
  }
  actuators_.emplace(coefficients_->monitor, problem_.limits);
  slow_sensors_.reset();
  if (moving_start_) moving_start_->stop();
  lead_ = 0, expected_gap_ = 1, is_timed_ = true;
}

Index Controller::rung_for_missing() const {
  if (!any_of(next_missing_)) return 0;
  return Index(
      coefficients_->predictive->rungs_without_sensor.cwiseProduct(next_missing_).maxCoeff());
}

void Controller::watch_swings(bool has_readings) {
  if (learner_) planned_ -= learner_->test_move();
  const SwingCounter::Swing* const swing = swings_->update(planned_);
  if (!predictive_) return;
  if (moving_start_->is_watching() && predictive_->observer().has_read()) {
    if (!has_readings || slow_sensors_ || next_missing_.any() || disturbances_->change().any())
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
  copy_values(y, outputs(), readings_.data());
  if (slow_sensors_) slow_sensors_->complete(readings_);
  // The laws answer a change of d themselves, so they must not see it in the readings too.
  if (disturbances() > 0)
    readings_.noalias() -= coefficients_->disturbances.feedthrough * disturbances_->change();
  for (Index i = 0; i < outputs(); ++i) next_missing_[i] = is_sound(readings_[i]) ? 0 : 1;
  const bool is_complete =
      !any_of(next_missing_) || (soft_sensor_ && !next_missing_.all() &&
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
  is_timed_ = true;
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
  if (slow_sensors_) slow_sensors_->exchange(archive.part("slow_sensors"));
  if (schedules_[kTargets]) schedules_[kTargets]->exchange(archive.part("targets"));
  if (schedules_[kForecast]) schedules_[kForecast]->exchange(archive.part("forecast"));
  if (schedules_[kTargets] || schedules_[kForecast]) {
    if (trim_) trim_->exchange(archive.part("ramp"));
  }
  manual_.exchange(archive.part("manual"));
  trail_.exchange(archive.part("trail"));
  archive.number("lead", lead_, -1, 1);
  archive.number("expected_gap", expected_gap_, 1);
}

}  // namespace gainloop
