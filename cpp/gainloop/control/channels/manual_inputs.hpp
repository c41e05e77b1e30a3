#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Inputs that an operator has taken over. To the laws, such an input's limits have closed onto its
/// value. When it is given back they open gradually, so that even a bold plan starts without a
/// bump. Only the constructor allocates.
class ManualInputs {
 public:
  /// The limits open over so many `steps`. `ranges` stand in for those that are absent.
  ManualInputs(const Limits& limits, Vector ranges, double steps);

  void set_manual(Index input, double value);
  void set_auto(Index input, double u);

  bool is_manual(Index input) const { return state_(input, kIsManual) != 0; }
  double value(Index input) const { return state_(input, kValue); }
  bool all() const { return state_.col(kIsManual).all(); }

  /// Whether any input is manual, or is being given back.
  bool any() const { return state_.col(kIsManual).any() || state_.col(kClosed).any(); }

  /// `limits` for a step from `u`. A manual input keeps to them, and to its rate limit.
  const Limits& narrowed(const Limits& limits, const Vector& u);

  /// Ends a step.
  void keep(double elapsed);

  void clear() { state_.setZero(); }
  void take_over(const ManualInputs& other) { state_ = other.state_; }
  void exchange(const Archive& archive);

 private:
  enum Field { kIsManual, kValue, kClosed, kFields };  // the last falls from 1 to 0 as limits open

  Vector ranges_;
  double steps_;
  Matrix state_;  // inputs by fields
  Limits narrowed_;
};

}  // namespace gainloop
