#pragma once

#include <optional>

#include "gainloop/data/recording.hpp"
#include "gainloop/gain/recursion.hpp"
#include "gainloop/gain/step_response.hpp"

namespace gainloop {

/// The theorem's gain, and its proof: a recursion that every window of the recording obeys to
/// rounding error.
struct ExactFit {
  Matrix gain, standard_error;
  Vector offset;  ///< In the last run.
  Index lag;
  bool differenced, feedthrough;
  Recursion recursion;  ///< Between channels divided by `spread`.
  Vector spread;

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
