#pragma once

#include <vector>

namespace gainloop {

/// A reason to doubt a tuning.
struct TuningFinding {
  enum class Code {
    kHighSpeed,          ///< The speed, `value`, leaves no margin.
    kPoorFit,            ///< The response could be off by the share `value`.
    kWeightSpread,       ///< One output weighs `value` times as much as another.
    kIllConditioned,     ///< A relative gain is `value`, so inputs' errors are magnified.
    kUncheckedStepSize,  ///< The response never settles.
    kUnstableStepSize,   ///< The stability limit is `value`.
    kNearlyIntegrates,   ///< Under the gradient law. It has no value.
  } code;
  double value;
};

using TuningFindings = std::vector<TuningFinding>;

}  // namespace gainloop
