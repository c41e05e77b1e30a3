#pragma once

#include "gainloop/linalg/workers.hpp"
#include "gainloop/models/dynamics.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + B u[k], and y[k] = C x[k] plus the first knot of the response times u[k].
struct Realisation {
  Matrix A, B, C;

  /// A sharp edge after a long dead time needs a state for each sample. Where there are too few,
  /// the edge is rounded off, by this share of the time since the step.
  double blur = 0;
};

/// A small stable model of a settled response, within `tolerance` of the outputs' `sizes` if
/// `most_states` allow that. Its gain is as close, but not exact.
///
/// This is Kung's method on the impulse response, with the Hankel matrix averaged over cells of
/// time that widen with age. So one model holds time constants that lie far apart, at the cost of a
/// matrix with a few hundred rows.
Realisation realise(const Dynamics& dynamics, const Vector& spans, const Vector& sizes,
                    double tolerance, Index most_states, Workers& workers);

}  // namespace gainloop
