#include "gainloop/control/predictive/ramp_trim.hpp"

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kIntegralTime = 4;  // response times, which leaves a gain margin of about six
constexpr double kMostTrim = 0.05;   // of an output's size
constexpr double kLongestResponse = 20'000;

/// The steps that the free law takes to bring the outputs most of the way to a new aim.
double response_time(const PreviewModel& preview, const PredictiveCoefficients& law) {
  const auto& [A, B, C, G] = law.design.model;
  const PlanCost::Solution& plan = law.rungs[0].plan;
  const Vector weights = law.design.weight.diagonal().cwiseSqrt();
  const Index m = B.cols();
  Matrix distance = preview.from_outputs * law.design.output_sizes.asDiagonal();
  Matrix transient = product(B, distance);
  const double whole = (weights.asDiagonal() * product(G, distance)).norm();
  for (double steps = 1; steps < kLongestResponse; ++steps) {
    const Matrix level = product(plan.from_transient.topRows(m), transient) +
                         product(plan.from_distance.topRows(m), distance);
    const Matrix moved = transient + product(B, level);
    if ((weights.asDiagonal() * (product(G, level) + product(C, moved))).norm() < 0.4 * whole)
      return steps;
    transient = product(A, moved) - product(B, level);
    distance = -level;
  }
  return kInfinity;
}

}  // namespace

RampTrim::RampTrim(const PreviewModel& preview, const PredictiveCoefficients& law, double lag)
    : time_(kIntegralTime * (response_time(preview, law) + lag + 2)),
      most_(kMostTrim * law.design.output_sizes),
      trim_(Vector::Zero(most_.size())),
      aim_(trim_) {}

void RampTrim::update(const Vector& y, const Vector& aim, bool is_ramping, double elapsed) {
  const double share = elapsed / (time_ + kIntegralTime * (elapsed - 1));
  if (is_ramping && was_ramping_ && elapsed < 1.5) {
    trim_ = (trim_ + share * (y - aim_)).cwiseMax(-most_).cwiseMin(most_);
  } else if (!is_ramping) {
    trim_ = (trim_.array().abs() < 1e-6 * most_.array()).select(0, (1 - 2 * share) * trim_);
  }
  was_ramping_ = is_ramping;
  if (is_ramping) aim_ = aim.head(aim_.size());
}

void RampTrim::take_over(const RampTrim& other) { trim_ = other.trim_; }

void RampTrim::exchange(const Archive& archive) {
  archive.array("trim", trim_);
  archive.array("aim", aim_);
  archive.whole("was_ramping", was_ramping_, true);
}

}  // namespace gainloop
