#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// The matrices are outputs x inputs.
struct SlowModes {
  Matrix standard_error;  ///< 1.96 times this holds the gain's error with a chance of 95%.
  Matrix creep_chance;    ///< That a part which matters is too slow to settle within the log.
  /// By output, as a share of its response: how large such a part could be, and still go unseen.
  Vector hidden_creep;
};

/// What else is known to make slow changes in the outputs.
struct SlowCauses {
  bool drifts;       ///< The fit has taken a steady drift out.
  bool is_fed_back;  ///< The inputs follow the outputs' drift, and so seem to cause it.
};

/// Widens a fit's standard errors for slow modes, which it can take for drifting noise or cut
/// short.
///
/// The fitted response's tail competes with none, and with lags from a sixtieth of the longest run
/// to four times its length, each under several shapes of noise. Bayes' rule gives their chances.
/// `response` must settle. A run too short to tell, or with too many inputs, changes nothing.
SlowModes allow_for_slow_modes(const Recording& data, const StepResponse& response,
                               const Matrix& standard_error, SlowCauses causes, Workers& workers);

}  // namespace gainloop
