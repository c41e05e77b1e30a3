#pragma once

#include "gainloop/control/gradient/gradient_law.hpp"

namespace gainloop {

struct FeedforwardCoefficients {
  Matrix metric;  ///< Of the step that solves the steady-state problem.

  /// By disturbance: the share of a change that is not answered at once, and the share of that
  /// which is still left after each step. For one that acts more slowly than the inputs do.
  Vector deferred, decay;

  Vector poles = {};  ///< By output, of one lag with the disturbances' mean delay.
};

/// For the gradient law: the change in the optimum that a change of the measured disturbances
/// implies. Only the constructor allocates.
class Feedforward {
 public:
  /// `settings` are those of the gradient law itself.
  Feedforward(const FeedforwardCoefficients& coefficients, const GradientSettings& settings,
              Matrix disturbance_gain);

  /// Works out the shift, and changes no lasting state. A custom cost may throw.
  void prepare(const double* y, const Vector& change, const Limits& limits, const Vector& u);

  /// Adds the shift to `u`, which was `before` at the start of the step. What a rate limit holds
  /// back is added in later steps. Returns whether a limit cut it.
  bool apply(const Limits& limits, const Vector& before, Vector& u);

  /// Keeps what another has yet to answer.
  void take_over(const Feedforward& other);

  GradientLaw& optimum() { return optimum_; }
  void exchange(const Archive& archive);

 private:
  GradientLaw optimum_;
  Matrix gain_, disturbance_gain_;
  Vector deferred_, decay_, poles_;
  bool has_bands_;
  Limits steady_limits_;
  Vector pending_, next_pending_, due_;  // changes of the disturbances
  Vector backlog_, shift_, unshifted_, outputs_;

  // What the changes that were left unanswered have yet to do to the outputs. Inside a band none is
  // answered, and without this the answer would begin only when the outputs had reached its edge.
  Vector coming_;
};

}  // namespace gainloop
