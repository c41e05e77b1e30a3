#pragma once

#include <Eigen/Core>
#include <limits>
#include <stdexcept>

namespace gainloop {

using Index = Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Marks = Eigen::ArrayX<bool>;  ///< One for each channel.

inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A request that cannot be met. The message is for the user: the cause, then the way out.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace gainloop
