#pragma once

#include "gainloop/control/adaptive/learner.hpp"
#include "gainloop/control/channels/actuator_monitor.hpp"
#include "gainloop/control/channels/soft_sensor.hpp"
#include "gainloop/control/gradient/feedforward.hpp"
#include "gainloop/control/predictive/coefficients.hpp"
#include "gainloop/control/problem.hpp"
#include "gainloop/control/swing_counter.hpp"

namespace gainloop {

/// The size of the prices that a tuning was made for. See `suits_prices`.
struct PriceBasis {
  Vector weights;  ///< Turn the inputs' net prices into one size.
  double size;
  double negligible;  ///< Beside the costs' curvature.
};

struct DisturbanceSettings {
  Matrix gain, feedthrough;  ///< Outputs by disturbances.
  Vector fitted;             ///< Their values at the end of the experiment.
  Vector spans;              ///< How far each moved in it.
};

/// All that `tune` works out from a Model and a Problem. No step changes it.
struct Coefficients {
  double first_response_time;  ///< See first_response.hpp. All the rest is of that model.
  Matrix gain;
  Matrix lost_gain;  ///< The entries of `gain` that are lost in their errors; zero elsewhere.
  Limits limits;     ///< Those that it was tuned for. They say which channels can have one.
  Vector input_spans;
  PriceBasis prices;

  /// The gradient law itself, or under the predictive law its choice of where to settle.
  GradientCoefficients gradient;
  std::optional<PredictiveCoefficients> predictive;
  std::optional<FeedforwardCoefficients> feedforward;  ///< For the gradient law's disturbances.

  /// The state-space model, which learning and the predictive law run beside the plant.
  std::optional<ResponseSettings> response;
  std::optional<LearningSettings> learning;

  DisturbanceSettings disturbances;
  SoftSensorSettings soft_sensor;
  MonitorSettings monitor;
  SwingSettings swings;
};

}  // namespace gainloop
