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

/// For the sum of their squares. A call would cost a small step more than the sum does.
EIGEN_ALWAYS_INLINE bool is_sound(const double* values, Index count) {
  const Index whole = count >= 8 ? count / 4 * 4 : 0;
  double sum = 0;
  for (Index i = whole; i < count; ++i) sum += values[i] * values[i];
  if (whole > 0) {
    Eigen::Array4d sums = Eigen::Array4d::Map(values).square();
    for (Index i = 4; i < whole; i += 4) sums += Eigen::Array4d::Map(values + i).square();
    sum += sums.sum();
  }
  return sum < kInfinity;
}

}  // namespace gainloop
