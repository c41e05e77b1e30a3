#pragma once

#include "gainloop/identify/structures/model.hpp"

namespace gainloop::structures {

/// With little noise, a fit follows the corners of coarse or held readings, or a faint creep, with
/// slow poles that the plant lacks. Its response then does not settle, or its gain is vague. Noise
/// that is added to the readings stops that.
/// For a step test from rest, returns the least dithered model that settles within the log and
/// mends that fault of `simplest`. None if there is no such model, or no such fault.
std::optional<Model> dithered_model(const Recording& data, const Model& simplest, Workers& workers);

}  // namespace gainloop::structures
