#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/qp/active_set.hpp"

namespace gainloop {

/// Chooses the test move: an offset from the law's own input, of random signs, cut to the limits.
///
/// Backing away from an active limit costs in proportion to the distance, while a move along it is
/// nearly free. So most test moves go along the active limits. Only the constructor allocates.
class Prober {
 public:
  /// The largest offsets are `shares` of the inputs' `ranges`, or of narrower limits. `scales` are
  /// what those ranges do to each output.
  Prober(Vector shares, const Vector& ranges, const Vector& scales, const Matrix& gain);

  void set_gain(const Matrix& gain);

  /// Measures the room around the law's own input `u`, under which the outputs are `y`, give or
  /// take `noise`. Call it before each of the next two.
  void survey(const Vector& u, const double* y, const Vector& noise, const Limits& limits);

  /// Begins a test move, and returns it as it would be without margins.
  const Vector& draw(double number);

  /// Returns the offset for this step. It keeps the outputs `margins` inside their limits if it
  /// can.
  const Vector& place(const Vector& margins, const Limits& limits);

  /// The largest offsets within the limits of the last survey.
  const Vector& sizes() const { return sizes_; }

  /// The caller sets this to what it really added.
  Vector offset;

  void exchange(const Archive& archive);

 private:
  void project(const Vector* margins);

  Vector shares_, ranges_, sizes_;
  Matrix metric_, rows_;  // the rows are the inputs, then the outputs
  ActiveSet solver_;

  Vector wish_;
  bool is_along_limits_ = false, mends_limits_ = true;
  Vector room_below_, room_above_, projected_, result_, best_;
};

}  // namespace gainloop
