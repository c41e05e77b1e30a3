#include "gainloop/linalg/factorisations/decompositions.hpp"

#include <Eigen/Eigenvalues>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {

void require_finite(bool is_finite) {
  if (is_finite) return;
  throw Error(
      "The gain, weights and step size are too extreme to compute with. Scale them nearer to 1.");
}

SymmetricEigen symmetric_eigen(const Matrix& symmetric) {
  require_finite(symmetric.allFinite());
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(symmetric);
  return {solver.eigenvalues(), solver.eigenvectors()};
}

Vector symmetric_eigenvalues(const Matrix& symmetric) {
  require_finite(symmetric.allFinite());
  return Eigen::SelfAdjointEigenSolver<Matrix>(symmetric, Eigen::EigenvaluesOnly).eigenvalues();
}

double spectral_norm(const Matrix& matrix) {
  const double size = matrix.cwiseAbs().maxCoeff();
  if (size == 0) return 0;
  const Matrix tall = matrix.rows() < matrix.cols() ? Matrix(matrix.transpose()) : matrix;
  const Matrix gram = product(tall.transpose() / size, tall / size);
  return size * std::sqrt(symmetric_eigenvalues(gram).maxCoeff());
}

/// By Gram and Schmidt's method, applied twice to keep the digits.
Matrix orthonormal_basis(const Matrix& tall) {
  Matrix basis = tall;
  for (Index k = 0; k < basis.cols(); ++k) {
    for (int pass = 0; pass < 2; ++pass) {
      const Vector overlaps = basis.leftCols(k).transpose() * basis.col(k);
      basis.col(k) -= basis.leftCols(k) * overlaps;
      basis.col(k).normalize();
    }
  }
  return basis;
}

Matrix least_squares(const Matrix& matrix, const Matrix& targets) {
  RowMatrix columns(matrix.rows(), matrix.cols() + targets.cols());
  columns << matrix, targets;
  require_finite(columns.allFinite());
  return LeastSquares(columns, matrix.cols(), 1e-9).coefficients(0, targets.cols());
}

Schur schur(const Matrix& square) {
  require_finite(square.allFinite());
  if (square.size() == 0) return {};
  const Eigen::ComplexSchur<ComplexMatrix> solver(ComplexMatrix(square.cast<Complex>()));
  return {solver.matrixT(), solver.matrixU()};
}

ComplexVector eigenvalues(const ComplexMatrix& square) {
  require_finite(square.allFinite());
  return Eigen::ComplexSchur<ComplexMatrix>(square, false).matrixT().diagonal();
}

}  // namespace gainloop
