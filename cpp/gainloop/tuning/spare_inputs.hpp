#pragma once

#include "gainloop/control/problem.hpp"

namespace gainloop {

/// The inputs that can work against each other at no cost, as a heater and a cooler can.
///
/// It takes limits to get there: each time that one input is stopped, the other makes up for it,
/// and neither comes back. Inputs that start from zero and all push the same way, like two heaters,
/// only share their work.
Marks opposed_inputs(const Matrix& gain, const Vector& input_spans, const Problem& problem);

}  // namespace gainloop
