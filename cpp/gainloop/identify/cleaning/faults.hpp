#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/cleaning/readings.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop::cleaning {

/// Readings of one channel in one run that a fit should leave out.
struct Fault {
  enum class Kind { kSentinel, kSpike, kStuck };

  Kind kind;
  Index run, channel;  ///< Inputs first.
  Rows rows;           ///< In order; at least one.
  double value;        ///< At the first of them.
};

using Faults = std::vector<Fault>;

/// The rows of one channel in one run that the faults cover, in order.
Rows faulty_rows(const Faults& faults, Index run, Index channel);

/// Loggers' codes for a failed reading, where they lie well outside the other readings.
Faults find_sentinels(const Recording& data, Workers& workers);

/// Rare input values that lie far from all others, and are not yet `known`. Only a fit
/// can tell whether they were really applied.
Faults find_input_outliers(const Recording& data, const Faults& known, Workers& workers);

/// Dropouts, spikes and flat stretches, not yet `known`, that the inputs do not explain through the
/// fitted `response`. Dropouts count as sentinels.
Faults find_sensor_faults(const Recording& data, const Survey& experiment,
                          const StepResponse& response, const Faults& known, Workers& workers);

/// By fault, whether it is a sensor's only faulty reading, and a spike within its usual range.
std::vector<bool> are_minor_spikes(const Recording& data, const Faults& faults);

}  // namespace gainloop::cleaning
