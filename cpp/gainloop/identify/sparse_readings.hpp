#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

struct FilledOutput {
  Vector values;
  double samples_a_reading;  ///< The values' noise has this many times the sensor's variance.
};

/// A value at every sample of an output that was read only at those that are marked.
///
/// Straight lines between readings would move before their inputs, and would pass for readings
/// without noise. So the values are a model's, fitted to the readings alone, plus noise. Its slow
/// part is what the readings differ from that model, and the rest is drawn to match. A fit then
/// finds as much, and is as sure of it, as the readings allow.
FilledOutput fill_between_readings(const RowMatrix& u, const Vector& y, const Marks& is_read,
                                   Workers& workers);

}  // namespace gainloop
