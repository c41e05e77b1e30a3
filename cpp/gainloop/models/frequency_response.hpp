#pragma once

#include "gainloop/linalg/complex_lanes.hpp"
#include "gainloop/linalg/factorisations/decompositions.hpp"

namespace gainloop {

using Phasors = Eigen::ArrayXcd;  ///< One number for each frequency.

inline constexpr double kHalfTurn = 3.14159265358979323846;

/// exp(i w) - 1, with all its digits.
Phasors shift_less_one(const Vector& frequencies);

/// What each frequency of a grid counts for in an integral.
Vector trapezoid_weights(const Vector& frequencies);

/// A matrix for each frequency of a grid. The matrices of four frequencies make a block, in which
/// every operation works on all four at once. So it is as efficient for one channel as for many.
class FrequencyResponse {
 public:
  /// Its entries are not set.
  FrequencyResponse(Index frequencies, Index rows, Index cols);

  /// `matrix` times each of `factors`.
  FrequencyResponse(const Phasors& factors, const Matrix& matrix);

  /// left (z - triangle)^-1 for each z of `shift`, where the triangle is an upper one.
  static FrequencyResponse resolvent(const ComplexMatrix& left, const ComplexMatrix& triangle,
                                     const Phasors& shift);

  Index frequencies() const { return frequencies_; }
  Index rows() const { return rows_; }
  Index cols() const { return cols_; }

  /// A copy of one entry. It is const, so that a change to it does not compile.
  const Phasors operator()(Index i, Index j) const;
  void set(Index i, Index j, const Phasors& values);
  ComplexMatrix at(Index frequency) const;

  /// A row for each frequency, and a column for each entry.
  Matrix real_parts() const;

  /// Each entry's squared size, summed over the frequencies with these `weights`.
  Matrix power(const Vector& weights) const;

  FrequencyResponse columns(Index first, Index count) const;
  FrequencyResponse beside(const FrequencyResponse& right) const;

  FrequencyResponse& operator+=(const FrequencyResponse& other);
  FrequencyResponse& operator*=(const Phasors& factors);

  /// Adds `matrix` at every frequency.
  FrequencyResponse& operator+=(const Matrix& matrix);

  /// Adds `matrix` times each of `factors`.
  FrequencyResponse& add(const Phasors& factors, const Matrix& matrix);

  /// This one less `other`, whose columns are first multiplied by `scales` and by `factors`.
  FrequencyResponse less(const FrequencyResponse& other, const Vector& scales,
                         const Phasors& factors) const;

  friend FrequencyResponse operator-(FrequencyResponse left, const FrequencyResponse& right);
  friend FrequencyResponse operator*(const FrequencyResponse& left, const FrequencyResponse& right);
  friend FrequencyResponse operator*(const FrequencyResponse& left, const ComplexMatrix& right);
  friend FrequencyResponse operator*(const FrequencyResponse& left, const Matrix& right);
  friend FrequencyResponse operator*(const Matrix& left, const FrequencyResponse& right);
  friend class InverseResponse;

 private:
  Index blocks() const { return (frequencies_ + ComplexLanes::kCount - 1) / ComplexLanes::kCount; }
  Index entries() const { return rows_ * cols_; }

  /// By columns. Spare lanes of the last block repeat the last frequency.
  ComplexLanes* block(Index b) {
    return reinterpret_cast<ComplexLanes*>(storage_.data()) + b * entries();
  }
  const ComplexLanes* block(Index b) const {
    return reinterpret_cast<const ComplexLanes*>(storage_.data()) + b * entries();
  }

  Index frequencies_, rows_, cols_;
  Vector storage_;  // an aligned `new` would be several times slower
};

template <class Term>
FrequencyResponse operator+(FrequencyResponse left, const Term& right) {
  left += right;
  return left;
}
inline FrequencyResponse scaled(FrequencyResponse response, const Phasors& factors) {
  response *= factors;
  return response;
}

/// The inverse of a square response, kept as its factors.
class InverseResponse {
 public:
  explicit InverseResponse(FrequencyResponse square);

  /// By Nyquist's criterion. The square response must itself be stable, on a grid that rises from
  /// near zero to half a turn.
  bool is_stable() const;

  FrequencyResponse times(FrequencyResponse right) const;  ///< square^-1 right.
  FrequencyResponse after(FrequencyResponse left) const;   ///< left square^-1.

 private:
  FrequencyResponse factors_;
};

}  // namespace gainloop
