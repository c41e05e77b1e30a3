#pragma once

#include <optional>

#include "gainloop/identify/arx/windowed_fit.hpp"

namespace gainloop {

struct Refinement {
  RowEstimate row;
  StepDraws steps;  ///< Of the best model; one row.
  Vector final_value;
  double caution;   ///< The factor on `row.variance` for a log with few looks at the slow dynamics.
  double underfit;  ///< From 0 to 1: how plainly the order is too low, and the variance too small.
};

/// Fits low-order models to one output, starting from the windowed fit and its step `response`, and
/// averages the best. Empty unless they predict the output as well as the windowed fit does.
std::optional<Refinement> refine(const Recording& data, Index output, const WindowedFit& windowed,
                                 const StepResponse& response, Workers& workers);

}  // namespace gainloop
