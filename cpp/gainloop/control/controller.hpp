#pragma once

#include <optional>

#include "gainloop/control/adaptive/fallback.hpp"
#include "gainloop/control/predictive/predictive_law.hpp"
#include "gainloop/control/soft_sensor.hpp"

namespace gainloop {

struct DisturbanceSettings {
  Matrix gain, feedthrough;  ///< Outputs by disturbances.
  Vector fitted;             ///< Their values at the end of the experiment.
  Vector spans;              ///< How far each moved in it.
};

struct ControllerSettings {
  /// The gradient law itself, or with `predictive` its choice of where to settle. Its limits say
  /// which channels can have one.
  GradientSettings gradient;
  std::optional<PredictiveSettings> predictive;

  /// The gradient law needs this if there are measured disturbances.
  std::optional<FeedforwardSettings> feedforward;
  DisturbanceSettings disturbances;

  Limits limits;
  std::optional<SoftSensorSettings> soft_sensor;  ///< Without it, a missing reading holds.
  MonitorSettings monitor;

  std::optional<GradientSettings> fallback;  ///< The predictive law needs this.
  std::optional<LearningSettings> learning;
  std::optional<ResponseSettings> response;  ///< Both of those need this.
};

/// A law, the input that it last gave, and what both laws need around them.
class Controller {
 public:
  Controller(const ControllerSettings& settings, Vector u);

  /// Takes the readings `y` and updates `u`, which stays finite and inside its limits whatever they
  /// hold. `d` are the measured disturbances, or null if unchanged. `applied` is the input that
  /// acted, or null if it was `u`. Allocates nothing. If a custom cost throws, nothing has changed.
  void step(const double* y, const double* d = nullptr, const double* applied = nullptr);

  /// Carries on under new settings, with what it knows of the plant's state.
  void configure(const ControllerSettings& settings);

  /// Starts afresh from `u`. The status, the learned gain and a mismatch stay.
  void reset(const ControllerSettings& settings, Vector u);

  void set_target(const double* target);

  /// Only channels that had a limit in the settings may have one.
  void set_limits(const Limits& limits) { limits_ = limits; }

  /// They may differ from those of the settings in prices, targets, soft limits and custom code.
  void set_costs(const Cost& input_cost, const Cost& output_cost);

  const Vector& u() const { return u_; }
  Index inputs() const { return u_.size(); }
  Index outputs() const { return readings_.size(); }
  Index disturbances() const { return disturbances_.count(); }
  Status status() const { return status_; }

  /// Since it was built, reset or restored.
  bool has_stepped() const { return has_stepped_; }

  // 1 for each channel of which that was true in the last step.
  const Vector& missing_outputs() const { return missing_; }
  const Vector& missing_disturbances() const { return disturbances_.missing(); }
  Vector stuck_inputs() const { return actuators_.stuck(); }

  bool has_mismatch() const { return fallback_ && fallback_->has_mismatch(); }
  const Matrix* learned_gain() const { return learner_ ? &learner_->gain() : nullptr; }

  Index take_cycling_output() { return gradient_ ? gradient_->law().take_cycling_output() : -1; }

  /// What later steps depend on, besides the settings.
  void exchange(const Archive& archive);

 private:
  void full_step(const double* y, const double* d, const double* applied);
  const double* complete_readings(const double* y);
  Status move_by_law(const Situation& situation);
  void adopt_learned_gain();
  void share_learned_gain();
  void keep_knowledge(Controller& other, bool is_continuous);

  template <class Change>
  void for_each_law(Change change) {
    gradient_ ? gradient_->for_each_law(change) : predictive_->for_each_law(change);
    if (fallback_) fallback_->control().for_each_law(change);
  }

  Limits limits_;
  std::optional<GradientControl> gradient_;
  std::optional<PredictiveLaw> predictive_;
  MeasuredDisturbances disturbances_;
  Matrix disturbance_feedthrough_;
  ActuatorMonitor actuators_;
  std::optional<SoftSensor> soft_sensor_;
  std::optional<ModelResponse> response_;
  std::optional<Fallback> fallback_;
  std::optional<Learner> learner_;

  Vector u_, missing_;
  Status status_ = Status::kOk;
  bool has_stepped_ = false;
  bool is_plain_ = false;  // whether the gradient law alone would make the next step
  Vector readings_, next_missing_, planned_, wishes_, slopes_;
};

}  // namespace gainloop
