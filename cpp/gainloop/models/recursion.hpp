#pragma once

#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// y[k] as a linear function of u[k] and of means of [u, y] over windows of the past.
/// Window w covers the samples that lie edges[w] + 1 ... edges[w + 1] back.
struct Recursion {
  std::vector<Index> edges;
  Matrix direct;  ///< outputs x inputs, on u[k].
  Matrix past;    ///< outputs x (windows * channels), nearest window first.

  Index inputs() const { return direct.cols(); }
  Index outputs() const { return direct.rows(); }
  Index windows() const { return static_cast<Index>(edges.size()) - 1; }

  struct FixedPoint {
    Matrix gain;
    Matrix settle;  ///< (I - sum a)^-1: what a constant error in the equation does to y.
  };
  FixedPoint fixed_point() const;

  /// True only if it is stable. Cheap for windows of one sample, false for any other.
  bool is_proven_stable() const;
};

/// Plays a recursion from rest with each input stepped to 1 at sample 0.
class RecursionSteps {
 public:
  explicit RecursionSteps(Recursion recursion);

  /// The response at the next sample, outputs x inputs.
  const Matrix& next();

 private:
  Recursion recursion_;
  Matrix feedback_;  // the columns of `past` that act on y
  Matrix means_;     // of y over each window, stacked
  Matrix history_;   // a ring of past responses, side by side
  Matrix drive_, response_;
  Index time_ = 0, window_ = 0;
};

}  // namespace gainloop
