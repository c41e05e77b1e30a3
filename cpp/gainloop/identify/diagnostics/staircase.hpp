#pragma once

#include <optional>

#include "gainloop/identify/diagnostics/curvature.hpp"

namespace gainloop {

/// A run in which an input climbs or descends in steps. It is read without a model, since a linear
/// one takes a curve on even stairs for dead time or a slow mode.
class Staircase {
 public:
  /// Borrows the run. One that holds no staircase gives no curvature.
  explicit Staircase(const Run& run);

  /// If the gains of two steps differ by much more than noise and unfinished moves explain.
  /// `range` is the output's.
  std::optional<Curvature> curvature(Index output, double range) const;

 private:
  struct Hold {
    Index first, end;
  };
  struct Step {
    Hold from, to;
    double level, size;  ///< The former is halfway.
  };
  struct Rest {
    double reading, doubt;
  };
  Rest rest_in(Hold hold, Index output) const;

  Signal y_;
  std::vector<std::vector<Step>> steps_;  ///< By input: those that it makes alone.
};

}  // namespace gainloop
