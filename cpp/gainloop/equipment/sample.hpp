#pragma once

#include <cmath>

#include "gainloop/linalg/types.hpp"

namespace gainloop::equipment {

/// What one step has read. NaN stands for a lost reading. One that is not asked for is empty.
struct Sample {
  Vector y, d, applied;
};

/// Finite, and small enough to square.
inline bool is_good(double reading) { return std::abs(reading) < 1e154; }

inline double good_or(double reading, double other) { return is_good(reading) ? reading : other; }

}  // namespace gainloop::equipment
