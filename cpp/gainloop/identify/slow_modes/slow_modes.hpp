#pragma once

#include "gainloop/identify/slow_modes/explanations.hpp"

namespace gainloop {

/// The matrices are outputs x inputs.
struct SlowModes {
  Matrix standard_error;  ///< 1.96 times this holds the gain's error with a chance of 95%.
  Matrix creep_chance;    ///< That a part which matters is too slow to settle within the log.
  /// By output, as a share of its response: how large such a part could be, and still go unseen.
  Vector hidden_creep;
};

/// Widens a fit's standard errors for slow modes and slow noise, since it can take each for the
/// other, or cut a slow mode short. They then allow for all that `explain` finds in the longest run
/// in which their input moves. `response` must settle. A run too short to tell, or with too many
/// inputs, changes nothing.
SlowModes allow_for_slow_modes(const Recording& data, const StepResponse& response,
                               const Matrix& standard_error, const Vector& resolution,
                               SlowCauses causes, Workers& workers);

}  // namespace gainloop
