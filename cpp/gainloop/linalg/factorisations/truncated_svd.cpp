#include "gainloop/linalg/factorisations/truncated_svd.hpp"

#include <Eigen/Jacobi>
#include <cmath>

#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {
namespace {

constexpr int kMostSweeps = 30;        // about five are needed
constexpr double kOrthogonal = 1e-10;  // the cosine between two rows

}  // namespace

void orthogonalise_rows(RowMatrix& rows, Index width) {
  bool has_rotated = true;
  for (int sweep = 0; sweep < kMostSweeps && has_rotated; ++sweep) {
    has_rotated = false;
    for (Index i = 0; i < rows.rows(); ++i) {
      for (Index j = i + 1; j < rows.rows(); ++j) {
        const auto a = rows.row(i).head(width), b = rows.row(j).head(width);
        const double aa = a.squaredNorm(), ab = a.dot(b), bb = b.squaredNorm();
        if (!(ab * ab > kOrthogonal * kOrthogonal * aa * bb)) continue;
        Eigen::JacobiRotation<double> rotation;
        rotation.makeJacobi(aa, ab, bb);
        rows.applyOnTheLeft(i, j, rotation.adjoint());
        has_rotated = true;
      }
    }
  }
}

Vector truncated_least_squares(const Matrix& X, const Vector& target, double cutoff) {
  const Index n = X.cols();
  const Eigen::RowVectorXd peaks =
      X.cwiseAbs().colwise().maxCoeff().array() + std::numeric_limits<double>::min();
  const Matrix scaled = X.array().rowwise() / peaks.array();
  RowMatrix columns(X.rows(), 2 * n + 1);
  columns << scaled, scaled, target;

  // [X, target] in an orthonormal basis of the span of X. After the rotations, each row holds a
  // right singular vector times its singular value, and then the target's part along the left one.
  RowMatrix rows = LeastSquares(columns, n, 1e-8 * cutoff).explained();
  orthogonalise_rows(rows, n);
  const Vector squares = rows.leftCols(n).rowwise().squaredNorm();
  Vector weights = Vector::Zero(n);
  for (Index k = 0; k < rows.rows(); ++k) {
    if (squares[k] > cutoff * cutoff * squares.maxCoeff()) {
      weights += rows(k, n) / squares[k] * rows.row(k).head(n).transpose();
    }
  }
  return weights.cwiseQuotient(peaks.transpose());
}

}  // namespace gainloop
