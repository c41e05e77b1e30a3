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
                                        PyObject* d, PyObject* applied) {
  const Lease controller(shared);
  const double *disturbances = nullptr, *acted = nullptr;
  if (!read_plain(y, shared.measurement) || !read_optional(d, shared.disturbances, disturbances) ||
      !read_optional(applied, shared.applied, acted))
    return {};
  py::object result = result_array(out, controller->inputs());
  controller->step(shared.measurement.data(), disturbances, acted);
  write_result(controller->u(), result);
  shared.report_cycling(*controller);
  return result;
}

py::object step(SharedController& shared, const Arguments& arguments) {
  static constexpr const char* kParameters[] = {"y", "out", "d", "applied"};
  const auto [y, out, d, applied] = arguments.sorted(kParameters, 1);
  if (py::object result = try_step(shared, y, out, d, applied)) return result;
  const py::tuple plain =
      call_python(shared.hooks.attr("plain"), py::handle(y), py::handle(d ? d : Py_None),
                  py::handle(applied ? applied : Py_None));
  return try_step(shared, plain[0].ptr(), out, plain[1].ptr(), plain[2].ptr());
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

Archive::Fields exchange(SharedController& shared, Archive::Fields fields, bool restores) {
  Lease{shared}->exchange(Archive(fields, restores));
  return fields;
}

}  // namespace

void bind_control(py::module_& module) {
  local_class<SharedController, std::shared_ptr<SharedController>>(module, "Controller")
      .def(py::init([](const ControllerSettings& settings, const Vector& u, py::object hooks) {
        return std::make_shared<SharedController>(Controller(settings, u), std::move(hooks));
      }))
      .def("make_step",
           [](std::shared_ptr<SharedController> self) {
             return direct_function<SharedController, step>(
                 std::move(self), "step",
                 "step(y, out=None, *, d=None, applied=None)\n--\n\nSee Controller.step.");
           })
      .def("set_target", set_target)
      .def("set_limits",
           [](SharedController& self, const Limits& limits) { Lease{self}->set_limits(limits); })
      .def("set_costs",
           [](SharedController& self, const Cost& input_cost, const Cost& output_cost) {
             Lease{self}->set_costs(input_cost, output_cost);
           })
      .def("configure",
           [](SharedController& self, const ControllerSettings& settings) {
             Lease{self}->configure(settings);
           })
      .def("reset", [](SharedController& self, const ControllerSettings& settings,
                       const Vector& u) { Lease{self}->reset(settings, u); })
      .def("missing_disturbances",
           [](SharedController& self) -> Vector { return Lease{self}->missing_disturbances(); })
      .def("missing_outputs",
           [](SharedController& self) -> Vector { return Lease{self}->missing_outputs(); })
      .def("stuck_inputs", [](SharedController& self) { return Lease{self}->stuck_inputs(); })
      .def("has_mismatch", [](SharedController& self) { return Lease{self}->has_mismatch(); })
      .def("learned_gain",
           [](SharedController& self) {
             const Lease controller(self);
             const Matrix* const gain = controller->learned_gain();
             return gain != nullptr ? std::optional(*gain) : std::nullopt;
           })
      .def("has_stepped", [](SharedController& self) { return Lease{self}->has_stepped(); })
      .def("u", [](SharedController& self) -> Vector { return Lease{self}->u(); })
      .def("status", [](SharedController& self) { return static_cast<int>(Lease{self}->status()); })
      .def("state", [](SharedController& self) { return exchange(self, {}, false); })
      .def("restore", [](SharedController& self, const Archive::Fields& state) {
        exchange(self, state, true);
      });
}

}  // namespace gainloop::bindings
