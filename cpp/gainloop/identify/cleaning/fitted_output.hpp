#pragma once

#include "gainloop/identify/cleaning/readings.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop::cleaning {

/// A reading is compared with so many rows on either side, and so with a neighbourhood of these.
inline constexpr Index kNeighbours = 8, kNeighbourhood = 2 * kNeighbours + 1;

/// One output of a run, beside what a fit expects of it. Borrows all that it is given.
struct FittedOutput {
  FittedOutput(const Run& run, Index output, const StepResponse& fitted, Workers& job)
      : u(run.u), y{run.y, output}, response(fitted), workers(job) {}

  /// The fitted response to the inputs at `rows`, without the offset.
  Vector forced_response(const Rows& rows) const;

  /// Only then does every row have a neighbourhood.
  bool is_long_enough() const { return u.samples > kNeighbourhood; }

  /// A column for each row asked for. Near an end of the run, a neighbourhood is moved inwards.
  struct Neighbourhoods {
    Matrix readings, forced;
    Vector expected;  ///< At the row itself: the forced response, shifted to the readings nearby.
    Vector scatter;   ///< Of the readings about that shifted response, as a standard deviation.
  };
  Neighbourhoods around(const Rows& rows) const;

  /// What to put in place of the readings at `rows`. Where the fit cannot say, they are kept.
  Vector replacements(const Rows& rows) const;

  Signal u;
  Readings y;
  const StepResponse& response;
  Workers& workers;
};

}  // namespace gainloop::cleaning
