#pragma once

#include <optional>

#include "gainloop/control/gradient/feedforward.hpp"
#include "gainloop/control/predictive/predictive_law.hpp"

namespace gainloop {

struct ControllerSettings {
  /// The gradient law itself, or with `predictive` its choice of where to settle.
  GradientSettings gradient;
  std::optional<PredictiveSettings> predictive;

  /// The gradient law needs this if there are measured disturbances.
  std::optional<FeedforwardSettings> feedforward;
  Matrix disturbance_gain, disturbance_feedthrough;  ///< Outputs by disturbances.
};

/// A law, the input that it last gave, and what both laws need around them.
class Controller {
 public:
  Controller(const ControllerSettings& settings, Vector u);

  /// Takes the readings `y` and updates `u`, which stays finite and inside its limits whatever they
  /// hold. `d` are the measured disturbances, or null if unchanged. Allocates nothing. If a custom
  /// cost throws, nothing has changed.
  void step(const double* y, const double* d = nullptr);

  /// Carries on under new settings, with what it knows of the plant's state.
  void configure(const ControllerSettings& settings);

  /// Starts afresh from `u`. The status stays that of the last step.
  void reset(const ControllerSettings& settings, Vector u);

  void set_target(const double* target);

  const Vector& u() const { return u_; }
  Index inputs() const { return u_.size(); }
  Index outputs() const { return readings_.size(); }
  Index disturbances() const { return last_d_.size(); }
  Status status() const { return status_; }

  /// 1 for each disturbance that the last step was given as NaN.
  const Vector& missing_disturbances() const { return missing_d_; }

  Index take_cycling_output() { return gradient_ ? gradient_->take_cycling_output() : -1; }

  /// What later steps depend on, besides the settings.
  void exchange(const Archive& archive);

 private:
  void find_disturbance_change(const double* d);
  void keep_disturbances(const double* d, bool is_answered);
  Status step_gradient_law(const double* y);

  Limits limits_;
  std::optional<GradientLaw> gradient_;
  std::optional<Feedforward> feedforward_;
  std::optional<PredictiveLaw> predictive_;
  Matrix disturbance_feedthrough_;

  Vector u_;
  Status status_ = Status::kOk;
  Vector last_d_, knows_d_, missing_d_;
  Vector d_change_, readings_, before_;
};

}  // namespace gainloop
