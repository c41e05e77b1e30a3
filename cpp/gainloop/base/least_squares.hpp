#pragma once

#include <memory>

#include "gainloop/base/types.hpp"

namespace gainloop {

/// A rank-revealing orthogonal factorisation of X, for problems that must be right to rounding.
class LeastSquares {
 public:
  /// Directions in which X is shorter than `negligible` count as absent, so scale the columns
  /// first: their units must not decide the rank.
  LeastSquares(const Matrix& X, double negligible);
  ~LeastSquares();

  Index rank() const;

  struct Fit {
    Matrix coefficients;  ///< The least-norm minimiser of |X coefficients - B|.
    Matrix leftover;      ///< The residual in an orthonormal basis: rows - rank rows.
  };
  Fit fit(const Matrix& B) const;

  struct Combination {
    Matrix weights;  ///< The least-norm minimiser of |X' weights - B|, in the basis of `spread`.
    Vector unreachable;  ///< By column of B, the norm of what no weights reach.
  };
  Combination combine(const Matrix& B) const;

  /// The weights of a Combination as one weight for each row of X.
  Matrix spread(const Matrix& weights) const;

 private:
  struct Factors;
  std::unique_ptr<Factors> factors_;
};

/// The inverse of a square matrix. Not finite if it is singular.
Matrix inverse(const Matrix& square);

}  // namespace gainloop
