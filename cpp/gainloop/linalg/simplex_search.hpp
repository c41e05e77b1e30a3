#pragma once

#include <functional>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// objective(x, bar) may return any value above `bar` as soon as it knows that it will be above.
using Objective = std::function<double(const Vector& x, double bar)>;

/// Nelder and Mead's search for a minimum, from a simplex with edges of `size` at `start`. It stops
/// once the values differ by less than `tolerance`, or after `most_steps`.
Vector simplex_search(const Objective& objective, const Vector& start, double size,
                      double tolerance, int most_steps, double* least = nullptr);

}  // namespace gainloop
