#pragma once

#include <vector>

#include "gainloop/control/predictive/settings.hpp"

namespace gainloop {

/// The cost of a plan. A plan holds the inputs at one level in each of a few blocks of time, which
/// grow geometrically, and then at their target for ever. Its unknowns are those levels less the
/// target, block after block.
///
/// The cost is the weighted squared distance of the outputs from their steady state, summed exactly
/// over all samples to come, plus the weighted squares of the moves and of the levels.
class PlanCost {
 public:
  PlanCost(const PredictiveDesign& design, double horizon);
  PlanCost(const PredictiveDesign& design, std::vector<Index> starts);

  /// The sample at which each block begins, and last the one at which the target does.
  const std::vector<Index>& starts() const { return starts_; }
  Index blocks() const { return static_cast<Index>(starts_.size()) - 1; }

  /// The samples over which the move into a block stands for a ramp.
  double ramp(Index block) const;

  /// The cost's slope in the plan, where that is zero, is coupling * z.
  const Matrix& coupling() const { return coupling_; }

  /// Without the moves' part.
  const Matrix& hessian() const { return hessian_; }

  /// For a transient z, the cost is z' gramian z. A lasting move v beside it adds 2 v' cross z.
  const Matrix& gramian() const { return gramian_; }
  const Matrix& cross() const { return cross_; }

  struct Solution {
    Matrix inverse_hessian;
    /// Without limits, the plan is from_transient * z + from_distance * (target - u), where z is
    /// the transient that would follow a move straight to the target.
    Matrix from_transient, from_distance;
  };
  Solution solve(double move_time) const;

 private:
  std::vector<Index> starts_;
  Vector move_weight_;
  Matrix hessian_, coupling_;  // of the outputs' part, by the plan and by z
  Matrix gramian_, cross_;
};

}  // namespace gainloop
