#pragma once

#include "gainloop/models/frequency_response.hpp"

namespace gainloop {

/// Sums the magnitude of a step response over time, from the frequency response of a stable system.
///
/// Time is cut into cells that widen with age, and each cell's sum is one integral over the
/// frequencies. A ripple inside a cell is missed, so the loop's peaks need a bound of their own.
class StepErrors {
 public:
  /// `frequencies` rise from near zero to half a turn. The sums end after `duration` samples.
  StepErrors(const Vector& frequencies, double duration);

  /// For each entry of `response`.
  Matrix operator()(const FrequencyResponse& response) const;

 private:
  Matrix weights_;  // cells by frequencies
};

}  // namespace gainloop
