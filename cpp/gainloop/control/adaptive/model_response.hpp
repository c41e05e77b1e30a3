#pragma once

#include "gainloop/control/predictive/settings.hpp"
#include "gainloop/control/status.hpp"
#include "gainloop/linalg/archive.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

struct ResponseSettings {
  TransientModel model;  ///< From the inputs, and then the measured disturbances.
  Vector input_sizes, output_sizes;
  Vector noise;  ///< Each sensor's standard deviation.
  Vector poles;  ///< By output, of one lag with the response's mean delay.
};

/// What the outputs would do by the model alone, without feedback from the readings. What the
/// readings do beyond that is the work of loads, noise, or a wrong model.
///
/// A gain other than the fitted one acts partly as a factor on each output's response, and the rest
/// through one lag. Only the constructor and `take_over` allocate.
class ModelResponse {
 public:
  /// The plant is at rest under `u` and `d`.
  ModelResponse(const ResponseSettings& settings, const Vector& u, const Vector& d);

  /// Works out the present outputs, after a period under `u` and `d`. Nothing lasts until `keep`.
  void predict(const Vector& u, const Vector& d);
  void keep();

  /// They do not jump when the gain changes. For that, they hold the constant `shift`.
  const Vector& outputs() const { return outputs_; }
  const Vector& shift() const { return shift_; }

  /// The state of the fitted model, from the last `predict`.
  const Vector& transient() const { return next_transient_; }

  /// The part of the outputs' transient that the fitted model lacks.
  const Vector& extra_transient() const { return extra_; }

  /// As after a long time under the same inputs.
  void come_to_rest() { transient_.setZero(), lagging_.setZero(); }

  void set_gain(const Matrix& gain);

  bool has_fit_of(const ModelResponse& other) const { return model_.gain == other.model_.gain; }

  /// Carries on from another's outputs, which are taken to be at rest if its model differs.
  void take_over(const ModelResponse& other);

  void exchange(const Archive& archive);

 private:
  TransientModel model_;
  Vector weights_, poles_;
  PackedMatrix A_, B_, C_, gain_, rest_;
  Matrix present_gain_, scratch_;
  Vector factors_;  // of the fitted response, less one
  bool is_fitted_ = true;

  Vector signals_, transient_, lagging_, shift_;
  Vector next_signals_, next_transient_, next_lagging_, moves_, outputs_, extra_;
};

}  // namespace gainloop
