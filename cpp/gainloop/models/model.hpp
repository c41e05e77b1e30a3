#pragma once

#include "gainloop/linalg/workers.hpp"
#include "gainloop/models/dynamics.hpp"
#include "gainloop/models/plant.hpp"

namespace gainloop {

/// What a fit knows of the disturbances that are measured.
struct DisturbanceModel {
  Matrix gain;   ///< Outputs by disturbances.
  Vector spans;  ///< How far each moved in the experiment.
  Vector last;   ///< Their values at its end.
  Dynamics dynamics;
};

/// A response as one slow lag for each output, plus a rest that is of the size of the first
/// response.
struct SplitResponse {
  Dynamics rest;
  Matrix slow_gain;
  Vector lags;       ///< In samples. Zero for an output that has no slow lag.
  Marks integrates;  ///< By output, whether that lag stands for an integrator.
};

/// All that a controller is told of its plant. Time is in the controller's steps.
struct Model {
  /// Outputs by inputs. The second are standard errors. Both are infinite where it integrates.
  Matrix gain, gain_errors;
  Vector input_spans;                ///< How far each input moved in the experiment, or may move.
  std::optional<Dynamics> dynamics;  ///< A bare gain has none.
  Vector noise;                      ///< Each sensor's standard deviation. Zero if none was seen.
  std::optional<Vector> offset;      ///< The outputs at rest under no input and no disturbance.
  std::optional<DisturbanceModel> disturbance;
  bool is_suspect = false;  ///< Whether the fit came with warnings.

  /// Only `first_response` sets it. It is from the inputs, and then the measured disturbances.
  std::optional<SplitResponse> split = {};

  Index inputs() const { return gain.cols(); }
  Index outputs() const { return gain.rows(); }
  bool integrates() const { return dynamics && dynamics->integrates(); }
  bool settles() const { return dynamics && dynamics->settles && !integrates(); }

  /// Of the slowest output. Zero unless it `settles`.
  double settling_steps() const;
};

/// Of a known plant, whose E and F are not used. Throws Error unless every mode either
/// integrates or settles within ten million samples.
Model model_of(Plant plant, const Vector& input_spans, const Vector& noise, Workers& workers);

}  // namespace gainloop
