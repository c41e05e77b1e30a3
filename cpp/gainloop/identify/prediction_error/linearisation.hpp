#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"
#include "gainloop/identify/prediction_error/low_order_model.hpp"

namespace gainloop {

/// The samples of one output that a LowOrderModel is fitted to. Channels are measured from their
/// first sample in each run, and divided by their spread.
struct FitTarget {
  const Recording* data;
  Index output;
  Index skipped;      ///< At the start of each run, where a delayed input is not known yet.
  Index judged_from;  ///< See WindowedFit::Prediction.
  Index most_samples;
  Vector noise_rates;  ///< Of the running means behind LowOrderModel::noise.
};

/// What the poles' columns are made from.
enum class PoleSignal {
  kModelled,  ///< The true derivative: a Gauss-Newton step.
  kMeasured,  ///< The Steiglitz-McBride step: a little biased, but it finds poles from afar.
};

/// The normal equations for a step of a model, from one pass over the samples.
struct Linearisation {
  Linearisation(const FitTarget& target, const LowOrderModel& model, PoleSignal signal,
                Workers& workers);

  /// Of the derivatives and, last, the prediction error; each run's start is already solved for.
  Matrix gram;

  /// By run: times [-step; 1], the change of its start.
  std::vector<Matrix> start_steps;

  Vector sizes;  ///< The derivatives' squared norms.
  double samples = 0, start_parameters = 0;
  double judged_squares = 0, judged_samples = 0;
};

}  // namespace gainloop
