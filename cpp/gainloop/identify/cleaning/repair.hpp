#pragma once

#include <memory>

#include "gainloop/identify/cleaning/faults.hpp"

namespace gainloop::cleaning {

/// Runs without their faults. A signal that had none is still borrowed from the recording.
struct Repaired {
  std::vector<Run> runs;                           ///< There may be none left.
  std::vector<std::shared_ptr<RowMatrix>> copies;  ///< What the other signals borrow.
};

/// Fills in short faults and cuts out long ones, which splits their run. An input holds its last
/// value. An output follows the fitted response `guide`, or a straight line if that is null.
Repaired repair(const Recording& raw, const Faults& faults, const StepResponse* guide,
                Workers& workers);

}  // namespace gainloop::cleaning
