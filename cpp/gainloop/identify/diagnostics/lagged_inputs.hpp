#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// Marks each input that is nearly a lagged mix of others, and those others. A plant that takes
/// `delay` samples to answer then shows only their joint effect, and how a fit divides that among
/// them depends on the dynamics that it assumes. A log too short to tell has none.
Marks find_lagged_inputs(const Recording& data, double delay);

}  // namespace gainloop
