#pragma once

#include "gainloop/linalg/workers.hpp"
#include "gainloop/tuning/predictive/plant_family.hpp"

namespace gainloop {

/// `top`, and below it rungs that each have about twice the gain margin of the one above. The last
/// are also safe against a resonance that has moved.
std::vector<Rung> tune_rungs(const PlantFamily& family, const Knobs& top, Workers& workers);

/// See PredictiveCoefficients.
Vector rungs_without_sensor(const PlantFamily& family, const std::vector<Rung>& rungs,
                            Workers& workers);

}  // namespace gainloop
