#pragma once

#include "gainloop/gain/step_response.hpp"

namespace gainloop {

/// One output as a rational function of delayed inputs, plus noise that may be coloured:
///
///     x_j[k+1] = A x_j[k] + b u_j[k - delay_j],    y[k] = sum_j weights_j' x_j[k] + direct' u[k] +
///     v[k]
///
/// The pair (A, b) is kept input-normal, A A' + b b' = I, so the states are orthonormal filters
/// and stay well conditioned however slow the plant is beside its sample time.
struct LowOrderModel {
  Matrix A;
  Vector b;
  Matrix weights;  ///< order x inputs.
  Vector direct;   ///< Empty without feedthrough.
  Vector delays;   ///< In samples, not necessarily whole. Empty without dead time.
  Vector noise;    ///< v[k] less these times running means of its past is white. Empty if it is.
  Matrix starts;   ///< A column for each run: its level, then its initial state unless at rest.

  Index order() const { return A.rows(); }
  Index inputs() const { return weights.cols(); }

  /// Where each parameter lies in a step. Those before `poles` enter linearly.
  struct Positions {
    Index direct, poles, delays, noise, end;
  };
  Positions positions() const;

  /// Adds `step` to all parameters but `starts`; the poles move by A -= b step'.
  /// Returns false, and is left unusable, if that makes it unstable.
  bool move(const Vector& step);

  /// Raises the order by a real pole, leaving the response as it is.
  void add_pole(double time_constant, bool with_initial_state);

  Vector gain() const;

  /// The derivative of the gain by a step: parameters x inputs.
  Matrix gain_gradient() const;

  /// One row, by input.
  StepSource steps() const;
};

}  // namespace gainloop
