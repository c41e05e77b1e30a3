#include "gainloop/linalg/normal_equations.hpp"

#include <Eigen/Cholesky>

namespace gainloop {

namespace {

/// Adds the products of 4 columns with `Height` others, held in registers over all rows.
/// In packets, because Clang spills the operands of Eigen's array expressions here.
template <int Height>
void add_tile(const Eigen::Ref<const RowMatrix>& X, Index row, Index column, Matrix& gram) {
  namespace simd = Eigen::internal;
  using Packet = simd::find_best_packet<double, 4>::type;
  constexpr int kSize = simd::unpacket_traits<Packet>::size, kPackets = Height / kSize;
  Packet sums[4][kPackets];
  for (int j = 0; j < 4; ++j) {
    for (int i = 0; i < kPackets; ++i) sums[j][i] = simd::pset1<Packet>(0);
  }
  const double* sample = X.data();
  for (Index k = 0; k < X.rows(); ++k, sample += X.outerStride()) {
    for (int j = 0; j < 4; ++j) {
      const Packet factor = simd::pset1<Packet>(sample[column + j]);
      for (int i = 0; i < kPackets; ++i) {
        sums[j][i] =
            simd::pmadd(factor, simd::ploadu<Packet>(sample + row + i * kSize), sums[j][i]);
      }
    }
  }
  for (int j = 0; j < 4; ++j) {
    for (int i = 0; i < kPackets; ++i) {
      double* const total = &gram(row + i * kSize, column + j);
      simd::pstoreu(total, simd::padd(simd::ploadu<Packet>(total), sums[j][i]));
    }
  }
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
