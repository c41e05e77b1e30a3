// The part of controller.hpp that keeps time: schedules, calls that are not one period apart, and
// the handing over of manual inputs.

#include "gainloop/control/controller.hpp"

namespace gainloop {
namespace {

// After a longer pause the predictive law starts afresh.
constexpr double kLongestPauseInHorizons = 3, kLongestPause = 10'000;
// Shares of a longer and of a shorter gap that the expected one takes up.
constexpr double kGapRise = 0.5, kGapFall = 0.15, kLeastGap = 1.05;
constexpr double kEarliest = 0.4;  // periods by which the model may be ahead of the real time

}  // namespace

void Controller::set_schedule(Scheduled kind, std::shared_ptr<const Schedule> schedule) {
  if (schedule && schedule->channels() != (kind == kTargets ? outputs() : disturbances())) {
    throw Error("A schedule needs one column of values for each channel.");
  }
  if (schedule && predictive_ && !trim_) prepare_preview();
  if (trim_ && !schedules_[kTargets] && !schedules_[kForecast]) trim_->clear();
  if (kind == kForecast) disturbances_->forget_forecast();
  schedules_[kind].reset();
  if (!schedule) return;
  schedules_[kind].emplace(std::move(schedule), predictive_
                                                    ? preview_cells(*coefficients_->predictive)
                                                    : std::vector<Index>());
  is_timed_ = true;
}

void Controller::prepare_preview() {
  Cost aimed = problem_.output_cost;
  aimed.customs.clear();
  for (HingeTerm& term : aimed.hinges) term.weight *= term.has_target;
  const Vector has_target = (aimed.curvature().full().diagonal().array() > 0).cast<double>();
  const PreviewModel model(*coefficients_->predictive, coefficients_->disturbances.gain,
                           has_target);
  predictive_->prepare(model, *coefficients_->predictive);
  preview_.setZero(model.inputs.cols(), Index(model.cells.size()));
  trim_.emplace(model, *coefficients_->predictive, sensor_lag(problem_));
  most_forecast_.setConstant(disturbances(), kInfinity);
  least_forecast_ = -most_forecast_;
}

EIGEN_DONT_INLINE void Controller::timed_step(const double* y, const double* d,
                                              const double* applied, double elapsed) {
  const bool is_scheduled = schedules_[kTargets] || schedules_[kForecast];
  const bool may_throw =
      !problem_.input_cost.customs.empty() || !problem_.output_cost.customs.empty();
  std::optional<State> before;
  if (may_throw && (elapsed != 1 || expected_gap_ > 1 || slow_sensors_)) before = state();

  Passage passage{elapsed, whole_periods(elapsed)};
  if (slow_sensors_) slow_sensors_->receive(y, elapsed);
  for (auto& reader : schedules_) {
    if (reader) reader->read(elapsed);
  }
  if (is_scheduled) passage.preview = follow_schedules();
  if (schedules_[kForecast]) passage.forecast = schedules_[kForecast]->values().data();
  if (manual_.any()) passage.narrowed = &manual_.narrowed(problem_.limits, u_);
  try {
    passage.periods > 0
        ? full_step(y, d, applied, passage)
        : (passage.narrowed != nullptr ? *passage.narrowed : problem_.limits).hold(u_);
  } catch (...) {
    if (before) exchange(Archive(*before, true));
    throw;
  }
  for (auto& reader : schedules_) {
    if (reader) reader->keep();
  }
  if (is_scheduled && trim_ && passage.periods > 0) {
    const bool is_ramping = preview_.col(0).any() && status_ == Status::kOk && rung() == 0;
    trim_->update(readings_, predictive_->settled(), is_ramping, double(passage.periods));
  }
  manual_.keep(elapsed);
  is_timed_ = is_scheduled || passage.narrowed != nullptr || slow_sensors_ || expected_gap_ > 1;
}

/// The predictive law's model moves in whole periods, and keeps near the real time. A call that
/// comes too soon for one leaves the inputs as they are.
Index Controller::whole_periods(double elapsed) {
  if (!predictive_ || !predictive_->observer().has_read()) return 1;
  const double horizon = coefficients_->predictive->rungs[0].knobs.horizon;
  if (elapsed > std::min(kLongestPauseInHorizons * horizon, kLongestPause)) {
    predictive_->observer().reset();
    response_->come_to_rest();
    moving_start_->restart();
    ladder_->restart();
    if (slow_sensors_) slow_sensors_->restart();
    lead_ = 0;
    return 1;
  }
  const double periods = std::floor(lead_ + elapsed + kEarliest);
  lead_ = lead_ + (elapsed - periods);
  if (periods == 0) return 0;
  if (periods > 1) moving_start_->stop();
  // One long pause says little of the next gap.
  const double gap = std::min(std::max(elapsed, 1.0), 4 * expected_gap_);
  expected_gap_ += (gap > expected_gap_ ? kGapRise : kGapFall) * (gap - expected_gap_);
  if (expected_gap_ < kLeastGap) expected_gap_ = 1;
  return Index(periods);
}

/// The predictive law aims at the target of the next reading, the first that its move can affect.
const Matrix* Controller::follow_schedules() {
  auto& [targets, forecast] = schedules_;
  if (targets) move_target(targets->values(predictive_ ? 1 : 0).data());
  if (!predictive_) return nullptr;
  const Limits& limits = problem_.limits;
  auto of_targets = preview_.topLeftCorner(outputs(), preview_.cols() - 1);
  auto of_disturbances = preview_.bottomLeftCorner(disturbances(), preview_.cols() - 1);
  preview_.topRightCorner(outputs(), 1) = trim_->trim();
  bool is_changing = trim_->trim().any();
  if (targets) is_changing |= targets->changes(1, limits.y_min, limits.y_max, of_targets);
  if (forecast)
    is_changing |= forecast->changes(0, least_forecast_, most_forecast_, of_disturbances);
  if (!targets) of_targets.setZero();
  if (!forecast) of_disturbances.setZero();
  return is_changing ? &preview_ : nullptr;
}

/// Runs the models through periods in which there was no step.
void Controller::catch_up(Index periods) {
  for (Index k = 0; k < periods; ++k) {
    response_->predict(actuators_->acted(), disturbances_->last());
    response_->keep();
    if (slow_sensors_) slow_sensors_->add_modelled(response_->outputs());
  }
}

}  // namespace gainloop
