#pragma once

#include <utility>

#include "gainloop/identify/online/rough_model.hpp"

namespace gainloop::autotune {

/// For each output, the range that its predictions should keep to. Both ends are finite.
struct Band {
  Vector low, high;
};

/// Where the outputs will go over a horizon, if every input finishes its present move.
class Forecast {
 public:
  /// The model is taken to be off by something between the two ends of `bias`.
  Forecast(const RoughModel& model, const std::vector<Move>& moves, const Band& bias,
           Index horizon);

  bool leaves(const Band& band) const;

  /// The goals of one input, between `least` and `most`, that keep the outputs in the band even if
  /// the change has a stronger effect than the model says. Else those that leave it least.
  std::pair<double, double> safe_goals(Index input, double least, double most,
                                       const Band& band) const;

 private:
  const RoughModel& model_;
  const std::vector<Move>& moves_;
  std::vector<Index> aheads_;
  Matrix lows_, highs_;  // points of the horizon by outputs
};

}  // namespace gainloop::autotune
