#pragma once

#include <complex>

#include "gainloop/linalg/types.hpp"

// Set-up code calls these, so that Eigen's solvers are compiled once. Each throws the Error of
// `require_finite` if its argument is not finite.
namespace gainloop {

using Complex = std::complex<double>;
using ComplexVector = Eigen::VectorXcd;
using ComplexMatrix = Eigen::MatrixXcd;

/// Throws an Error that asks for better scaling, unless `is_finite`.
void require_finite(bool is_finite);

struct SymmetricEigen {
  Vector values;  ///< Rising.
  Matrix vectors;
};
SymmetricEigen symmetric_eigen(const Matrix& symmetric);
Vector symmetric_eigenvalues(const Matrix& symmetric);

/// The largest singular value.
double spectral_norm(const Matrix& matrix);

/// Orthonormal columns with the span of those of `tall`.
Matrix orthonormal_basis(const Matrix& tall);

/// The least-norm minimiser of |matrix X - targets|, for a matrix whose entries are of order one.
Matrix least_squares(const Matrix& matrix, const Matrix& targets);

/// square = basis * triangle * basis^H, with an upper triangle.
struct Schur {
  ComplexMatrix triangle, basis;
};
Schur schur(const Matrix& square);

ComplexVector eigenvalues(const ComplexMatrix& square);

}  // namespace gainloop
