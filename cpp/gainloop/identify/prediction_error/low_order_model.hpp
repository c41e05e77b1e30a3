#pragma once

#include <vector>

#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + b u[k], kept input-normal: A A' + b b' = I. The states are then orthonormal
/// filters, and stay well conditioned however slow the plant is beside its sample time.
struct PoleFilter {
  Matrix A;
  Vector b;

  void add_pole(double time_constant);

  /// Moves the poles by A -= b step'. Returns T with old states = T new states; empty if unstable.
  Matrix move(const Vector& step);

  Vector resting_state() const;
};

/// One output as a rational function of delayed inputs, plus noise that may be coloured:
///
///     y[k] = sum_j weights_j' x_j[k] + direct' u[k] + v[k]
///
/// where x_j is the state of a PoleFilter driven by u_j[k - delays_j].
struct LowOrderModel {
  std::vector<PoleFilter> filters;  ///< One for all inputs, or one for each.
  Matrix weights;                   ///< order x inputs.
  Vector direct;                    ///< Empty without feedthrough.
  Vector delays;                    ///< In samples, not necessarily whole. Empty without dead time.
  Vector noise;   ///< v[k] less these times running means of its past is white. Empty if it is.
  Matrix starts;  ///< A column for each run: its level, then each filter's state unless at rest.

  Index order() const { return weights.rows(); }
  Index inputs() const { return weights.cols(); }
  Index filter_count() const { return static_cast<Index>(filters.size()); }
  Index filter_of(Index input) const { return filters.size() == 1 ? 0 : input; }

  /// Where each kind of parameter begins in a step. Those before `poles` enter linearly.
  /// Weights and poles are ordered by state, then by input or filter; so are the starts' states.
  struct Positions {
    Index direct, poles, delays, noise, end;
  };
  Positions positions() const;

  /// Adds `step` to all parameters but `starts`. Returns false, and is left unusable, if that
  /// makes it unstable.
  bool move(const Vector& step);

  /// Raises the order by a real pole in each filter, leaving the response as it is.
  void add_poles(const Vector& time_constants, bool with_initial_state);

  Vector gain() const;

  /// The derivative of the gain by a step: parameters x inputs.
  Matrix gain_gradient() const;

  /// One row, by input.
  StepSource steps() const;
};

}  // namespace gainloop
