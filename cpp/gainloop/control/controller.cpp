#include "gainloop/control/controller.hpp"

#include <cmath>

namespace gainloop {
namespace {

/// The part of a cost that is followed by its gradient.
Cost followed(Cost cost, const Settings& settings) {
  if (settings.rate > 0) cost.hinges.clear();
  return cost;
}

/// False for NaN, for infinity, and for numbers so large that their squares overflow.
bool is_sound(const double* values, Index count) {
  return Eigen::Map<const Vector>(values, count).squaredNorm() < kInfinity;
}

}  // namespace

Controller::Controller(const Settings& settings, Vector u)
    : outputs_(settings.gain.rows()),
      input_gradient_(-settings.metric, followed(settings.input_cost, settings)),
      output_gradient_(-settings.metric * settings.gain.transpose(),
                       followed(settings.output_cost, settings)),
      limits_(settings.limits),
      limits_inputs_(limits_.u_max.cwiseMin(-limits_.u_min).cwiseMin(limits_.du_max).minCoeff() <
                     kInfinity),
      u_(std::move(u)),
      move_(PackedMatrix::padded(u_.size())),
      least_(u_.size()),
      most_(u_.size()) {
  auto rows = MoveProblem::rows_for(settings);
  if (rows.empty()) return;
  scheduler_.emplace(settings.scheduler, static_cast<Index>(rows.size()));
  problem_.emplace(settings, std::move(rows));
  if (settings.scheduler.transients.empty()) cycles_.emplace(settings.gain, limits_);
}

void Controller::configure(const Settings& settings, Vector u) {
  const Status last = status_;
  *this = Controller(settings, std::move(u));
  status_ = last;
}

void Controller::set_target(const double* target) {
  output_gradient_.set_target(target);
  if (problem_) problem_->set_target(target);
}

void Controller::step(const double* y) {
  const Index m = inputs();
  if (!is_sound(y, outputs_)) {
    status_ = Status::kBadMeasurement;
    return;
  }
  move_.setZero();
  input_gradient_.add(u_.data(), move_.data());
  output_gradient_.add(y, move_.data());
  if (!is_sound(move_.data(), m)) {
    const bool is_cost = input_gradient_.has_failed() || output_gradient_.has_failed();
    status_ = is_cost ? Status::kBadCost : Status::kBadMeasurement;
  } else if (limits_inputs_ || problem_) {
    status_ = limit_move(y);
  } else {
    for (Index j = 0; j < m; ++j) u_[j] += move_[j];
    status_ = Status::kOk;
  }
}

Status Controller::limit_move(const double* y) {
  const Index m = inputs();
  const auto bound_move = [&](double stretch) {
    for (Index j = 0; j < m; ++j) {
      least_[j] = std::max(limits_.u_min[j] - u_[j], -stretch * limits_.du_max[j]);
      most_[j] = std::min(limits_.u_max[j] - u_[j], stretch * limits_.du_max[j]);
    }
  };
  Status status = Status::kOk;
  if (problem_) {
    // A lower scale stands for a lower rate, and must not lower the rate limits as well.
    const double expected = scheduler_->scale();
    bound_move(1 / expected);
    status = problem_->solve(u_.data(), y, least_, most_, move_);
    if (!is_sound(move_.data(), m)) return Status::kBadMeasurement;
    double scale = scheduler_->update(*problem_);
    for (Index j = 0; j < m && scale > expected; ++j) {
      if (scale * std::abs(move_[j]) > limits_.du_max[j]) scale = expected;
    }
    move_ *= scale;
    if (cycles_) cycling_output_ = std::max(cycling_output_, cycles_->update(y, u_));
  }
  bound_move(1);
  for (Index j = 0; j < m; ++j) {
    const double move = std::clamp(move_[j], least_[j], most_[j]), before = u_[j];
    if (move != move_[j] && status == Status::kOk) status = Status::kLimited;
    // The sum rounds, and must neither miss a limit that was reached nor pass one.
    double after = std::clamp(before + move, limits_.u_min[j], limits_.u_max[j]);
    if (move == limits_.u_min[j] - before) after = limits_.u_min[j];
    if (move == limits_.u_max[j] - before) after = limits_.u_max[j];
    if (std::abs(after - before) > limits_.du_max[j]) after = std::nextafter(after, before);
    u_[j] = after;
  }
  return status;
}

void Controller::exchange(const Archive& archive) {
  archive.array("u", u_);
  archive.require(
      (u_.array() >= limits_.u_min.array() && u_.array() <= limits_.u_max.array()).all(), "u");
  archive.whole("status", status_, Status::kBadCost);
  if (!problem_) return;
  problem_->exchange(archive);
  scheduler_->exchange(archive.part("scheduler"));
}

}  // namespace gainloop
