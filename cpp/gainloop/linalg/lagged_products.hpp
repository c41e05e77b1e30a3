#pragma once

#include <functional>

#include "gainloop/linalg/workers.hpp"

namespace gainloop {

/// Fills `rows` with the samples of a signal z from `first` on, one a row.
using SampleReader = std::function<void(Index first, Eigen::Ref<RowMatrix> rows)>;

/// Entry (lag, i + channels * j) is the sum of z_i[k - lag] z_j[k] over k from `first` up to `end`,
/// for lags 0 ... `horizon`. Samples up to twice the horizon before `first` must be readable.
/// It takes fast Fourier transforms, so the time hardly depends on the horizon, and rounding errors
/// are relative to the sums at lag 0. It needs 4 to 8 times the result's memory.
Matrix lagged_products(const SampleReader& read, Index channels, Index first, Index end,
                       Index horizon, Workers& workers);

}  // namespace gainloop
