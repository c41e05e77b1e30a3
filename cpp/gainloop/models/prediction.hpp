#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// The outputs that `response` gives at the given samples for the input `u`, as changes from rest
/// at u[0]. One row a sample.
RowMatrix predict(const StepResponse& response, const Signal& u, const std::vector<Index>& samples,
                  Workers& workers);

/// The means of those outputs over each whole block of `block` samples.
RowMatrix predict_block_means(const StepResponse& response, const Signal& u, Index block,
                              Workers& workers);

/// The rows of `response` at the given samples: linear between its times, constant after the last.
RowMatrix interpolate(const StepResponse& response, const std::vector<Index>& samples);

}  // namespace gainloop
