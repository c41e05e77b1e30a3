#pragma once

#include <optional>

#include "gainloop/identify/loops/control_law.hpp"

namespace gainloop {

/// The law, if thresholds on one output decide among three or more levels of an input at every
/// sample, as under P control whatever its limits and rounding. The survey finds on/off control.
/// The readings must pass through the thresholds: those of a plant without lag jump across them.
std::optional<ControlLaw> threshold_law(const Recording& data, Index input, Index output,
                                        Workers& workers);

}  // namespace gainloop
