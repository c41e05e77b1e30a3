#include "gainloop/linalg/factorisations/triangular_factor.hpp"

#include <algorithm>
#include <cmath>

namespace gainloop {
namespace {

constexpr Index kChunk = 8;
using Chunk = Eigen::Array<double, kChunk, 1>;
using ChunkAt = Eigen::Map<Chunk>;

}  // namespace

TriangularFactor::TriangularFactor(Index columns, Index pivots)
    : triangle_(RowMatrix::Zero(pivots, (columns + kChunk - 1) / kChunk * kChunk)),
      leftover_(Vector::Zero(columns)),
      direction_(std::max<Index>(pivots, 64)) {}

RowMatrix TriangularFactor::make_rows(Index count) const {
  return RowMatrix::Zero(std::min(count, direction_.size()), triangle_.cols());
}

void TriangularFactor::clear() {
  triangle_.setZero();
  leftover_.setZero();
}

void TriangularFactor::absorb(RowMatrix& rows, Index count) { eliminate(rows, count, false); }

void TriangularFactor::absorb(TriangularFactor& other) {
  eliminate(other.triangle_, other.triangle_.rows(), true);
  leftover_ += other.leftover_;
}

/// One Householder reflection per pivot, between that row of R and the new rows.
void TriangularFactor::eliminate(RowMatrix& rows, Index count, bool triangular) {
  const Index width = triangle_.cols(), pivots = triangle_.rows();
  double* const direction = direction_.data();
  for (Index j = 0; j < pivots; ++j) {
    const Index live = triangular ? j + 1 : count;
    double squares = 0;
    for (Index i = 0; i < live; ++i) {
      direction[i] = rows(i, j);
      squares += direction[i] * direction[i];
    }
    if (squares < std::numeric_limits<double>::min()) continue;

    const double before = triangle_(j, j);
    const double after = -std::copysign(std::sqrt(before * before + squares), before);
    const double lead = before - after, scale = 1 / (after * lead);
    // Chunks reach left of the diagonal, where neither R nor the rows are read again.
    for (Index first = (j + 1) / kChunk * kChunk; first < width; first += kChunk) {
      double* const top = rows.data() + first;
      ChunkAt pivot_row(&triangle_(j, first));
      Chunk amount = lead * pivot_row;
      for (Index i = 0; i < live; ++i) amount += direction[i] * ChunkAt(top + i * width);
      amount *= scale;
      pivot_row += lead * amount;
      for (Index i = 0; i < live; ++i) ChunkAt(top + i * width) += direction[i] * amount;
    }
    std::fill(&triangle_(j, j / kChunk * kChunk), &triangle_(j, j), 0.0);
    triangle_(j, j) = after;
  }
  const Index rest = leftover_.size() - pivots;
  for (Index i = 0; i < count; ++i) {
    leftover_.tail(rest) += rows.row(i).segment(pivots, rest).cwiseAbs2().transpose();
  }
}

}  // namespace gainloop
