#include "gainloop/control/controller.hpp"

namespace gainloop {

Controller::Controller(const ControllerSettings& settings, Vector u)
    : limits_(settings.gradient.limits),
      disturbance_feedthrough_(settings.disturbance_feedthrough),
      u_(std::move(u)),
      last_d_(Vector::Zero(settings.disturbance_gain.cols())),
      knows_d_(last_d_),
      missing_d_(last_d_),
      d_change_(last_d_),
      readings_(settings.gradient.gain.rows()),
      before_(u_.size()) {
  if (settings.predictive) {
    predictive_.emplace(*settings.predictive, settings.gradient, settings.disturbance_gain, u_);
  } else {
    gradient_.emplace(settings.gradient);
  }
  if (settings.feedforward) feedforward_.emplace(*settings.feedforward, settings.disturbance_gain);
}

void Controller::configure(const ControllerSettings& settings) {
  Controller next(settings, u_);
  next.status_ = status_;
  next.last_d_ = last_d_;
  next.knows_d_ = knows_d_;
  next.missing_d_ = missing_d_;
  if (predictive_) next.predictive_->take_over(*predictive_);
  if (feedforward_) next.feedforward_->take_over(*feedforward_);
  *this = std::move(next);
}

void Controller::reset(const ControllerSettings& settings, Vector u) {
  const Status last = status_;
  *this = Controller(settings, std::move(u));
  status_ = last;
}

void Controller::set_target(const double* target) {
  (predictive_ ? predictive_->optimum() : *gradient_).set_target(target);
  if (feedforward_) feedforward_->optimum().set_target(target);
}

void Controller::step(const double* y, const double* d) {
  if (gradient_ && !feedforward_) {
    status_ = is_sound(y, outputs()) ? gradient_->step(y, limits_, u_) : Status::kBadMeasurement;
    return;
  }
  find_disturbance_change(d);
  // The laws answer a change of d themselves, so they must not see it in the readings too.
  readings_ = Eigen::Map<const Vector>(y, outputs());
  if (disturbances() > 0) readings_.noalias() -= disturbance_feedthrough_ * d_change_;
  const double* const readings = is_sound(readings_.data(), outputs()) ? readings_.data() : nullptr;
  status_ = predictive_ ? predictive_->step(readings, d_change_, limits_, u_)
                        : step_gradient_law(readings);
  keep_disturbances(d, predictive_ || !has_held(status_));
  if (!has_held(status_) && missing_d_.any()) status_ = Status::kDegraded;
}

Status Controller::step_gradient_law(const double* y) {
  if (y == nullptr) return Status::kBadMeasurement;
  before_ = u_;
  feedforward_->prepare(y, d_change_, limits_, u_);
  const Status status = gradient_->step(y, limits_, u_);
  if (has_held(status)) return status;
  return feedforward_->apply(limits_, before_, u_) && status == Status::kOk ? Status::kLimited
                                                                            : status;
}

void Controller::find_disturbance_change(const double* d) {
  for (Index k = 0; k < disturbances(); ++k) {
    d_change_[k] = d != nullptr && knows_d_[k] != 0 && is_sound(d[k]) ? d[k] - last_d_[k] : 0;
  }
}

/// A change that no law has answered yet stays pending.
void Controller::keep_disturbances(const double* d, bool is_answered) {
  for (Index k = 0; k < disturbances(); ++k) {
    missing_d_[k] = d != nullptr && !is_sound(d[k]);
    if (d == nullptr || missing_d_[k] != 0 || !is_answered) continue;
    last_d_[k] = d[k];
    knows_d_[k] = 1;
  }
}

void Controller::exchange(const Archive& archive) {
  archive.array("u", u_);
  archive.whole("status", status_, Status::kDegraded);
  if (gradient_) gradient_->exchange(archive);
  if (predictive_) predictive_->exchange(archive);
  if (feedforward_) feedforward_->exchange(archive.part("feedforward"));
  if (disturbances() == 0) return;
  archive.array("last_d", last_d_);
  archive.array("knows_d", knows_d_);
  archive.array("missing_d", missing_d_);
}

}  // namespace gainloop
