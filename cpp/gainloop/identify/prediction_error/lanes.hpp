#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A recursion cannot be vectorised along time, so several signals advance side by side in lanes.
inline constexpr Index kLanes = 4, kRowsAtOnce = 128;
using Lanes = Eigen::Map<Eigen::Array<double, kLanes, 1>>;

inline Index padded(Index size) { return (size + kLanes - 1) / kLanes * kLanes; }

/// Decaying states would otherwise become subnormal, and a hundred times slower.
template <class Values>
auto flushed(const Eigen::ArrayBase<Values>& values) {
  return (values.abs() < 1e-30).select(0.0, values);
}

/// Copies between the two storage orders, a tile at a time. Both sizes are multiples of kLanes.
template <class From, class To>
void reorder(const From& from, To& to) {
  static_assert(int(From::IsRowMajor) != int(To::IsRowMajor));
  using Tile = Eigen::Matrix<double, kLanes, kLanes>;
  using Stride = Eigen::OuterStride<>;
  const Index inner = from.innerSize(), outer = from.outerSize();
  const double* const source = from.data();
  double* const target = to.data();
  for (Index i = 0; i < outer; i += kLanes) {
    for (Index j = 0; j < inner; j += kLanes) {
      Tile tile = Eigen::Map<const Tile, 0, Stride>(source + i * inner + j, Stride(inner));
      tile.transposeInPlace();
      Eigen::Map<Tile, 0, Stride>(target + j * outer + i, Stride(outer)) = tile;
    }
  }
}

}  // namespace gainloop
