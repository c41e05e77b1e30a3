#pragma once

#include <utility>
#include <vector>

#include "gainloop/data/recording.hpp"
#include "gainloop/identify/arx/feedthrough.hpp"

namespace gainloop {

/// What is read of a fit to noisy data.
struct FittedLoop {
  Matrix gain, gain_error;  ///< outputs x inputs.
  Vector mean_delays;       ///< By output, in samples.
  Matrix y, predicted;      ///< Evenly spaced rows of one run, and what the inputs alone give.
  Causality causality;
};

/// The outputs and inputs that may form a loop, where the fit does not show that the input has
/// excitation of its own. There may be a loop if `find_feedback` shows one, or if the output seems
/// to answer a noise-like input at once. The fit must then explain the output, its slow moves
/// included, or else give a sharp gain. The gain must be plainly not zero, and the loop must
/// oppose it.
std::vector<std::pair<Index, Index>> find_unexcited_loops(const Recording& data,
                                                          const FittedLoop& fit, Workers& workers);

}  // namespace gainloop
