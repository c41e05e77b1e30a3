#pragma once

#include "gainloop/data/windows.hpp"
#include "gainloop/identify/exact/theorem.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/models/recursion.hpp"

namespace gainloop {

/// Least squares of y[k], and of the input that comes next, on the `lag` samples before. It is the
/// proof that data obey one form of the theorem.
class Regression {
 public:
  /// Of the form's past samples, y[k] and the first input that y[k] cannot have answered.
  static Windows windows(const Recording& data, const Theorem& form);

  /// How many windows are enough to show noise.
  static Index sample_size(const Theorem& form);

  /// `rows` are windows, or a factor of `count` of them.
  Regression(const Theorem& form, const RowMatrix& rows, Index count);

  /// The largest residual, over the size of the terms that make it up.
  double misfit() const { return misfit_; }

  /// Whether every window of the recording fits about as well.
  bool holds_everywhere(const Recording& data, Workers& workers) const;

  /// An exact fit is proof only if the inputs were free. Where the window also foretells an
  /// input, as with a few pure tones, it would foretell the outputs of any plant.
  bool inputs_are_free() const;

  /// Between channels divided by their spread.
  Recursion recursion(const Recording& data) const;

 private:
  Theorem form_;
  RowMatrix theta_, surprise_;
  Eigen::RowVectorXd terms_;
  double misfit_;
};

}  // namespace gainloop
