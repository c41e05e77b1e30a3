#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/structures/model.hpp"

namespace gainloop {

/// An output whose gain depends on the level, with the input for which it does so most.
struct Curvature {
  Index output, input;
  /// (level of the input, gain there) where the gain is least and most. The lower level is first.
  std::vector<std::pair<double, double>> extremes;
};

/// From the longest run. A staircase shows its gains in the levels at which it rests. Otherwise
/// each output is fitted with the model's responses to powers of the inputs, and with powers of its
/// own prediction. That takes two moves, a response that settles, and a run that is long enough.
std::vector<Curvature> find_curvature(const Recording& data, const Survey& experiment,
                                      const structures::Model& model, Workers& workers);

}  // namespace gainloop
