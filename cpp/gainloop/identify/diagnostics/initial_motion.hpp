#pragma once

#include "gainloop/data/survey.hpp"

namespace gainloop {

/// A move that is under way before an early step goes on after it, and counts as gain.
struct InitialMotion {
  Vector odds;   ///< Of such a move that matters, by output.
  Matrix error;  ///< To expect of it in the gain.
};

/// Weighs each output's slope before the first move of the first run against the slopes that noise
/// makes later. If the rest is too short to show a slope, the error is what is usual. A start
/// in the wrong direction counts as such a slope, unless the rest rules that out.
/// `predicted` is at the rows of the trace. `durations` is by output: for how many samples a
/// slope is taken to go on. If the step `is_early`, they include the dead time, which counts as
/// rest.
InitialMotion weigh_initial_motion(const Recording& data, const Survey& experiment,
                                   const RowMatrix& predicted, const Matrix& gain,
                                   const Vector& durations, bool is_early);

}  // namespace gainloop
