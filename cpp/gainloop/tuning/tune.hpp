#pragma once

#include <memory>

#include "gainloop/control/coefficients.hpp"
#include "gainloop/models/model.hpp"
#include "gainloop/tuning/finding.hpp"

namespace gainloop {

struct Tuning {
  std::shared_ptr<const Coefficients> coefficients;
  TuningFindings findings;
};

/// Works out everything that a Controller needs before its first step. Throws Error, with the way
/// out, if the model does not suit the problem. Given `earlier` coefficients, the new ones stay
/// ready for every kind of limit that those had.
Tuning tune(const Model& model, Problem problem, Workers& workers,
            const Coefficients* earlier = nullptr);

/// The same where only the prices have changed, so that the predictive law needs no new search.
Tuning tune_for_prices(const Model& model, Problem problem, const Coefficients& earlier,
                       Workers& workers);

/// Whether the coefficients have a constraint for each of `limits`.
bool suits_limits(const Coefficients& coefficients, const Limits& limits);

/// Whether the problem's prices are near enough to the tuned ones. Without much curvature, their
/// size sets the size of a step.
bool suits_prices(const Coefficients& coefficients, const Problem& problem);

/// By input: 1 if a price raises it where no limit and no curvature stops it, -1 if one lowers it
/// so, else 0.
Vector runaway_inputs(const Matrix& gain, const Problem& problem);

/// The numbers that the tuning chose, by name. The rest follows from them and from the model.
Archive::Fields tuned_numbers(const Coefficients& coefficients);

/// The inverse, for the limits that they were tuned for. If the numbers hold no more than the
/// predictive law's first rung, the others are tuned. Throws Error if they do not fit.
std::shared_ptr<const Coefficients> coefficients_from(const Model& model, const Problem& problem,
                                                      Archive::Fields numbers, Workers& workers);

}  // namespace gainloop
