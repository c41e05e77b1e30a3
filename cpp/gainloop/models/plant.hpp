#pragma once

#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + B u[k] + E w[k] + drift,  y[k] = C x[k] + D u[k] + F w[k] + offset.
struct Plant {
  Matrix A, B, C, D, E, F;
  Vector offset;
  Vector drift = {};  ///< Empty for none. Only a plant that integrates needs one.
};

/// A plant in motion, from a state of zero. Only the constructor allocates.
class MovingPlant {
 public:
  explicit MovingPlant(const Plant& plant)
      : states_(plant.A.rows()),
        inputs_(plant.B.cols()),
        to_outputs_(side_by_side(plant.C, plant.D, plant.F)),
        to_state_(side_by_side(plant.A, plant.B, plant.E)),
        offset_(plant.offset),
        drift_(plant.drift),
        signals_(Vector::Zero(PackedMatrix::padded(states_ + inputs_ + plant.E.cols()))),
        next_signals_(signals_),
        outputs_(PackedMatrix::padded(offset_.size())) {}

  /// Those of the present sample. The caller writes `u` and `w` anew for each.
  double* x() { return signals_.data(); }
  double* u() { return x() + states_; }
  double* w() { return u() + inputs_; }

  void measure(double* y) {
    to_outputs_.multiply(signals_.data(), outputs_.data());
    elementwise(offset_.size(), [y, own = outputs_.data(), offset = offset_.data()](auto at) {
      at(y) = at(own) + at(offset);
    });
  }

  /// Moves `x` on by one sample.
  void advance() {
    to_state_.multiply(signals_.data(), next_signals_.data());
    for (Index i = 0; i < drift_.size(); ++i) next_signals_[i] += drift_[i];
    signals_.swap(next_signals_);
  }

 private:
  /// Without the columns of zeros at its end, such as most plants' D and F.
  static Matrix side_by_side(const Matrix& of_x, const Matrix& of_u, const Matrix& of_w) {
    Matrix all(of_x.rows(), of_x.cols() + of_u.cols() + of_w.cols());
    all.leftCols(of_x.cols()) = of_x;
    all.middleCols(of_x.cols(), of_u.cols()) = of_u;
    all.rightCols(of_w.cols()) = of_w;
    Index used = all.cols();
    while (used > 0 && all.col(used - 1).isZero(0)) --used;
    return all.leftCols(used);
  }

  Index states_, inputs_;
  PackedMatrix to_outputs_, to_state_;
  Vector offset_, drift_, signals_, next_signals_, outputs_;
};

}  // namespace gainloop
