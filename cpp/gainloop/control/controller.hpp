#pragma once

#include <memory>
#include <optional>

#include "gainloop/control/channels/manual_inputs.hpp"
#include "gainloop/control/channels/slow_sensors.hpp"
#include "gainloop/control/coefficients.hpp"
#include "gainloop/control/gradient/gradient_control.hpp"
#include "gainloop/control/predictive/estimation/moving_start.hpp"
#include "gainloop/control/predictive/ladder.hpp"
#include "gainloop/control/predictive/predictive_law.hpp"
#include "gainloop/control/predictive/ramp_trim.hpp"
#include "gainloop/control/schedule.hpp"
#include "gainloop/control/trail.hpp"

namespace gainloop {

/// All that later steps depend on besides the Coefficients and the Problem: plain numbers, by name.
using State = Archive::Fields;

/// Steps a law. It holds fixed Coefficients, which copies share, the Problem, and the State.
class Controller {
 public:
  /// `coefficients` are from `tune` for this `problem`. The plant has the input `u`.
  Controller(std::shared_ptr<const Coefficients> coefficients, Problem problem, const Vector& u);

  /// Takes the readings `y` and updates `u`, which stays finite and inside its limits whatever they
  /// hold. `d` are the measured disturbances, or null if unchanged. `applied` is the input that
  /// acted, or null if it was `u`. `elapsed` is the time since the last step, in periods, and above
  /// zero. Allocates nothing without a custom cost. If one throws, nothing has changed.
  void step(const double* y, const double* d = nullptr, const double* applied = nullptr,
            double elapsed = 1);

  /// Carries on under a new tuning, with what it knows of the plant's state.
  void retune(std::shared_ptr<const Coefficients> coefficients, Problem problem);

  /// Starts afresh from `u`. The status, the learned gain and the rung stay.
  void reset(const Vector& u);

  /// The last input never reached the plant, which still has `u`.
  void retract(const Vector& u);

  /// It ends a schedule of targets.
  void set_target(const double* target);

  /// What is to come, from the next step on: of the outputs' targets, or of the measured
  /// disturbances. Null ends it.
  enum Scheduled { kTargets, kForecast };
  void set_schedule(Scheduled kind, std::shared_ptr<const Schedule> schedule);

  /// Null if there is none.
  ScheduleReader* schedule(Scheduled kind) {
    return schedules_[kind] ? &*schedules_[kind] : nullptr;
  }

  /// From the next step on. The other inputs work around one that is manual.
  void set_manual(Index input, double value) { manual_.set_manual(input, value), is_timed_ = true; }
  void set_auto(Index input) { manual_.set_auto(input, u_[input]); }
  const ManualInputs& manual() const { return manual_; }

  /// By output, 1 if the last step had to break its upper limit, -1 for the lower, else 0.
  Vector broken_limits() const;

  /// For a copy that is to run on its own model: it makes no test moves, has prompt sensors, leaves
  /// stuck inputs where they are, and takes all inputs back if all are manual.
  void become_hypothetical();

  const Problem& problem() const { return problem_; }
  const Coefficients& coefficients() const { return *coefficients_; }
  const Trail& trail() const { return trail_; }
  const Vector& last_disturbances() const { return disturbances_->last(); }
  Observer* observer() { return predictive_ ? &predictive_->observer() : nullptr; }
  const Matrix& gain() const {
    return learner_                  ? learner_->gain()
           : frozen_gain_.size() > 0 ? frozen_gain_
                                     : coefficients_->gain;
  }

  /// They must be such that `suits_limits` holds.
  void set_limits(const Limits& limits) { problem_.limits = limits; }

  /// They may differ from the tuned ones in prices, targets, soft limits and custom code.
  void set_costs(const Cost& input_cost, const Cost& output_cost);

  /// Room for the readings of the next step, which is then a little quicker.
  Vector& inbox() { return trail_.inbox; }

  const Vector& u() const { return u_; }
  Index inputs() const { return u_.size(); }
  Index outputs() const { return readings_.size(); }
  Index disturbances() const { return disturbances_->count(); }
  Status status() const { return status_; }

  /// Since it was built, reset or restored.
  bool has_stepped() const { return has_stepped_; }

  // 1 for each channel of which that was true in the last step.
  const Vector& missing_outputs() const { return missing_; }
  const Vector& missing_disturbances() const { return disturbances_->missing(); }
  Vector stuck_inputs() const { return actuators_->stuck(); }

  /// Of the predictive law's ladder. Any but 0 is slower than it was tuned to be.
  Index rung() const { return predictive_ ? predictive_->rung() : 0; }

  /// Whether the inputs keep swinging, whatever the cause.
  bool is_oscillating() const { return swings_->is_oscillating(); }

  const Matrix* learned_gain() const { return learner_ ? &learner_->gain() : nullptr; }

  Index take_cycling_output() { return gradient_ ? gradient_->law().take_cycling_output() : -1; }

  State state();

  /// Throws Error if `state` does not fit. The controller is then unfit for use.
  void restore(State state);

 private:
  /// What time brings to a step.
  struct Passage {
    double elapsed = 1;
    Index periods = 1;  // of the model
    const double* forecast = nullptr;
    const Matrix* preview = nullptr;
    const Limits* narrowed = nullptr;  // for manual inputs
  };

  void start(const Vector& u);
  GradientSettings gradient_settings() const;
  void move_target(const double* target);
  void prepare_preview();
  void timed_step(const double* y, const double* d, const double* applied, double elapsed);
  Index whole_periods(double elapsed);
  const Matrix* follow_schedules();
  void catch_up(Index periods);
  void full_step(const double* y, const double* d, const double* applied, const Passage& passage);
  const double* complete_readings(const double* y);
  Index rung_for_missing() const;
  void watch_swings(bool has_readings);
  void adopt_learned_gain();
  void share_learned_gain();
  void exchange(const Archive& archive);

  template <class Change>
  void for_each_law(Change change) {
    gradient_ ? gradient_->for_each_law(change) : predictive_->for_each_law(change);
  }

  std::shared_ptr<const Coefficients> coefficients_;
  Problem problem_;

  ManualInputs manual_;
  Trail trail_;

  std::optional<GradientControl> gradient_;
  std::optional<PredictiveLaw> predictive_;
  std::optional<Ladder> ladder_;
  std::optional<MovingStart> moving_start_;
  std::optional<SoftSensor> soft_sensor_;
  std::optional<ModelResponse> response_;
  std::optional<Learner> learner_;
  std::optional<SlowSensors> slow_sensors_;
  std::optional<RampTrim> trim_;  // there once the planners are prepared for a preview
  std::optional<ScheduleReader> schedules_[2];

  // These three are always there.
  std::optional<MeasuredDisturbances> disturbances_;
  std::optional<ActuatorMonitor> actuators_;
  std::optional<SwingCounter> swings_;

  Vector u_, missing_;
  Status status_ = Status::kOk;
  bool has_stepped_ = false;
  bool is_plain_ = false;  // whether the gradient law alone would make the next step
  bool is_timed_ = false;  // whether even a punctual step needs `timed_step`
  double lead_ = 0;        // periods by which the real time is ahead of the model's
  double expected_gap_ = 1;
  Matrix preview_;
  Matrix frozen_gain_;  // what a hypothetical controller had learned
  Vector least_forecast_, most_forecast_;
  Vector readings_, next_missing_, planned_, wishes_, slopes_;
};

}  // namespace gainloop
