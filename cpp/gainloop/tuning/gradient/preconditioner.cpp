#include "gainloop/tuning/gradient/preconditioner.hpp"

#include <algorithm>

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kPriceFloor = 0.02;  // a price alone aims 50 ranges away
constexpr double kHingeFloor = 1e-5, kFreeInput = 1e-2;
// Eigenvalues below the first count as zero, and become the second.
constexpr double kRounding = 1e-13, kFlat = 1e-6;

Vector price_ranges(const Model& model, const Limits& limits) {
  const Vector& spans = model.input_spans;
  const Vector half = (limits.u_max / 2 - limits.u_min / 2).cwiseMin(kWidestRange / 2 * spans);
  return (half.array() > 0).select(2 * half, spans);
}

/// The least of the `count` largest sizes that are above zero. Zero if none is.
double lightest_served(Vector sizes, Index count) {
  std::sort(sizes.begin(), sizes.end(), std::greater<>());
  return sizes[std::max<Index>(std::min(count, (sizes.array() > 0).count()) - 1, 0)];
}

/// R with R' hessian R = I, but for eigenvalues raised to `least`, in any units.
Matrix inverse_root(const Matrix& hessian, double least) {
  const Vector scales = hessian.diagonal().cwiseSqrt().cwiseInverse();
  auto [strengths, directions] =
      symmetric_eigen(scales.asDiagonal() * hessian * scales.asDiagonal());
  const double negligible = kRounding * strengths.maxCoeff();
  for (double& strength : strengths) {
    strength = strength < negligible ? kFlat : std::max(strength, least);
  }
  return scales.asDiagonal() * directions * strengths.cwiseSqrt().cwiseInverse().asDiagonal();
}

}  // namespace

Matrix cost_hessian(const Matrix& gain, const Matrix& inputs, const Matrix& outputs) {
  return inputs + gain.transpose() * Matrix(outputs * gain);
}

Vector curvature_floor(const Model& model, const CostCurvature& inputs,
                       const CostCurvature& outputs, const Limits& limits, double caution) {
  // The gain's uncertainty adds curvature, so that a poorly known direction is not inverted. An
  // output with a far larger weight than the rest would slow all directions, so its share is capped
  // at that of the lightest output that the inputs can still serve.
  const Matrix& gain = model.gain;
  Matrix variances = outputs.smooth.diagonal().asDiagonal() * model.gain_errors.cwiseAbs2();
  // A target that lagged would leave a slow output aimed far from where it is wanted.
  if (model.split)
    variances = (model.split->lags.array() == 0).matrix().cast<double>().asDiagonal() * variances;
  const Vector sizes = variances * model.input_spans.cwiseAbs2();
  const Vector shares = (lightest_served(sizes, model.inputs()) / (sizes.array() + 1e-300)).min(1);
  const Vector ranges = price_ranges(model, limits), squares = ranges.cwiseAbs2();
  const Vector slopes = (inputs.price + gain.transpose() * outputs.price).cwiseAbs();
  Vector floor =
      caution * (variances.transpose() * shares) + kPriceFloor * slopes.cwiseQuotient(ranges);

  // An input without curvature moves as freely, for its range, as the freest of the others.
  const Vector own = cost_hessian(gain, inputs.smooth, outputs.smooth).diagonal() + floor;
  const Vector hinged = inputs.hinged + Matrix(gain.cwiseAbs2()).transpose() * outputs.hinged;
  const Vector known = (own.any() ? own : Vector(kHingeFloor * hinged)).cwiseProduct(squares);
  const double freest = known.any() ? lightest_served(known, known.size()) : 1;
  floor.array() += (own.array() > 0).select(0, kFreeInput * freest / squares.array());
  return floor;
}

Matrix metric_root(const Model& model, const CostCurvature& inputs, const CostCurvature& outputs,
                   const Limits& limits, double caution, bool with_hinges) {
  Matrix hessian = with_hinges ? cost_hessian(model.gain, inputs.full(), outputs.full())
                               : cost_hessian(model.gain, inputs.smooth, outputs.smooth);
  hessian.diagonal() += curvature_floor(model, inputs, outputs, limits, caution);
  const bool has_rows = limits.any() || inputs.hinged.any() || outputs.hinged.any();
  return inverse_root(hessian, has_rows ? 1e-9 : 1e-12);  // the solver squares the condition
}

Vector net_prices(const Matrix& gain, const Problem& problem) {
  return problem.input_cost.price + gain.transpose() * problem.output_cost.price;
}

PriceBasis price_basis(const Model& model, const Problem& problem) {
  const Vector ranges = price_ranges(model, problem.limits);
  const Vector own = cost_hessian(model.gain, problem.input_cost.curvature().smooth,
                                  problem.output_cost.curvature().smooth)
                         .diagonal();
  return {ranges, net_prices(model.gain, problem).cwiseProduct(ranges).cwiseAbs().maxCoeff(),
          own.cwiseProduct(ranges.cwiseAbs2()).minCoeff() / kPriceFloor};
}

double weight_spread(const Model& model, const CostCurvature& outputs) {
  const Vector peaks = model.dynamics->peaks().rowwise().maxCoeff();
  const Vector gains = model.gain.cwiseAbs().rowwise().maxCoeff();
  Vector sizes = Matrix(model.gain.cwiseAbs2()) * model.input_spans.cwiseAbs2();
  sizes = (gains.array() > 1e-6 * peaks.array())
              .select(sizes.cwiseProduct(outputs.smooth.diagonal()), 0);
  return sizes.any() ? sizes.maxCoeff() / lightest_served(sizes, model.inputs()) : 1;
}

}  // namespace gainloop
