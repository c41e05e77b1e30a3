#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// What a fit's residuals show of a loop around the plant, by output.
struct LoopResiduals {
  /// Their variance over the output's. It is above 1 if the inputs cancel disturbances.
  Vector unexplained;
  /// How plainly the inputs push against them, as seen through the gain, in standard deviations.
  /// Under negative feedback they do if the gain is the plant's, and not if it is the controller's.
  Vector opposition;
};

/// `u`, `y` and `predicted` have a row for each sample, and `gain` is outputs x inputs.
/// An output that is constant, or that has fewer than two samples, gets zeros.
LoopResiduals loop_residuals(const Matrix& u, const Matrix& y, const Matrix& predicted,
                             const Matrix& gain);

}  // namespace gainloop
