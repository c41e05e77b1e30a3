#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A bound on resonances that a log could have missed, where its inputs have little power. At each
/// frequency, a peak from input j to output i could go unseen if it is below noise[i] *
/// weakness[j].
struct ResonanceBound {
  Vector frequencies;  ///< In radians a sample.
  Vector noise;        ///< By output.
  RowMatrix weakness;  ///< frequencies x inputs. Zero until the input's spectrum rolls off.
};

}  // namespace gainloop
