#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop::cleaning {

using Rows = std::vector<Index>;

/// first, first + step, ... up to `end`.
Rows rows_between(Index first, Index end, Index step = 1);

/// Evenly spaced rows: enough for a statistic, at a cost that does not grow with the log.
Rows thinned_rows(Index first, Index end);

/// The `rows` that are not among the `others`. Both must be in order.
Rows without(const Rows& rows, const Rows& others);

/// One channel of a borrowed signal.
struct Readings {
  Signal signal;
  Index channel;

  Index size() const { return signal.samples; }
  double operator[](Index row) const { return signal.at(row, channel); }
  Vector at(const Rows& rows) const;
  Vector thinned() const { return at(thinned_rows(0, size())); }
};

/// Channels are numbered as in a Recording, inputs first.
Readings readings_of(const Run& run, Index channel);

/// Of at least one value.
double median(Vector values);

struct Interval {
  double low, high;

  double width() const { return high - low; }
  double distance_to(double value) const { return std::max({low - value, value - high, 0.0}); }
};

/// The range of at least one value, without the share `tail` of them at either end.
Interval usual_range(Vector values, double tail);

/// The rows at which a channel holds one value, and how far that is from all the others.
struct Level {
  Rows rows;
  double distance, others_range;
};

Level find_level(const Readings& readings, double value);

}  // namespace gainloop::cleaning
