#pragma once

#include "gainloop/control/cost.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// One cost's part of the move: matrix * gradient(z). The weight of a lone quadratic term is
/// multiplied into the matrix beforehand. Its target is not, so a large operating point costs no
/// digits and a new target costs no product.
class ScaledGradient {
 public:
  /// Only if `can_change` may `set_matrix` be called.
  ScaledGradient(Matrix matrix, Cost cost, bool can_change)
      : folded_(cost.quadratics.size() == 1 && cost.hinges.empty() && cost.customs.empty()),
        signal_(cost.channels()) {
    if (folded_) {
      unweighted_ = matrix;
      const Matrix& weight = cost.quadratics[0].weight;
      matrix = 2 * (weight.cols() == 1 ? Matrix(matrix * weight.col(0).asDiagonal())
                                       : Matrix(matrix * weight));
    }
    set_cost(std::move(cost));
    if (can_change) weighted_ = matrix;
    if (!can_change && matrix.rows() == matrix.cols() && matrix.isDiagonal(0)) {
      diagonal_ = matrix.diagonal();
    } else {
      matrix_ = PackedMatrix(matrix);
    }
  }

  /// `move` has PackedMatrix::padded entries. `write` sets them all, and `add` adds to them.
  EIGEN_ALWAYS_INLINE void write(const double* z, double* move) {
    if (diagonal_.size() == 0) {
      matrix_.multiply(signal_at(z), move);
    } else {
      for (Index i = 0; i < diagonal_.size(); i += 4) Eigen::Array4d::Map(move + i).setZero();
      add_diagonal_product(z, move);
    }
    add_constant(move);
  }
  EIGEN_ALWAYS_INLINE void add(const double* z, double* move) {
    diagonal_.size() == 0 ? matrix_.add_product(signal_at(z), move) : add_diagonal_product(z, move);
    add_constant(move);
  }

  bool is_zero() const { return is_zero_; }

  /// Whether a custom term gave a gradient that is not finite, when it was last used.
  bool has_failed() const { return !cost_.customs.empty() && !signal_.allFinite(); }

  /// It has the same terms and weights as before.
  void set_cost(Cost cost) {
    cost_ = std::move(cost);
    is_zero_ = cost_.quadratics.empty() && cost_.hinges.empty() && cost_.customs.empty() &&
               !any_of(cost_.price);
    constant_.resize(folded_ && !cost_.price.isZero(0) ? unweighted_.rows() : 0);
    fold_price();
  }

  const Cost& cost() const { return cost_; }

  /// Allocates nothing.
  void set_matrix(const Matrix& matrix) {
    if (!folded_) return matrix_.assign(matrix);
    unweighted_ = matrix;
    const Matrix& weight = cost_.quadratics[0].weight;
    if (weight.cols() == 1) {
      weighted_ = matrix * weight.col(0).asDiagonal();
    } else {
      weighted_.noalias() = matrix.lazyProduct(weight);
    }
    matrix_.assign(weighted_ *= 2);
    fold_price();
  }

  void set_target(const double* target) { cost_.set_target(target); }

 private:
  EIGEN_ALWAYS_INLINE const double* signal_at(const double* z) {
    double* const signal = signal_.data();
    if (folded_) {
      const double* const target = cost_.quadratics[0].target.data();
      elementwise(signal_.size(), [=](auto at) { at(signal) = at(z) - at(target); });
    } else {
      cost_.gradient(z, signal);
    }
    return signal;
  }

  EIGEN_ALWAYS_INLINE void add_diagonal_product(const double* z, double* move) {
    const double* const diagonal = diagonal_.data();
    if (folded_) {
      const double* const target = cost_.quadratics[0].target.data();
      elementwise(diagonal_.size(),
                  [=](auto at) { at(move) += at(diagonal) * (at(z) - at(target)); });
    } else {
      const double* const signal = signal_at(z);
      elementwise(diagonal_.size(), [=](auto at) { at(move) += at(diagonal) * at(signal); });
    }
  }

  EIGEN_ALWAYS_INLINE void add_constant(double* move) const {
    if (constant_.size() == 0) return;
    elementwise(constant_.size(), [move, own = constant_.data()](auto at) { at(move) += at(own); });
  }

  void fold_price() {
    if (constant_.size() > 0) constant_.noalias() = unweighted_ * cost_.price;
  }

  Cost cost_;
  bool folded_, is_zero_ = false;
  Vector signal_, diagonal_, constant_;
  Matrix unweighted_, weighted_;
  PackedMatrix matrix_;
};

}  // namespace gainloop
