#pragma once

#include <optional>

#include "gainloop/control/cost.hpp"
#include "gainloop/control/limits.hpp"

namespace gainloop {

enum class Law { kGradient, kPredictive };

/// The test moves by which the gain is followed.
struct Learning {
  Vector probe;   ///< Their share of the ranges.
  Vector ranges;  ///< Of the inputs, when the controller was built.
};

/// By output, in steps: how far apart its readings may be, and how old each is when it arrives.
struct ReadingTimes {
  Vector periods, delays;

  /// The mean age of the reading that is in use.
  Vector lags() const { return delays.array() + (periods.array() - 1).max(0) / 2; }
};

/// What the user asks of a controller: the least input_cost(u) + output_cost(y), within the limits.
struct Problem {
  Cost input_cost, output_cost;
  Limits limits;
  Law law = Law::kPredictive;
  bool predicts_missing = true;  ///< Whether it goes on without a reading. If not, it holds.
  double speed = 1;              ///< Scales the self-tuning.
  std::optional<double> step_size, limit_rate;  ///< Of the gradient law, in place of tuned ones.
  std::optional<Learning> learning;
  std::optional<ReadingTimes> reading_times = {};  ///< Without them, all are prompt.

  /// By output: where limits conflict, a higher number gives way first, and equal ones share by the
  /// outputs' sizes. Left empty, all share in their own units.
  Vector ranks = {};
};

/// Of the slowest sensor, in steps.
inline double sensor_lag(const Problem& problem) {
  return problem.reading_times ? problem.reading_times->lags().maxCoeff() : 0;
}

/// With no cost and no limit yet.
inline Problem empty_problem(Index inputs, Index outputs) {
  const Vector on_u = Vector::Constant(inputs, kInfinity);
  const Vector on_y = Vector::Constant(outputs, kInfinity);
  Problem problem;
  problem.input_cost.price.setZero(inputs);
  problem.output_cost.price.setZero(outputs);
  problem.limits = {-on_u, on_u, on_u, -on_y, on_y};
  return problem;
}

}  // namespace gainloop
