#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// How often the inputs of a run start to move, or `most` if that is less. A ramp or a filtered
/// step is one move, and so are steps of several inputs in one row. `spans` are the inputs' ranges.
Index count_moves(const Signal& u, const Vector& spans, Index most);

/// The same, summed over the runs.
Index count_moves(const Recording& data, Index most);

/// Whether the inputs move only a few times in each run.
bool is_step_test(const Recording& data);

/// The first row at which a channel changes, or the run's length if none does.
Index first_move(const Signal& u);

/// By input, the most samples that follow its first move in any run.
Vector samples_since_first_move(const Recording& data);

}  // namespace gainloop
