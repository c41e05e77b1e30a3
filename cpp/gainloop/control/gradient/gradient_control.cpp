#include "gainloop/control/gradient/gradient_control.hpp"

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

GradientSettings limiting_every_input(GradientSettings settings) {
  settings.limits_every_input = true;
  return settings;
}

/// A bound on the share of the way to the optimum, or to a limit, that one step covers.
double share_of_a_step(const GradientSettings& settings) {
  double share = settings.rate;
  if (share == 0) {
    const Matrix& gain = settings.gain;
    const Matrix hessian =
        settings.input_cost.curvature().full() +
        product(gain.transpose(), product(settings.output_cost.curvature().full(), gain));
    share = product(settings.metric, hessian).cwiseAbs().rowwise().sum().maxCoeff();
  }
  return std::max({share, settings.limits.on_outputs().any() ? settings.limit_rate : 0, 1e-9});
}

}  // namespace

GradientControl::GradientControl(const GradientSettings& settings,
                                 const std::optional<FeedforwardCoefficients>& feedforward,
                                 const Matrix& disturbance_gain)
    : law_(settings),
      around_stuck_(limiting_every_input(settings)),
      share_(share_of_a_step(settings)),
      before_(Vector::Zero(settings.gain.cols())),
      no_damping_(before_),
      own_input_(before_),
      own_outputs_(settings.gain.rows()) {
  if (feedforward) feedforward_.emplace(*feedforward, settings, disturbance_gain);
}

Status GradientControl::step(const Situation& situation, Vector& u, Vector& wishes) {
  if (situation.y == nullptr) return Status::kBadMeasurement;
  if (situation.learner == nullptr) return own_step(situation.y, situation, u, wishes);

  Learner& learner = *situation.learner;
  own_input_ = u - learner.test_move();
  own_outputs_ = Eigen::Map<const Vector>(situation.y, own_outputs_.size()) - learner.test_effect();
  const Status status = own_step(own_outputs_.data(), situation, own_input_, wishes);
  if (!has_held(status))
    learner.add_test_move(own_input_, own_outputs_.data(), true, situation.limits, u);
  return status;
}

Status GradientControl::own_step(const double* y, const Situation& situation, Vector& u,
                                 Vector& wishes) {
  const Limits& limits = situation.limits;
  before_ = u;
  if (feedforward_) feedforward_->prepare(y, situation.disturbance_change, limits, u);
  const bool any_stuck = situation.actuators.any_stuck();
  if (any_stuck)
    (situation.has_manual ? around_stuck_ : law_).step(y, situation.free_limits, wishes);
  was_pinned_ = any_stuck || situation.has_manual;
  const Status status = (was_pinned_ ? around_stuck_ : law_).step(y, limits, u);
  if (has_held(status)) return status;
  if (const double elapsed = situation.elapsed; elapsed != 1) {
    // A step stands for the time that has passed, but never for more than half the way to go.
    const double steps =
        std::min(elapsed, std::max(elapsed / (1 + 2 * share_ * (elapsed - 1)), 1.0));
    for (Index j = 0; j < u.size(); ++j) {
      const double move = steps * (u[j] - before_[j]);
      u[j] = before_[j];
      limits.apply(j, move, u[j]);
    }
  }
  if (!feedforward_) return status;
  const bool is_cut = feedforward_->apply(limits, before_, u);
  return is_cut && status == Status::kOk ? Status::kLimited : status;
}

void GradientControl::set_gain(const Matrix& gain, const Vector& damping) {
  law_.set_gain(gain, damping);
  around_stuck_.set_gain(gain, damping);
  if (feedforward_) feedforward_->optimum().set_gain(gain, no_damping_);
}

void GradientControl::take_over(const GradientControl& other) {
  if (feedforward_) feedforward_->take_over(*other.feedforward_);
}

void GradientControl::exchange(const Archive& archive) {
  law_.exchange(archive);
  around_stuck_.exchange(archive.part("around_stuck"));
  if (feedforward_) feedforward_->exchange(archive.part("feedforward"));
}

}  // namespace gainloop
