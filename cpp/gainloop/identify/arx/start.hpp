#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// Whether some input does most of its moving within the first `samples` of the runs.
bool moves_only_early(const Recording& data, Index samples);

/// The first sample at which an input changes, in the earliest run whose outputs are plainly
/// moving before then. 0 if every run may have started at rest.
Index end_of_unrest(const Recording& data);

}  // namespace gainloop
