#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Adds X'X to the lower triangle of `gram`; the rest is left undefined.
void add_products(const Eigen::Ref<const Matrix>& X, Eigen::Ref<Matrix> gram);

/// Least squares from a Gram matrix, for noisy data, where squaring the condition costs nothing.
/// A ridge at rounding level keeps it solvable when regressors depend on each other.
class NormalEquations {
 public:
  /// Reads the lower triangle. `sizes` are the regressors' typical squared norms, all positive.
  NormalEquations(const Matrix& gram, const Vector& sizes);

  Matrix solve(const Matrix& right) const { return colour(whiten(right)); }

  /// L^-1 right, where L L' is the Gram matrix. For right = X'y, the square of entry k is what
  /// regressor k explains of y beyond those before it.
  Matrix whiten(Matrix right) const;

  /// L'^-1 white: turns unit noise into errors of the coefficients.
  Matrix colour(Matrix white) const;

  /// Of each column of `directions`, the part that the data leave free and only the ridge fixes.
  Matrix unseen(const Matrix& directions) const;

 private:
  Vector ridge_;
  Matrix lower_;
};

/// The lower Cholesky factor; empty unless the matrix is positive definite.
Matrix cholesky(const Matrix& symmetric);

}  // namespace gainloop
