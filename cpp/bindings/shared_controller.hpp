#pragma once

#include "bindings.hpp"
#include "gainloop/control/controller.hpp"

namespace gainloop::bindings {

/// A controller that Python threads share. The GIL keeps them apart, except where a simulation
/// releases it or a custom cost runs Python code; a Lease covers those times.
class SharedController {
 public:
  SharedController(Controller controller, py::object step_hooks)
      : measurement(controller.outputs()),
        disturbances(controller.disturbances()),
        applied(controller.inputs()),
        hooks(std::move(step_hooks)),
        controller_(std::move(controller)) {}

  /// Sole use of the controller. Take and drop it with the GIL held.
  class Lease {
   public:
    explicit Lease(SharedController& shared) : shared_(shared) {
      if (shared.busy_) refuse();
      shared.busy_ = true;
    }
    ~Lease() { shared_.busy_ = false; }
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    Controller& operator*() const { return shared_.controller_; }
    Controller* operator->() const { return &shared_.controller_; }

   private:
    [[noreturn]] EIGEN_DONT_INLINE static void refuse() {
      throw Error(
          "The controller is busy in another thread, or in its own Custom cost. Use it from one "
          "place at a time, or make a copy with copy.copy().");
    }

    SharedController& shared_;
  };

  void report_cycling(Controller& controller) const {
    const Index output = controller.take_cycling_output();
    if (output >= 0) warn_of_cycle(output);
  }

  double period = 1;          ///< In the unit of `elapsed`.
  std::int64_t revision = 0;  ///< Counts the changes of its design.
  Vector target;              ///< The last plain one.
  Vector elapsed = Vector(1), measurement, disturbances,
         applied;    ///< Scratch for whoever holds the lease.
  py::object hooks;  ///< A StepHooks: the Python code for the rare paths of a step.

 private:
  EIGEN_DONT_INLINE void warn_of_cycle(Index output) const {
    call_python(hooks.attr("warn_of_cycle"), output);
  }

  Controller controller_;
  bool busy_ = false;
};

}  // namespace gainloop::bindings
