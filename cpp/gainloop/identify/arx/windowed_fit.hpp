#pragma once

#include <optional>

#include "gainloop/identify/arx/estimate.hpp"
#include "gainloop/identify/arx/feedthrough.hpp"

namespace gainloop {

struct NoisyOptions {
  std::optional<Index> lag;  ///< How far back to look.
  std::optional<bool> feedthrough;
  bool assumes_rest = false;  ///< At the start of each run, whatever the log shows.
};

/// The fixed point of regressions of y[k] on window means of the past, averaged over layouts.
/// It assumes no model order, and holds under feedback and coloured noise.
struct WindowedFit {
  std::vector<RowEstimate> rows;
  StepDraws steps;
  /// The step response of a regression on past inputs alone. It is rough, and biased under
  /// feedback, but it has no poles that could be unstable.
  StepResponse finite_response;
  Index lag;
  Causality causality;
  bool moves_early;   ///< Some input moves only before the fit has a full past.
  bool assumes_rest;  ///< Each run is taken to start at rest: it is seen to, or it moves early.

  /// For holding other predictors against this one, from sample `judged_from` of each run on.
  struct Prediction {
    double mean_square;
    Index parameters;
  };
  std::vector<Prediction> from_own_past, from_all;
  Index judged_from;
};

WindowedFit fit_windowed(const Recording& data, const NoisyOptions& options, Workers& workers);

}  // namespace gainloop
