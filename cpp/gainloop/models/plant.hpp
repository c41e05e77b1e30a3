#pragma once

#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + B u[k] + E w[k],  y[k] = C x[k] + D u[k] + F w[k] + offset.
struct Plant {
  Matrix A, B, C, D, E, F;
  Vector offset;
};

/// The terms of a plant that do not depend on its motion. Only the constructor allocates.
class Forcing {
 public:
  explicit Forcing(const Plant& plant)
      : E_(plant.E),
        F_(plant.F.isZero(0) ? Matrix() : plant.F),
        offset_(plant.offset),
        states_(plant.A.rows()),
        outputs_(Vector::Zero(PackedMatrix::padded(offset_.size()))),
        push_(PackedMatrix::padded(states_)) {}

  /// y = F w + offset, and next_x = E w.
  void write(const double* w, double* y, double* next_x) {
    F_.multiply(w, outputs_.data());
    for (Index i = 0; i < offset_.size(); ++i) y[i] = outputs_[i] + offset_[i];
    E_.multiply(w, push_.data());
    std::copy_n(push_.data(), states_, next_x);
  }

 private:
  PackedMatrix E_, F_;
  Vector offset_;
  Index states_;
  Vector outputs_, push_;
};

/// Adds the other terms to what Forcing wrote. Only the constructor allocates.
class Motion {
 public:
  explicit Motion(const Plant& plant)
      : states_(plant.A.rows()),
        outputs_(plant.C.rows()),
        first_state_(PackedMatrix::padded(outputs_)),
        B_(plant.B),
        D_(plant.D.isZero(0) ? Matrix() : plant.D),
        sums_(first_state_ + PackedMatrix::padded(states_)) {
    Matrix both = Matrix::Zero(first_state_ + states_, states_);
    both.topRows(outputs_) = plant.C;
    both.bottomRows(states_) = plant.A;
    C_over_A_ = PackedMatrix(both);
  }

  /// y += C x + D u.
  void measure(const double* x, const double* u, double* y) {
    C_over_A_.multiply(x, sums_.data());
    D_.add_product(u, sums_.data());
    add(sums_.data(), outputs_, y);
  }

  /// next_x += A x + B u, for the x that was last measured.
  void advance(const double* u, double* next_x) {
    B_.add_product(u, sums_.data() + first_state_);
    add(sums_.data() + first_state_, states_, next_x);
  }

 private:
  /// Eigen would first seek an aligned start, which costs more than rows this short.
  static void add(const double* part, Index count, double* sum) {
    Index i = 0;
    for (; i + 4 <= count; i += 4) Eigen::Array4d::Map(sum + i) += Eigen::Array4d::Map(part + i);
    for (; i < count; ++i) sum[i] += part[i];
  }

  Index states_, outputs_, first_state_;
  PackedMatrix C_over_A_, B_, D_;
  Vector sums_;
};

}  // namespace gainloop
