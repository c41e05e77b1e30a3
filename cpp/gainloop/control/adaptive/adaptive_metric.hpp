#pragma once

#include "gainloop/control/gradient/settings.hpp"

namespace gainloop {

/// The metric that the tuning would have chosen for another gain. Only the constructor allocates.
class AdaptiveMetric {
 public:
  /// `settings` has an `output_curvature`.
  explicit AdaptiveMetric(const GradientSettings& settings);

  /// `damping` is further curvature, by input. A step size that the user gave stays as it is.
  void update(const Matrix& gain, const Vector& damping);

  const Matrix& metric() const { return metric_; }
  const Matrix& from_inputs() const { return from_inputs_; }    ///< -metric
  const Matrix& from_outputs() const { return from_outputs_; }  ///< -metric gain'

 private:
  void add_curvature(const Matrix& gain, double weight);

  double rate_;
  Matrix fitted_gain_, fitted_metric_, output_curvature_;
  Matrix other_curvature_;  // all that does not come through the gain
  Matrix metric_, from_inputs_, from_outputs_, hessian_, root_, difference_, weighted_;
};

}  // namespace gainloop
