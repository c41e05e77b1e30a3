#pragma once

#include <vector>

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"

// How the predictive law's target, the input to settle at, answers the estimated steady state.
namespace gainloop {

/// Near the optimum, a step moves the target by -(from_outputs settled + from_inputs target).
struct TargetFeedback {
  Matrix from_outputs, from_inputs;
};

/// By output: whether a curved cost or a limit is about it, and whether its cost sets it a target.
Marks matters(const Problem& problem);
Marks has_target(const Problem& problem);

/// By input, the deviation that the sensors' noise may cause.
Vector most_jitter(const Model& model, const Problem& problem);

/// One step solves the steady-state problem, except in directions that the outputs hardly see. Such
/// a direction takes as many steps as it takes to average the noise that it amplifies, and a
/// quarter of the horizon if it is lost in the gain's error bars.
Matrix target_metric(const Model& model, const Problem& problem, const Vector& noise,
                     double horizon);

/// See PredictiveCoefficients.
Matrix target_lag(const Model& model, const Problem& problem, const Matrix& metric);

/// If the target holds all outputs that have a curved cost or a limit. Active limits and hinges
/// make it do that whatever the input cost, so the loop is tuned for it.
TargetFeedback holding_feedback(const Model& model, const Problem& problem,
                                const PredictiveDesign& design, double horizon);

/// With no limit active, and each Huber term near its target. `law` may be the gradient law itself.
TargetFeedback free_feedback(const Matrix& gain, const Problem& problem,
                             const GradientCoefficients& law);

/// With no limit or hinge active, with all inputs at their limits, and with one output at its
/// limit. For a slow output, what holds it is always active, and its price keeps the inputs on
/// their limits.
std::vector<TargetFeedback> constrained_feedbacks(const PredictiveDesign& design,
                                                  const Problem& problem, const Matrix& metric);

}  // namespace gainloop
