#pragma once

#include <vector>

#include "gainloop/identify/structures/model.hpp"

namespace gainloop {

/// An input that is made from an output.
struct Loop {
  Index output, input;
};

/// Whether a gain stands out so far from its error as a loop without excitation seldom makes it.
inline bool is_sharp(double gain, double error) { return std::abs(gain) >= 20 * error; }

/// The outputs and inputs that may form a loop, where the fit does not show that the input has
/// excitation of its own. There may be a loop if `find_feedback` shows one, or if the output seems
/// to answer a noise-like input at once. The fit must then explain the output, its slow moves
/// included, or else give a sharp gain. The gain must be plainly not zero, and the loop must
/// oppose it.
std::vector<Loop> find_unexcited_loops(const Recording& data, const structures::Model& fit,
                                       Workers& workers);

}  // namespace gainloop
