#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/cleaning/fitted_output.hpp"
#include "gainloop/identify/cleaning/suspects.hpp"

// Tests of one output's suspects against a fit. The run must be long enough for a neighbourhood.
// Each returns the faulty rows in order, and none where the inputs explain what is seen.
namespace gainloop::cleaning {

/// The rows where the output holds `extreme`, such as 0, if that is far from all other readings.
Rows dropout_rows(const FittedOutput& output, const Suspects& suspects, double extreme);

/// The suspected spikes whose residual is too large for noise or for model error.
Rows spike_rows(const FittedOutput& output, const Suspects& suspects, const Survey& experiment);

/// The longest flat stretch, if the inputs should have moved the output during it.
Rows stuck_rows(const FittedOutput& output, const Suspects& suspects);

}  // namespace gainloop::cleaning
