#include "gainloop/linalg/factorisations/normal_equations.hpp"

#include <Eigen/Cholesky>
#include <algorithm>

namespace gainloop {

namespace {

constexpr Index kTile = 3;           // its sums and operands just fit in 16 registers
constexpr Index kWidestTiled = 256;  // beyond this, Eigen's packing of the operands pays

/// Adds the products of kTile columns from `row` on with kTile from `column` on. X has a
/// multiple of 4 rows.
/// In packets, because Clang spills the operands of Eigen's array expressions here.
template <bool OnDiagonal>
void add_tile(const Eigen::Ref<const Matrix>& X, Index row, Index column,
              Eigen::Ref<Matrix>& gram) {
  namespace simd = Eigen::internal;
  using Packet = simd::find_best_packet<double, 4>::type;
  constexpr Index kSize = simd::unpacket_traits<Packet>::size;
  const double *left[kTile], *right[kTile];
  Packet sums[kTile][kTile];
  for (Index i = 0; i < kTile; ++i) {
    left[i] = X.col(std::min(row + i, X.cols() - 1)).data();
    right[i] = X.col(std::min(column + i, X.cols() - 1)).data();
    for (Index j = 0; j < kTile; ++j) sums[i][j] = simd::pset1<Packet>(0);
  }
  for (Index k = 0; k < X.rows(); k += kSize) {
    for (Index i = 0; i < kTile; ++i) {
      const Packet factor = simd::ploadu<Packet>(left[i] + k);
      for (Index j = 0; j < kTile; ++j) {
        if (OnDiagonal && j > i) continue;
        const double* const other = OnDiagonal ? left[j] : right[j];
        sums[i][j] = simd::pmadd(factor, simd::ploadu<Packet>(other + k), sums[i][j]);
      }
    }
  }
  for (Index i = 0; i < kTile; ++i) {
    for (Index j = 0; j < kTile; ++j) {
      if ((OnDiagonal && j > i) || row + i >= X.cols()) continue;
      gram(row + i, column + j) += simd::predux(sums[i][j]);
    }
  }
}

}  // namespace

void add_products(const Eigen::Ref<const Matrix>& X, Eigen::Ref<Matrix> gram) {
  if (X.rows() == 0) return;  // Eigen's rankUpdate would divide by that
  const Index size = X.cols(), tiled = X.rows() / 4 * 4;
  if (size > kWidestTiled) {
    gram.selfadjointView<Eigen::Lower>().rankUpdate(X.transpose());
    return;
  }
  const Eigen::Ref<const Matrix> top = X.topRows(tiled);
  for (Index column = 0; column < size; column += kTile) {
    add_tile<true>(top, column, column, gram);
    for (Index row = column + kTile; row < size; row += kTile) {
      add_tile<false>(top, row, column, gram);
    }
  }
  for (Index k = tiled; k < X.rows(); ++k) {
    for (Index j = 0; j < size; ++j) {
      for (Index i = j; i < size; ++i) gram(i, j) += X(k, i) * X(k, j);
    }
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
