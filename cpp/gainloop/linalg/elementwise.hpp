#pragma once

#include "gainloop/linalg/types.hpp"

// A step works on dozens of short vectors. Eigen's loops for them are calls, and a compiler's begin
// with tests of length and overlap. Either costs more than the arithmetic.

#ifdef __GNUC__
#define GAINLOOP_FLATTEN __attribute__((flatten))
#else
#define GAINLOOP_FLATTEN
#endif

namespace gainloop {

/// Calls visit(at) for each four of `count` entries, and then for each one left. `at(values)` gives
/// those entries, to read or to assign, as in `at(sum) = at(a) + at(b)`.
template <class Visit>
GAINLOOP_FLATTEN EIGEN_ALWAYS_INLINE void elementwise(Index count, Visit visit) {
  Index i = 0;
  for (; i + 4 <= count; i += 4)
    visit([i](auto* values) { return Eigen::Array4d::Map(values + i); });
  const auto visit_one = [&](Index k) { visit([k](auto* values) -> auto& { return values[k]; }); };
  if (count & 2) visit_one(i), visit_one(i + 1);
  if (count & 1) visit_one(count - 1);
}

EIGEN_ALWAYS_INLINE void copy_values(const double* from, Index count, double* to) {
  elementwise(count, [=](auto at) { at(to) = at(from); });
}

/// Neither resizes `to`.
EIGEN_ALWAYS_INLINE void assign(Vector& to, const Vector& from) {
  eigen_assert(to.size() <= from.size());
  copy_values(from.data(), to.size(), to.data());
}
EIGEN_ALWAYS_INLINE void assign_difference(Vector& to, const Vector& left, const Vector& right) {
  eigen_assert(to.size() <= left.size() && to.size() <= right.size());
  elementwise(to.size(), [own = to.data(), a = left.data(), b = right.data()](auto at) {
    at(own) = at(a) - at(b);
  });
}

/// Whether any entry is not zero.
EIGEN_ALWAYS_INLINE bool any_of(const Vector& marks) {
  for (const double* mark = marks.data(); mark != marks.data() + marks.size(); ++mark) {
    if (*mark != 0) return true;
  }
  return false;
}

}  // namespace gainloop
