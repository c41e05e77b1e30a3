#pragma once

#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A rank-revealing orthogonal factorisation of X, for problems that must be right to rounding.
/// Targets B ride along in the same rows, which makes small problems several times as fast as
/// Eigen's decompositions do.
class LeastSquares {
 public:
  /// `columns` is [X, B], and X has `unknowns` of them. Directions in which X is shorter than
  /// `negligible` count as absent, so scale the columns first: their units must not decide the
  /// rank.
  LeastSquares(const Eigen::Ref<const RowMatrix>& columns, Index unknowns, double negligible);

  Index rank() const { return rank_; }

  /// B in an orthonormal basis: `rank` rows inside the span of X, and the rest outside.
  auto explained() const { return work_.block(0, unknowns_, rank_, targets_); }
  auto leftover() const { return work_.block(rank_, unknowns_, work_.rows() - rank_, targets_); }

  /// The least-norm minimiser of |X coefficients - B|, for `count` columns of B from `first` on.
  RowMatrix coefficients(Index first, Index count) const;

  struct Combination {
    RowMatrix weights;   ///< The least-norm minimiser of |X' weights - D|, as in `explained`.
    Vector unreachable;  ///< By column of D, the norm of what no weights reach.
  };
  Combination combine(const RowMatrix& D) const;

  /// The weights of a Combination as one weight for each row of X.
  RowMatrix spread(const RowMatrix& weights) const;

 private:
  /// A product of Householder reflections I - v v', where column k of `directions` starts at row k.
  struct Reflections {
    Matrix directions;
    void eliminate(Index k, RowMatrix& work, double* squares_below);
    void apply(Index count, bool transposed, RowMatrix& work) const;
  };

  bool deficient() const { return rank_ < unknowns_; }
  void divide(RowMatrix& work, bool transposed) const;

  // X P = Q [T 0; 0 0] Z', with T triangular. Z is left out when X has full column rank.
  Index unknowns_, targets_, rank_ = 0;
  RowMatrix work_, transposed_;  // Q' [X P, B], and Z' times the transpose of its first block
  std::vector<Index> order_;
  Reflections q_, z_;
};

/// The inverse of a square matrix. Not finite if it is singular.
Matrix inverse(const Matrix& square);

}  // namespace gainloop
