#pragma once

#include "gainloop/data/survey.hpp"
#include "gainloop/identify/structures/model.hpp"

namespace gainloop::structures {

/// What is known of an experiment beside its survey.
struct Circumstances {
  bool is_feedthrough_given;
  bool starts_at_rest;  ///< On the caller's word.
};

/// A noisy log's model: the simplest structure whose response settles within the log, or else the
/// simplest of all. Its errors allow for a move under way before an early step, for slow modes and
/// for the sensors' rounding. `plain` is the fit to `data`. Throws NoFiniteGain.
Model choose_model(const Recording& data, const Survey& experiment, const NoisyFit& plain,
                   const Circumstances& known, Workers& workers);

}  // namespace gainloop::structures
