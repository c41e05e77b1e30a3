#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// An input that goes to `goal`, by at most `rate` in a step, and stays there.
struct Move {
  double goal = 0, rate = kInfinity;

  double next(double level) const { return std::clamp(goal, level - rate, level + rate); }

  /// The sum of the next so many levels.
  double total(double level, Index steps) const {
    const double gap = goal - level;
    const double ramp = std::min(double(steps), std::floor(std::abs(gap) / rate));
    const double on_ramp = ramp > 0 ? std::copysign(rate, gap) * ramp * (ramp + 1) / 2 : 0;
    return double(steps) * level + on_ramp + (double(steps) - ramp) * gap;
  }
};

/// One input's levels so far, from a rest at zero. A mean over any stretch takes constant time.
class InputHistory {
 public:
  void add(double level) {
    level_ = level;
    totals_.push_back(totals_.back() + level);
    age_ += age_ > 0 || level != 0;
  }

  void correct(double level) { totals_.back() += level - std::exchange(level_, level); }

  double level() const { return level_; }

  /// The steps since it first moved.
  Index age() const { return age_; }

  /// The sum of the levels before the step that is `ahead` of the next one. That may be negative.
  double total(Index ahead, const Move& move) const {
    if (ahead > 0) return totals_.back() + move.total(level_, ahead);
    return totals_[std::max<Index>(Index(totals_.size()) - 1 + ahead, 0)];
  }

 private:
  std::vector<double> totals_{0};
  double level_ = 0;
  Index age_ = 0;
};

}  // namespace gainloop
