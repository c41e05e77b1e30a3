#pragma once

#include <algorithm>
#include <vector>

namespace gainloop {

/// The value below which `share` of the `values` lie, for a share below 1. Reorders them.
inline double quantile(std::vector<double>& values, double share) {
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * double(values.size()));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

}  // namespace gainloop
