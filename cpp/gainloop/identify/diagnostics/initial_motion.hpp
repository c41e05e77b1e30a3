#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// A move that is under way before an early step goes on after it, and counts as gain.
struct InitialMotion {
  Vector odds;   ///< Of such a move, by output.
  Matrix error;  ///< To expect of it in the gain.
};

/// Weighs each output's slope over the first `rest` samples of the first run, in which no input
/// moves, against the slopes that noise makes later. Fewer than three samples give zeros.
/// `predicted` is at the rows of the trace, and `mean_delays` is by output, in samples.
InitialMotion weigh_initial_motion(const Recording& data, Index rest, const RowMatrix& predicted,
                                   const Matrix& gain, const Vector& mean_delays);

}  // namespace gainloop
