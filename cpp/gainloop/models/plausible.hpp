#pragma once

#include <array>

#include "gainloop/models/dynamics.hpp"

// The other responses that a log allows. Each is the fitted one plus or minus a deviation, and the
// standard errors are the root of the sum of the deviations' squares.
namespace gainloop {

/// Tables of one standard error: towards another gain, and along another way to the same gain.
std::array<RowMatrix, 2> deviations_of(const Dynamics& dynamics);

/// Adds further errors of the gain. `whole` scales the response from its start. `late` leaves the
/// first response as it is, and grows until the response has settled.
Dynamics widened(Dynamics dynamics, const Matrix& whole, const Matrix& late, const Vector& spans);

}  // namespace gainloop
