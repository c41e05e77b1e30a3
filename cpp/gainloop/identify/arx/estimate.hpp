#pragma once

#include <vector>

#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// What one kind of fit finds for one output, between channels divided by their spread.
struct RowEstimate {
  Vector gain, variance;
  double level;  ///< The output at rest under the last run's central input, less its own centre.
};

/// Makes the step response of a fit. Draw 0 is the fit itself. Every other draw has its parameters
/// moved by kNudge times a random error of the fit's own covariance.
using StepDraws = std::function<StepSource(Index draw)>;

inline constexpr Index kDraws = 16;
inline constexpr double kNudge = 1e-3;

/// The mean of several estimates from the same data. Their errors are taken to be fully
/// correlated, and at least as large as their distance from the mean.
inline RowEstimate average(const std::vector<RowEstimate>& rows,
                           const std::vector<double>& weights) {
  double total = 0;
  for (const double weight : weights) total += weight;
  RowEstimate mean{Vector::Zero(rows[0].gain.size()), {}, 0};
  Vector deviation = mean.gain;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    mean.gain += weights[k] / total * rows[k].gain;
    mean.level += weights[k] / total * rows[k].level;
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    deviation += weights[k] / total *
                 rows[k].variance.cwiseMax((rows[k].gain - mean.gain).cwiseAbs2()).cwiseSqrt();
  }
  mean.variance = deviation.cwiseAbs2();
  return mean;
}

}  // namespace gainloop
