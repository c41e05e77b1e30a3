#include "gainloop/control/gradient/gradient_law.hpp"

namespace gainloop {
namespace {

/// The part of a cost that is followed by its gradient.
Cost followed(Cost cost, double rate) {
  if (rate > 0) cost.hinges.clear();
  return cost;
}

bool has_input_limits(const Limits& limits) {
  return limits.u_max.cwiseMin(-limits.u_min).cwiseMin(limits.du_max).minCoeff() < kInfinity;
}

}  // namespace

GradientLaw::GradientLaw(const GradientSettings& settings)
    : input_gradient_(-settings.metric, followed(settings.input_cost, settings.rate),
                      settings.output_curvature.has_value()),
      output_gradient_(-settings.metric * settings.gain.transpose(),
                       followed(settings.output_cost, settings.rate),
                       settings.output_curvature.has_value()),
      rate_(settings.rate),
      limits_inputs_(settings.limits_every_input || has_input_limits(settings.limits)),
      metric_diagonal_(settings.metric.diagonal()),
      move_(PackedMatrix::padded(settings.gain.cols())),
      least_(settings.gain.cols()),
      most_(settings.gain.cols()) {
  if (settings.output_curvature) adaptive_.emplace(settings);
  auto rows = MoveProblem::rows_for(settings);
  if (rows.empty()) return;
  scheduler_.emplace(settings.scheduler, static_cast<Index>(rows.size()));
  problem_.emplace(settings, std::move(rows));
  if (settings.rate == 0 && settings.scheduler.transients.empty()) {
    cycles_.emplace(settings.gain, settings.limits);
  }
}

void GradientLaw::set_target(const double* target) {
  output_gradient_.set_target(target);
  if (problem_) problem_->set_target(target);
}

void GradientLaw::set_costs(const Cost& input_cost, const Cost& output_cost) {
  input_gradient_.set_cost(followed(input_cost, rate_));
  output_gradient_.set_cost(followed(output_cost, rate_));
  if (problem_ && rate_ > 0) problem_->set_hinges(input_cost, output_cost, rate_);
}

void GradientLaw::set_gain(const Matrix& gain, const Vector& damping) {
  adaptive_->update(gain, damping);
  input_gradient_.set_matrix(adaptive_->from_inputs());
  output_gradient_.set_matrix(adaptive_->from_outputs());
  if (problem_) problem_->set_gain(gain, adaptive_->metric());
}

Status GradientLaw::step(const double* y, const Limits& limits, Vector& u) {
  output_gradient_.write(y, move_.data());
  if (!input_gradient_.is_zero()) input_gradient_.add(u.data(), move_.data());
  if (!is_sound(move_.data(), u.size())) {
    const bool is_cost = input_gradient_.has_failed() || output_gradient_.has_failed();
    return is_cost ? Status::kBadCost : Status::kBadMeasurement;
  }
  if (limits_inputs_ || problem_) return limit_move(y, limits, u);
  elementwise(u.size(), [own = u.data(), move = move_.data()](auto at) { at(own) += at(move); });
  return Status::kOk;
}

EIGEN_DONT_INLINE Status GradientLaw::limit_move(const double* y, const Limits& limits, Vector& u) {
  const Index m = u.size();
  Status status = Status::kOk;
  if (problem_) {
    // The scheduler scales the move down afterwards. That must not tighten the rate limits too.
    const double expected = scheduler_->scale();
    for (Index j = 0; j < m; ++j) {
      least_[j] = limits.least_move(j, u[j], 1 / expected);
      most_[j] = limits.most_move(j, u[j], 1 / expected);
    }
    status = problem_->solve(u.data(), y, limits, least_, most_, move_);
    if (!is_sound(move_.data(), m)) return Status::kBadMeasurement;
    double scale = scheduler_->update(*problem_);
    for (Index j = 0; j < m && scale > expected; ++j) {
      if (scale * std::abs(move_[j]) > limits.du_max[j]) scale = expected;
    }
    if (scale != 1) move_ *= scale;
    if (cycles_) cycling_output_ = std::max(cycling_output_, cycles_->update(y, u, limits));
  }
  for (Index j = 0; j < m; ++j) {
    if (limits.apply(j, move_[j], u[j]) && status == Status::kOk) status = Status::kLimited;
  }
  return status;
}

void GradientLaw::limit_prices(const Vector& before, const Vector& u, Vector& prices) {
  if (!problem_) {
    prices = (move_.head(u.size()) - (u - before)).cwiseQuotient(metric_diagonal_);
    return;
  }
  prices.setZero();
  for (const Index r : problem_->solver().working()) {
    const MoveProblem::Row& row = problem_->rows()[r];
    if (row.kind != MoveProblem::Row::Kind::kInputLimit) continue;
    prices[row.channel] = problem_->solver().multiplier(r);
  }
}

void GradientLaw::exchange(const Archive& archive) {
  if (!problem_) return;
  problem_->exchange(archive);
  scheduler_->exchange(archive.part("scheduler"));
}

}  // namespace gainloop
