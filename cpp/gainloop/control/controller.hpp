#pragma once

#include <optional>
#include <utility>

#include "gainloop/control/gradient/cycle_detector.hpp"
#include "gainloop/control/gradient/rate_scheduler.hpp"
#include "gainloop/control/gradient/scaled_gradient.hpp"

namespace gainloop {

/// The feedback law of Settings, and the input that it last gave.
class Controller {
 public:
  Controller(const Settings& settings, Vector u);

  /// Takes a measurement and updates `u`, which stays finite and inside its limits whatever `y`
  /// holds. Allocates nothing. If a custom cost throws, nothing has changed.
  void step(const double* y);

  /// Starts afresh under new settings. The status stays that of the last step.
  void configure(const Settings& settings, Vector u);

  void set_target(const double* target);
  void set_input(const Vector& u) { u_ = u; }

  const Vector& u() const { return u_; }
  Index inputs() const { return u_.size(); }
  Index outputs() const { return outputs_; }
  Status status() const { return status_; }

  /// An output that has begun to cycle around its limit, or -1. Each is reported once.
  Index take_cycling_output() { return std::exchange(cycling_output_, -1); }

  /// What later steps depend on, besides the settings.
  void exchange(const Archive& archive);

 private:
  Status limit_move(const double* y);

  Index outputs_;
  ScaledGradient input_gradient_, output_gradient_;
  Limits limits_;
  bool limits_inputs_;
  std::optional<MoveProblem> problem_;
  std::optional<RateScheduler> scheduler_;
  std::optional<CycleDetector> cycles_;  // where no scheduler guards the output limits
  Index cycling_output_ = -1;
  Vector u_, move_, least_, most_;
  Status status_ = Status::kOk;
};

}  // namespace gainloop
