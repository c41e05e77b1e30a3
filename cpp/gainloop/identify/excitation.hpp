#pragma once

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// The ways in which inputs can fail to reveal a plant, by input.
struct Excitation {
  Marks inseparable;  ///< It always moves with other inputs, up to rounding.
  Marks collinear;    ///< It nearly does.
  Marks tonal;        ///< It is only a ramp or a few sinusoids.

  bool is_rich() const { return !collinear.any() && !tonal.any(); }
};

/// Every input must move.
Excitation judge_excitation(const Recording& data, Workers& workers);

}  // namespace gainloop
