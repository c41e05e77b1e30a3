#pragma once

#include "gainloop/identify/cleaning/repair.hpp"
#include "gainloop/identify/noisy_fit.hpp"

namespace gainloop::cleaning {

struct Screening {
  Faults faults;                ///< Those that were taken out.
  std::vector<bool> is_minor;   ///< By fault, as `are_minor_spikes` finds.
  Repaired data;                ///< Set only if there are faults.
  std::optional<NoisyFit> fit;  ///< To the data without them. None if too little is left for one.
};

/// Fits, looks for faulty readings, and fits again without them. Only a fit reveals some faults,
/// and large ones distort it and hide others, so this repeats. The result borrows from `raw`'s
/// signals.
Screening screen(const Recording& raw, const Survey& experiment, std::optional<bool> feedthrough,
                 Workers& workers);

}  // namespace gainloop::cleaning
