#include "gainloop/models/frequency_response.hpp"

#include <cmath>

namespace gainloop {
namespace {

/// Complex numbers as pairs of rows, so that a product with a real matrix is a real one.
Eigen::Map<const Matrix> as_real(const Complex* data, Index rows, Index cols) {
  return {reinterpret_cast<const double*>(data), 2 * rows, cols};
}
Eigen::Map<Matrix> as_real(Complex* data, Index rows, Index cols) {
  return {reinterpret_cast<double*>(data), 2 * rows, cols};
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

FrequencyResponse::FrequencyResponse(const Phasors& factors, const Matrix& matrix)
    : rows_(matrix.rows()), cols_(matrix.cols()), entries_(factors.size(), matrix.size()) {
  for (Index k = 0; k < matrix.size(); ++k) entries_.col(k) = factors * matrix(k);
}

ComplexMatrix FrequencyResponse::at(Index frequency) const {
  ComplexMatrix matrix(rows_, cols_);
  for (Index k = 0; k < matrix.size(); ++k) matrix(k) = entries_(frequency, k);
  return matrix;
}

FrequencyResponse FrequencyResponse::columns(Index first, Index count) const {
  FrequencyResponse part(frequencies(), rows_, count);
  part.entries_ = entries_.middleCols(first * rows_, count * rows_);
  return part;
}

FrequencyResponse FrequencyResponse::beside(const FrequencyResponse& right) const {
  FrequencyResponse both(frequencies(), rows_, cols_ + right.cols_);
  both.entries_.leftCols(entries_.cols()) = entries_;
  both.entries_.rightCols(right.entries_.cols()) = right.entries_;
  return both;
}

FrequencyResponse FrequencyResponse::transposed() const {
  FrequencyResponse result(frequencies(), cols_, rows_);
  for (Index j = 0; j < cols_; ++j) {
    for (Index i = 0; i < rows_; ++i) result(j, i) = (*this)(i, j);
  }
  return result;
}

FrequencyResponse& FrequencyResponse::operator+=(const FrequencyResponse& other) {
  entries_ += other.entries_;
  return *this;
}

FrequencyResponse& FrequencyResponse::operator-=(const FrequencyResponse& other) {
  entries_ -= other.entries_;
  return *this;
}

FrequencyResponse& FrequencyResponse::operator*=(const Phasors& factors) {
  for (Index k = 0; k < entries_.cols(); ++k) entries_.col(k) *= factors;
  return *this;
}

FrequencyResponse& FrequencyResponse::operator+=(const Matrix& matrix) {
  for (Index k = 0; k < matrix.size(); ++k) entries_.col(k) += Complex(matrix(k));
  return *this;
}

FrequencyResponse operator*(const FrequencyResponse& left, const FrequencyResponse& right) {
  FrequencyResponse result(left.frequencies(), left.rows(), right.cols());
  for (Index j = 0; j < right.cols(); ++j) {
    for (Index i = 0; i < left.rows(); ++i) {
      for (Index k = 0; k < left.cols(); ++k) result(i, j) += left(i, k) * right(k, j);
    }
  }
  return result;
}

FrequencyResponse operator*(const FrequencyResponse& left, const Matrix& right) {
  FrequencyResponse result(left.frequencies(), left.rows(), right.cols());
  const Index rows = left.frequencies() * left.rows();
  as_real(result.stacked().data(), rows, right.cols()).noalias() =
      as_real(left.stacked().data(), rows, left.cols()) * right;
  return result;
}

FrequencyResponse operator*(const Matrix& left, const FrequencyResponse& right) {
  return (right.transposed() * Matrix(left.transpose())).transposed();
}

/// Gaussian elimination without pivoting, so that each pivot is a smooth curve. Their turns add up
/// to the determinant's, which alone would turn too fast for the grid.
bool divide(FrequencyResponse square, FrequencyResponse& right) {
  const Index n = square.rows();
  Index turns = 0;
  for (Index k = 0; k < n; ++k) {
    Phasors pivot = square(k, k);
    turns += half_turns(pivot);
    pivot = pivot.conjugate() * pivot.abs2().inverse();
    const auto eliminate = [&](FrequencyResponse& side, Index j) {
      side(k, j) *= pivot;
      for (Index i = k + 1; i < n; ++i) side(i, j) -= square(i, k) * side(k, j);
    };
    for (Index j = k + 1; j < n; ++j) eliminate(square, j);
    for (Index j = 0; j < right.cols(); ++j) eliminate(right, j);
  }
  for (Index j = 0; j < right.cols(); ++j) {
    for (Index k = n - 1; k > 0; --k) {
      for (Index i = 0; i < k; ++i) right(i, j) -= square(i, k) * right(k, j);
    }
  }
  return turns == 0 && std::isfinite(std::abs(right.stacked().sum()));
}

}  // namespace gainloop
