#pragma once

#include <vector>

#include "gainloop/linalg/workers.hpp"

// Tests of what a model leaves unexplained. They read the rows of one run of a trace, and find
// nothing in fewer than 200.

namespace gainloop {

/// The outputs that follow their prediction in one fifth of the rows, and ignore it in another.
std::vector<Index> find_unresponsive(const Matrix& y, const Matrix& predicted);

struct LateResponse {
  Index output, input;
  Index delay;  ///< In rows.
  double gain;  ///< The size of what the model leaves out.
};

/// For each output, the plainest correlation of its residual with an input at least `first_delay`
/// rows before, if there is one that matters beside the model's `gain` and `standard_error`.
std::vector<LateResponse> find_late_responses(const Matrix& u, const Matrix& residuals,
                                              Index first_delay, const Matrix& gain,
                                              const Matrix& standard_error, Workers& workers);

}  // namespace gainloop
