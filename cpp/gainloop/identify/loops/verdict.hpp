#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/excitation.hpp"
#include "gainloop/identify/structures/model.hpp"

// Whether a fit describes a controller in place of the plant. Every channel must move.
namespace gainloop {

/// A fit of either kind.
struct AnyFit {
  Matrix gain;
  StepResponse response;
  bool feedthrough;
  const structures::Model* noisy;  ///< Null for an exact fit.
};

/// The channels that a verdict concerns, and the error that it adds to the gain.
struct Verdict {
  Marks outputs, inputs;
  Matrix error;
};

/// From the log: inputs that follow from outputs, and have no excitation of their own.
/// The last `disturbances` inputs cannot be set, so only an exact law counts for them.
Verdict judge_loops(const Recording& data, const Survey& experiment, const Excitation& excitation,
                    Index disturbances, const AnyFit& fit, Workers& workers);

/// From the fit: outputs whose response to a wandering input looks like the inverse of a P or PI
/// law. It marks no inputs.
Verdict judge_inverses(const Recording& data, const Survey& experiment, const AnyFit& fit);

}  // namespace gainloop
