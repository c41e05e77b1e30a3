#include "gainloop/base/normal_equations.hpp"

#include <Eigen/Cholesky>

namespace gainloop {

namespace {

/// Adds the products of 4 columns with `Height` others, held in registers over all rows.
template <int Height>
void add_tile(const Eigen::Ref<const RowMatrix>& X, Index row, Index column, Matrix& gram) {
  using Tile = Eigen::Array<double, Height, 1>;
  Tile first = Tile::Zero(), second = first, third = first, fourth = first;
  const double* sample = X.data();
  for (Index k = 0; k < X.rows(); ++k, sample += X.outerStride()) {
    const Tile values = Eigen::Map<const Tile>(sample + row);
    first += sample[column] * values;
    second += sample[column + 1] * values;
    third += sample[column + 2] * values;
    fourth += sample[column + 3] * values;
  }
  for (const Tile* sum : {&first, &second, &third, &fourth})
    Eigen::Map<Tile>(&gram(row, column++)) += *sum;
}

}  // namespace

void add_products(const Eigen::Ref<const RowMatrix>& X, Matrix& gram) {
  if (X.rows() == 0) return;  // Eigen's rankUpdate would divide by that
  const Index size = X.cols();
  if (size > 64 || size % 4 != 0) {
    gram.selfadjointView<Eigen::Lower>().rankUpdate(X.transpose());
    return;
  }
  // Eigen's product spends most of its time on packing when the matrix is this narrow.
  for (Index column = 0; column < size; column += 4) {
    Index row = column;
    for (; row + 8 <= size; row += 8) add_tile<8>(X, row, column, gram);
    if (row < size) add_tile<4>(X, row, column, gram);
  }
}

Matrix cholesky(const Matrix& symmetric) {
  const Eigen::LLT<Matrix> factor(symmetric);
  return factor.info() == Eigen::Success ? Matrix(factor.matrixL()) : Matrix();
}

NormalEquations::NormalEquations(const Matrix& gram, const Vector& sizes) {
  if (gram.size() == 0) return;
  for (double share = 1e-13; lower_.size() == 0; share *= 100) {
    if (share > 1) throw Error("The fit broke down numerically. Check the log for wild values.");
    ridge_ = share * sizes;
    Matrix damped = gram;
    damped.diagonal() += ridge_;
    lower_ = cholesky(damped);
  }
}

Matrix NormalEquations::whiten(Matrix right) const {
  lower_.triangularView<Eigen::Lower>().solveInPlace(right);
  return right;
}

Matrix NormalEquations::colour(Matrix white) const {
  lower_.triangularView<Eigen::Lower>().transpose().solveInPlace(white);
  return white;
}

Matrix NormalEquations::unseen(const Matrix& directions) const {
  return ridge_.asDiagonal() * solve(directions);
}

}  // namespace gainloop
