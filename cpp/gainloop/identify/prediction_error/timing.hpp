#pragma once

#include "gainloop/identify/arx/windowed_fit.hpp"

namespace gainloop {

/// Rough times of one output, in samples, for a low-order fit to start from.
struct Timing {
  double time_constant;  ///< Of all inputs together.
  Vector time_constants, delays;
};

/// `response` is the windowed fit's.
Timing find_timing(const Recording& data, Index output, const WindowedFit& windowed,
                   const StepResponse& response);

}  // namespace gainloop
