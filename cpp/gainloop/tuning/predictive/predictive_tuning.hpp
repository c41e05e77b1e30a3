#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"
#include "gainloop/tuning/finding.hpp"

namespace gainloop {

inline constexpr Index kMostPredictiveInputs = 64, kMostPredictiveOutputs = 128;

/// The state-space model that a controller runs beside the plant, which must settle. Also sets
/// `blur`, as in Realisation.
ResponseSettings realise_response(const Model& model, double& blur, Workers& workers);

/// With the weights that are given, and no rungs yet.
PredictiveCoefficients predictive_law_on(const Model& model, const Problem& problem,
                                         const ResponseSettings& response, const Matrix& weight,
                                         const Vector& move_weight, const Vector& input_weight);

/// All but `target_lag`. Throws Error if no tuning is stable on every plant that the model allows.
PredictiveCoefficients tune_predictive_law(const Model& model, const Problem& problem,
                                           const ResponseSettings& response, double blur,
                                           TuningFindings& findings, Workers& workers);

/// Tunes the rest of the ladder for a law whose first rung has the knobs `top`.
void add_ladder(const Model& model, const Problem& problem, const Knobs& top,
                PredictiveCoefficients& law, Workers& workers);

/// Two standard errors of the first response, over its size: the doubt that the tuning allows for.
/// Below a tenth, it has no effect. Infinite if the model never settles.
double tuning_doubt(const Model& fitted, const Problem& problem);

}  // namespace gainloop
