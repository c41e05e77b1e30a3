#pragma once

#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Columns to regress on. Before the data are seen, each weight is normal about zero.
struct Regressors {
  Matrix columns;
  Vector sizes;  ///< The weights' standard deviations.
  Matrix gains;  ///< inputs x columns: what a unit weight adds to the gain.

  Index count() const { return columns.cols(); }
  void append(const Regressors& more);
};

/// White noise through (1 - zero / z) / (1 - pole / z). It is stationary unless the pole is 1.
struct NoiseShape {
  double pole, zero;
};

/// What the data say of one choice of regressors.
struct Posterior {
  double log_evidence;    ///< Up to a constant that all choices and noise shapes share.
  Vector gain, variance;  ///< By input.
  Vector added_variance;  ///< The part that comes of the chosen columns.
};

/// Regresses one target on `common`, together with any choice of `optional`'s columns.
class BayesianRegression {
 public:
  /// `residual` is what a good model leaves of the target. It sets the noise level.
  BayesianRegression(const Vector& target, const Vector& residual, const Regressors& common,
                     const Regressors& optional, NoiseShape noise);

  Posterior with(const std::vector<Index>& chosen) const;

 private:
  // With the common regressors eliminated.
  Matrix products_;  ///< Of the optional columns, and last the target.
  Matrix gains_;
  Vector common_gain_, common_variance_, ridges_;
  double log_common_, freedom_, least_variance_;
};

}  // namespace gainloop
