#pragma once

#include "gainloop/identify/arx/windowed_fit.hpp"

namespace gainloop {

/// The gain from noisy data, in the channels' own units.
struct NoisyFit {
  Matrix gain, standard_error;
  Vector offset;             ///< In the last run.
  StepResponse response;     ///< Ends at `gain` if it settles.
  RowMatrix response_error;  ///< Laid out as `response.values`. Ends at the fit's own error.
  /// The signed part of each error that goes with the error of the final value.
  RowMatrix response_error_with_gain;
  Index lag;
  Causality causality;
  bool moves_early, assumes_rest;
};

/// The windowed fit, sharpened by a low-order model for each output that one explains.
/// Every channel must be finite and must move.
NoisyFit fit_noisy(const Recording& data, const NoisyOptions& options, Workers& workers);

}  // namespace gainloop
