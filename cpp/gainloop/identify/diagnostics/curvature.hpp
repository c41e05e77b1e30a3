#pragma once

#include "gainloop/data/recording.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// An output whose gain depends on the level, with the input for which it does so most.
struct Curvature {
  Index output, input;
  /// (level of the input, gain there) where the gain is least and most. The lower level is first.
  std::vector<std::pair<double, double>> extremes;
};

/// Fits each output with the model's responses to powers of the inputs, and with powers of its own
/// prediction. The `response` must settle. A run that is too short to tell gives nothing.
std::vector<Curvature> find_curvature(const Run& run, const StepResponse& response,
                                      const Matrix& gain, Workers& workers);

}  // namespace gainloop
