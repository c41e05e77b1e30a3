#pragma once

#include "gainloop/identify/arx/layouts.hpp"

namespace gainloop {

/// u[k] and y[k] can move together because y[k] answers u[k], or because a controller made u[k]
/// from y[k]. Only the first belongs to the plant.
struct Causality {
  bool feedback;     ///< Past outputs foretell the inputs.
  bool feedthrough;  ///< u[k] belongs among the regressors.
  bool in_doubt;     ///< u[k] matters, and the log does not show clearly why.
  double instant;    ///< The largest share of an output's surprise that u[k] explains.
  bool lingers;      ///< Inputs resemble their last value.

  /// Whether anything shows more than a plant that answers its inputs a sample later.
  bool is_linked() const { return feedback || feedthrough || instant > 0; }
};

/// `ranked` are the layouts without feedthrough.
Causality judge_causality(const WindowGram& gram, Index inputs,
                          const std::vector<std::vector<RankedLayout>>& ranked);

}  // namespace gainloop
