#pragma once

#include <vector>

#include "gainloop/identify/structures/model.hpp"

// Tests of what a model leaves unexplained. They read the longest run of its trace, and find
// nothing in fewer than 200 rows.

namespace gainloop {

/// The outputs that follow their prediction in one fifth of the rows, and ignore it in another.
/// It needs a recording of one run.
std::vector<Index> find_unresponsive(const Recording& data, const structures::Model& model);

struct LateResponse {
  Index output, input;
  Index delay;  ///< In samples.
  double gain;  ///< The size of what the model leaves out.
};

/// For each output, the plainest correlation of its residual with an input from before the fit
/// looks back, if there is one that matters beside the model's gain and its error.
std::vector<LateResponse> find_late_responses(const Recording& data, const structures::Model& model,
                                              Workers& workers);

}  // namespace gainloop
