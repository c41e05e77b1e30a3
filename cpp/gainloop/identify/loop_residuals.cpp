#include "gainloop/identify/loop_residuals.hpp"

namespace gainloop {

LoopResiduals loop_residuals(const Matrix& u, const Matrix& y, const Matrix& predicted,
                             const Matrix& gain) {
  const auto changes = [](const Vector& x) -> Vector {
    return x.tail(x.size() - 1) - x.head(x.size() - 1);
  };
  const auto variation = [](const Vector& x) { return (x.array() - x.mean()).square().sum(); };

  LoopResiduals found{Vector::Zero(y.cols()), Vector::Zero(y.cols())};
  for (Index i = 0; i < y.cols() && y.rows() > 1; ++i) {
    const double range = y.col(i).maxCoeff() - y.col(i).minCoeff();
    if (range == 0) continue;
    const Vector residual = (y.col(i) - predicted.col(i)) / range;
    const Vector push = u * gain.row(i).transpose() / range;
    found.unexplained[i] = variation(residual) / variation(y.col(i) / range);
    found.opposition[i] = -changes(push).cwiseProduct(changes(residual)).normalized().sum();
  }
  return found;
}

}  // namespace gainloop
