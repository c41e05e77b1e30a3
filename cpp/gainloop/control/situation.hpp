#pragma once

#include "gainloop/control/adaptive/learner.hpp"
#include "gainloop/control/channels/actuator_monitor.hpp"
#include "gainloop/control/cost.hpp"

namespace gainloop {

/// What a law is told at one step.
struct Situation {
  const double* y;        ///< Sound. Null if the law must hold.
  const Vector& missing;  ///< 1 where `y` has a stand-in for a reading.
  const Vector& disturbance_change;
  const ActuatorMonitor& actuators;
  const Limits& limits;  ///< With the stuck inputs fixed where they are.
  const Limits& free_limits;
  const Cost& output_cost;

  // Both are null unless the gain is being learned.
  Learner* learner;
  const Vector* extra_transient;  ///< See ModelResponse.

  double elapsed;         ///< Periods since the last step.
  double expected_gap;    ///< Periods until the next, going by the last few; at least 1.
  const Matrix* preview;  ///< See preview.hpp. Null if nothing is known to come.
  bool has_manual;        ///< Whether both sets of limits are narrowed for an operator.
};

}  // namespace gainloop
