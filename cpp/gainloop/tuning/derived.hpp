#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"

namespace gainloop {

/// Fills in the coefficients that follow from the model and from the tuned ones, with no search.
void add_derived(const Model& model, const Problem& problem, Coefficients& coefficients);

/// The entries of the gain that may serve no limit: those within three standard errors of zero.
Matrix lost_gain(const Model& model);

}  // namespace gainloop
