#include "gainloop/identify/slow_modes/tail_regressors.hpp"

#include <cmath>

namespace gainloop {
namespace {

constexpr double kTailStart = 3;  // main lags; it has faded in by twice that
constexpr double kHeadKnots[] = {-1, 0, 1, 2, 3, 4.5, 6, 8};  // in main lags
constexpr double kStartLags[] = {0.4, 1, 2.5};  // of the transient at the start, in main lags
constexpr double kStartSize = 0.5, kAnyOffset = 1e3;
constexpr Index kCells = TailRegressors::kCellsPerBlock;

/// The mean of the step response over each block.
Matrix block_steps(Matrix impulses) {
  for (Index k = 1; k < impulses.rows(); ++k) impulses.row(k) += impulses.row(k - 1);
  const Index blocks = impulses.rows() / kCells;
  const Vector means = impulses.reshaped(kCells, blocks * impulses.cols()).colwise().mean();
  return means.reshaped(blocks, impulses.cols());
}

/// From rest at zero.
Matrix block_responses(const Matrix& inputs, const Matrix& impulses) {
  const Matrix steps = block_steps(impulses);
  const Index blocks = inputs.rows();
  Matrix outputs = Matrix::Zero(blocks, inputs.cols());
  for (Index j = 0; j < inputs.cols(); ++j) {
    for (Index k = 0; k < blocks; ++k) {
      const double move = inputs(k, j) - (k > 0 ? inputs(k - 1, j) : 0);
      outputs.col(j).tail(blocks - k) += move * steps.col(j % steps.cols()).head(blocks - k);
    }
  }
  return outputs;
}

/// What is still to come of the step response, which is how a state at the start fades.
Matrix fading(const Matrix& impulses, const Vector& gain) {
  return (-block_steps(impulses)).rowwise() + gain.transpose();
}

Vector lag_impulses(const Vector& times, double lag) {
  return -std::expm1(-1 / lag) * (-times.array() / lag).exp();
}

}  // namespace

TailRegressors::TailRegressors(const Matrix& inputs, const Matrix& steps, const Vector& gain,
                               double main_lag)
    : inputs_(inputs),
      head_(steps),
      times_(Vector::LinSpaced(steps.rows(), 0, double(steps.rows() - 1))),
      main_lag_(main_lag) {
  head_.bottomRows(steps.rows() - 1) -= steps.topRows(steps.rows() - 1);
  fade_in_ = (times_.array() / (kTailStart * main_lag) - 1).max(0).min(1);
  tail_ = fade_in_.asDiagonal() * head_;
  head_ -= tail_;
  tail_gain_ = gain - head_.colwise().sum().transpose();
}

Regressors TailRegressors::head(double error) const {
  const Index blocks = inputs_.rows();
  Regressors all = without_gain(Vector::Ones(blocks), kAnyOffset);
  all.append(without_gain(Vector::LinSpaced(blocks, -0.5, 0.5), 1));
  for (const double lags : kStartLags) {
    all.append(
        without_gain(fading(lag_impulses(times_, lags * main_lag_), Vector::Ones(1)), kStartSize));
  }
  all.append(without_gain(fading(head_, head_.colwise().sum()), 1));
  all.append(without_gain(fading(tail_, tail_gain_), 1));
  const Eigen::ArrayXd lags = times_ / main_lag_;
  for (const double* knot = kHeadKnots + 1; knot + 1 < std::end(kHeadKnots); ++knot) {
    const Vector triangle = ((lags - knot[-1]) / (knot[0] - knot[-1]))
                                .min((knot[1] - lags) / (knot[1] - knot[0]))
                                .max(0);
    all.append(through(triangle / triangle.sum(), error));
  }
  return all;
}

Regressors TailRegressors::fitted_tail(double size) const {
  const double area = tail_.cwiseAbs().sum() + 1e-9, mean_time = tail_time();
  const Vector stretch = (times_.array() - mean_time) / (mean_time + 1);
  const Regressors scaled = through(tail_, 0), stretched = through(stretch.asDiagonal() * tail_, 0);
  Regressors both{Matrix(inputs_.rows(), 2), Eigen::Vector2d(size / area, 1),
                  Matrix(inputs_.cols(), 2)};
  both.columns << scaled.columns.rowwise().sum(), stretched.columns.rowwise().sum();
  both.gains << tail_gain_, stretched.gains.diagonal();
  return both;
}

Regressors TailRegressors::lag_tail(double lag, double size) const {
  const Vector impulses = lag_impulses(times_, lag);
  Regressors all =
      through(impulses.cwiseProduct(fade_in_), size / std::sqrt(double(inputs_.cols())));
  all.gains.diagonal().array() += 1 - impulses.sum();  // what comes after the log's end
  all.append(without_gain(fading(impulses, Vector::Ones(1)), size));
  return all;
}

double TailRegressors::tail_time() const {
  const Vector weights = tail_.cwiseAbs().rowwise().sum();
  return weights.dot(times_) / (weights.sum() + 1e-9);
}

Vector TailRegressors::tail_output() const {
  return block_responses(inputs_, tail_).rowwise().sum();
}

Regressors TailRegressors::through(const Matrix& impulses, double size) const {
  const Index m = inputs_.cols();
  const Vector gains = impulses.colwise().sum().transpose().replicate(m / impulses.cols(), 1);
  return {block_responses(inputs_.rowwise() - inputs_.colwise().mean(), impulses),
          Vector::Constant(m, size), gains.asDiagonal()};
}

Regressors TailRegressors::without_gain(const Matrix& columns, double size) const {
  return {columns, Vector::Constant(columns.cols(), size),
          Matrix::Zero(inputs_.cols(), columns.cols())};
}

}  // namespace gainloop
