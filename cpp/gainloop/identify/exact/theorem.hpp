#pragma once

#include <cmath>
#include <optional>

#include "gainloop/data/recording.hpp"
#include "gainloop/linalg/factorisations/triangular_factor.hpp"

namespace gainloop {

/// The theorem's equations Ydiff M = 0 and U M = [I; ...; I] over `lag` block rows, and G = Y M.
/// Each window of the data gives one column of [Ydiff; U; Y].
struct Theorem {
  Index inputs, outputs, lag;
  bool differenced;  ///< The corollary: the same equations on the signals' differences.
  bool feedthrough;  ///< U gets one block row more, for the input beside the last output.

  Index channels() const { return inputs + outputs; }
  Index window_width() const { return (lag + 1) * channels(); }
  Index constraints() const { return lag * outputs + (lag + feedthrough) * inputs; }

  /// Writes the column for a window of lag + 1 samples [u, y].
  void arrange(const double* window, double* column) const;

  /// The same for each row of `windows`, as a row.
  RowMatrix columns(const RowMatrix& windows) const;

  /// The right-hand side [0; I; ...; I].
  RowMatrix demands() const;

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

/// The length below which a direction of `windows` rows with entries up to 1 is only rounding.
inline double rounding_length(Index windows) { return 4 * kEpsilon * std::sqrt(double(windows)); }

/// A gain between channels divided by their magnitude, and what rounding may have done to it.
struct RoundedGain {
  Matrix gain, error;

  /// Against the gain, or against the outputs' spread over the inputs' if that is more.
  double relative_error(const Recording& data) const;
};

/// G = Y' M for the least-norm M with X' M = `demands`, where `columns` is [X, Y] for `windows`
/// noise-free windows, or its factor. Empty when no M meets the demands.
std::optional<RoundedGain> solve_demands(const RowMatrix& columns, const RowMatrix& demands,
                                         Index windows);

/// The least-norm M, one row for each window. Empty when no M meets the equations.
std::optional<RowMatrix> least_norm_solution(const Recording& data, const Theorem& theorem);

/// G = Y M for that M, which is never formed.
std::optional<Matrix> least_norm_gain(const Recording& data, const Theorem& theorem,
                                      Workers& workers);

}  // namespace gainloop
