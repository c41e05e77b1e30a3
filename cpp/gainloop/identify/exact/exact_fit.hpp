#pragma once

#include <optional>

#include "gainloop/identify/exact/theorem.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {

/// The theorem's gain, from a recording whose every window obeys `form` to rounding error.
struct ExactFit {
  RowMatrix gain, standard_error;
  Vector offset;  ///< In the last run.
  Theorem form;
  bool is_proven_stable;  ///< False also where only the step response can tell.

  /// Fits of the dynamics between channels divided by `spread`, closest first. A close fit has room
  /// for spurious poles, so the first one that settles counts.
  std::vector<std::function<StepSource()>> steps;
  Vector spread;

  /// Whether this could be a control law's inverse in place of a plant. Without feedthrough that
  /// takes a log that is a row askew. An output then has no gain, or one entry and an offset,
  /// and a law explains an input of `data`.
  bool may_be_a_law(const Recording& data, Workers& workers) const;

  /// In the channels' own units.
  StepResponse step_response(Workers& workers) const;
};

/// What is fixed in advance; the rest is searched for, simplest first.
struct ExactOptions {
  std::optional<Index> lag;
  std::optional<bool> differenced, feedthrough;
};

struct ExactSearch {
  enum class Outcome {
    kFound,
    kNoExactFit,     ///< Noise, or too few samples to show that there is none.
    kNotExciting,    ///< The data fit, but so would other plants with other gains.
    kNoSteadyState,  ///< The data fit a plant with a pole at 1.
  };
  Outcome outcome;
  std::optional<ExactFit> fit;
  double relative_error = kInfinity;
};

/// Every channel must be finite and must move.
ExactSearch find_exact_fit(const Recording& data, const ExactOptions& options, Workers& workers);

}  // namespace gainloop
