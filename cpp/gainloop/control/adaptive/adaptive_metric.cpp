#include "gainloop/control/adaptive/adaptive_metric.hpp"

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/factorisations/small_cholesky.hpp"

namespace gainloop {
namespace {

// A gain that has changed may change again. This keeps the step short where it has fallen to zero.
constexpr double kWeightOfChange = 0.25;

}  // namespace

AdaptiveMetric::AdaptiveMetric(const GradientSettings& settings)
    : rate_(settings.rate),
      fitted_gain_(settings.gain),
      fitted_metric_(settings.metric),
      output_curvature_(*settings.output_curvature),
      metric_(fitted_metric_),
      from_inputs_(metric_),
      from_outputs_(fitted_gain_.transpose()),
      hessian_(metric_),
      root_(metric_),
      difference_(fitted_gain_),
      weighted_(fitted_gain_) {
  const Vector scales = metric_.diagonal().cwiseSqrt().cwiseInverse();
  hessian_ = rate_ * scales.asDiagonal() *
             inverse(scales.asDiagonal() * metric_ * scales.asDiagonal()) * scales.asDiagonal();
  add_curvature(fitted_gain_, -1);
  other_curvature_ = hessian_;
}

void AdaptiveMetric::add_curvature(const Matrix& gain, double weight) {
  weighted_.noalias() = output_curvature_.lazyProduct(gain);
  weighted_ *= weight;
  hessian_.noalias() += gain.transpose().lazyProduct(weighted_);
}

void AdaptiveMetric::update(const Matrix& gain, const Vector& damping) {
  metric_ = fitted_metric_;
  if (rate_ > 0) {
    difference_ = gain - fitted_gain_;
    hessian_ = other_curvature_;
    add_curvature(gain, 1);
    add_curvature(difference_, kWeightOfChange);
    hessian_.diagonal() += rate_ * damping;
    if (factor_in_place(hessian_)) {
      root_.setIdentity();
      for (Index j = 0; j < root_.cols(); ++j) divide_by_factor(hessian_, root_.col(j));
      metric_.noalias() = root_.transpose().lazyProduct(root_);
      metric_ *= rate_;
    }
  }
  from_inputs_ = -metric_;
  from_outputs_.noalias() = from_inputs_.lazyProduct(gain.transpose());
}

}  // namespace gainloop
