#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// What kind of experiment a recording is, as far as that shows without a fit.
struct Survey {
  Index moves = 0;  ///< Samples at which any input changes.

  // By input.
  Vector changes;       ///< Samples at which it changes.
  Vector usual_change;  ///< The mean size of those changes.
  Vector square_hold;   ///< The longer hold of a strictly periodic square wave, else 0.
  Vector trend;         ///< Its correlation with time, in a recording of one run.
  /// The output at whose thresholds it is switched on and off, as by a thermostat, else -1.
  std::vector<Index> switched_by;

  Vector resolution;  ///< By output, if it often rests on one reading, else 0.
};

Survey survey(const Recording& data, Workers& workers);

}  // namespace gainloop
