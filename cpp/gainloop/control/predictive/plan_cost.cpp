#include "gainloop/control/predictive/plan_cost.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kBlockGrowth = 3;
constexpr Index kMostBlocks = 9;

std::vector<Index> block_starts(double horizon) {
  const double last = std::max(horizon / 2, 3.0);
  const Index steps = std::clamp(Index(std::ceil(std::log(last) / std::log(kBlockGrowth))),
                                 Index{2}, kMostBlocks - 1);
  std::vector<Index> starts{0};
  for (Index k = 0; k <= steps; ++k) {
    const Index start = std::llround(std::pow(last, double(k) / double(steps)));
    starts.push_back(std::max(start, starts.back() + 1));
  }
  return starts;
}

}  // namespace

PlanCost::PlanCost(const PredictiveDesign& design, double horizon)
    : PlanCost(design, block_starts(horizon)) {}

PlanCost::PlanCost(const PredictiveDesign& design, std::vector<Index> starts)
    : starts_(std::move(starts)), move_weight_(design.move_weight) {
  const auto& [A, B, C, G] = design.model;
  const Index n = A.rows(), m = B.cols(), size = blocks() * m;
  const Matrix QC = product(design.weight, C);
  const Matrix steady =
      product(G.transpose(), product(design.weight, G)) + Matrix(design.input_weight.asDiagonal());
  const Matrix& gramian = gramian_ = solve_lyapunov(A, product(C.transpose(), QC));
  Matrix& cross = cross_ = product(G.transpose(), QC);
  if (n > 0) cross = product(cross, inverse(Matrix::Identity(n, n) - A));

  // The transient as a linear function of [z, plan]. Within a block, the error is G level + C A^k
  // transient, and the sums over k have closed forms.
  Matrix transient = Matrix::Identity(n, n + size), form = Matrix::Zero(n + size, n + size);
  const auto energy = [&](const Matrix& from) {
    return product(from.transpose(), product(gramian, from));
  };
  for (Index block = 0; block < blocks(); ++block) {
    const Index level = n + block * m, length = starts_[block + 1] - starts_[block];
    transient.middleCols(level, m) += B;
    const Matrix after = power_times(A, length, transient);
    const Matrix mixed = product(cross, transient - after);
    form += energy(transient) - energy(after);
    form.middleRows(level, m) += mixed;
    form.middleCols(level, m) += mixed.transpose();
    form.block(level, level, m, m) += double(length) * steady;
    transient = after;
    transient.middleCols(level, m) -= B;
  }
  form += energy(transient);
  hessian_ = form.bottomRightCorner(size, size);
  coupling_ = form.bottomLeftCorner(size, n);
}

double PlanCost::ramp(Index block) const {
  if (block == 0) return 1;
  if (block == blocks()) return double(starts_[block] - starts_[block - 1]);
  return double(starts_[block + 1] - starts_[block - 1]) / 2;
}

PlanCost::Solution PlanCost::solve(double move_time) const {
  const Index m = move_weight_.size(), size = hessian_.rows();
  const Vector effort = move_time * move_time * move_weight_;
  Matrix hessian = hessian_;
  for (Index block = 0; block <= blocks(); ++block) {
    for (Index j = 0; j < m; ++j) {
      const Index to = block * m + j, from = to - m;
      const double weight = effort[j] / ramp(block);
      if (to < size) hessian(to, to) += weight;
      if (from >= 0) hessian(from, from) += weight;
      if (from >= 0 && to < size) hessian(from, to) = hessian(to, from) -= weight;
    }
  }
  const Vector scales = hessian.diagonal().cwiseSqrt().cwiseInverse();
  Matrix solved = scales.asDiagonal() *
                  inverse(scales.asDiagonal() * hessian * scales.asDiagonal()) *
                  scales.asDiagonal();
  solved = (solved + solved.transpose()).eval() / 2;
  return {solved, -product(solved, coupling_), -solved.leftCols(m) * effort.asDiagonal()};
}

}  // namespace gainloop
