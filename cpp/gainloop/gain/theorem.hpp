#pragma once

#include <optional>

#include "gainloop/base/triangular_factor.hpp"
#include "gainloop/data/recording.hpp"

namespace gainloop {

/// The theorem's equations Ydiff M = 0 and U M = [I; ...; I] over `lag` block rows, and G = Y M.
/// Each window of the data gives one column of [Ydiff; U; Y].
struct Theorem {
  Index inputs, outputs, lag;
  bool differenced;  ///< The corollary: the same equations on the signals' differences.
  bool feedthrough;  ///< U gets one block row more, for the input beside the last output.

  Index window_width() const { return (lag + 1) * (inputs + outputs); }
  Index constraints() const { return lag * outputs + (lag + feedthrough) * inputs; }

  /// Writes the column for a window of lag + 1 samples [u, y].
  void arrange(const double* window, double* column) const;

  /// The right-hand side [0; I; ...; I].
  Matrix demands() const;

  /// The size of the channel behind each constraint, given the sizes of [u, y].
  Vector constraint_sizes(const Vector& channel_sizes) const;

  struct Solution {
    Matrix gain;
    Vector misfit;  ///< By output, the share of Y that Ydiff and U leave unexplained.
  };

  /// G = Y M for the least-norm M, from the factor of `windows` columns whose channels reach
  /// `magnitude`. Empty when no M meets the equations, or rounding errors would swamp G.
  /// Columns after Y are the input that follows each window. If the window foretells one of them,
  /// as with a pure tone, any plant would fit, and the result is empty too.
  std::optional<Solution> solve(const TriangularFactor& factor, Index windows,
                                const Vector& magnitude) const;
};

/// The least-norm M, one row for each window. Empty when no M meets the equations.
std::optional<Matrix> least_norm_solution(const Recording& data, const Theorem& theorem);

/// G = Y M for that M, which is never formed.
std::optional<Matrix> least_norm_gain(const Recording& data, const Theorem& theorem,
                                      Workers& workers);

}  // namespace gainloop
