#pragma once

#include <optional>

#include "gainloop/control/channels/measured_disturbances.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

struct SoftSensorSettings {
  std::optional<Vector> offset;  ///< The outputs at rest under no input, at the end of the fit.
  Vector poles;                  ///< By output, of one lag with the response's mean delay.
};

/// Stands in for a missing reading: the last good one, plus the effect that the inputs have had
/// since. Before any good one, it is what the fit expects. Only the constructor allocates.
class SoftSensor {
 public:
  /// The plant is at rest under `u`.
  SoftSensor(const SoftSensorSettings& settings, const Matrix& gain, Matrix disturbance_gain,
             const Vector& u);

  /// Replaces the `missing` entries of `y`, where `u` has acted. Returns whether it knew them all.
  bool fill(const Vector& missing, const Vector& u, Vector& y);

  /// Ends a step, and remembers the entries of `y` that are not `missing`.
  void remember(const Vector& missing, const Vector& u, const Vector& y);

  void follow(const MeasuredDisturbances& disturbances);

  /// Its values do not jump while the input is `u`.
  void set_gain(const Matrix& gain, const Vector& u);

  /// Carries on from another's values, at the input `u`.
  void take_over(const SoftSensor& other, const Vector& u);

  void exchange(const Archive& archive);

 private:
  const Vector& effect_of(const Vector& u);

  PackedMatrix gain_;
  Matrix disturbance_gain_;
  bool has_offset_;
  Vector poles_, levels_, has_read_;  // a level is an output less the inputs' effect
  Vector effect_, last_effect_;
};

}  // namespace gainloop
