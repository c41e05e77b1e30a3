#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/dynamics.hpp"

// Outputs that integrate.
//
// Behind the high-pass filter f[k] = (1 - 1 / lag) f[k-1] + y[k] - y[k-1], such an output settles
// at `lag` times its slope. So any fit of a stable plant serves, and the filter is undone
// afterwards. Plain differences would do too, but they raise the sensor's noise above the signal.
namespace gainloop {

/// A copy of `y`, with its `integrating` channels filtered.
RowMatrix high_passed(const Signal& y, const Marks& integrating, double lag);

/// The dynamics of the outputs themselves, from those of the filtered ones, which must settle.
Dynamics integrated(Dynamics filtered, const Marks& integrating, double lag);

/// The limit of the powers of A, which projects a state on its part that integrates. Zero for a
/// stable plant. Throws Error, with the reason, if the plant is unstable.
Matrix integrating_part(const Matrix& A);

}  // namespace gainloop
