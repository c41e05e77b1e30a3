#pragma once

#include <cstdint>
#include <vector>

#include "gainloop/linalg/workers.hpp"
#include "gainloop/models/plant.hpp"

namespace gainloop {

/// The paper's first experiment. Each trial drives the plant from rest with white input of unit
/// variance and the disturbance w[k] = mean + deviations[k] * (white noise), and follows the gain
/// with a differenced RollingGain.
struct RollingTrials {
  Plant plant;
  Matrix gain;  ///< The true one.
  Vector mean, deviations;
  Index window;
  std::vector<Index> readings;  ///< The samples at which the error is taken, rising.
  std::uint64_t seed;

  struct Results {
    RowMatrix errors;        ///< trials x readings: the spectral norm, NaN where there is no gain.
    RowMatrix disturbances;  ///< trials x samples: |w[k]|.
  };

  /// A trial's numbers depend on the seed and its own number alone.
  Results run(Index first_trial, Index trials, Workers& workers) const;
};

}  // namespace gainloop
