#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A pass over the samples takes this many at a time, so that its columns stay in the cache.
inline constexpr Index kRowsAtOnce = 128;
using Column = Eigen::Matrix<double, kRowsAtOnce, 1>;
using Columns = Eigen::Matrix<double, kRowsAtOnce, Eigen::Dynamic>;

/// Decaying states would otherwise become subnormal, and a hundred times slower.
template <class Values>
auto flushed(const Eigen::ArrayBase<Values>& values) {
  return (values.abs() < 1e-30).select(0.0, values);
}

}  // namespace gainloop
