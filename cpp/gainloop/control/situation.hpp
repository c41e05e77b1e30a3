#pragma once

#include "gainloop/control/actuator_monitor.hpp"

namespace gainloop {

/// What a law is told at one step.
struct Situation {
  const double* y;        ///< Sound. Null if the law must hold.
  const Vector& missing;  ///< 1 where `y` has a stand-in for a reading.
  const Vector& disturbance_change;
  const ActuatorMonitor& actuators;
  const Limits& limits;  ///< With the stuck inputs fixed where they are.
  const Limits& free_limits;
};

}  // namespace gainloop
