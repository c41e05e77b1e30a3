#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"

// The curvature that a self-tuned step is divided by.
namespace gainloop {

/// inputs + gain' outputs gain.
Matrix cost_hessian(const Matrix& gain, const Matrix& inputs, const Matrix& outputs);

/// By input, curvature to add to the costs' own. It slows the loop, but moves no fixed point.
/// `caution` multiplies the part that stands for the gain's uncertainty.
Vector curvature_floor(const Model& model, const CostCurvature& inputs,
                       const CostCurvature& outputs, const Limits& limits, double caution = 1);

/// R with R R' the inverse Hessian: of the costs' smooth parts, or also `with_hinges` active.
Matrix metric_root(const Model& model, const CostCurvature& inputs, const CostCurvature& outputs,
                   const Limits& limits, double caution = 1, bool with_hinges = false);

/// By input, with what its effect on the outputs costs.
Vector net_prices(const Matrix& gain, const Problem& problem);

PriceBasis price_basis(const Model& model, const Problem& problem);

/// By how much the heaviest output outweighs the lightest that the inputs can still serve.
double weight_spread(const Model& model, const CostCurvature& outputs);

}  // namespace gainloop
