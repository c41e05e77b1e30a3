#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"
#include "gainloop/tuning/finding.hpp"

namespace gainloop {

/// The gradient law's step, from the costs and the frequency response. Without a step size, the
/// model must settle.
GradientCoefficients tune_gradient_law(const Model& model, const Problem& problem,
                                       TuningFindings& findings, Workers& workers);

/// The step size at which the paper's law, with its timing, turns unstable for quadratic costs.
double stable_step_size(const Dynamics& dynamics, const Matrix& gain, const Cost& input_cost,
                        const Cost& output_cost, Workers& workers);

}  // namespace gainloop
