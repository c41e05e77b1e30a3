#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"

namespace gainloop {

/// How the gradient law answers a change of the measured disturbances, which the model must have.
/// The deferred shares and their decay leave the least squared error after a step.
FeedforwardCoefficients tune_feedforward(const Model& model, const Problem& problem);

}  // namespace gainloop
