#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A stable plant, written in its inputs' changes:
///
///     settled[k+1] = settled[k] + gain du[k]
///     transient[k+1] = A transient[k] + B du[k]
///     y[k] = settled[k] + C transient[k]
///
/// So the gain is exact whatever the order, and no operating point is needed.
struct TransientModel {
  Matrix A, B, C, gain;
};

/// Of passing an output limit, beside the distance from the steady state. More would turn the
/// sensors' noise into a bias away from the limit.
inline constexpr double kLimitWeight = 2;

/// What the predictive law is designed from, in the channels' own units.
struct PredictiveDesign {
  TransientModel model;
  Vector input_sizes, output_sizes;  ///< Changes that count as equally large.
  Vector noise;                      ///< Each sensor's standard deviation.
  Matrix weight;                     ///< Of the outputs' distance from where they are to settle.
  Vector move_weight;                ///< Of each input's moves, in the same measure.
  Vector input_weight;               ///< Of each input's distance from its target, likewise.

  /// By output, 1 where it integrates or nearly does. See first_response.hpp.
  Vector is_slow;
  Matrix first_gain;  ///< The gain, or the response within the horizon if any output is slow.

  /// By output, 1 for an integrator that has no target. See FreeLevels.
  Vector is_free_level;
  double limit_weight = kLimitWeight;
};

/// What the tuning chooses.
struct Knobs {
  double move_time;    ///< Samples over which a move is spread. Its square weighs the moves.
  double agility;      ///< How far disturbances wander in a sample, beside the sensors' noise.
  double upset_share;  ///< How much of that is at the outputs, beside what is at the inputs.
  double horizon;      ///< Samples. The last planned move comes after half of them.
};

}  // namespace gainloop
