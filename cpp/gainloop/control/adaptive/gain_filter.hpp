#pragma once

#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// A Kalman filter on one output's row of the gain, less the fitted row. Inputs are divided by
/// their ranges, and the output by what those ranges do to it.
///
/// Under feedback, the inputs move to cancel loads, and a regression on them would find no gain at
/// all. So the update is along the test move alone, which no load can know: an instrumental
/// variable. Only the constructor allocates.
class GainFilter {
 public:
  /// `fit_errors` are the fitted row's standard errors. `noise` is a guess at that of an `answer`.
  GainFilter(const Vector& fit_errors, double noise);

  /// The output's `answer` beyond the fitted one, to a `move` of which `test` was the test move.
  void update(const Vector& test, const Vector& move, double answer);

  /// A curved plant's gain changes with the `distance` that the inputs have gone.
  void travel(double distance);

  /// The estimate, drawn to zero in the directions that are poorly known.
  const Vector& difference() const { return cautious_; }

  /// Whether the evidence is strong that the fitted row is wrong.
  bool has_departed() const { return has_departed_; }

  /// The logarithm of the odds against the fitted row.
  double evidence() const { return evidence_; }

  /// Two standard errors of the output's answer to `move`.
  double uncertainty(const Vector& move) const;

  void exchange(const Archive& archive);

 private:
  void widen(double variance);
  void weigh_evidence(double answer, double predicted, double variance);
  void draw_to_fit();

  Vector fit_variances_;
  double least_noise_;  // a variance, like `noise_`

  Vector difference_, cautious_;
  Matrix covariance_;
  double noise_, updates_ = 0, evidence_ = 0;
  bool has_departed_ = false;

  Vector direction_;
  Matrix factor_;
};

}  // namespace gainloop
