#pragma once

#include <cstdint>

#include "gainloop/identify/noisy_fit.hpp"

namespace gainloop {

/// At most 1000 evenly spaced rows of a recording, its runs laid end to end.
struct Trace {
  Vector time;
  Eigen::VectorX<std::int64_t> run;
  RowMatrix u, y;
};

/// The samples from one row of the trace to the next.
Index trace_stride(const Recording& data);

/// The first row in the trace of the run that has the most there, and how many it has.
std::pair<Index, Index> longest_traced_run(const Recording& data);

Trace thin(const Recording& data, double sample_time);

/// The outputs at the rows of the trace, from the inputs alone. Each run's level and starting
/// point are fitted to its readings.
RowMatrix predict_trace(const Recording& data, const NoisyFit& fit, Workers& workers);

/// Likewise from a response that is a `table` plus a ramp of `slope`, which is empty if there is
/// none. An output with a slope gets a fitted drift too, since its load is not known.
RowMatrix predict_trace(const Recording& data, const StepResponse& table, const Matrix& slope,
                        bool starts_at_rest, Workers& workers);

}  // namespace gainloop
