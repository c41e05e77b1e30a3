#pragma once

#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// The Cholesky factor of a Gram matrix over a changing list of its rows.
///
/// It is worked out afresh from the first change on, so its bits depend on the list and not on its
/// history. Only the constructor allocates.
class WorkingFactor {
 public:
  explicit WorkingFactor(Index most_rows);

  /// `rows` are unchanged before position `from`. A row that the earlier ones explain, to rounding,
  /// is left out: its `inverse_root` is zero, and so is its entry after `divide`.
  void refactor(const Matrix& gram, const std::vector<Index>& rows, Index from);

  /// One over the length of that part of a row which the earlier ones do not explain.
  double inverse_root(Index position) const { return inverse_roots_[position]; }

  /// values <- (gram over the rows)^-1 values. They have PackedMatrix::padded entries.
  void divide(double* values) const;

 private:
  /// Four rows, column by column, up to and with their diagonal block.
  static Index panel_start(Index first_row) { return first_row * (first_row + 4) / 2; }

  Vector panels_, inverse_roots_;
  Index size_ = 0;
};

}  // namespace gainloop
