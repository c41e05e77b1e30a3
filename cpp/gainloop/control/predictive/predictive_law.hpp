#pragma once

#include "gainloop/control/gradient/gradient_law.hpp"
#include "gainloop/control/predictive/estimation/observer.hpp"
#include "gainloop/control/predictive/free_levels.hpp"
#include "gainloop/control/predictive/planner.hpp"

namespace gainloop {

/// Each step estimates where the outputs will settle, chooses where they should, and plans the way
/// there. The choice is the gradient law's own problem, so both laws end at the same point. All
/// rungs share that choice and the estimate, so a change of rung causes no bump.
class PredictiveLaw {
 public:
  /// `optimum` has a rate of 1. Without a reading, the law holds unless it `goes_on_blind`.
  PredictiveLaw(const PredictiveCoefficients& coefficients, const GradientSettings& optimum,
                const Matrix& disturbance_gain, bool goes_on_blind);

  /// Takes the plant to be at rest under `u`. Call it before the first step.
  void reset(const GradientSettings& optimum, const Vector& u);

  /// Like GradientControl::step.
  Status step(const Situation& situation, Vector& u, Vector& wishes);

  /// Call it before the first step that has a preview. It allocates.
  void prepare(const PreviewModel& preview, const PredictiveCoefficients& coefficients);

  /// Between steps: as if the last one had made this further move.
  void add_move(const Vector& move);

  Index rung() const { return rung_; }
  void set_rung(Index rung, const Vector& u);  ///< `u` is the present input.

  /// Where the last step meant the outputs to settle.
  const Vector& settled() const { return settled_; }

  /// Whether an input's limit decided that.
  bool is_saturated() const { return any_of(saturation_.sides); }

  Observer& observer() { return observer_; }
  const GradientLaw& optimum() const { return optimum_; }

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
  void open_passing_limits(const Matrix& preview);
  const Limits& stretched(const Limits& limits);
  Planner& planner() { return planners_[rungs_[rung_].planner]; }

  Observer observer_;
  GradientLaw optimum_, free_optimum_;  // the second takes stuck inputs to be free
  struct Place {
    std::size_t planner;  // rungs with the same plan share one
    double gain_factor;
  };
  std::vector<Place> rungs_;
  std::vector<Planner> planners_;
  Saturation saturation_;
  FreeLevels free_levels_;
  bool goes_on_blind_, has_slow_output_;
  Matrix preview_inputs_;  // see PreviewModel
  PackedMatrix gain_;
  Limits steady_limits_, stretched_limits_;

  Index rung_ = 0;
  Vector target_;  // the input to settle at, if the inputs were only as strong as fitted
  Vector before_, own_input_;  // the second is without the test move
  Vector last_target_, multipliers_, distance_, settled_, move_;
  Vector unmade_;  // what the model takes the last move to be, beyond what it was
};

}  // namespace gainloop
