#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// A run as means over blocks of samples.
struct BlockMeans {
  Index block;
  Matrix inputs;     ///< As changes from the first sample, over their spans.
  Matrix residuals;  ///< In the outputs' units.
  double hold = 0;   ///< How many samples the slowest input usually stays.
};

/// About 128 blocks, or 24 for each input. The residuals are those of `response`, from rest.
BlockMeans block_means(const Run& run, const Vector& spans, const StepResponse& response,
                       Workers& workers);

}  // namespace gainloop
