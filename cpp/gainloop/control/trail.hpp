#pragma once

#include "gainloop/linalg/archive.hpp"
#include "gainloop/linalg/elementwise.hpp"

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
      copy_values(readings, y.size(), y.data());
    }
  }

  /// Before a step of the gradient law.
  EIGEN_ALWAYS_INLINE void follow(const Vector& u) {
    // The tiny term keeps the result from becoming subnormal.
    elementwise(u.size(), [past = past_u.data(), present = u.data(), taken = share](auto at) {
      at(past) += taken * (at(present) - at(past) + 1e-100);
    });
  }

  void exchange(const Archive& archive) {
    archive.array("y", y);
    archive.array("past_u", past_u);
    archive.whole("has_read", has_read, true);
  }
};

}  // namespace gainloop
