#pragma once

#include "gainloop/control/gradient/gradient_law.hpp"
#include "gainloop/control/predictive/observer.hpp"
#include "gainloop/control/predictive/planner.hpp"

namespace gainloop {

/// Each step estimates where the outputs will settle, chooses where they should, and plans the way
/// there. The choice is the gradient law's own problem, so both laws end at the same point.
class PredictiveLaw {
 public:
  /// `optimum` has a rate of 1.
  PredictiveLaw(const PredictiveSettings& settings, const GradientSettings& optimum,
                const Matrix& disturbance_gain, bool goes_on_blind, const Vector& u);

  /// Like GradientControl::step. Without a reading it holds, unless it `goes_on_blind` by its
  /// model.
  Status step(const Situation& situation, Vector& u, Vector& wishes);

  /// Keeps the observer up to date while another law moves the inputs from `before` to `u`.
  void accompany(const Situation& situation, const Vector& before, const Vector& u);

  void set_gain(const Matrix& gain, const Vector& damping);

  /// Keeps what another law has learned of the plant's state.
  void take_over(const PredictiveLaw& other);

  template <class Change>
  void for_each_law(Change change) {
    change(optimum_);
    change(free_optimum_);
  }

  void exchange(const Archive& archive);

 private:
  Status choose_move(const Situation& situation, Vector& wishes);
  void settle_at_target();
  void advance(const Situation& situation, const Vector& u);

  Observer observer_;
  GradientLaw optimum_, free_optimum_;  // the second takes stuck inputs to be free
  Planner planner_;
  Saturation saturation_;
  bool goes_on_blind_;
  PackedMatrix gain_;
  Limits steady_limits_;
  Vector target_;              // the input to settle at
  Vector before_, own_input_;  // the second is without the test move
  Vector last_target_, multipliers_, distance_, settled_, move_;
};

}  // namespace gainloop
