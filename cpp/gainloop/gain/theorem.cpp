#include "gainloop/gain/theorem.hpp"

#include <cmath>

#include "gainloop/base/least_squares.hpp"
#include "gainloop/data/windows.hpp"

namespace gainloop {
namespace {

constexpr double kUnmetDemand = 1e-6;

/// The length below which a direction of `windows` columns with entries up to 1 is only rounding.
double rounding_length(Index windows) { return 16 * kEpsilon * std::sqrt(double(windows)); }

}  // namespace

void Theorem::arrange(const double* window, double* column) const {
  const Index channels = inputs + outputs;
  const double* const y = window + inputs;
  for (Index k = 0; k < lag; ++k) {
    for (Index i = 0; i < outputs; ++i) *column++ = y[(k + 1) * channels + i] - y[k * channels + i];
  }
  for (Index k = 0; k < lag + feedthrough; ++k) {
    column = std::copy_n(window + k * channels, inputs, column);
  }
  std::copy_n(y, outputs, column);
}

Matrix Theorem::demands() const {
  Matrix right = Matrix::Zero(constraints(), inputs);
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
  if (equations.diagonal().cwiseAbs().minCoeff() > 1e6 * rounding_length(windows)) {
    equations.triangularView<Eigen::Upper>().transpose().solveInPlace(M);
  } else {
    const LeastSquares revealed(equations, rounding_length(windows));
    const auto combination = revealed.combine(M);
    if (!(combination.unreachable.maxCoeff() < kUnmetDemand)) return std::nullopt;
    M = revealed.spread(combination.weights);
    unexplained += revealed.fit(targets).leftover.colwise().squaredNorm().transpose();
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

std::optional<Matrix> least_norm_solution(const Recording& data, const Theorem& theorem) {
  const Windows windows(data, theorem.window_width(), theorem.differenced, !theorem.feedthrough);
  if (windows.count() == 0) return std::nullopt;
  const RowMatrix all = windows.sample(windows.count());
  RowMatrix columns(all.rows(), theorem.constraints() + theorem.outputs);
  for (Index k = 0; k < all.rows(); ++k) theorem.arrange(all.row(k).data(), columns.row(k).data());

  const LeastSquares revealed(columns.leftCols(theorem.constraints()), rounding_length(all.rows()));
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
  return data.magnitude.tail(data.outputs).asDiagonal() * solution->gain *
         data.magnitude.head(data.inputs).cwiseInverse().asDiagonal();
}

}  // namespace gainloop
