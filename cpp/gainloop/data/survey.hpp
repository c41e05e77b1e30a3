#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// What kind of experiment a recording is, as far as that shows without a fit.
struct Survey {
  Index moves = 0;                   ///< As `count_moves` gives them, up to some thousands.
  bool is_step_test = false;         ///< The inputs move only a few times in each run.
  bool has_many_short_runs = false;  ///< Their offsets hide slow dynamics.

  // By input.
  Vector changes;      ///< Samples at which it changes.
  Vector square_hold;  ///< The longer hold of a strictly periodic square wave, else 0.
  Marks smooth;        ///< It changes at most samples, and so is not made of steps.
  Marks wandering;     ///< It is smooth, or glides in small steps, as a controller's does.
  Marks trending;      ///< It only rises or only falls, as a drift does. Needs a single run.
  /// The output at whose thresholds it is switched on and off, as by a thermostat, else -1.
  Eigen::ArrayX<Index> switched_by;

  Vector resolution;  ///< By output, if it often rests on one reading, else 0.

  /// With fewer than ten changes of each input, a drift cannot be told from a pole at 1.
  bool can_show_drift() const { return changes.minCoeff() >= 10; }
  bool has_switched_input() const { return (switched_by >= 0).any(); }
};

Survey survey(const Recording& data, Workers& workers);

/// The variance of a channel's white noise, or more, from the second differences of at most so many
/// of its first samples. It needs three.
double roughness(const Signal& signal, Index channel, Index samples);

/// Whether rows 0, `stride`, ... up to `end` of a channel hold at most `most` distinct values.
bool has_few_levels(const Signal& signal, Index channel, Index end, Index stride, Index most);

}  // namespace gainloop
