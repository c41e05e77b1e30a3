#pragma once

#include <optional>

#include "gainloop/equipment/response_watch.hpp"
#include "shared_controller.hpp"

namespace gainloop::bindings {

/// Lets a paced loop step and watch a controller without Python, while nothing unusual happens.
class Routine {
 public:
  Routine(std::shared_ptr<SharedController> controller,
          std::optional<equipment::ResponseWatch> watch)
      : responses(std::move(watch)), shared_(std::move(controller)) {}

  /// Python has seen the controller's present design, and `target` is its target.
  void allow_steps(const Vector& target) {
    revision_ = shared_->revision;
    shared_->target = target;
  }

  bool can_step() const { return revision_ == shared_->revision; }

  Status step(const equipment::Sample& sample, Vector& u, Vector& target) {
    const SharedController::Lease controller(*shared_);
    const auto given = [](const Vector& own) { return own.size() > 0 ? own.data() : nullptr; };
    controller->step(sample.y.data(), given(sample.d), given(sample.applied));
    u = controller->u();
    ScheduleReader* const schedule = controller->schedule(Controller::kTargets);
    target = schedule != nullptr ? schedule->values() : shared_->target;
    shared_->report_cycling(*controller);
    return controller->status();
  }

  /// After the write of `u`. Returns whether there may be something to warn of.
  bool watch(const equipment::Sample& sample, const Vector& u) {
    const SharedController::Lease controller(*shared_);
    if (responses) responses->update(sample, u, *controller);
    return (responses && responses->has_faults()) || controller->status() > Status::kLimited ||
           controller->rung() > 0 || controller->is_oscillating() ||
           (controller->problem().limits.any_on_outputs() && controller->broken_limits().any());
  }

  std::optional<equipment::ResponseWatch> responses;

 private:
  std::shared_ptr<SharedController> shared_;
  std::int64_t revision_ = -1;
};

}  // namespace gainloop::bindings
