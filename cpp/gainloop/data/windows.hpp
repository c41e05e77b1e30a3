#pragma once

#include <functional>

#include "gainloop/data/recording.hpp"
#include "gainloop/linalg/factorisations/triangular_factor.hpp"

namespace gainloop {

/// The columns of a recording's block Hankel matrix, without the matrix.
/// A window is [u[k], y[k], u[k+1], y[k+1], ...] cut off after `width` numbers, with every
/// channel divided by its magnitude so that rounding errors are alike in all of them.
/// Windows do not cross from one run to the next.
class Windows {
 public:
  /// With `differenced`, the windows are of z[k+1] - z[k]. With `last_input_unused`, a window
  /// may reach the extra sample of y, and then holds a stand-in for the input beside it.
  Windows(const Recording& data, Index width, bool differenced, bool last_input_unused);

  Index count() const { return starts_.back(); }
  Index width() const { return width_; }

  /// Consecutive windows, one a row; the rows overlap in memory.
  using Block = Eigen::Map<const RowMatrix, 0, Eigen::OuterStride<>>;

  /// Shows windows first ... end - 1 to `visit`, in blocks.
  void scan(Index first, Index end, Workers& workers,
            const std::function<void(const Block&)>& visit) const;

  /// `rows` windows from all over the recording, or all of them if there are no more.
  RowMatrix sample(Index rows) const;

  /// Writes the row of a factor that stands for a window.
  using Arrange = std::function<void(const double* window, double* row)>;

  /// The factor of the matrix with one row of `columns` numbers for each of the first `end`
  /// windows.
  TriangularFactor factor(Index end, Index columns, Index pivots, const Arrange& arrange,
                          Workers& workers) const;

  /// The square factor of the first `end` windows as they are.
  RowMatrix factor(Index end, Workers& workers) const;

 private:
  Block load(Index first, Index most, RowMatrix& buffer) const;

  const Recording& data_;
  Index width_, depth_;
  bool differenced_;
  Eigen::RowVectorXd scale_;
  std::vector<Index> starts_;  // the number of each run's first window, then the count
};

}  // namespace gainloop
