#pragma once

#include <complex>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Four complex numbers, laid out so that their arithmetic needs no shuffles.
struct ComplexLanes {
  static constexpr Index kCount = 4;

  /// Its values are not set.
  ComplexLanes() {}

  template <class Real, class Imaginary>
  EIGEN_ALWAYS_INLINE ComplexLanes(const Real& real, const Imaginary& imaginary)
      : re(real), im(imaginary) {}

  // GCC makes a plain copy in halves, and a whole load that follows must then wait for them.
  EIGEN_ALWAYS_INLINE ComplexLanes(const ComplexLanes& other) { *this = other; }
  EIGEN_ALWAYS_INLINE ComplexLanes& operator=(const ComplexLanes& other) {
    re = other.re.head<4>(), im = other.im.head<4>();
    return *this;
  }

  static ComplexLanes all(std::complex<double> value) {
    return {Eigen::Array4d::Constant(value.real()), Eigen::Array4d::Constant(value.imag())};
  }

  std::complex<double> operator[](Index lane) const { return {re[lane], im[lane]}; }

  ComplexLanes inverse() const {
    const Eigen::Array4d scale = (re * re + im * im).inverse();
    return {re * scale, -im * scale};
  }

  EIGEN_ALWAYS_INLINE ComplexLanes operator*(const ComplexLanes& other) const {
    return {re * other.re - im * other.im, re * other.im + im * other.re};
  }

  EIGEN_ALWAYS_INLINE void add_product(const ComplexLanes& a, const ComplexLanes& b) {
    re += a.re * b.re, im += a.re * b.im;
    re -= a.im * b.im, im += a.im * b.re;
  }
  EIGEN_ALWAYS_INLINE void add_product(double a, const ComplexLanes& b) {
    re += a * b.re, im += a * b.im;
  }
  EIGEN_ALWAYS_INLINE void add_product(const ComplexLanes& a, double b) { add_product(b, a); }

  Eigen::Array4d re, im;
};

/// Values that lie `stride` apart.
template <class Value>
struct Strided {
  Value* first;
  Index stride;

  Value& operator[](Index k) const { return first[k * stride]; }
};

/// For each j below `count`, calls finish(j, sum), with the sum over k below `depth` of
/// one[k] * many[j * apart + k * many.stride]. Four sums at a time keep the multipliers busy.
template <class Finish>
EIGEN_ALWAYS_INLINE void dot_products(Strided<const ComplexLanes> one,
                                      Strided<const ComplexLanes> many, Index apart, Index count,
                                      Index depth, Finish finish) {
  Index j = 0;
  for (; j + 4 <= count; j += 4) {
    ComplexLanes a = ComplexLanes::all(0), b = a, c = a, d = a;
    for (Index k = 0; k < depth; ++k) {
      const ComplexLanes factor = one[k];
      const ComplexLanes* const own = &many[k] + j * apart;
      a.add_product(factor, own[0]), b.add_product(factor, own[apart]);
      c.add_product(factor, own[2 * apart]), d.add_product(factor, own[3 * apart]);
    }
    finish(j, a), finish(j + 1, b), finish(j + 2, c), finish(j + 3, d);
  }
  if (j + 2 <= count) {
    ComplexLanes a = ComplexLanes::all(0), b = a;
    for (Index k = 0; k < depth; ++k) {
      const ComplexLanes* const own = &many[k] + j * apart;
      a.add_product(one[k], own[0]), b.add_product(one[k], own[apart]);
    }
    finish(j, a), finish(j + 1, b);
    j += 2;
  }
  if (j < count) {
    ComplexLanes a = ComplexLanes::all(0);
    for (Index k = 0; k < depth; ++k) a.add_product(one[k], (&many[k])[j * apart]);
    finish(j, a);
  }
}

}  // namespace gainloop
