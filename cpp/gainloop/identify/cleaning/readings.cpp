#include "gainloop/identify/cleaning/readings.hpp"

#include <cmath>
#include <iterator>

namespace gainloop::cleaning {
namespace {

constexpr Index kThinnedRows = 4096;

/// Interpolates between the two nearest values. Reorders them.
double percentile(Vector& values, double share) {
  const double place = share * double(values.size() - 1);
  const Index below = static_cast<Index>(place), above = values.size() - below - 1;
  std::nth_element(values.data(), values.data() + below, values.data() + values.size());
  if (above == 0) return values[below];
  return values[below] + (place - double(below)) * (values.tail(above).minCoeff() - values[below]);
}

}  // namespace

Rows rows_between(Index first, Index end, Index step) {
  Rows rows;
  for (Index k = first; k < end; k += step) rows.push_back(k);
  return rows;
}

Rows thinned_rows(Index first, Index end) {
  return rows_between(first, end, 1 + end / kThinnedRows);
}

Rows without(const Rows& rows, const Rows& others) {
  Rows rest;
  std::set_difference(rows.begin(), rows.end(), others.begin(), others.end(),
                      std::back_inserter(rest));
  return rest;
}

Vector Readings::at(const Rows& rows) const {
  Vector values(static_cast<Index>(rows.size()));
  for (Index k = 0; k < values.size(); ++k) values[k] = (*this)[rows[k]];
  return values;
}

Readings readings_of(const Run& run, Index channel) {
  const Index m = run.u.channels;
  return channel < m ? Readings{run.u, channel} : Readings{run.y, channel - m};
}

double median(Vector values) { return percentile(values, 0.5); }

Interval usual_range(Vector values, double tail) {
  return {percentile(values, tail), percentile(values, 1 - tail)};
}

Level find_level(const Readings& readings, double value) {
  Level level{{}, kInfinity, 0};
  double lowest = kInfinity, highest = -kInfinity;
  for (Index k = 0; k < readings.size(); ++k) {
    const double other = readings[k];
    if (other == value) {
      level.rows.push_back(k);
      continue;
    }
    lowest = std::min(lowest, other);
    highest = std::max(highest, other);
    level.distance = std::min(level.distance, std::abs(other - value));
  }
  level.others_range = std::max(highest - lowest, 0.0);
  return level;
}

}  // namespace gainloop::cleaning
