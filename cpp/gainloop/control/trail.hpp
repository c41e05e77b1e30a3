#pragma once

#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// What a step leaves behind for `plan_of`, since the gradient law has no observer.
struct Trail {
  Vector y;       ///< The last readings that the law could use.
  Vector past_u;  ///< The inputs before the present ones, through a lag like the plant's.
  double share;   ///< That this lag takes up in a step.
  bool has_read = false;

  Vector inbox = y;  ///< Readings that were put here are kept without a copy.

  /// After a step that has used these readings.
  EIGEN_ALWAYS_INLINE void add(const double* readings) {
    has_read = true;
    if (readings == inbox.data()) {
      y.swap(inbox);
    } else {
      for (Index i = 0; i < y.size(); ++i) y[i] = readings[i];
    }
  }

  /// Before a step of the gradient law.
  EIGEN_ALWAYS_INLINE void follow(const Vector& u) {
    double* const EIGEN_RESTRICT past = past_u.data();
    const double* const present = u.data();
    // The tiny term keeps the result from becoming subnormal.
    for (Index j = 0, m = u.size(); j < m; ++j) past[j] += share * (present[j] - past[j] + 1e-100);
  }

  void exchange(const Archive& archive) {
    archive.array("y", y);
    archive.array("past_u", past_u);
    archive.whole("has_read", has_read, true);
  }
};

}  // namespace gainloop
