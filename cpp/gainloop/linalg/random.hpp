#pragma once

#include <cmath>
#include <cstdint>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Standard normal numbers. Unlike std::normal_distribution, the sequence for a seed does not
/// depend on the standard library. Each stream of a seed is independent of the others.
class NormalSource {
 public:
  NormalSource(std::uint64_t seed, std::uint64_t stream) : state_(mix(mix(seed) + stream)) {}

  /// Marsaglia's polar method.
  double next() {
    has_spare_ = !has_spare_;
    if (!has_spare_) return spare_;
    double x, y, square;
    do {
      x = symmetric();
      y = symmetric();
      square = x * x + y * y;
    } while (square >= 1 || square == 0);
    const double factor = std::sqrt(-2 * std::log(square) / square);
    spare_ = y * factor;
    return x * factor;
  }

  void fill(Vector& values) {
    for (double& value : values) value = next();
  }

 private:
  /// The SplitMix64 finaliser.
  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
    return bits ^ (bits >> 31);
  }

  double symmetric() {
    state_ += 0x9e3779b97f4a7c15ULL;
    return static_cast<double>(mix(state_) >> 11) * 0x1p-52 - 1;
  }

  std::uint64_t state_;
  double spare_ = 0;
  bool has_spare_ = false;
};

}  // namespace gainloop
