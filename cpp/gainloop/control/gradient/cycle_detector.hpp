#pragma once

#include <vector>

#include "gainloop/control/gradient/settings.hpp"

namespace gainloop {

/// Notices an output that swings across its limit again and again, evenly and without dying away.
/// Noise crosses a limit too, but at uneven times and by uneven amounts. It only watches, and
/// changes no move. Only the constructor allocates.
class CycleDetector {
 public:
  CycleDetector(const Matrix& gain, const Limits& limits);

  /// Call it at every step. Returns the output that cycles, the first time that one does; else -1.
  Index update(const double* y, const Vector& u, const Limits& limits);

 private:
  /// One side of one output's limits.
  struct Swings {
    Index output;
    double sign;
    double peak = 0;  // of the swing under way; zero between swings
    double highest = 0;
    Index last_end = 0, period = 0, streak = 0;
  };

  void end_swing(Swings& swings, const Vector& u) const;

  RowMatrix gain_sizes_;
  std::vector<Swings> sides_;
  Index steps_ = 0;
};

}  // namespace gainloop
