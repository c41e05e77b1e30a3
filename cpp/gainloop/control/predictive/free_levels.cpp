#include "gainloop/control/predictive/free_levels.hpp"

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

constexpr double kCreepHorizons = 5;

/// A bound on the cost's curvature along one output.
double curvature_along(const Cost& cost, Index i) {
  double sum = 0;
  for (const QuadraticTerm& term : cost.quadratics)
    sum += 2 * term.weight(i, term.weight.cols() > 1 ? i : 0);
  for (const HingeTerm& term : cost.hinges) sum += 2 * term.weight[i];
  for (const CustomTerm& term : cost.customs) sum += term.smoothness;
  return sum;
}

}  // namespace

FreeLevels::FreeLevels(const PredictiveDesign& design, double horizon)
    : strides_(design.output_sizes / horizon),
      creep_(1 / (kCreepHorizons * horizon)),
      levels_(Vector::Zero(strides_.size())),
      next_levels_(levels_),
      slopes_(levels_) {
  for (Index i = 0; i < levels_.size(); ++i) {
    if (design.is_free_level[i] != 0) outputs_.push_back(i);
  }
}

void FreeLevels::choose(const double* y, const Vector& settled, const Cost& cost, Limits& steady) {
  next_levels_ = settled.head(levels_.size());
  for (const Index i : outputs_) {
    next_levels_[i] = has_levels_ ? levels_[i] : y != nullptr ? y[i] : settled[i];
  }
  cost.gradient(next_levels_.data(), slopes_.data());
  for (const Index i : outputs_) {
    const double low = steady.y_min[i], high = steady.y_max[i],
                 curvature = curvature_along(cost, i);
    double& level = next_levels_[i];
    const double move = slopes_[i] == 0 ? creep_ * (low / 2 + high / 2 - level)
                        : curvature > 0 ? -slopes_[i] / curvature
                                        : -std::copysign(strides_[i], slopes_[i]);
    level = std::clamp(is_sound(move) ? level + move : level, low, high);
    steady.y_min[i] = steady.y_max[i] = level;
  }
}

void FreeLevels::keep() {
  levels_.swap(next_levels_);
  has_levels_ = true;
}

void FreeLevels::take_over(const FreeLevels& other) {
  if (outputs_ != other.outputs_) return;
  levels_ = other.levels_;
  has_levels_ = other.has_levels_;
}

void FreeLevels::exchange(const Archive& archive) {
  if (!any()) return;
  archive.array("levels", levels_);
  archive.whole("has_levels", has_levels_, true);
}

}  // namespace gainloop
