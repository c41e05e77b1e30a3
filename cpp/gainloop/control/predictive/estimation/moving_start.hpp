#pragma once

#include "gainloop/control/adaptive/model_response.hpp"
#include "gainloop/control/predictive/estimation/observer.hpp"

namespace gainloop {

/// Notices a plant that is already moving when the controller starts, as after a restart in the
/// middle of heating. The observer alone would take it for a load, and learn its size too late.
///
/// It fits a line to the first readings, less the model's answer to the controller's own moves.
/// Only the constructor allocates.
class MovingStart {
 public:
  explicit MovingStart(const PredictiveCoefficients& coefficients);

  bool is_watching() const { return steps_ < most_steps_; }
  void restart() { steps_ = 0, sums_.setZero(); }
  void stop() { steps_ = most_steps_; }

  /// Call it after the law's step, with `response` up to date but not yet kept. Corrects the
  /// `observer` if the outputs clearly move by themselves.
  void observe(const Vector& y, const ModelResponse& response, Observer& observer);

  void exchange(const Archive& archive);

 private:
  enum Field { kFirst, kFirstModelled, kSum, kMoment, kSquares, kFields };

  PackedMatrix motion_;
  Vector noise_;
  double most_steps_, steps_ = 0;
  Matrix sums_;  // outputs by fields
  Vector slopes_, outputs_, transient_;
};

}  // namespace gainloop
