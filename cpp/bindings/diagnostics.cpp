#include "bindings.hpp"
#include "gainloop/identify/diagnostics/curvature.hpp"
#include "gainloop/identify/diagnostics/residuals.hpp"
#include "gainloop/identify/diagnostics/trace.hpp"

namespace gainloop::bindings {

void bind_diagnostics(py::module_& module) {
  module.def("thin", [](const Recording& data, double sample_time) {
    Trace trace = thin(data, sample_time);
    return std::tuple(std::move(trace.time), std::move(trace.run), std::move(trace.u),
                      std::move(trace.y));
  });

  local_class<Curvature>(module, "Curvature")
      .def_readonly("output", &Curvature::output)
      .def_readonly("input", &Curvature::input)
      .def_readonly("extremes", &Curvature::extremes);
  module.def("find_curvature", [](const py::array& u, const py::array& y,
                                  const StepResponse& response, const Matrix& gain) {
    const Run run{signal_of(u), signal_of(y)};
    return run_job([&](Workers& workers) { return find_curvature(run, response, gain, workers); });
  });

  module.def("find_unresponsive", &find_unresponsive);
  local_class<LateResponse>(module, "LateResponse")
      .def_readonly("output", &LateResponse::output)
      .def_readonly("input", &LateResponse::input)
      .def_readonly("delay", &LateResponse::delay)
      .def_readonly("gain", &LateResponse::gain);
  module.def("find_late_responses", [](const Matrix& u, const Matrix& residuals, Index first_delay,
                                       const Matrix& gain, const Matrix& standard_error) {
    return run_job([&](Workers& workers) {
      return find_late_responses(u, residuals, first_delay, gain, standard_error, workers);
    });
  });
}

}  // namespace gainloop::bindings
