#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/resonance_bound.hpp"

namespace gainloop {

/// `residuals` are a fit's, at two or more rows of the trace. Every channel must move.
ResonanceBound bound_resonances(const Recording& data, const RowMatrix& residuals,
                                Workers& workers);

}  // namespace gainloop
