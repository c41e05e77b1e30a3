#pragma once

#include "gainloop/identify/slow_modes/block_means.hpp"

namespace gainloop {

/// What is known of the slow changes in the outputs.
struct SlowCauses {
  bool drifts;       ///< The fit has taken a steady drift out.
  bool is_fed_back;  ///< The inputs follow the outputs' drift, and so seem to cause it.
  bool can_creep;    ///< The inputs move often enough to tell a creep from a drift.
};

/// One output's fit, in shares of its whole response, and by span of each input.
struct ScaledFit {
  Vector residual;  ///< By block.
  const std::vector<Index>& times;
  Matrix steps;           ///< The step response, with a row for each of the `times`.
  Vector standard_error;  ///< Of the gains.
  double resolution;      ///< Of a sensor that often rests on one reading, else 0.
};

/// One way to explain an output, and the error that the fit's gains have if it is the true one.
struct Explanation {
  double chance;
  Vector error, variance;  ///< By input.
  double lag;              ///< Of the mode that it adds, as a share of the run. Zero for none.

  bool creeps() const;  ///< Whether that mode is too slow to settle within the run.
};

/// The fitted response's tail competes with none, and with lags from a sixtieth of the run to four
/// times its length, each under several kinds of noise. Bayes' rule gives their chances, which sum
/// to about 1. Those that are negligible are left out.
std::vector<Explanation> explain(const BlockMeans& means, const ScaledFit& fit, SlowCauses causes);

}  // namespace gainloop
