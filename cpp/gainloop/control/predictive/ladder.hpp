#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/control/predictive/coefficients.hpp"
#include "gainloop/control/predictive/output_powers.hpp"
#include "gainloop/control/swing_counter.hpp"

namespace gainloop {

/// Chooses the rung of the predictive law.
///
/// When the inputs swing and do not die away, it tries the next rung down. Until then a periodic
/// load looks just like an unstable loop. But a load stays in the residual whatever the rung, while
/// the loop's own oscillation fades from it. So the law stays down if the residual and the error
/// have faded, and otherwise goes back. Only the constructor allocates.
class Ladder {
 public:
  Ladder(const PredictiveCoefficients& coefficients, const SwingSettings& swings);

  Index rung() const { return state_.rung; }

  /// By input, the smallest swing that the sensors' noise does not explain on this rung.
  const Vector& least_swings() const { return least_swings_[state_.rung]; }

  /// Add each step's outputs to these, and then call `judge`.
  OutputPowers& powers() { return powers_; }

  /// `swing` is what `swings` returned in this step.
  void judge(const SwingCounter& swings, const SwingCounter::Swing* swing, const Limits& limits);

  /// Keeps another's rung, and its reasons.
  void take_over(const Ladder& other);

  /// Ends a trial where it is, and forgets the outputs.
  void restart();

  void exchange(const Archive& archive);

 private:
  bool can_descend() const { return state_.rung + 1 < Index(least_swings_.size()); }
  void watch(const SwingCounter::Swing& swing);
  void review_trial(bool is_swinging);
  void review_span(const Powers& now, bool may_be_own);
  void follow_growth(double residual);
  void step_down();
  void end_trial(bool was_own);
  void recover();

  std::vector<Vector> least_swings_;  // by rung
  double horizon_;
  bool has_slow_output_;  // under a load, its error has no bound on the lower rungs
  OutputPowers powers_;

  struct State {
    Index rung = 0;

    // The latest swing.
    double swing_period = 0;
    double saturated_swings = 0;  // in a row, from limit to limit or at the rate limit
    bool is_regular = false;

    // The oscillation that began the last trial, with its largest powers.
    double period = 0, residual = 0, error = 0;
    bool is_unstable = false;  // whether it grew, or came back after a climb

    // The trial. It is judged after each window of whole periods, and each span of several.
    bool is_trying = false;
    bool is_violent = false;  // whether the swings saturated, or grew even on a lower rung
    Index first_rung = 0;
    double windows = 0, spans = 0;  // on this rung
    double span_steps = 0, span_sum = 0, last_residual = 0;

    // The residual's usual power, from loads, and the trials of swings that did not stand out of
    // it.
    double background = 0, retries = 0;
    double recent = 0;  // like `background`, over a shorter time

    // The way back up.
    double steps = 0;           // since the last trial or climb
    bool was_unstable = false;  // on any rung that it has left
    double worst = 0;           // the largest residual on those
    bool agrees = false;        // whether the plant has since answered like its model
    bool has_climbed = false;
    double relapses = 0;
    double moved = 0, missed = 0;  // recent powers of the model's answer, and of the residual
  } state_;
};

}  // namespace gainloop
