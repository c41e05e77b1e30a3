#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// The values of Python's Status.
enum class Status { kOk, kLimited, kInfeasible, kBadMeasurement, kBadCost, kDegraded };

inline bool has_held(Status status) {
  return status == Status::kBadMeasurement || status == Status::kBadCost;
}

/// False for NaN, for infinity, and for numbers so large that their squares overflow.
inline bool is_sound(double value) { return value * value < kInfinity; }

inline bool is_sound(const double* values, Index count) {
  return Eigen::Map<const Vector>(values, count).squaredNorm() < kInfinity;
}

}  // namespace gainloop
