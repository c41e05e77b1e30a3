#pragma once

#include "gainloop/identify/slow_modes/bayesian_regression.hpp"

namespace gainloop {

/// Regressors for one output's block means. Its response is split into a head, which is over after
/// a few times its main lag, and a tail. Time is counted in cells, kCellsPerBlock to a block.
class TailRegressors {
 public:
  static constexpr Index kCellsPerBlock = 8;
  static constexpr Index kRampColumn = 1;  ///< Of `head`.

  /// `inputs` are block means, as changes from the first sample. `steps` is the fitted response in
  /// the middle of each cell, and `gain` its final value. All are of order one.
  TailRegressors(const Matrix& inputs, const Matrix& steps, const Vector& gain, double main_lag);

  /// The offset, a ramp, the transient at the start, and corrections of about `error` to the head.
  Regressors head(double error) const;
  /// The fitted tail, with its size and its time scale left free.
  Regressors fitted_tail(double size) const;
  /// The tail of a first-order lag from each input, and its state at the start.
  Regressors lag_tail(double lag, double size) const;

  /// What the fitted tail adds to the output, and to the gain.
  Vector tail_output() const;
  const Vector& tail_gain() const { return tail_gain_; }
  /// How long the fitted tail takes to arrive, on average.
  double tail_time() const;

 private:
  /// Each input through its column of `impulses`, or all through the only one.
  Regressors through(const Matrix& impulses, double size) const;
  Regressors without_gain(const Matrix& columns, double size) const;

  Matrix inputs_, head_, tail_;  ///< The last two are impulse responses.
  Vector times_, fade_in_, tail_gain_;
  double main_lag_;
};

}  // namespace gainloop
