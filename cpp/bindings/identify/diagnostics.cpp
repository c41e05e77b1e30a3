#include "../bindings.hpp"
#include "gainloop/data/moves.hpp"
#include "gainloop/identify/diagnostics/curvature.hpp"
#include "gainloop/identify/diagnostics/lagged_inputs.hpp"
#include "gainloop/identify/diagnostics/residuals.hpp"
#include "gainloop/identify/diagnostics/trace.hpp"
#include "gainloop/identify/loops/verdict.hpp"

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
  module.def("find_curvature",
             [](const Recording& data, const Survey& experiment, const structures::Model& model) {
               return run_job([&](Workers& workers) {
                 return find_curvature(data, experiment, model, workers);
               });
             });

  module.def("samples_since_first_move", &samples_since_first_move);
  module.def("find_lagged_inputs", [](const Recording& data, double delay) {
    return run_job([&](Workers&) { return find_lagged_inputs(data, delay); });
  });

  module.def("find_unresponsive", &find_unresponsive);
  local_class<LateResponse>(module, "LateResponse")
      .def_readonly("output", &LateResponse::output)
      .def_readonly("input", &LateResponse::input)
      .def_readonly("delay", &LateResponse::delay)
      .def_readonly("gain", &LateResponse::gain);
  module.def("find_late_responses", [](const Recording& data, const structures::Model& model) {
    return run_job([&](Workers& workers) { return find_late_responses(data, model, workers); });
  });

  local_class<AnyFit>(module, "AnyFit")
      .def(py::init<Matrix, StepResponse, bool, const structures::Model*>(),
           py::keep_alive<1, 5>());
  local_class<Verdict>(module, "Verdict")
      .def_readonly("outputs", &Verdict::outputs)
      .def_readonly("inputs", &Verdict::inputs)
      .def_readonly("error", &Verdict::error);
  module.def("judge_loops",
             [](const Recording& data, const Survey& experiment, const Excitation& excitation,
                Index disturbances, const AnyFit& fit) {
               return run_job([&](Workers& workers) {
                 return judge_loops(data, experiment, excitation, disturbances, fit, workers);
               });
             });
  module.def("judge_inverses", &judge_inverses);
}

}  // namespace gainloop::bindings
