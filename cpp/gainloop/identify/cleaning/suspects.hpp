#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop::cleaning {

/// What looks wrong with one sensor before anything is known about the plant. A fast plant can
/// look spiky and a resting one stuck, so these are suspects, to be checked against a fit.
struct Suspects {
  std::vector<Index> spikes;  ///< Samples of short excursions, in order; the largest if many.
  Index flat_start = 0;       ///< The longest stretch of one repeated value.
  Index flat_length = 0;
  double typical_change = 0;   ///< The median size of the changes that are not zero.
  double smallest_change = 0;  ///< The sensor's resolution, or less.
  Index changes = 0;
  double hold_squares = 0;  ///< Summed over the lengths of all flat stretches.
  Index updates = 0;  ///< Lone jumps that last. They are no spikes, and two in a row look like one.
  double typical_update = 0;
};

Suspects find_suspects(const Signal& signal, Index channel, Workers& workers);

}  // namespace gainloop::cleaning
