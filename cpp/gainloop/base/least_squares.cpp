#include "gainloop/base/least_squares.hpp"

#include <Eigen/LU>
#include <Eigen/QR>

namespace gainloop {
namespace {

/// B <- Q B or Q' B for the first `count` reflectors. One at a time is faster than Eigen's
/// blocked form at the sizes met here.
void reflect(const Matrix& reflectors, const Vector& scales, Index count, bool transposed,
             Matrix& B) {
  for (Index i = 0; i < count; ++i) {
    const Index k = transposed ? i : count - 1 - i, below = B.rows() - k - 1;
    const auto direction = reflectors.col(k).tail(below);
    for (Index j = 0; j < B.cols(); ++j) {
      const double amount = scales[k] * (B(k, j) + direction.dot(B.col(j).tail(below)));
      B(k, j) -= amount;
      B.col(j).tail(below) -= amount * direction;
    }
  }
}

}  // namespace

/// X P = Q [T 0; 0 0] Z', with T triangular. Z is left out when X has full column rank.
struct LeastSquares::Factors {
  Eigen::ColPivHouseholderQR<Matrix> pivoted;
  Index rank = 0;
  Matrix triangle;  // T: upper if X has full column rank, else the transpose of an upper one
  Matrix z_reflectors;
  Vector z_scales;

  bool deficient() const { return rank < pivoted.cols(); }

  void divide(Matrix& B, bool transposed) const {
    if (transposed == deficient()) {
      triangle.triangularView<Eigen::Upper>().solveInPlace(B);
    } else {
      triangle.triangularView<Eigen::Upper>().transpose().solveInPlace(B);
    }
  }
};

LeastSquares::LeastSquares(const Matrix& X, double negligible) : factors_(new Factors) {
  Factors& f = *factors_;
  const Matrix& packed = f.pivoted.compute(X).matrixQR();
  while (f.rank < packed.diagonalSize() && std::abs(packed(f.rank, f.rank)) > negligible) ++f.rank;
  f.triangle = packed.topRows(f.rank).triangularView<Eigen::Upper>();
  if (!f.deficient()) return;

  f.z_reflectors = f.triangle.transpose();
  f.z_scales.resize(f.rank);
  Vector workspace(f.rank);
  for (Index k = 0; k < f.rank; ++k) {
    auto column = f.z_reflectors.col(k).tail(X.cols() - k);
    double diagonal;
    column.makeHouseholderInPlace(f.z_scales[k], diagonal);
    column[0] = diagonal;
    f.z_reflectors.bottomRightCorner(column.size(), f.rank - k - 1)
        .applyHouseholderOnTheLeft(column.tail(column.size() - 1), f.z_scales[k], workspace.data());
  }
  f.triangle = f.z_reflectors.topRows(f.rank).triangularView<Eigen::Upper>();
}

LeastSquares::~LeastSquares() = default;

Index LeastSquares::rank() const { return factors_->rank; }

LeastSquares::Fit LeastSquares::fit(const Matrix& B) const {
  const Factors& f = *factors_;
  Matrix rotated = B;
  reflect(f.pivoted.matrixQR(), f.pivoted.hCoeffs(), f.rank, true, rotated);
  Matrix leading = rotated.topRows(f.rank);
  f.divide(leading, false);
  Matrix solution = Matrix::Zero(f.pivoted.cols(), B.cols());
  solution.topRows(f.rank) = leading;
  if (f.deficient()) reflect(f.z_reflectors, f.z_scales, f.rank, false, solution);
  return {f.pivoted.colsPermutation() * solution, rotated.bottomRows(B.rows() - f.rank)};
}

LeastSquares::Combination LeastSquares::combine(const Matrix& B) const {
  const Factors& f = *factors_;
  Matrix rotated = f.pivoted.colsPermutation().transpose() * B;
  if (f.deficient()) reflect(f.z_reflectors, f.z_scales, f.rank, true, rotated);
  Matrix weights = rotated.topRows(f.rank);
  f.divide(weights, true);
  return {weights, rotated.bottomRows(B.rows() - f.rank).colwise().norm()};
}

Matrix LeastSquares::spread(const Matrix& weights) const {
  const Factors& f = *factors_;
  Matrix rows = Matrix::Zero(f.pivoted.rows(), weights.cols());
  rows.topRows(f.rank) = weights;
  reflect(f.pivoted.matrixQR(), f.pivoted.hCoeffs(), f.rank, false, rows);
  return rows;
}

Matrix inverse(const Matrix& square) { return square.partialPivLu().inverse(); }

}  // namespace gainloop
