#include "gainloop/identify/exact/theorem.hpp"

#include <cmath>

#include "gainloop/data/windows.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {
namespace {

constexpr double kUnmetDemand = 1e-6;

/// Data that nothing has checked get more room for their rounding errors.
double unchecked_rounding(Index windows) { return 4 * rounding_length(windows); }

}  // namespace

void Theorem::arrange(const double* window, double* column) const {
  const Index step = channels();
  const double* const y = window + inputs;
  for (Index k = 0; k < lag; ++k) {
    for (Index i = 0; i < outputs; ++i) *column++ = y[(k + 1) * step + i] - y[k * step + i];
  }
  for (Index k = 0; k < lag + feedthrough; ++k) {
    column = std::copy_n(window + k * step, inputs, column);
  }
  std::copy_n(y, outputs, column);
}

RowMatrix Theorem::columns(const RowMatrix& windows) const {
  RowMatrix result(windows.rows(), constraints() + outputs);
  for (Index k = 0; k < windows.rows(); ++k) arrange(&windows(k, 0), &result(k, 0));
  return result;
}

RowMatrix Theorem::demands() const {
  RowMatrix right = RowMatrix::Zero(constraints(), inputs);
  for (Index row = lag * outputs; row < right.rows(); row += inputs) {
    right.middleRows(row, inputs).setIdentity();
  }
  return right;
}

Vector Theorem::constraint_sizes(const Vector& channel_sizes) const {
  Vector sizes(constraints());
  sizes << channel_sizes.tail(outputs).replicate(lag, 1),
      channel_sizes.head(inputs).replicate(lag + feedthrough, 1);
  return sizes;
}

std::optional<Theorem::Solution> Theorem::solve(const TriangularFactor& factor, Index windows,
                                                const Vector& magnitude) const {
  const Matrix R = factor.matrix();
  const Matrix equations =
      R.leftCols(constraints()) * constraint_sizes(magnitude).cwiseInverse().asDiagonal();
  const Index next_inputs = R.cols() - constraints() - outputs;
  const auto targets = R.rightCols(outputs + next_inputs);
  Index rank = constraints();

  Matrix M = demands();  // in the factor's basis, for inputs of one magnitude
  Vector unexplained = factor.leftover().tail(targets.cols());
  const Vector total = targets.colwise().squaredNorm().transpose() + unexplained;
  if (equations.diagonal().cwiseAbs().minCoeff() > 1e6 * unchecked_rounding(windows)) {
    equations.triangularView<Eigen::Upper>().transpose().solveInPlace(M);
  } else {
    RowMatrix both(R.rows(), R.cols());
    both << equations, targets;
    const LeastSquares revealed(both, constraints(), unchecked_rounding(windows));
    const auto combination = revealed.combine(M);
    if (!(combination.unreachable.maxCoeff() < kUnmetDemand)) return std::nullopt;
    M = revealed.spread(combination.weights);
    unexplained += revealed.leftover().colwise().squaredNorm().transpose();
    rank = revealed.rank();
  }
  // M multiplies every sample's rounding error on its way into G.
  if (!(kEpsilon * M.colwise().norm().maxCoeff() < 1e-6)) return std::nullopt;

  const Vector misfit =
      (total.array() > 0).select(unexplained.cwiseQuotient(total).cwiseSqrt(), 0.0);
  if (next_inputs > 0 && windows > rank && misfit.tail(next_inputs).minCoeff() < 1e-9)
    return std::nullopt;
  return Solution{targets.leftCols(outputs).transpose() * M *
                      magnitude.head(inputs).cwiseInverse().asDiagonal(),
                  misfit.head(outputs)};
}

double RoundedGain::relative_error(const Recording& data) const {
  const Matrix stretch = gain_units(data.magnitude.cwiseQuotient(data.spread), data.inputs);
  return error.cwiseProduct(stretch).norm() / std::max(1.0, gain.cwiseProduct(stretch).norm());
}

std::optional<RoundedGain> solve_demands(const RowMatrix& columns, const RowMatrix& demands,
                                         Index windows) {
  const Index outputs = columns.cols() - demands.rows();
  const LeastSquares equations(columns, demands.rows(), rounding_length(windows));
  const auto M = equations.combine(demands);
  if (!(M.unreachable.maxCoeff() < kUnmetDemand)) return std::nullopt;
  const Vector noise =
      equations.leftover().colwise().norm() / std::sqrt(double(windows - equations.rank()));
  // Rounding errors are partly alike in all windows, so they do not average out as noise would.
  Matrix error =
      0.5 * std::sqrt(double(windows)) * noise.cwiseMax(kEpsilon) * M.weights.colwise().norm();
  if (equations.rank() < demands.rows()) {
    error +=
        equations.coefficients(0, outputs).colwise().norm().transpose() * M.unreachable.transpose();
  }
  return RoundedGain{equations.explained().transpose() * M.weights, error};
}

std::optional<RowMatrix> least_norm_solution(const Recording& data, const Theorem& theorem) {
  const Windows windows(data, theorem.window_width(), theorem.differenced, !theorem.feedthrough);
  if (windows.count() == 0) return std::nullopt;
  const RowMatrix columns = theorem.columns(windows.sample(windows.count()));
  const LeastSquares revealed(columns.leftCols(theorem.constraints()), theorem.constraints(),
                              unchecked_rounding(windows.count()));
  const auto combination = revealed.combine(theorem.demands());
  if (!(combination.unreachable.maxCoeff() < kUnmetDemand)) return std::nullopt;
  return revealed.spread(combination.weights) *
         data.magnitude.head(data.inputs).cwiseInverse().asDiagonal();
}

std::optional<Matrix> least_norm_gain(const Recording& data, const Theorem& theorem,
                                      Workers& workers) {
  const Windows windows(data, theorem.window_width(), theorem.differenced, !theorem.feedthrough);
  const TriangularFactor factor = windows.factor(
      windows.count(), theorem.constraints() + theorem.outputs, theorem.constraints(),
      [&](const double* window, double* row) { theorem.arrange(window, row); }, workers);
  const auto solution = theorem.solve(factor, windows.count(), Vector::Ones(data.channels()));
  if (!solution) return std::nullopt;
  return solution->gain.cwiseProduct(gain_units(data.magnitude, data.inputs));
}

}  // namespace gainloop
