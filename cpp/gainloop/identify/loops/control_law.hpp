#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// A P, PI or PID law with a fixed set point, which makes one input from one output.
struct ControlLaw {
  Index input, output;
  /// No plant would give such a log. Otherwise one might: a plant without lag satisfies a P law
  /// too, and one with zero gain a PI law.
  bool is_conclusive;
  /// It needs no allowance for the input's rounding, within which a plant with feedthrough may come
  /// near a law by chance.
  bool is_exact;
};

/// The laws that explain an input up to its rounding and its limits. Such an input has no
/// excitation of its own. The output may be logged one sample late, or the input two.
/// Every channel must be finite and must move.
std::vector<ControlLaw> find_control_laws(const Recording& data, Workers& workers);

}  // namespace gainloop
