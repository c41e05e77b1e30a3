#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// The inputs that do most of their moving within the first `samples` of the runs.
Marks early_inputs(const Recording& data, Index samples);

/// Whether an input moves by a quarter of its range within the first `samples` of some run, and
/// then stays put for the rest of that run.
bool steps_early(const Recording& data, Index samples);

/// Whether this is a step test whose every run shows the plant at rest before the first step.
/// A free initial state could take the place of that step's answer.
bool rests_before_its_steps(const Recording& data);

/// The first sample at which an `early` input changes, in the earliest run in which the outputs or
/// other inputs plainly move before then. 0 if every run may have rested until then.
Index end_of_unrest(const Recording& data, const Marks& early);

}  // namespace gainloop
