#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// By output, the residual's variance over the output's: of all moves or of the slow ones alone,
/// whichever is more. It is near 0 if the inputs drive the output, and above 1 if a loop makes them
/// cancel disturbances. `y` and `predicted` have a row for each sample of one run.
/// An output that is constant, or has very few samples, gets 0.
Vector unexplained_shares(const Matrix& y, const Matrix& predicted);

}  // namespace gainloop
