#include "bindings.hpp"
#include "gainloop/autotune/experimenter.hpp"
#include "gainloop/identify/sparse_readings.hpp"

namespace gainloop::bindings {

void bind_autotune(py::module_& module) {
  using autotune::Experimenter;
  local_class<Experimenter>(module, "Experimenter")
      .def(py::init<Limits, Vector, Index>())
      .def("step", &Experimenter::step, py::return_value_policy::copy)
      .def("retract", &Experimenter::retract)
      .def("skip", &Experimenter::skip)
      .def("refit", &Experimenter::refit)
      .def("finish", &Experimenter::finish)
      .def("stage", [](const Experimenter& own) { return int(own.stage()); })
      .def("has_tested", &Experimenter::has_tested)
      .def("trouble",
           [](const Experimenter& own) {
             return std::pair(int(own.trouble()), own.troubled_output());
           })
      .def("sensor",
           [](const Experimenter& own, Index output) {
             const autotune::OutputWatch& watch = own.watch(output);
             return std::tuple(watch.start(), watch.last(), watch.resolution(),
                               watch.was_drifting());
           })
      .def("answers", &Experimenter::answers)
      .def("effects", &Experimenter::effects)
      .def("paces", &Experimenter::paces)
      .def("rise_time", &Experimenter::rise_time)
      .def("moves", &Experimenter::moves);
  module.def("fill_between_readings", [](const RowMatrix& u, const Vector& y,
                                         const Marks& is_read) {
    FilledOutput filled =
        run_job([&](Workers& workers) { return fill_between_readings(u, y, is_read, workers); });
    return std::pair(std::move(filled.values), filled.samples_a_reading);
  });
}

}  // namespace gainloop::bindings
