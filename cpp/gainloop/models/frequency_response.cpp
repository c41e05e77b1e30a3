#include "gainloop/models/frequency_response.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace gainloop {
namespace {

using Lanes = ComplexLanes;

EIGEN_ALWAYS_INLINE Lanes lanes_of(const Phasors& values, Index block) {
  const Index first = block * Lanes::kCount, last = values.size() - 1;
  const Complex &a = values[first], &b = values[std::min(first + 1, last)];
  const Complex &c = values[std::min(first + 2, last)], &d = values[std::min(first + 3, last)];
  return {Eigen::Array4d(a.real(), b.real(), c.real(), d.real()),
          Eigen::Array4d(a.imag(), b.imag(), c.imag(), d.imag())};
}

std::vector<Lanes> in_all_lanes(const ComplexMatrix& matrix) {
  std::vector<Lanes> own(std::size_t(matrix.size()));
  for (Index k = 0; k < matrix.size(); ++k) own[k] = Lanes::all(matrix(k));
  return own;
}

/// Of matrices by columns, in tiles of two by two, which use each value that is loaded twice.
/// An odd last row or column is its own neighbour.
template <class Left, class Right>
EIGEN_ALWAYS_INLINE void multiply(const Left* left, const Right* right, Index rows, Index depth,
                                  Index cols, Lanes* result) {
  if (rows * depth == 1) {  // one channel, where the loops below would cost more than the product
    for (Index j = 0; j < cols; ++j) (result[j] = Lanes::all(0)).add_product(*left, right[j]);
    return;
  }
  for (Index i = 0; i < rows; i += 2) {
    const Index below = std::min(i + 1, rows - 1);
    for (Index j = 0; j < cols; j += 2) {
      const Index next = std::min(j + 1, cols - 1);
      Lanes a = Lanes::all(0), b = a, c = a, d = a;
      for (Index k = 0; k < depth; ++k) {
        const Left upper = left[i + k * rows], lower = left[below + k * rows];
        const Right first = right[k + j * depth];
        a.add_product(upper, first), b.add_product(lower, first);
        const Right second = right[k + next * depth];
        c.add_product(upper, second), d.add_product(lower, second);
      }
      result[i + j * rows] = a, result[below + j * rows] = b;
      result[i + next * rows] = c, result[below + next * rows] = d;
    }
  }
}

/// For each j below `count`, out[j] = scale * (out[j] - the dot product).
EIGEN_ALWAYS_INLINE void eliminate(Strided<Lanes> out, const Lanes* scale, Strided<const Lanes> one,
                                   Strided<const Lanes> many, Index count, Index depth) {
  dot_products(one, many, out.stride, count, depth, [&](Index j, const Lanes& sum) {
    const Lanes rest{out[j].re - sum.re, out[j].im - sum.im};
    out[j] = scale != nullptr ? rest * *scale : rest;
  });
}

/// Crout's method: `square` becomes L and U. The diagonal holds the inverses of L's pivots.
void factorise(Lanes* square, Index n) {
  for (Index k = 0; k < n; ++k) {
    Lanes* const corner = square + k + k * n;
    eliminate({corner, 1}, nullptr, {square + k * n, 1}, {square + k, n}, n - k, k);
    *corner = corner->inverse();
    if (k + 1 == n) return;
    eliminate({corner + n, n}, corner, {square + k, n}, {square + (k + 1) * n, 1}, n - k - 1, k);
  }
}

void divide_columns(const Lanes* factors, Index n, Lanes* right, Index cols) {
  for (Index first = 0; first < cols; first += 4) {
    Lanes* const part = right + first * n;
    const Index count = std::min<Index>(4, cols - first);
    for (Index i = 0; i < n; ++i) {
      eliminate({part + i, n}, factors + i + i * n, {factors + i, n}, {part, 1}, count, i);
    }
    for (Index i = n - 2; i >= 0; --i) {
      eliminate({part + i, n}, nullptr, {factors + i + (i + 1) * n, n}, {part + i + 1, 1}, count,
                n - i - 1);
    }
  }
}

void divide_rows(const Lanes* factors, Index n, Lanes* left, Index rows) {
  for (Index first = 0; first < rows; first += 4) {
    Lanes* const part = left + first;
    const Index count = std::min<Index>(4, rows - first);
    for (Index j = 1; j < n; ++j) {
      eliminate({part + j * rows, 1}, nullptr, {factors + j * n, 1}, {part, rows}, count, j);
    }
    for (Index j = n - 1; j >= 0; --j) {
      const Lanes* const corner = factors + j + j * n;
      const Lanes* const later = part + std::min(j + 1, n - 1) * rows;
      eliminate({part + j * rows, 1}, corner, {corner + 1, 1}, {later, rows}, count, n - j - 1);
    }
  }
}

/// The half turns that a curve makes about zero, from the real axis to the real axis. It counts
/// the crossings of the imaginary axis, each with its sense.
Index half_turns(const Phasors& curve) {
  Index turns = 0;
  for (Index k = 1; k < curve.size(); ++k) {
    const Complex from = curve[k - 1], to = curve[k];
    if ((from.real() > 0) == (to.real() > 0)) continue;
    turns += from.real() * to.imag() > from.imag() * to.real() ? 1 : -1;
  }
  return turns;
}

}  // namespace

Phasors shift_less_one(const Vector& frequencies) {
  return frequencies.array().unaryExpr(
      [](double w) { return Complex(-2 * std::pow(std::sin(w / 2), 2), std::sin(w)); });
}

Vector trapezoid_weights(const Vector& frequencies) {
  const Index gaps = frequencies.size() - 1;
  Vector weights = Vector::Zero(gaps + 1);
  weights.head(gaps) += (frequencies.tail(gaps) - frequencies.head(gaps)) / 2;
  weights.tail(gaps) += (frequencies.tail(gaps) - frequencies.head(gaps)) / 2;
  return weights;
}

FrequencyResponse::FrequencyResponse(Index frequencies, Index rows, Index cols)
    : frequencies_(frequencies),
      rows_(rows),
      cols_(cols),
      storage_(2 * Lanes::kCount * blocks() * entries()) {}

FrequencyResponse::FrequencyResponse(const Phasors& factors, const Matrix& matrix)
    : FrequencyResponse(factors.size(), matrix.rows(), matrix.cols()) {
  for (Index b = 0; b < blocks(); ++b) {
    const Lanes factor = lanes_of(factors, b);
    Lanes* const own = block(b);
    for (Index k = 0; k < matrix.size(); ++k)
      own[k] = {factor.re * matrix(k), factor.im * matrix(k)};
  }
}

FrequencyResponse FrequencyResponse::resolvent(const ComplexMatrix& left,
                                               const ComplexMatrix& triangle,
                                               const Phasors& shift) {
  const Index rows = left.rows(), n = left.cols();
  const std::vector<Lanes> start = in_all_lanes(left), upper = in_all_lanes(triangle);
  FrequencyResponse result(shift.size(), rows, n);
  for (Index b = 0; b < result.blocks(); ++b) {
    const Lanes z = lanes_of(shift, b);
    Lanes* const own = result.block(b);
    for (Index k = 0; k < n; ++k) {
      const Lanes* const column = &upper[k * n];
      const Lanes pole = Lanes{z.re - column[k].re, z.im - column[k].im}.inverse();
      dot_products({column, 1}, {own, rows}, 1, rows, k, [&](Index i, const Lanes& sum) {
        const Lanes& first = start[i + k * rows];
        own[i + k * rows] = Lanes{first.re + sum.re, first.im + sum.im} * pole;
      });
    }
  }
  return result;
}

const Phasors FrequencyResponse::operator()(Index i, Index j) const {
  Phasors values(frequencies_);
  for (Index k = 0; k < frequencies_; ++k) {
    values[k] = block(k / Lanes::kCount)[i + j * rows_][k % Lanes::kCount];
  }
  return values;
}

void FrequencyResponse::set(Index i, Index j, const Phasors& values) {
  for (Index b = 0; b < blocks(); ++b) block(b)[i + j * rows_] = lanes_of(values, b);
}

ComplexMatrix FrequencyResponse::at(Index frequency) const {
  const Lanes* const own = block(frequency / Lanes::kCount);
  ComplexMatrix matrix(rows_, cols_);
  for (Index k = 0; k < matrix.size(); ++k) matrix(k) = own[k][frequency % Lanes::kCount];
  return matrix;
}

Matrix FrequencyResponse::real_parts() const {
  Matrix parts(frequencies_, entries());
  for (Index k = 0; k < parts.cols(); ++k) {
    for (Index f = 0; f < frequencies_; ++f) {
      parts(f, k) = block(f / Lanes::kCount)[k].re[f % Lanes::kCount];
    }
  }
  return parts;
}

Matrix FrequencyResponse::power(const Vector& weights) const {
  Matrix sums = Matrix::Zero(rows_, cols_);
  for (Index b = 0; b < blocks(); ++b) {
    Eigen::Array4d weight = Eigen::Array4d::Zero();
    const Index first = b * Lanes::kCount;
    std::copy_n(&weights[first], std::min(Lanes::kCount, frequencies_ - first), weight.data());
    const Lanes* const own = block(b);
    for (Index k = 0; k < sums.size(); ++k) {
      sums(k) += (weight * (own[k].re * own[k].re + own[k].im * own[k].im)).sum();
    }
  }
  return sums;
}

FrequencyResponse FrequencyResponse::columns(Index first, Index count) const {
  FrequencyResponse part(frequencies_, rows_, count);
  for (Index b = 0; b < blocks(); ++b) {
    std::copy_n(block(b) + first * rows_, part.entries(), part.block(b));
  }
  return part;
}

FrequencyResponse FrequencyResponse::beside(const FrequencyResponse& right) const {
  FrequencyResponse both(frequencies_, rows_, cols_ + right.cols_);
  for (Index b = 0; b < blocks(); ++b) {
    std::copy_n(right.block(b), right.entries(), std::copy_n(block(b), entries(), both.block(b)));
  }
  return both;
}

FrequencyResponse& FrequencyResponse::operator+=(const FrequencyResponse& other) {
  const Lanes* from = other.block(0);
  for (Lanes *own = block(0), *end = block(blocks()); own != end; ++own, ++from) {
    own->re += from->re, own->im += from->im;
  }
  return *this;
}

FrequencyResponse& FrequencyResponse::operator*=(const Phasors& factors) {
  for (Index b = 0; b < blocks(); ++b) {
    const Lanes factor = lanes_of(factors, b);
    for (Lanes *own = block(b), *end = block(b + 1); own != end; ++own) *own = *own * factor;
  }
  return *this;
}

FrequencyResponse& FrequencyResponse::operator+=(const Matrix& matrix) {
  return add(Phasors::Ones(frequencies_), matrix);
}

FrequencyResponse& FrequencyResponse::add(const Phasors& factors, const Matrix& matrix) {
  for (Index b = 0; b < blocks(); ++b) {
    const Lanes factor = lanes_of(factors, b);
    Lanes* const own = block(b);
    for (Index k = 0; k < matrix.size(); ++k) own[k].add_product(matrix(k), factor);
  }
  return *this;
}

FrequencyResponse FrequencyResponse::less(const FrequencyResponse& other, const Vector& scales,
                                          const Phasors& factors) const {
  FrequencyResponse result(frequencies_, rows_, cols_);
  for (Index b = 0; b < blocks(); ++b) {
    const Lanes factor = lanes_of(factors, b), *own = block(b), *from = other.block(b);
    Lanes* to = result.block(b);
    for (Index j = 0; j < cols_; ++j) {
      const Lanes scale{-scales[j] * factor.re, -scales[j] * factor.im};
      for (Index i = 0; i < rows_; ++i) {
        Lanes sum = *own++;
        sum.add_product(scale, *from++);
        *to++ = sum;
      }
    }
  }
  return result;
}

FrequencyResponse operator-(FrequencyResponse left, const FrequencyResponse& right) {
  const Lanes* from = right.block(0);
  for (Lanes *own = left.block(0), *end = left.block(left.blocks()); own != end; ++own, ++from) {
    own->re -= from->re, own->im -= from->im;
  }
  return left;
}

FrequencyResponse operator*(const FrequencyResponse& left, const FrequencyResponse& right) {
  FrequencyResponse result(left.frequencies_, left.rows_, right.cols_);
  for (Index b = 0; b < left.blocks(); ++b) {
    multiply(left.block(b), right.block(b), left.rows_, left.cols_, right.cols_, result.block(b));
  }
  return result;
}

FrequencyResponse operator*(const FrequencyResponse& left, const ComplexMatrix& right) {
  const std::vector<Lanes> own = in_all_lanes(right);
  FrequencyResponse result(left.frequencies_, left.rows_, right.cols());
  for (Index b = 0; b < left.blocks(); ++b) {
    multiply(left.block(b), own.data(), left.rows_, left.cols_, right.cols(), result.block(b));
  }
  return result;
}

FrequencyResponse operator*(const FrequencyResponse& left, const Matrix& right) {
  FrequencyResponse result(left.frequencies_, left.rows_, right.cols());
  for (Index b = 0; b < left.blocks(); ++b) {
    multiply(left.block(b), right.data(), left.rows_, left.cols_, right.cols(), result.block(b));
  }
  return result;
}

FrequencyResponse operator*(const Matrix& left, const FrequencyResponse& right) {
  FrequencyResponse result(right.frequencies_, left.rows(), right.cols_);
  for (Index b = 0; b < right.blocks(); ++b) {
    multiply(left.data(), right.block(b), left.rows(), left.cols(), right.cols_, result.block(b));
  }
  return result;
}

/// Gaussian elimination without pivoting, so that each pivot is a smooth curve. Their turns add up
/// to the determinant's, which alone would turn too fast for the grid.
InverseResponse::InverseResponse(FrequencyResponse square) : factors_(std::move(square)) {
  for (Index b = 0; b < factors_.blocks(); ++b) {
    Lanes* const own = factors_.block(b);
    factors_.rows_ == 1 ? void(*own = own->inverse()) : factorise(own, factors_.rows_);
  }
}

bool InverseResponse::is_stable() const {
  Index turns = 0;
  for (Index k = 0; k < factors_.rows_; ++k) {
    const Phasors pivot = factors_(k, k);
    if (!std::isfinite(pivot.abs2().sum())) return false;
    turns += half_turns(pivot);
  }
  return turns == 0;
}

FrequencyResponse InverseResponse::times(FrequencyResponse right) const {
  if (factors_.rows_ == 1) return factors_ * right;
  for (Index b = 0; b < right.blocks(); ++b) {
    divide_columns(factors_.block(b), factors_.rows_, right.block(b), right.cols_);
  }
  return right;
}

FrequencyResponse InverseResponse::after(FrequencyResponse left) const {
  for (Index b = 0; b < left.blocks(); ++b) {
    divide_rows(factors_.block(b), factors_.rows_, left.block(b), left.rows_);
  }
  return left;
}

}  // namespace gainloop
