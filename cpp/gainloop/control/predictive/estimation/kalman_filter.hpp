#pragma once

#include "gainloop/control/predictive/settings.hpp"

namespace gainloop {

/// A steady Kalman filter on a TransientModel. Disturbances are random walks at the inputs and at
/// the outputs: with the first alone it would invert the plant, and with the second alone a load
/// would be rejected only at the open loop's pace.
struct KalmanFilter {
  KalmanFilter(const PredictiveDesign& design, const Knobs& knobs);

  Matrix settled_gain, transient_gain;  ///< From the prediction errors to each part of the state.
  Vector attention;  ///< By output, the share of an error that the estimate takes up at once.
  Matrix precision;  ///< The inverse covariance of the prediction errors.
};

}  // namespace gainloop
