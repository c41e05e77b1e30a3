#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// By input, whether it is only a ramp or a sum of a few sinusoids, and so not persistently
/// exciting.
Marks tonal_inputs(const Recording& data, Workers& workers);

}  // namespace gainloop
