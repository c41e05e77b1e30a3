#pragma once

#include "gainloop/linalg/decompositions.hpp"

namespace gainloop {

using Phasors = Eigen::ArrayXcd;  ///< One number for each frequency.

inline constexpr double kHalfTurn = 3.14159265358979323846;

/// exp(i w) - 1, with all its digits.
Phasors shift_less_one(const Vector& frequencies);

/// What each frequency of a grid counts for in an integral.
Vector trapezoid_weights(const Vector& frequencies);

/// A matrix for each frequency of a grid. Every operation runs along the frequencies, so it is as
/// efficient for one channel as for many.
class FrequencyResponse {
 public:
  /// Zeros.
  FrequencyResponse(Index frequencies, Index rows, Index cols)
      : rows_(rows), cols_(cols), entries_(Eigen::ArrayXXcd::Zero(frequencies, rows * cols)) {}

  /// `matrix` times each of `factors`.
  FrequencyResponse(const Phasors& factors, const Matrix& matrix);

  Index frequencies() const { return entries_.rows(); }
  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  auto operator()(Index i, Index j) { return entries_.col(i + j * rows_); }
  auto operator()(Index i, Index j) const { return entries_.col(i + j * rows_); }
  ComplexMatrix at(Index frequency) const;

  /// The matrices, with their rows stacked: row i of frequency k is row k + i * frequencies().
  Eigen::Map<ComplexMatrix> stacked() { return {entries_.data(), frequencies() * rows_, cols_}; }
  Eigen::Map<const ComplexMatrix> stacked() const {
    return {entries_.data(), frequencies() * rows_, cols_};
  }

  FrequencyResponse columns(Index first, Index count) const;
  FrequencyResponse beside(const FrequencyResponse& right) const;
  FrequencyResponse transposed() const;

  FrequencyResponse& operator+=(const FrequencyResponse& other);
  FrequencyResponse& operator-=(const FrequencyResponse& other);
  FrequencyResponse& operator*=(const Phasors& factors);

  /// Adds `matrix` at every frequency.
  FrequencyResponse& operator+=(const Matrix& matrix);

 private:
  Index rows_, cols_;
  Eigen::ArrayXXcd entries_;
};

FrequencyResponse operator*(const FrequencyResponse& left, const FrequencyResponse& right);
FrequencyResponse operator*(const FrequencyResponse& left, const Matrix& right);
FrequencyResponse operator*(const Matrix& left, const FrequencyResponse& right);

template <class Term>
FrequencyResponse operator+(FrequencyResponse left, const Term& right) {
  left += right;
  return left;
}
inline FrequencyResponse operator-(FrequencyResponse left, const FrequencyResponse& right) {
  left -= right;
  return left;
}
inline FrequencyResponse scaled(FrequencyResponse response, const Phasors& factors) {
  response *= factors;
  return response;
}

/// Replaces `right` by square^-1 right. Returns whether that inverse is stable, by Nyquist's
/// criterion: `square` must itself be stable, on a grid that rises from near zero to half a turn.
bool divide(FrequencyResponse square, FrequencyResponse& right);

}  // namespace gainloop
