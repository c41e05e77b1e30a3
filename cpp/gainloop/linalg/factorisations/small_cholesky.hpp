#pragma once

#include <cmath>

#include "gainloop/linalg/types.hpp"

// For the real-time path. Eigen's own factorisation may allocate.
namespace gainloop {

/// Overwrites the lower triangle with L, where L L' is the matrix. Returns false, and leaves it
/// undefined, unless it is positive definite.
inline bool factor_in_place(Matrix& matrix) {
  const Index n = matrix.rows();
  for (Index j = 0; j < n; ++j) {
    auto column = matrix.col(j).tail(n - j);
    for (Index k = 0; k < j; ++k) column -= matrix(j, k) * matrix.col(k).tail(n - j);
    if (!(column[0] > 0 && column[0] < kInfinity)) return false;
    column /= std::sqrt(column[0]);
  }
  return true;
}

/// values <- L^-1 values.
template <class Values>
void divide_by_factor(const Matrix& L, Values&& values) {
  const Index n = L.rows();
  for (Index j = 0; j < n; ++j) {
    values[j] /= L(j, j);
    values.tail(n - j - 1) -= values[j] * L.col(j).tail(n - j - 1);
  }
}

/// values <- L'^-1 values.
inline void divide_by_transposed_factor(const Matrix& L, Vector& values) {
  const Index n = L.rows();
  for (Index j = n - 1; j >= 0; --j) {
    values[j] = (values[j] - L.col(j).tail(n - j - 1).dot(values.tail(n - j - 1))) / L(j, j);
  }
}

}  // namespace gainloop
