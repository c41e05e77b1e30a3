#include "gainloop/control/predictive/saturation.hpp"

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

// In input sizes: how near a limit counts as on it, and how far past it a price may aim. A higher
// price would change no plan, and cost the solver digits.
constexpr double kOnLimit = 1e-5, kFurthestAim = 1e5;
constexpr double kSteady = 0.05;    // the change of a move that counts as none
constexpr double kRealShare = 0.9;  // of the plan's curvature, for it to count as the real cost

}  // namespace

Vector along_inputs(const Matrix& gain, const Matrix& weight) {
  return product(weight, gain).cwiseProduct(gain).colwise().sum();
}

double plan_scale(const Matrix& weight, const Matrix& curvature) {
  double scale = kInfinity;
  for (Index i = 0; i < curvature.rows(); ++i) {
    if (curvature(i, i) > 0) scale = std::min(scale, weight(i, i) / curvature(i, i));
  }
  return scale < kInfinity ? scale : 0;
}

Saturation::Saturation(const PredictiveCoefficients& coefficients, const GradientSettings& optimum)
    : sides(Vector::Zero(optimum.gain.cols())),
      prices(sides),
      stays(sides),
      lag_(coefficients.target_lag),
      has_lag_(!coefficients.target_lag.isZero(0)),
      flat_steps_(optimum.output_cost.customs.empty() ? 0 : coefficients.rungs[0].knobs.horizon),
      tolerances_(kOnLimit * coefficients.design.input_sizes),
      breaches_(optimum.gain.rows()),
      move_(sides),
      last_move_(sides),
      ahead_(Vector::Zero(PackedMatrix::padded(sides.size()))) {
  const PredictiveDesign& design = coefficients.design;
  const CostCurvature outputs = optimum.output_cost.curvature();
  limit_slopes_ = (optimum.gain - optimum.lost_gain).transpose() * kLimitWeight *
                  design.weight.diagonal().asDiagonal();
  scale_ = plan_scale(design.weight, outputs.full());
  const Vector planned = along_inputs(optimum.gain, design.weight);
  const Vector real = outputs.is_quadratic * scale_ * along_inputs(optimum.gain, outputs.smooth);
  is_inexact_ = (real.array() < kRealShare * planned.array()).cast<double>();
  highest_prices_ = kFurthestAim * planned.cwiseProduct(design.input_sizes);
}

bool Saturation::find(const Vector& last_target, const Vector& target,
                      const Limits& steady_limits) {
  last_move_.swap(move_);
  assign_difference(move_, target, last_target);
  if (has_lag_) lag_.multiply(move_.data(), ahead_.data());
  bool is_any = false;
  for (Index j = 0; j < target.size(); ++j) {
    const auto side_of = [&](double input) {
      return int(input > steady_limits.u_max[j] - tolerances_[j]) -
             int(input < steady_limits.u_min[j] + tolerances_[j]);
    };
    const bool is_steady =
        flat_steps_ > 0 && std::abs(move_[j] - last_move_[j]) < kSteady * std::abs(move_[j]);
    const double ahead = target[j] + ahead_[j] + (is_steady ? flat_steps_ * move_[j] : 0);
    const int present = side_of(target[j]), side = present != 0 ? present : side_of(ahead);
    sides[j] = side;
    stays[j] = side != present ? 1 : 0;
    is_any |= side != 0;
  }
  return is_any;
}

void Saturation::exchange(const Archive& archive) { archive.array("move", move_); }

void Saturation::weigh(const Vector& multipliers, const Vector& settled, const Limits& limits) {
  const auto outputs = settled.head(breaches_.size());
  breaches_ = outputs.cwiseMax(limits.y_min).cwiseMin(limits.y_max) - outputs;
  for (Index j = 0; j < sides.size(); ++j) {
    prices[j] = 0;
    if (sides[j] == 0 || stays[j] != 0) continue;
    const double for_costs = std::max(sides[j] * scale_ * multipliers[j], 0.0);
    const double for_limits = std::max(sides[j] * limit_slopes_.row(j).dot(breaches_), 0.0);
    prices[j] = std::min(for_costs + for_limits, highest_prices_[j]);
    stays[j] = is_inexact_[j] != 0 || for_limits > for_costs;
  }
}

}  // namespace gainloop
