#pragma once

#include <vector>

#include "gainloop/control/predictive/coefficients.hpp"

// A preview says how the targets and the measured disturbances will change. Time ahead is cut into
// cells, and each change is a step at the start of a cell. The steady state that the law wants
// moves with them, and the plan minimises the outputs' distance from that moving state. All of it
// is linear, so a preview only shifts the free plan and the predicted outputs.
namespace gainloop {

/// The steps ahead at which each cell begins, and last the one at which the preview ends.
std::vector<Index> preview_cells(const PredictiveCoefficients& law);

/// What a preview does to a plant that follows it. Its columns are the targets, and then the
/// measured disturbances.
struct PreviewModel {
  /// `has_target` is 1 for each output whose cost has one.
  PreviewModel(const PredictiveCoefficients& law, const Matrix& disturbance_gain,
               const Vector& has_target);

  std::vector<Index> cells;
  Matrix from_outputs;     ///< The move of the inputs that best makes a given one of the outputs.
  Matrix inputs, outputs;  ///< The move of the wanted steady state.
  Matrix transient;        ///< If the inputs make that move at once.
};

/// From a preview, cell after cell, and then from a last column with the RampTrim.
struct PreviewGains {
  /// The outputs that the planner watches are `watched`, each at the same entry of `times`.
  PreviewGains(const PreviewModel& preview, const PredictiveDesign& design, const Rung& rung,
               const std::vector<Index>& watched, const std::vector<Index>& times);

  Matrix plan, outputs;
};

}  // namespace gainloop
