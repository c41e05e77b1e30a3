#include "paced_steps.hpp"

namespace gainloop::bindings {

void bind_equipment(py::module_& module) {
  using equipment::ResponseWatch;
  local_class<SignalFlags>(module, "SignalFlags")
      .def(py::init<>())
      .def_readwrite("has_signal", &SignalFlags::has_signal)
      .def_readwrite("is_exchanging", &SignalFlags::is_exchanging)
      .def_readwrite("requests_to_stop", &SignalFlags::requests_to_stop);

  local_class<ActuatorState>(module, "ActuatorState")
      .def(py::init<>())
      .def_property(
          "last", [](const ActuatorState& own) { return own.last; },
          [](ActuatorState& own, const Vector& u) { own.last = u; })
      .def_readwrite("is_writing", &ActuatorState::is_writing)
      .def_readwrite("is_closing", &ActuatorState::is_closing)
      .def_readwrite("is_safe", &ActuatorState::is_safe)
      .def_readwrite("is_exiting", &ActuatorState::is_exiting);

  local_class<ResponseWatch>(module, "ResponseWatch")
      .def(py::init([](Matrix gain, Matrix errors, Matrix disturbance_gain, Vector offset,
                       Vector spans, Vector ranges, Vector d, Marks integrates, Marks is_seldom,
                       double settling, const Vector& u) {
        return ResponseWatch({gain, errors, disturbance_gain, offset, spans, ranges, d, integrates,
                              is_seldom, settling},
                             u);
      }));
  local_class<Routine, std::shared_ptr<Routine>>(module, "Routine")
      .def(py::init<std::shared_ptr<SharedController>, std::optional<ResponseWatch>>())
      .def("allow_steps", &Routine::allow_steps)
      .def("take_faults", [](Routine& own) {
        py::list faults;
        if (!own.responses) return faults;
        for (const auto& [output, input, steps] : own.responses->take_faults()) {
          faults.append(py::make_tuple(output, input, steps));
        }
        return faults;
      });

  local_class<PacedSteps>(module, "PacedSteps")
      .def(py::init([](double period, double longest_sleep, double spin, bool repeats, double now,
                       Index inputs, Index outputs, Index disturbances, Index applied) {
        return PacedSteps({period, {longest_sleep, spin, repeats}, now},
                          {Vector(outputs), Vector(disturbances), Vector(applied)}, inputs);
      }))
      .def_readonly("step", &PacedSteps::step)
      .def_readonly("read_phase", &PacedSteps::read_phase)
      .def_readwrite("review_step", &PacedSteps::review_step)
      .def_readwrite("most_steps", &PacedSteps::most_steps)
      .def_readwrite("most_ticks", &PacedSteps::most_ticks)
      .def("play", &PacedSteps::play)
      .def("begin", &PacedSteps::begin)
      .def("give_up_on_read",
           [](PacedSteps& own, std::int64_t phase) {
             return own.is_overdue = phase == own.read_phase;
           })
      .def("wait",
           [](PacedSteps& own, py::handle functions, py::handle should_stop) {
             PythonClock clock(functions,
                               [&] { return bool(py::bool_(call_python(should_stop))); });
             own.pacer.wait(clock);
           })
      .def("pass_tick", [](PacedSteps& own) { own.pacer.pass_tick(); })
      .def("missed", [](PacedSteps& own) { return own.pacer.missed(); })
      .def("timing",
           [](PacedSteps& own) {
             const equipment::Timing& all = own.pacer.timing();
             return py::make_tuple(all.steps, all.overruns, all.skipped, all.total_lateness,
                                   all.max_lateness, all.max_work, all.jumps);
           })
      .def("sample",
           [](PacedSteps& own) {
             return std::tuple(own.sample.y, own.sample.d, own.sample.applied);
           })
      .def("add_row", [](PacedSteps& own, const Vector& u, int status,
                         const Vector& target) { own.add_row(u, Status(status), target); })
      .def("complete_row",
           [](PacedSteps& own, const Vector& applied) {
             if (own.table) own.table->complete(applied);
           })
      .def("take_complete_row",
           [](PacedSteps& own) {
             return own.table ? own.table->take_complete_row() : std::vector<double>();
           })
      .def("has_good_step", [](PacedSteps& own) { return own.table && own.table->has_good_step(); })
      .def("rows", [](PacedSteps& own) -> py::object {
        if (!own.table) return py::none();
        return py::make_tuple(own.table->rows(), own.table->forgotten(),
                              Vector(own.table->unread()));
      });
}

}  // namespace gainloop::bindings
