#pragma once

#include <optional>

#include "gainloop/identify/exact/theorem.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

using StepMaker = std::function<StepSource()>;

/// The theorem on noise-free data, with low-pass filters in the place of longer delays.
///
/// A plant with several slow poles hardly changes over a few samples, so its gain hides in their
/// last digits. It obeys a linear equation between the states of any filter of its order, though,
/// and slow filters keep those digits.
struct FilteredFit {
  RoundedGain rounded;           ///< Between channels divided by their magnitude.
  Vector offset, offset_error;   ///< In the last run, in the outputs' own units.
  std::vector<StepMaker> steps;  ///< As in ExactFit.
};

/// The most precise of several filters, whose time constants reach a fraction of `settling`
/// samples. Empty if none gives a gain. `form` must already be known to fit the data.
/// Each run gets a constant whatever the form: the filters could pass one off as gain.
std::optional<FilteredFit> fit_filtered(const Recording& data, const Theorem& form, Index settling,
                                        Workers& workers);

}  // namespace gainloop
