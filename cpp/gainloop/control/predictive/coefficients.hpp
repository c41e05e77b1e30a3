#pragma once

#include <vector>

#include "gainloop/control/predictive/estimation/kalman_filter.hpp"
#include "gainloop/control/predictive/plan_cost.hpp"

namespace gainloop {

/// One tuning of the predictive law, and the arrays that follow from its knobs.
struct Rung {
  Rung(const PredictiveDesign& design, const Knobs& chosen, Vector input_jitter, double factor = 1)
      : knobs(chosen),
        gain_factor(factor),
        jitter(std::move(input_jitter)),
        filter(design, knobs),
        cost(design, knobs.horizon),
        plan(cost.solve(knobs.move_time)) {}

  Knobs knobs;

  /// The law takes its inputs to be this many times as strong as fitted. So it makes only that
  /// share of each move, which multiplies its gain margin by as much and keeps its phase.
  double gain_factor;

  Vector jitter;  ///< The deviation that the sensors' noise gives each input.
  KalmanFilter filter;
  PlanCost cost;
  PlanCost::Solution plan;
};

struct PredictiveCoefficients {
  PredictiveDesign design;
  Matrix disturbance_B;  ///< Like the model's B, for the measured disturbances.

  /// The ladder: the best tuning first, and then ever slower ones.
  std::vector<Rung> rungs;

  /// By output, the first rung that is safe without its sensor. Past the last if none is.
  Vector rungs_without_sensor;

  /// States by outputs: the transient of a plant that is found moving by one unit a step. With no
  /// columns, the plant is always taken to be at rest at the start.
  Matrix initial_motion;

  /// From a move of the target to the way that it has still to go. It lags in directions that the
  /// outputs hardly see.
  Matrix target_lag;
};

}  // namespace gainloop
