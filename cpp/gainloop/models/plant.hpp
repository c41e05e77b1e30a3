#pragma once

#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + B u[k] + E w[k],  y[k] = C x[k] + D u[k] + F w[k] + offset.
struct Plant {
  Matrix A, B, C, D, E, F;
  Vector offset;
};

/// A plant in motion. Only the constructor allocates.
class PlantState {
 public:
  PlantState(const Plant& plant, const Vector& x0)
      : A_(plant.A),
        B_(plant.B),
        C_(plant.C),
        D_(plant.D.isZero(0) ? Matrix() : plant.D),
        E_(plant.E),
        F_(plant.F.isZero(0) ? Matrix() : plant.F),
        x_(Vector::Zero(PackedMatrix::padded(x0.size()))),
        next_(x_.size()),
        y_(Vector::Zero(PackedMatrix::padded(plant.C.rows()))),
        offset_(y_) {
    offset_.head(plant.offset.size()) = plant.offset;
    x_.head(x0.size()) = x0;
  }

  const double* x() const { return x_.data(); }

  const double* measure(const double* u, const double* w) {
    y_ = offset_;
    C_.add_product(x_.data(), y_.data());
    D_.add_product(u, y_.data());
    F_.add_product(w, y_.data());
    return y_.data();
  }

  void advance(const double* u, const double* w) {
    A_.multiply(x_.data(), next_.data());
    B_.add_product(u, next_.data());
    E_.add_product(w, next_.data());
    x_.swap(next_);
  }

 private:
  PackedMatrix A_, B_, C_, D_, E_, F_;
  Vector x_, next_, y_, offset_;
};

}  // namespace gainloop
