#pragma once

#include "gainloop/control/gradient/feedforward.hpp"
#include "gainloop/control/situation.hpp"

namespace gainloop {

/// The gradient law with all that a real plant asks of it: feedforward, stuck actuators, and test
/// moves.
class GradientControl {
 public:
  GradientControl(const GradientSettings& settings,
                  const std::optional<FeedforwardCoefficients>& feedforward,
                  const Matrix& disturbance_gain);

  /// Moves `u` within the situation's limits. With stuck inputs, it also sets `wishes` to where the
  /// commands would go without them. Allocates nothing.
  Status step(const Situation& situation, Vector& u, Vector& wishes);

  /// While nothing is stuck and there is no feedforward, its step is the whole step.
  GradientLaw& law() { return law_; }

  /// The one that made the last move.
  const GradientLaw& last_law() const { return was_pinned_ ? around_stuck_ : law_; }

  template <class Change>
  void for_each_law(Change change) {
    change(law_);
    change(around_stuck_);
    if (feedforward_) change(feedforward_->optimum());
  }

  void set_gain(const Matrix& gain, const Vector& damping);

  void take_over(const GradientControl& other);
  void exchange(const Archive& archive);

 private:
  Status own_step(const double* y, const Situation& situation, Vector& u, Vector& wishes);

  GradientLaw law_, around_stuck_;
  std::optional<Feedforward> feedforward_;
  double share_;
  bool was_pinned_ = false;
  Vector before_, no_damping_, own_input_, own_outputs_;
};

}  // namespace gainloop
