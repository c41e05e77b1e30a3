#include "gainloop/control/gradient/feedforward.hpp"

namespace gainloop {
namespace {

GradientSettings in_one_step(GradientSettings settings, const Matrix& metric) {
  settings.metric = metric;
  settings.rate = settings.limit_rate = 1;
  settings.scheduler = {{}, 0 * settings.scheduler.sensitivity};
  settings.limits_every_input = true;
  return settings;
}

}  // namespace

Feedforward::Feedforward(const FeedforwardCoefficients& coefficients,
                         const GradientSettings& settings, Matrix disturbance_gain)
    : optimum_(in_one_step(settings, coefficients.metric)),
      gain_(settings.gain),
      disturbance_gain_(std::move(disturbance_gain)),
      deferred_(coefficients.deferred),
      decay_(coefficients.decay),
      poles_(coefficients.poles),
      has_bands_(settings.limits.on_outputs().any() || !settings.output_cost.hinges.empty()),
      steady_limits_(settings.limits),
      pending_(Vector::Zero(decay_.size())),
      next_pending_(pending_),
      due_(pending_),
      backlog_(Vector::Zero(settings.gain.cols())),
      shift_(backlog_),
      unshifted_(backlog_),
      outputs_(settings.gain.rows()),
      coming_(Vector::Zero(outputs_.size())) {}

void Feedforward::prepare(const double* y, const Vector& change, const Limits& limits,
                          const Vector& u) {
  shift_.setZero();
  next_pending_ = decay_.cwiseProduct(pending_) + deferred_.cwiseProduct(change);
  next_pending_ = (next_pending_.array().abs() < 1e-100).select(0, next_pending_);  // no subnormals
  due_ = change + pending_ - next_pending_;
  if (due_.isZero(0)) return;
  limits.at_rest(u, steady_limits_);
  outputs_ = Eigen::Map<const Vector>(y, outputs_.size()) + coming_;
  const auto move_to_optimum = [&](Vector& input) {
    return is_sound(outputs_.data(), outputs_.size()) &&
           !has_held(optimum_.step(outputs_.data(), steady_limits_, input));
  };
  shift_ = unshifted_ = u;
  bool is_known = move_to_optimum(unshifted_);
  outputs_.noalias() += disturbance_gain_ * due_;
  is_known = is_known && move_to_optimum(shift_);
  shift_ -= is_known ? unshifted_ : shift_;
}

bool Feedforward::apply(const Limits& limits, const Vector& before, Vector& u) {
  pending_.swap(next_pending_);
  if (has_bands_) {
    coming_.noalias() += disturbance_gain_ * due_;
    coming_.noalias() += gain_ * shift_;
    coming_ = (coming_.array().abs() > 1e-100 && coming_.array().abs() < 1e100)
                  .select(coming_.cwiseProduct(poles_), 0);
  }
  bool is_cut = false;
  for (Index j = 0; j < u.size(); ++j) {
    const double shift = backlog_[j] + shift_[j];
    if (shift == 0) continue;
    const double wanted = std::clamp(u[j] + shift, limits.u_min[j], limits.u_max[j]);
    u[j] = before[j];
    const bool is_held_back = limits.apply(j, wanted - before[j], u[j]);
    backlog_[j] = is_held_back ? wanted - u[j] : 0;
    is_cut |= is_held_back;
  }
  return is_cut;
}

void Feedforward::take_over(const Feedforward& other) {
  pending_ = other.pending_;
  backlog_ = other.backlog_;
  if (has_bands_) coming_ = other.coming_;
}

void Feedforward::exchange(const Archive& archive) {
  optimum_.exchange(archive);
  archive.array("pending", pending_);
  archive.array("backlog", backlog_);
  archive.array("coming", coming_);
}

}  // namespace gainloop
