#include "gainloop/control/gradient/cycle_detector.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace gainloop {
namespace {

constexpr Index kEvenSwings = 12;
constexpr double kHysteresis = 0.2;      // of a swing's peak, so that noise does not split it
constexpr double kSustained = 0.7;       // of the highest peak so far
constexpr double kForgetting = 0.98;     // of that peak, at each swing
constexpr double kSmallestSwing = 0.01;  // of the inputs' effect; less is rounding in the sensor

}  // namespace

CycleDetector::CycleDetector(const Matrix& gain, const Limits& limits)
    : gain_sizes_(gain.cwiseAbs()) {
  for (Index i = 0; i < gain.rows(); ++i) {
    if (limits.y_max[i] < kInfinity) sides_.push_back({i, 1});
    if (limits.y_min[i] > -kInfinity) sides_.push_back({i, -1});
  }
}

Index CycleDetector::update(const double* y, const Vector& u, const Limits& limits) {
  ++steps_;
  for (Swings& swings : sides_) {
    const double limit = (swings.sign > 0 ? limits.y_max : limits.y_min)[swings.output];
    const double excess = swings.sign * (y[swings.output] - limit);
    swings.peak = std::max(swings.peak, excess);
    if (swings.peak == 0 || excess > -kHysteresis * swings.peak) continue;
    end_swing(swings, u);
    if (swings.streak < kEvenSwings) continue;
    const Index output = swings.output;
    sides_.clear();
    return output;
  }
  return -1;
}

void CycleDetector::end_swing(Swings& swings, const Vector& u) const {
  const double peak = std::exchange(swings.peak, 0);
  swings.highest = std::max(peak, kForgetting * swings.highest);
  if (peak < kSustained * swings.highest) return;  // a ripple within a longer cycle, or a decay
  const Index period = steps_ - swings.last_end;
  const bool is_even = std::abs(period - swings.period) <= 1 + period / 5;
  const bool is_large = peak > kSmallestSwing * gain_sizes_.row(swings.output).dot(u.cwiseAbs());
  swings.streak = is_even && is_large ? swings.streak + 1 : 0;
  swings.last_end = steps_;
  swings.period = period;
}

}  // namespace gainloop
