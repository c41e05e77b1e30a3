#pragma once

#include "gainloop/control/predictive/observer.hpp"
#include "gainloop/control/predictive/plan_cost.hpp"

namespace gainloop {

/// A plant to try the law on, and the steady-state problem that the law solves meanwhile. Near the
/// optimum, a step moves the target by -(from_outputs * settled + from_inputs * target).
struct Scenario {
  TransientModel plant;
  Matrix from_outputs, from_inputs;
};

/// The predictive law on a Scenario while no limit is active, as one linear system.
class ClosedLoop {
 public:
  ClosedLoop(const PredictiveDesign& design, const KalmanFilter& filter,
             const PlanCost::Solution& plan, const Scenario& scenario);

  struct Behaviour {
    /// The weighted absolute error after a load, an upset and a new target for each input. Infinite
    /// if the loop is unstable.
    double event_error;
    double noise_error;  ///< What the sensors' noise adds in a quiet stretch.
    /// The deviation that the sensors' noise gives each input, and its target.
    Vector jitter, target_jitter;

    double error() const { return event_error + noise_error; }
  };

  /// Sums the errors over three `horizon`s. The work grows with the logarithm of that.
  Behaviour behaviour(double horizon) const;

  bool is_stable(double horizon) const;

  /// The size of the response from each sensor to each input, at a frequency in radians a sample.
  Matrix sensor_gain(double frequency) const;

 private:
  bool moves_die_away(Matrix leap, double stride, double horizon) const;

  const PredictiveDesign& design_;
  Matrix transition_, from_noise_, events_, to_outputs_, to_moves_;  // the last states are u
};

}  // namespace gainloop
