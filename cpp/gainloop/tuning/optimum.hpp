#pragma once

#include "gainloop/control/problem.hpp"
#include "gainloop/models/model.hpp"

namespace gainloop {

/// For each row, replaces `u` by the optimal input of the static plant y = gain u + offset. Among
/// many optima it is the nearest to `u`, in the quadratic form `distance`. Throws if there is none.
/// `targets` has a row for each too, or is empty for the cost's own.
void find_optima(const Model& model, const Problem& problem, const Matrix& distance,
                 const RowMatrix& offsets, const RowMatrix& targets, Eigen::Ref<RowMatrix> u,
                 Workers& workers, const Matrix* lost_gain = nullptr);

}  // namespace gainloop
