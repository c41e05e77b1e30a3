#pragma once

#include <algorithm>

#include "gainloop/linalg/elementwise.hpp"

namespace gainloop {

/// A matrix laid out for one job: many products with a vector, with no call overhead at 2 x 2 and
/// one straight pass over memory at 100 x 200.
class PackedMatrix {
 public:
  /// Vectors that receive a product need this many entries.
  static Index padded(Index rows) { return (rows + 3) / 4 * 4; }

  PackedMatrix() = default;

  explicit PackedMatrix(const Matrix& matrix)
      : rows_(padded(matrix.rows())),
        columns_(matrix.cols()),
        panels_(Vector::Zero(rows_ * columns_)) {
    assign(matrix);
  }

  /// The same shape as before. Allocates nothing.
  void assign(const Matrix& matrix) {
    for (Index first = 0, height = 0; first < rows_; first += height) {
      height = rows_ - first > kTallestPanel ? kPanel : rows_ - first;
      const Index filled = std::min(height, matrix.rows() - first);
      Eigen::Map<Matrix>(panels_.data() + first * columns_, height, columns_).topRows(filled) =
          matrix.middleRows(first, filled);
    }
  }

  /// sum += matrix * x.
  EIGEN_ALWAYS_INLINE void add_product(const double* x, double* sum) const {
    apply<true>(x, sum, sum);
  }

  /// sum = start + matrix * x.
  EIGEN_ALWAYS_INLINE void add_product(const double* x, const double* start, double* sum) const {
    if (columns_ == 0) std::copy_n(start, rows_, sum);
    apply<true>(x, start, sum);
  }

  /// product = matrix * x.
  EIGEN_ALWAYS_INLINE void multiply(const double* x, double* product) const {
    apply<false>(x, nullptr, product);
  }

 private:
  // The last panel takes up a remainder of four rows, which alone would wait for the adder.
  static constexpr Index kPanel = 16, kTallestPanel = kPanel + 4;

  /// The smallest products are inlined, since a call would cost more than they do.
  template <bool Adds>
  EIGEN_ALWAYS_INLINE void apply(const double* x, const double* start, double* result) const {
    if (columns_ == 0) {
      if constexpr (!Adds) std::fill_n(result, rows_, 0.0);
    } else if (rows_ == 4) {
      apply_panel<4, Adds>(0, x, start, result);
    } else {
      apply_panels<Adds>(x, start, result);
    }
  }

  template <bool Adds>
  EIGEN_DONT_INLINE void apply_panels(const double* x, const double* start, double* result) const {
    Index first = 0;
    for (; rows_ - first > kTallestPanel || rows_ - first == kPanel; first += kPanel) {
      apply_panel<kPanel, Adds>(first, x, start, result);
    }
    if (rows_ - first == 8) apply_panel<8, Adds>(first, x, start, result);
    if (rows_ - first == 12) apply_panel<12, Adds>(first, x, start, result);
    if (rows_ - first == kTallestPanel) apply_panel<kTallestPanel, Adds>(first, x, start, result);
  }

  template <int Height, bool Adds>
  EIGEN_ALWAYS_INLINE void apply_panel(Index first, const double* x, const double* start,
                                       double* result) const {
    using Panel = Eigen::Array<double, Height, 1>;
    using Stored = Eigen::Map<const Panel>;
    const double* column = panels_.data() + first * columns_;
    // The sums do not start at zero, because GCC may clear them with a slow string instruction.
    Panel sum = Stored(column) * x[0];
    if (columns_ > 1) {
      Panel odd = Stored(column + Height) * x[1];  // two chains hide the adder's latency
      Index j = 2;
      for (; j + 1 < columns_; j += 2) {
        sum += Stored(column + j * Height) * x[j];
        odd += Stored(column + (j + 1) * Height) * x[j + 1];
      }
      if (j < columns_) sum += Stored(column + j * Height) * x[j];
      sum += odd;
    }
    if constexpr (Adds) sum += Stored(start + first);
    Eigen::Map<Panel>(result + first) = sum;
  }

  Index rows_ = 0, columns_ = 0;
  Vector panels_;
};

}  // namespace gainloop
