#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// The mean squared Fourier transform of `signal` in each band, without its mean. `edges` are the
/// bands' upper ends, rising to pi radians a sample. A band too narrow for the signal gets 0.
///
/// Spectral leakage inflates the weak bands. Differencing first can reduce it, depending on how
/// smooth the signal is, so each band takes the least of three orders of differencing.
Vector band_densities(const Vector& signal, const Vector& edges);

}  // namespace gainloop
