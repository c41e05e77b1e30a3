#pragma once

#include <optional>

#include "gainloop/linalg/workers.hpp"
#include "gainloop/tuning/predictive/plant_family.hpp"

namespace gainloop {

/// The knobs with the best score, or nothing if none are stable on the whole family.
std::optional<Knobs> best_knobs(const PlantFamily& family, double horizon, double least_move_time,
                                Workers& workers);

/// Turns them until the error on the fitted plant is that over `speed`, as far as the family stays
/// stable.
Knobs at_speed(const PlantFamily& family, const Knobs& tuned, double speed, Workers& workers);

/// With slower moves and a calmer observer, both by `factor`. A slow plan gets a longer horizon.
Knobs slowed(const Knobs& knobs, double factor);

}  // namespace gainloop
