#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// R of the QR factorisation of a tall matrix that is seen a few rows at a time and never kept.
/// Least-squares problems between its columns have the same answers on R as on the matrix.
/// Only the constructor and `matrix` allocate.
class TriangularFactor {
 public:
  /// The first `pivots` columns are triangularised. Of the others' parts outside their span,
  /// only the norms are kept.
  TriangularFactor(Index columns, Index pivots);

  /// Zeroed room for up to `count` rows to `absorb`. It is wider than `columns`; leave the rest.
  RowMatrix make_rows(Index count) const;

  /// Takes in the first `count` rows, and overwrites them.
  void absorb(RowMatrix& rows, Index count);

  /// Takes in the rows behind another factor of the same shape, and overwrites it.
  void absorb(TriangularFactor& other);

  void clear();

  /// pivots x columns.
  Matrix matrix() const { return triangle_.leftCols(leftover_.size()); }

  /// By column, the squared norm of its part outside the span of the pivot columns.
  const Vector& leftover() const { return leftover_; }

 private:
  void eliminate(RowMatrix& rows, Index count, bool triangular);

  RowMatrix triangle_;
  Vector leftover_;
  Vector direction_;
};

}  // namespace gainloop
