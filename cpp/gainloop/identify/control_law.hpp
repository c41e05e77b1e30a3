#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// A P, PI or PID law with a fixed set point, which makes one input from one output.
struct ControlLaw {
  Index input, output;
  /// It needs no allowance for rounding, or the input saturates. Otherwise a plant with feedthrough
  /// may have come near it by chance.
  bool is_plain;
};

/// The laws that explain an input up to its rounding, wherever it is off its limits. Such an input
/// has no excitation of its own. The output may be logged one sample late, or the input two.
/// A plant without lag satisfies a P law too, and one with zero gain a PI law.
/// Every channel must be finite and must move.
std::vector<ControlLaw> find_control_laws(const Recording& data, Workers& workers);

}  // namespace gainloop
