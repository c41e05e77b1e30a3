#include "bindings.hpp"
#include "gainloop/identify/cleaning/faults.hpp"
#include "gainloop/identify/cleaning/fitted_output.hpp"

namespace gainloop::bindings {

void bind_cleaning(py::module_& module) {
  using namespace cleaning;
  local_class<Fault>(module, "Fault")
      .def_property_readonly("kind",
                             [](const Fault& fault) {
                               static constexpr const char* kKinds[] = {"sentinel", "spike",
                                                                        "stuck"};
                               return kKinds[static_cast<int>(fault.kind)];
                             })
      .def_readonly("run", &Fault::run)
      .def_readonly("channel", &Fault::channel)
      .def_property_readonly("rows",
                             [](const Fault& fault) {
                               return py::array_t<Index>(static_cast<Index>(fault.rows.size()),
                                                         fault.rows.data());
                             })
      .def_readonly("value", &Fault::value);
  module.def("find_sentinels", [](const Recording& data) {
    return run_job([&](Workers& workers) { return find_sentinels(data, workers); });
  });
  module.def("find_input_outliers", [](const Recording& data, const Faults& known) {
    return run_job([&](Workers& workers) { return find_input_outliers(data, known, workers); });
  });
  module.def("find_sensor_faults", [](const Recording& data, const Survey& experiment,
                                      const StepResponse& response, const Faults& known) {
    return run_job([&](Workers& workers) {
      return find_sensor_faults(data, experiment, response, known, workers);
    });
  });
  module.def("are_minor_spikes", [](const Recording& data, const Faults& faults) {
    return run_job([&](Workers&) { return are_minor_spikes(data, faults); });
  });
  module.def("replacements", [](const py::array& u, const py::array& y, Index output,
                                const Rows& rows, const StepResponse& response) {
    const Run run{signal_of(u), signal_of(y)};
    return run_job([&](Workers& workers) {
      return FittedOutput(run, output, response, workers).replacements(rows);
    });
  });
}

}  // namespace gainloop::bindings
