#include "gainloop/control/predictive/preview.hpp"

#include "gainloop/control/predictive/saturation.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kPreviewHorizons = 2;
constexpr Index kCellsToDouble = 6;  // and the first twelve are single steps
constexpr Index kMostFineLevels = 200;
constexpr double kSpareRidge = 1e-4;  // shares a move among inputs that could each make it

/// Products with any power of one matrix.
class MatrixPowers {
 public:
  explicit MatrixPowers(const Matrix& A) : squares_{A} {}

  Matrix times(Index exponent, Matrix X) {
    for (std::size_t bit = 0; exponent > 0; ++bit, exponent /= 2) {
      if (bit == squares_.size()) squares_.push_back(product(squares_.back(), squares_.back()));
      if (exponent % 2 == 1) X = product(squares_[bit], X);
    }
    return X;
  }

 private:
  std::vector<Matrix> squares_;
};

/// One block for each cell, or for a few if there are many inputs.
std::vector<Index> fine_starts(const std::vector<Index>& cells, Index inputs) {
  const Index count = Index(cells.size());
  const Index stride = std::min(1 + count * inputs / kMostFineLevels, kCellsToDouble);
  std::vector<Index> starts{0};
  for (Index c = 0; c < count; c += std::min(stride, c + 1)) starts.push_back(cells[c]);
  starts.push_back(cells.back() * 5 / 4 + 1);
  return starts;
}

/// From the levels of the `fine` blocks, the last of which never ends, to those of the `coarse`.
Matrix block_means(const std::vector<Index>& coarse, std::vector<Index> fine, Index inputs) {
  fine.back() = std::max(fine.back(), coarse.back());
  Matrix means =
      Matrix::Zero((Index(coarse.size()) - 1) * inputs, (Index(fine.size()) - 1) * inputs);
  for (Index b = 0; b * inputs < means.rows(); ++b) {
    for (Index f = 0; f * inputs < means.cols(); ++f) {
      const Index overlap = std::min(coarse[b + 1], fine[f + 1]) - std::max(coarse[b], fine[f]);
      means.block(b * inputs, f * inputs, inputs, inputs)
          .diagonal()
          .setConstant(double(std::max<Index>(overlap, 0)) / double(coarse[b + 1] - coarse[b]));
    }
  }
  return means;
}

/// The fine plan and the planner's own answer to the plant's state do not quite agree. This scales
/// the first move's answer to the preview so that a steady ramp is followed without lag.
void remove_ramp_error(const PreviewModel& preview, const PredictiveDesign& design,
                       const Rung& rung, Matrix& plan) {
  const auto& [A, B, C, G] = design.model;
  const Index n = A.rows(), m = B.cols(), width = preview.inputs.cols();
  const Matrix lagging =
      n > 0 ? product(inverse(Matrix::Identity(n, n) - A), preview.transient) : preview.transient;
  const Matrix lead = -product(preview.from_outputs, product(C, lagging));
  Matrix error = product(rung.plan.from_transient.topRows(m), lagging - product(B, lead)) +
                 product(rung.plan.from_distance.topRows(m), preview.inputs - lead) - lead;
  const Vector scales = design.input_sizes.cwiseInverse();
  const auto first_moves = [&](Index c) { return plan.block(0, c * width, m, width); };
  const auto strengths = [&](Index c) -> Eigen::RowVectorXd {
    return (scales.asDiagonal() * first_moves(c)).colwise().norm();
  };
  Eigen::RowVectorXd total = Eigen::RowVectorXd::Constant(width, 1e-300);
  const std::vector<Index>& cells = preview.cells;
  const Index count = Index(cells.size()) - 1;
  for (Index c = 0; c < count; ++c) {
    const double rise = c == 0 ? 1 : double(cells[c + 1] - cells[c - 1]) / 2;
    error += rise * first_moves(c);
    total += rise * strengths(c);
  }
  for (Index c = 0; c < count; ++c) {
    first_moves(c) -= Matrix(error * strengths(c).cwiseQuotient(total).asDiagonal());
  }
}

}  // namespace

std::vector<Index> preview_cells(const PredictiveCoefficients& law) {
  std::vector<Index> cells{1};
  while (double(cells.back()) < kPreviewHorizons * law.rungs[0].knobs.horizon) {
    cells.push_back(cells.back() + std::max<Index>(cells.back() / kCellsToDouble, 1));
  }
  return cells;
}

PreviewModel::PreviewModel(const PredictiveCoefficients& law, const Matrix& disturbance_gain,
                           const Vector& has_target)
    : cells(preview_cells(law)) {
  const PredictiveDesign& design = law.design;
  const Matrix& G = design.model.gain;
  const Index p = G.rows(), r = disturbance_gain.cols();
  const Matrix weighted = product(G.transpose(), design.weight);
  Matrix hessian = product(weighted, G), wanted(p, p + r);
  hessian.diagonal() += design.input_weight +
                        kSpareRidge * along_inputs(design.first_gain, design.weight) +
                        1e-12 * design.move_weight;
  const Vector scales = hessian.diagonal().cwiseSqrt().cwiseInverse();
  wanted << Matrix(has_target.asDiagonal()), -disturbance_gain;
  from_outputs =
      scales.asDiagonal() * product(inverse(scales.asDiagonal() * hessian * scales.asDiagonal()),
                                    scales.asDiagonal() * weighted);
  inputs = product(from_outputs, wanted);
  outputs = product(G, inputs);
  outputs.rightCols(r) += disturbance_gain;
  transient = product(design.model.B, inputs);
  transient.rightCols(r) += law.disturbance_B;
}

/// The plan's few long blocks cannot follow a distant corner, and its first moves would bend to
/// make up for that. So the answer is worked out for a far finer plan, and each block gets its
/// mean.
PreviewGains::PreviewGains(const PreviewModel& preview, const PredictiveDesign& design,
                           const Rung& rung, const std::vector<Index>& watched,
                           const std::vector<Index>& times) {
  const TransientModel& model = design.model;
  const std::vector<Index> starts = fine_starts(preview.cells, model.B.cols());
  const PlanCost cost(design, starts);
  const Matrix inverse_hessian = cost.solve(rung.knobs.move_time).inverse_hessian;
  const Vector last_effort =
      std::pow(rung.knobs.move_time, 2) * design.move_weight / cost.ramp(cost.blocks());

  const Index m = model.B.cols(), blocks = cost.blocks();
  const Index width = preview.inputs.cols(), cells = Index(preview.cells.size()) - 1;
  const Index rows = Index(watched.size());
  MatrixPowers powers(model.A);
  // The watched outputs after a change at `start` that shifts the steady state and the transient.
  const auto watch = [&](Index start, const Matrix& steady, const Matrix& transient) {
    Matrix result = Matrix::Zero(rows, steady.cols()), all;
    for (Index row = 0; row < rows; ++row) {
      if (times[row] <= start) continue;
      if (row == 0 || times[row] != times[row - 1]) {
        all = steady + product(model.C, powers.times(times[row] - 1 - start, transient));
      }
      result.row(row) = all.row(watched[row]);
    }
    return result;
  };
  const auto responses_to = [&](const std::vector<Index>& own) {
    Matrix result(rows, (Index(own.size()) - 1) * m);
    for (Index b = 0; b * m < result.cols(); ++b) {
      result.middleCols(b * m, m) =
          watch(own[b], model.gain, model.B) - watch(own[b + 1], model.gain, model.B);
    }
    return result;
  };
  const Matrix responses = responses_to(starts), means = block_means(rung.cost.starts(), starts, m);

  plan.resize(means.rows(), cells * width);
  outputs.resize(rows, cells * width);
  for (Index c = 0; c < cells; ++c) {
    const Index change = preview.cells[c];
    // The cost's slope in a step of the inputs at `start`, from the transient of this change.
    const auto slope = [&](Index start) -> Matrix {
      const Matrix own = powers.times(std::max<Index>(change - start, 0), model.B);
      const Matrix other = powers.times(std::max<Index>(start - change, 0), preview.transient);
      return product(cost.cross() + product(own.transpose(), cost.gramian()), other);
    };
    Matrix levels(blocks * m, width), slopes(blocks * m, width), earlier = slope(0);
    for (Index b = 0; b < blocks; ++b) {
      const double share = double(starts[b + 1] - change) / double(starts[b + 1] - starts[b]);
      levels.middleRows(b * m, m) = std::clamp(share, 0.0, 1.0) * preview.inputs;
      const Matrix later = slope(starts[b + 1]);
      slopes.middleRows(b * m, m) = earlier - later;
      earlier = later;
    }
    Matrix pull = product(cost.hessian(), levels) - slopes;
    pull.bottomRows(m) += last_effort.asDiagonal() * preview.inputs;
    const Matrix best = product(inverse_hessian, pull);
    plan.middleCols(c * width, width) = product(means, best);
    outputs.middleCols(c * width, width) =
        watch(change, preview.outputs, preview.transient) + product(responses, best - levels);
  }
  outputs -= product(responses_to(rung.cost.starts()), plan);  // the planner adds that itself
  remove_ramp_error(preview, design, rung, plan);

  // A trim is answered so that the loop rests that far to the other side of its aim.
  const Matrix rest = -preview.from_outputs;
  plan.conservativeResizeLike(Matrix::Zero(plan.rows(), (cells + 1) * width));
  outputs.conservativeResizeLike(Matrix::Zero(rows, plan.cols()));
  plan.middleCols(cells * width, rest.cols()) =
      rest.replicate(rung.cost.blocks(), 1) + product(rung.plan.from_distance, rest) +
      product(rung.plan.from_transient, product(model.B, rest));
}

}  // namespace gainloop
