#pragma once

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"

namespace gainloop {

/// Of a loop with no limit active, where each input acts as soon as its reading is in. It is broken
/// at one input at a time, and the worst counts.
struct Margins {
  double gain;   ///< The factor that makes it unstable. Below 1 if it is already.
  double delay;  ///< The extra dead time that does, in steps.
  double peak_sensitivity;
  double bandwidth;  ///< Where the closed loop has fallen by 3 dB, in radians a step. Zero if open.
  Vector frequencies;
  ComplexMatrix sensitivity;  ///< Frequencies by inputs.
};

/// From the matrix of sensitivities at the inputs.
Margins margins_of(const Vector& frequencies, const FrequencyResponse& sensitivity);

/// On the model, which must settle or integrate. `rung` is that of the predictive law.
Margins margins_of(const Model& model, const Problem& problem, const Coefficients& coefficients,
                   Index rung = 0);

}  // namespace gainloop
