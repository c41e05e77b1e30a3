#pragma once

#include "gainloop/identify/structures/model.hpp"

namespace gainloop::structures {

/// With little noise, a fit adds false slow poles to follow a slight nonlinearity. Its response
/// then reaches the gain early, and stays near it for as long as the log lasts. If `model` is like
/// that, returns it settled from then on, with the tail's size added to its errors.
std::optional<Model> without_small_tail(const Recording& data, Model model);

}  // namespace gainloop::structures
