#pragma once

#include <optional>

#include "gainloop/control/measured_disturbances.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// Stands in for a missing reading: the last good one, plus the steady effect of what has moved
/// since. Before any good one, it is what the fit expects. Only the constructor allocates.
class SoftSensor {
 public:
  /// `offset` is the outputs at rest under no input, if that is known.
  SoftSensor(const Matrix& gain, Matrix disturbance_gain, const std::optional<Vector>& offset);

  /// Replaces the `missing` entries of `y`, where `u` has acted. Returns whether it knew them all.
  bool fill(const Vector& missing, const Vector& u, Vector& y);

  /// Remembers the entries of `y` that are not `missing`.
  void remember(const Vector& missing, const Vector& u, const Vector& y);

  void follow(const MeasuredDisturbances& disturbances);

  /// Carries on from another's values, at the input `u`.
  void take_over(SoftSensor& other, const Vector& u);

  void exchange(const Archive& archive);

 private:
  const Vector& effect_of(const Vector& u);

  PackedMatrix gain_;
  Matrix disturbance_gain_;
  bool has_offset_;
  Vector levels_, has_read_, effect_;  // a level is an output less the inputs' effect
};

}  // namespace gainloop
