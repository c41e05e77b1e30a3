#pragma once

#include <functional>
#include <vector>

#include "gainloop/linalg/workers.hpp"

namespace gainloop {

/// Yields a plant's response to unit steps, outputs x inputs, for samples 0, 1, 2, ...
using StepSource = std::function<const Matrix&()>;

/// A step response at as few samples as keep straight lines between them accurate.
struct StepResponse {
  std::vector<Index> times;  ///< Rising from 0.
  RowMatrix values;          ///< A row for each time: outputs x inputs, by rows.
  bool settles = false;      ///< If so, the last row is the final value.
};

/// Follows `source`, whose entries are of order one, until it has stayed at `final_value` for
/// `memory` samples, diverges, or reaches `most_samples`.
StepResponse tabulate(const StepSource& source, const Matrix& final_value, Index memory,
                      Index most_samples, Workers& workers);

/// The values of `source` at the given times, laid out as in StepResponse.
RowMatrix sample_at(const StepSource& source, const std::vector<Index>& times, Workers& workers);

/// Turns rows of values between channels divided by `sizes` ([u, y]) into the channels' own units.
void restore_units(const Vector& sizes, Index inputs, RowMatrix& values);

}  // namespace gainloop
