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
      return result;
    }
  }
  const py::object plain = make_plain(y, "y", shared.measurement.size());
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

py::dict solver_memory(const ActiveSet::Memory& memory) {
  using namespace py::literals;
  return py::dict("working"_a = memory.working, "sides"_a = memory.sides,
                  "multipliers"_a = memory.multipliers);
}

ActiveSet::Memory solver_memory(const py::object& saved) {
  return {saved["working"].cast<std::vector<Index>>(), saved["sides"].cast<Vector>(),
          saved["multipliers"].cast<Vector>()};
}

py::dict state(SharedController& shared) {
  using namespace py::literals;
  const auto [u, memory] = [&] {
    const Lease controller(shared);
    return std::pair(controller->u(), controller->memory());
  }();
  const RateScheduler::Memory& scheduler = memory.scheduler;
  return py::dict(
      "u"_a = u, "status"_a = static_cast<int>(memory.status),
      "solver"_a = solver_memory(memory.solver), "rescuer"_a = solver_memory(memory.relaxation),
      "governor"_a =
          py::dict("pace"_a = scheduler.scale, "ceiling"_a = scheduler.ceiling,
                   "credit"_a = scheduler.credit, "verdicts"_a = scheduler.cache,
                   "frequencies_left"_a = scheduler.frequencies_left, "key"_a = scheduler.key,
                   "allowed"_a = scheduler.allowed, "sensitivity"_a = scheduler.sensitivity));
}

void restore(SharedController& shared, const py::dict& saved) {
  const py::object scheduler = saved["governor"];
  const auto number = [&](const char* key) { return scheduler[key].cast<double>(); };
  const Controller::Memory memory{
      static_cast<Status>(saved["status"].cast<int>()),
      solver_memory(saved["solver"]),
      solver_memory(saved["rescuer"]),
      {number("pace"), number("ceiling"), number("credit"), scheduler["verdicts"].cast<Matrix>(),
       scheduler["frequencies_left"].cast<Index>(), number("key"), number("allowed"),
       scheduler["sensitivity"].cast<Matrix>()}};
  Lease{shared}->restore(memory);
}

}  // namespace

void bind_control(py::module_& module) {
  local_class<Limits>(module, "Limits").def(py::init<Vector, Vector, Vector, Vector, Vector>());
  local_class<SchedulerSettings>(module, "SchedulerSettings")
      .def(py::init<std::vector<Matrix>, Matrix, double, double, bool>());
  local_class<Settings>(module, "Settings")
      .def(py::init<Matrix, Cost, Cost, Matrix, double, Limits, double, SchedulerSettings>());

  local_class<SharedController, std::shared_ptr<SharedController>>(module, "Controller")
      .def(py::init([](const Settings& settings, const Vector& u) {
        return std::make_shared<SharedController>(Controller(settings, u));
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
      .def("state", state)
      .def("restore", restore);
}

}  // namespace gainloop::bindings
