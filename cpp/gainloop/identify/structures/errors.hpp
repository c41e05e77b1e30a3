#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/structures/model.hpp"

// What a model's errors must allow for beyond the noise that its fit describes.
namespace gainloop::structures {

/// For a move of the outputs that was under way before the first step.
void allow_for_initial_motion(const Recording& data, const Survey& experiment, Model& model);

/// For such a move, unless the caller vouches that the plant `starts_at_rest`, and for slow noise,
/// slow modes and the sensors' rounding.
void widen_errors(const Recording& data, const Survey& experiment, bool starts_at_rest,
                  Model& model, Workers& workers);

}  // namespace gainloop::structures
