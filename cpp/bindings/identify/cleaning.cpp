#include "../bindings.hpp"
#include "gainloop/identify/cleaning/screening.hpp"
#include "gainloop/identify/requirements.hpp"

namespace gainloop::bindings {
namespace {

/// A view that keeps `owner` alive.
py::array array_of(const Signal& signal, py::handle owner) {
  return py::array(signal.is_float ? py::dtype::of<float>() : py::dtype::of<double>(),
                   {signal.samples, signal.channels}, {signal.sample_stride, signal.channel_stride},
                   signal.data, owner);
}

py::list repaired_runs(const py::object& screening) {
  py::list runs;
  for (const Run& run : screening.cast<const cleaning::Screening&>().data.runs) {
    runs.append(py::make_tuple(array_of(run.u, screening), array_of(run.y, screening)));
  }
  return runs;
}

}  // namespace

void bind_cleaning(py::module_& module) {
  using namespace cleaning;
  module.def("samples_needed", &samples_needed);
  module.def("has_enough_samples", &has_enough_samples);
  module.def("still_channel", &still_channel);

  local_class<Fault>(module, "Fault")
      .def_property_readonly("kind",
                             [](const Fault& fault) {
                               static constexpr const char* kKinds[] = {"sentinel", "spike",
                                                                        "stuck"};
                               return kKinds[static_cast<int>(fault.kind)];
                             })
      .def_readonly("run", &Fault::run)
      .def_readonly("channel", &Fault::channel)
      .def_property_readonly("first_row", [](const Fault& fault) { return fault.rows.front(); })
      .def_property_readonly("samples", [](const Fault& fault) { return fault.rows.size(); })
      .def_readonly("value", &Fault::value);
  local_class<Screening>(module, "Screening")
      .def_readonly("faults", &Screening::faults)
      .def_readonly("is_minor", &Screening::is_minor)
      .def_readonly("fit", &Screening::fit)
      .def("runs", &repaired_runs);
  module.def(
      "screen",
      [](const Recording& raw, const Survey& experiment, std::optional<bool> feedthrough) {
        return run_job(
            [&](Workers& workers) { return screen(raw, experiment, feedthrough, workers); });
      },
      py::keep_alive<0, 1>());
}

}  // namespace gainloop::bindings
