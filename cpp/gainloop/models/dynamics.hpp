#pragma once

#include <optional>

#include "gainloop/models/frequency_response.hpp"
#include "gainloop/models/resonance_bound.hpp"

namespace gainloop {

/// The response to unit steps at sample 0: straight between knots, and at its `slope` after the
/// last. Where a function takes `spans`, each input's step is as large as its entry.
struct Dynamics {
  Vector times;      ///< Of the knots, in samples, rising from 0.
  RowMatrix values;  ///< A row for each knot: outputs x inputs, by rows.
  RowMatrix errors;  ///< Standard errors, likewise.
  Index inputs;
  bool settles;  ///< If so, the last knot is the gain, or the response has reached its slope there.
  std::optional<ResonanceBound> resonance_bound;  ///< A noise-free log has none.

  /// The signed part of each error that goes with the gain's. Left empty, that is all of it.
  RowMatrix errors_with_gain = {};

  /// Outputs by inputs: the rise in each sample of an output that integrates. Zero for the other
  /// outputs, and empty if there is no such output.
  Matrix slope = {}, slope_errors = {};

  Index outputs() const { return values.cols() / inputs; }
  Index knots() const { return times.size(); }
  double duration() const { return times[knots() - 1]; }

  bool integrates() const { return slope.size() > 0; }
  bool integrates(Index output) const { return integrates() && slope.row(output).any(); }
  const RowMatrix& with_gain() const {
    return errors_with_gain.size() > 0 ? errors_with_gain : errors;
  }

  /// A row of the table as outputs x inputs, and back.
  Matrix unpack(const Eigen::RowVectorXd& row) const;
  static Eigen::RowVectorXd pack(const Matrix& matrix);

  /// The rows of `table`, which is `values` or `errors`, at other times.
  RowMatrix interpolate(const RowMatrix& table, const Vector& when) const;

  /// The response at other times.
  RowMatrix at(const Vector& when) const;

  /// What is left without the ramp of its slope, which settles. It has no errors.
  Dynamics less_slope() const;

  // The rest see only the table, and not the slope after it, unless they return Dynamics.

  /// The largest magnitude that each entry reaches.
  Matrix peaks() const;

  /// How far the inputs move each output. It is never zero.
  Vector output_sizes(const Vector& spans) const;

  /// By output. See settling.hpp.
  Vector settling_samples(const Vector& spans) const;
  Vector mean_delays(const Vector& spans) const;

  /// The same dynamics at a sample time `ratio` times as long.
  Dynamics resampled(double ratio) const;

  /// The same dynamics, rescaled to settle at `gain`.
  Dynamics ending_at(const Matrix& gain, const Vector& spans) const;

  /// With the inputs of `other` as further ones, and without errors.
  Dynamics beside(const Dynamics& other) const;

  /// For each knot but the last, the least spacing of the knots from there on.
  Vector finest_spacings() const;

  /// Radians a sample, up to half a turn, close enough together to show every resonance.
  Vector frequencies(double fineness = 1) const;

  FrequencyResponse frequency_response(const Vector& frequencies) const;

  /// The same in a loop that reads before it writes. Feedthrough then shows one sample later.
  FrequencyResponse loop_response(const Vector& frequencies) const;
};

/// The distinct values, rising.
Vector sorted_union(const Vector& first, const Vector& second);

}  // namespace gainloop
