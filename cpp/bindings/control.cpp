#include "direct_call.hpp"
#include "shared_controller.hpp"

namespace gainloop::bindings {
namespace {

using Lease = SharedController::Lease;

/// Like read_plain, and points `data` at the values unless the argument was left out.
bool read_optional(PyObject* object, Vector& values, const double*& data) {
  if (object == nullptr || object == Py_None) return true;
  data = values.data();
  return values.size() > 0 && read_plain(object, values);
}

/// Null if an argument is not plain.
EIGEN_ALWAYS_INLINE py::object try_step(SharedController& shared, PyObject* y, PyObject* out,
                                        PyObject* d, PyObject* applied, PyObject* elapsed) {
  const Lease controller(shared);
  const double *disturbances = nullptr, *acted = nullptr;
  if (!read_plain(y, controller->inbox()) || !read_optional(d, shared.disturbances, disturbances) ||
      !read_optional(applied, shared.applied, acted))
    return {};
  double periods = 1;
  if (elapsed != nullptr && elapsed != Py_None) {
    if (!PyFloat_Check(elapsed) && !PyLong_CheckExact(elapsed)) return {};
    if (!read_plain(elapsed, shared.elapsed) ||
        !(shared.elapsed[0] > 0 && shared.elapsed[0] < kInfinity))
      return {};
    periods = std::min(in_periods(shared.elapsed[0], shared.period), 1e100);
  }
  py::object result = result_array(out, controller->inputs());
  controller->step(controller->inbox().data(), disturbances, acted, periods);
  write_result(controller->u(), result);
  shared.report_cycling(*controller);
  return result;
}

EIGEN_DONT_INLINE py::object step_after_converting(SharedController& shared, PyObject* y,
                                                   PyObject* out, PyObject* d, PyObject* applied,
                                                   PyObject* elapsed) {
  const py::tuple plain =
      call_python(shared.hooks.attr("plain"), py::handle(y), py::handle(d ? d : Py_None),
                  py::handle(applied ? applied : Py_None), py::handle(elapsed ? elapsed : Py_None));
  return try_step(shared, plain[0].ptr(), out, plain[1].ptr(), plain[2].ptr(), plain[3].ptr());
}

GAINLOOP_FLATTEN py::object step(SharedController& shared, const Arguments& arguments) {
  static constexpr const char* kParameters[] = {"y", "out", "d", "applied", "elapsed"};
  const auto [y, out, d, applied, elapsed] = arguments.sorted(kParameters, 1);
  if (py::object result = try_step(shared, y, out, d, applied, elapsed)) return result;
  return step_after_converting(shared, y, out, d, applied, elapsed);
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
  shared.target = shared.measurement;
  return taken;
}

}  // namespace

void bind_control(py::module_& module) {
  local_class<Schedule, std::shared_ptr<Schedule>>(module, "Schedule")
      .def(py::init<Vector, RowMatrix, double>())
      .def("at", py::overload_cast<const Vector&>(&Schedule::at, py::const_));
  local_class<SharedController, std::shared_ptr<SharedController>>(module, "Controller")
      .def(py::init([](std::shared_ptr<Coefficients> coefficients, const Problem& problem,
                       const Vector& u, py::object hooks) {
        return std::make_shared<SharedController>(Controller(std::move(coefficients), problem, u),
                                                  std::move(hooks));
      }))
      .def("make_step",
           [](std::shared_ptr<SharedController> self) {
             return direct_function<SharedController, step>(
                 std::move(self), "step",
                 "step(y, out=None, *, d=None, applied=None, elapsed=None)\n--\n\nSee "
                 "Controller.step.");
           })
      .def("revise",
           [](SharedController& self, double period) { self.period = period, ++self.revision; })
      .def("set_target", set_target)
      .def("set_schedule",
           [](SharedController& self, int kind, std::shared_ptr<Schedule> schedule) {
             Lease{self}->set_schedule(Controller::Scheduled(kind), std::move(schedule));
           })
      .def("schedule_time",
           [](SharedController& self, int kind) {
             const ScheduleReader* const reader =
                 Lease{self}->schedule(Controller::Scheduled(kind));
             return reader != nullptr ? std::optional(reader->time()) : std::nullopt;
           })
      .def("set_schedule_time",
           [](SharedController& self, int kind, double time) {
             if (auto* reader = Lease{self}->schedule(Controller::Scheduled(kind)))
               reader->set_time(time);
           })
      .def("set_manual", [](SharedController& self, Index input,
                            double value) { Lease{self}->set_manual(input, value); })
      .def("set_auto", [](SharedController& self, Index input) { Lease{self}->set_auto(input); })
      .def("manual",
           [](SharedController& self) {
             const Lease controller(self);
             std::map<Index, double> values;
             for (Index j = 0; j < controller->inputs(); ++j) {
               if (controller->manual().is_manual(j)) values[j] = controller->manual().value(j);
             }
             return values;
           })
      .def("broken_limits", [](SharedController& self) { return Lease{self}->broken_limits(); })
      .def("set_limits",
           [](SharedController& self, const Limits& limits) { Lease{self}->set_limits(limits); })
      .def("set_costs",
           [](SharedController& self, const Problem& problem) {
             Lease{self}->set_costs(problem.input_cost, problem.output_cost);
           })
      .def("retune",
           [](SharedController& self, std::shared_ptr<Coefficients> coefficients,
              const Problem& problem) { Lease{self}->retune(std::move(coefficients), problem); })
      .def("reset", [](SharedController& self, const Vector& u) { Lease{self}->reset(u); })
      .def("retract", [](SharedController& self, const Vector& u) { Lease{self}->retract(u); })
      .def("missing_disturbances",
           [](SharedController& self) -> Vector { return Lease{self}->missing_disturbances(); })
      .def("missing_outputs",
           [](SharedController& self) -> Vector { return Lease{self}->missing_outputs(); })
      .def("stuck_inputs", [](SharedController& self) { return Lease{self}->stuck_inputs(); })
      .def("rung", [](SharedController& self) { return Lease{self}->rung(); })
      .def("is_oscillating", [](SharedController& self) { return Lease{self}->is_oscillating(); })
      .def("learned_gain",
           [](SharedController& self) {
             const Lease controller(self);
             const Matrix* const gain = controller->learned_gain();
             return gain != nullptr ? std::optional(*gain) : std::nullopt;
           })
      .def("has_stepped", [](SharedController& self) { return Lease{self}->has_stepped(); })
      .def("u", [](SharedController& self) -> Vector { return Lease{self}->u(); })
      .def("status", [](SharedController& self) { return static_cast<int>(Lease{self}->status()); })
      .def("state", [](SharedController& self) { return Lease{self}->state(); })
      .def("restore",
           [](SharedController& self, const State& state) { Lease{self}->restore(state); });
}

}  // namespace gainloop::bindings
