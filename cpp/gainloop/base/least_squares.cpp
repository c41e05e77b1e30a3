#include "gainloop/base/least_squares.hpp"

#include <Eigen/LU>
#include <Eigen/QR>

namespace gainloop {
namespace {

/// Applies the first `count` reflectors to `Width` columns of B at once.
template <int Width>
void reflect_columns(const Matrix& reflectors, const Vector& scales, Index count, bool transposed,
                     Index first, Matrix& B) {
  using Row = Eigen::Array<double, Width, 1>;
  const Index rows = B.rows(), width = std::min<Index>(Width, B.cols() - first);
  Matrix panel = Matrix::Zero(Width, rows);
  panel.topRows(width) = B.middleCols(first, width).transpose();
  const auto row = [data = panel.data()](Index i) { return Eigen::Map<Row>(data + i * Width); };
  for (Index done = 0; done < count; ++done) {
    const Index k = transposed ? done : count - 1 - done;
    const double* const direction = &reflectors(0, k);
    Row amount = row(k);
    for (Index i = k + 1; i < rows; ++i) amount += direction[i] * row(i);
    amount *= scales[k];
    row(k) -= amount;
    for (Index i = k + 1; i < rows; ++i) row(i) -= direction[i] * amount;
  }
  B.middleCols(first, width) = panel.topRows(width).transpose();
}

/// B <- Q B or Q' B. At the sizes met here this is faster than Eigen's blocked form.
void reflect(const Matrix& reflectors, const Vector& scales, Index count, bool transposed,
             Matrix& B) {
  Index first = 0;
  for (; B.cols() - first > 20; first += 32)
    reflect_columns<32>(reflectors, scales, count, transposed, first, B);
  if (first < B.cols()) reflect_columns<20>(reflectors, scales, count, transposed, first, B);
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
