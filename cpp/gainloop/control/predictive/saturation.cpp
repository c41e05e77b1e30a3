#include "gainloop/control/predictive/saturation.hpp"

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

// In input sizes: how near a limit counts as on it, and how far past it a price may aim. A higher
// price would change no plan, and cost the solver digits.
constexpr double kOnLimit = 1e-5, kFurthestAim = 1e5;
constexpr double kRealShare = 0.9;  // of the plan's curvature, for it to count as the real cost

Vector along_inputs(const Matrix& gain, const Matrix& weight) {
  return product(weight, gain).cwiseProduct(gain).colwise().sum();
}

}  // namespace

Saturation::Saturation(const PredictiveDesign& design, const Matrix& curvature, bool is_quadratic)
    : sides(Vector::Zero(design.input_sizes.size())),
      prices(sides),
      stays(sides),
      limit_slopes_(design.model.gain.transpose() * kLimitWeight *
                    design.weight.diagonal().asDiagonal()),
      tolerances_(kOnLimit * design.input_sizes),
      breaches_(curvature.rows()),
      scale_(kInfinity) {
  // The plan's weight is a multiple of the curvature, plus a floor for the lighter outputs.
  for (Index i = 0; i < curvature.rows(); ++i) {
    if (curvature(i, i) > 0) scale_ = std::min(scale_, design.weight(i, i) / curvature(i, i));
  }
  if (scale_ == kInfinity) scale_ = 0;
  const Vector planned = along_inputs(design.model.gain, design.weight);
  const Vector real = is_quadratic * scale_ * along_inputs(design.model.gain, curvature);
  is_inexact_ = (real.array() < kRealShare * planned.array()).cast<double>();
  highest_prices_ = kFurthestAim * planned.cwiseProduct(design.input_sizes);
}

bool Saturation::find(const Vector& target, const Limits& steady_limits) {
  bool is_any = false;
  for (Index j = 0; j < target.size(); ++j) {
    sides[j] = int(target[j] > steady_limits.u_max[j] - tolerances_[j]) -
               int(target[j] < steady_limits.u_min[j] + tolerances_[j]);
    is_any |= sides[j] != 0;
  }
  return is_any;
}

void Saturation::weigh(const Vector& multipliers, const Vector& settled, const Limits& limits) {
  const auto outputs = settled.head(breaches_.size());
  breaches_ = outputs.cwiseMax(limits.y_min).cwiseMin(limits.y_max) - outputs;
  for (Index j = 0; j < sides.size(); ++j) {
    prices[j] = stays[j] = 0;
    if (sides[j] == 0) continue;
    const double for_costs = std::max(sides[j] * scale_ * multipliers[j], 0.0);
    const double for_limits = std::max(sides[j] * limit_slopes_.row(j).dot(breaches_), 0.0);
    prices[j] = std::min(for_costs + for_limits, highest_prices_[j]);
    stays[j] = is_inexact_[j] != 0 || for_limits > for_costs;
  }
}

}  // namespace gainloop
