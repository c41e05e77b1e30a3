#pragma once

#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// x[k+1] = A x[k] + B u[k] + E w[k],  y[k] = C x[k] + D u[k].
struct Plant {
  Matrix A, B, C, D, E;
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
        x_(Vector::Zero(PackedMatrix::padded(x0.size()))),
        next_(x_.size()),
        y_(PackedMatrix::padded(plant.C.rows())) {
    x_.head(x0.size()) = x0;
  }

  const double* x() const { return x_.data(); }

  const double* measure(const double* u) {
    y_.setZero();
    C_.add_product(x_.data(), y_.data());
    D_.add_product(u, y_.data());
    return y_.data();
  }

  void advance(const double* u, const double* w) {
    next_.setZero();
    A_.add_product(x_.data(), next_.data());
    B_.add_product(u, next_.data());
    E_.add_product(w, next_.data());
    x_.swap(next_);
  }

 private:
  PackedMatrix A_, B_, C_, D_, E_;
  Vector x_, next_, y_;
};

}  // namespace gainloop
