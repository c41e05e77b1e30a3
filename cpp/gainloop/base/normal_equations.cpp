#include "gainloop/base/normal_equations.hpp"

#include <Eigen/Cholesky>

namespace gainloop {

void add_products(const Eigen::Ref<const RowMatrix>& X, Matrix& gram) {
  gram.selfadjointView<Eigen::Lower>().rankUpdate(X.transpose());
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
