#pragma once

#include <optional>

#include "gainloop/data/recording.hpp"

// What a recording needs before it can give a gain.
namespace gainloop {

/// The fewest samples for a fit that looks `lag` samples back. An absurd lag does not overflow it.
double samples_needed(const Recording& data, Index lag, bool is_noisy);

/// Whether it has those, and a run that is long enough to give an equation.
bool has_enough_samples(const Recording& data, Index lag, bool is_noisy);

/// The first channel that moves within no run, or only by rounding.
std::optional<Index> still_channel(const Recording& data);

}  // namespace gainloop
