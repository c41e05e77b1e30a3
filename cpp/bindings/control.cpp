#include "direct_call.hpp"
#include "shared_controller.hpp"

namespace gainloop::bindings {
namespace {

using Lease = SharedController::Lease;

py::object step(SharedController& shared, const Arguments& arguments) {
  const auto [y, out] = arguments.two("y", "out", 1);
  {
    const Lease controller(shared);
    if (read_plain(y, shared.measurement)) {
      py::object result = result_array(out, controller->inputs());
      controller->step(shared.measurement.data());
      write_result(controller->u(), result);
      shared.report_cycling(*controller);
      return result;
    }
  }
  const py::object plain = call_python(shared.hooks.attr("reading"), py::handle(y));
  PyObject* const again[] = {plain.ptr(), out};
  return step(shared, {again, 2, nullptr});
}

/// Returns the target as taken, or None if it is not a plain row of finite numbers.
py::object set_target(SharedController& shared, py::handle target) {
  const Lease controller(shared);
  if (!read_plain(target.ptr(), shared.measurement) || !shared.measurement.allFinite()) {
    return py::none();
  }
  py::object taken = result_array(nullptr, controller->outputs());
  write_result(shared.measurement, taken);
  controller->set_target(shared.measurement.data());
  return taken;
}

/// From `u`, or else from the present input.
void configure(SharedController& shared, const Settings& settings, const std::optional<Vector>& u) {
  const Lease controller(shared);
  controller->configure(settings, u.value_or(controller->u()));
}

Archive::Fields exchange(SharedController& shared, Archive::Fields fields, bool restores) {
  Lease{shared}->exchange(Archive(fields, restores));
  return fields;
}

}  // namespace

void bind_control(py::module_& module) {
  local_class<Limits>(module, "Limits").def(py::init<Vector, Vector, Vector, Vector, Vector>());
  local_class<SchedulerSettings>(module, "SchedulerSettings")
      .def(py::init<std::vector<Matrix>, Matrix, double, double, bool>());
  local_class<Settings>(module, "Settings")
      .def(py::init<Matrix, Cost, Cost, Matrix, double, Limits, double, SchedulerSettings>());

  local_class<SharedController, std::shared_ptr<SharedController>>(module, "Controller")
      .def(py::init([](const Settings& settings, const Vector& u, py::object hooks) {
        return std::make_shared<SharedController>(Controller(settings, u), std::move(hooks));
      }))
      .def("make_step",
           [](std::shared_ptr<SharedController> self) {
             return direct_function<SharedController, step>(
                 std::move(self), "step", "step(y, out=None)\n--\n\nSee Controller.step.");
           })
      .def("set_target", set_target)
      .def("configure", configure)
      .def("u", [](SharedController& self) -> Vector { return Lease{self}->u(); })
      .def("status", [](SharedController& self) { return static_cast<int>(Lease{self}->status()); })
      .def("state", [](SharedController& self) { return exchange(self, {}, false); })
      .def("restore", [](SharedController& self, const Archive::Fields& state) {
        exchange(self, state, true);
      });
}

}  // namespace gainloop::bindings
