#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// By output, the variance of the residual's slow moves over that of the output's. It is near 0 if
/// the inputs drive those moves, and above 1 if a loop makes the inputs cancel disturbances.
/// `y` and `predicted` have a row for each sample of one run. An output without slow moves gets 0.
Vector slow_residual_shares(const Matrix& y, const Matrix& predicted);

}  // namespace gainloop
