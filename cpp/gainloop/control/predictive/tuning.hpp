#pragma once

#include <optional>

#include "gainloop/control/predictive/closed_loop.hpp"
#include "gainloop/linalg/workers.hpp"

namespace gainloop {

/// How large a peak from each input to each output the log could have missed at one frequency.
struct UnseenPeak {
  double frequency;
  Matrix size;
};

struct TuningProblem {
  PredictiveDesign design;
  double horizon;
  double least_move_time;
  std::vector<Scenario> scored;  ///< Their errors are summed. The first is the fitted plant itself.
  std::vector<Scenario> extreme;  ///< On these the loop need only be stable.
  Vector most_jitter;             ///< Of each input, on the fitted plant.
  std::vector<UnseenPeak> unseen_peaks;
};

/// The knobs with the least error, or nothing if none are stable in every scenario.
///
/// They are then turned until the error on the fitted plant is that over `speed`, as far as every
/// scenario stays stable.
std::optional<Knobs> tune(const TuningProblem& problem, double speed, Workers& workers);

}  // namespace gainloop
