#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Rotates pairs of rows until their first `width` entries are orthogonal (one-sided Jacobi). Each
/// row is then a right singular vector times its singular value.
void orthogonalise_rows(RowMatrix& rows, Index width);

/// The weights w that minimise |X w - target|, for regressors that may nearly repeat each other.
/// Each column is scaled to a peak of 1. Directions whose singular value is then at most `cutoff`
/// times the largest get no weight.
Vector truncated_least_squares(const Matrix& X, const Vector& target, double cutoff);

}  // namespace gainloop
