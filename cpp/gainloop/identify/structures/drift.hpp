#pragma once

#include "gainloop/identify/structures/model.hpp"

namespace gainloop::structures {

/// A fit to a recording of one run, with time as a further input.
struct Drift {
  Matrix gain, standard_error;  ///< Of the real inputs.
  std::vector<bool> is_plain;   ///< By output, whether it plainly drifts.
  Vector slopes;                ///< In a sample. Zero unless plain.
};

Drift fit_drift(const Recording& data, bool feedthrough, Workers& workers);

/// The model of the data less their plain drifts, if they have any. Throws NoFiniteGain.
std::optional<Model> model_without_drift(const Recording& data, const Drift& drift,
                                         bool feedthrough, Workers& workers);

/// Whether a plain drift explains the log about as well as `model` does without one. A fit to an
/// even staircase can trade a ramp for dead time, but the rest at the start rules that out.
bool is_rival(const Recording& data, const Drift& drift, const Model& model, Workers& workers);

/// `gain`, with the entries from the `inputs` to the outputs that plainly drift taken from the fit
/// that allows for it.
Matrix allowing_for(const Drift& drift, const Marks& inputs, Matrix gain);

}  // namespace gainloop::structures
