#pragma once

#include <complex>
#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

inline constexpr Index kSignalsAbreast = 4;

/// One sample or one frequency of several complex signals.
struct PhasorLanes {
  using Parts = Eigen::Array<double, kSignalsAbreast, 1>;
  Parts re = Parts::Zero(), im = Parts::Zero();

  PhasorLanes operator+(const PhasorLanes& other) const { return {re + other.re, im + other.im}; }
  PhasorLanes operator-(const PhasorLanes& other) const { return {re - other.re, im - other.im}; }
  PhasorLanes operator*(std::complex<double> z) const {
    return {re * z.real() - im * z.imag(), re * z.imag() + im * z.real()};
  }
};

using Spectra = std::vector<PhasorLanes>;

/// The radix-2 transform, in place. Frequencies are in bit-reversed order, the even ones first.
class FourierTransform {
 public:
  explicit FourierTransform(Index size) : turns_(size / 2, 1.0) {
    for (Index known = 1; known < size / 2; known *= 2) {
      const auto turn = std::polar(1.0, -double(EIGEN_PI) / double(2 * known));
      for (Index i = 0; i < known; ++i) turns_[known + i] = turn * turns_[i];
    }
  }

  /// Depth first, so that most of the work is done within the cache.
  void forward(PhasorLanes* values, Index size, Index branch = 0) const {
    const Index half = size / 2;
    const std::complex<double> turn = turns_[branch];
    for (Index k = 0; k < half; ++k) {
      const PhasorLanes low = values[k], high = values[half + k] * turn;
      values[k] = low + high;
      values[half + k] = low - high;
    }
    if (half == 1) return;
    forward(values, half, 2 * branch);
    forward(values + half, half, 2 * branch + 1);
  }

  /// Undoes `forward`, but for a factor of `size`.
  void backward(PhasorLanes* values, Index size, Index branch = 0) const {
    const Index half = size / 2;
    if (half > 1) {
      backward(values, half, 2 * branch);
      backward(values + half, half, 2 * branch + 1);
    }
    const std::complex<double> turn = std::conj(turns_[branch]);
    for (Index k = 0; k < half; ++k) {
      const PhasorLanes low = values[k], high = values[half + k];
      values[k] = low + high;
      values[half + k] = (low - high) * turn;
    }
  }

 private:
  std::vector<std::complex<double>> turns_;  // by branch of the recursion
};

}  // namespace gainloop
