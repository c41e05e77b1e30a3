#pragma once

#include "gainloop/identify/structures/model.hpp"

namespace gainloop::structures {

/// Inputs and outputs that move together within a sample show feedthrough, or feedback. Returns the
/// model of the likelier cause, with the other's gain if the log leaves that open.
/// `plain` is the fit to `data` that was free to choose. Throws NoFiniteGain.
Model with_likelier_cause(const Recording& data, const NoisyFit& plain, bool has_smooth_input,
                          Workers& workers);

}  // namespace gainloop::structures
