#include "bindings.hpp"
#include "gainloop/identify/diagnostics/trace.hpp"
#include "gainloop/models/integration.hpp"
#include "gainloop/models/model.hpp"
#include "gainloop/models/plausible.hpp"
#include "gainloop/models/reduction/first_order.hpp"
#include "gainloop/models/reduction/realisation.hpp"

namespace gainloop::bindings {

void bind_models(py::module_& module) {
  local_class<Plant>(module, "Plant")
      .def(py::init<Matrix, Matrix, Matrix, Matrix, Matrix, Matrix, Vector, Vector>());
  local_class<ResonanceBound>(module, "ResonanceBound")
      .def(py::init<Vector, Vector, RowMatrix>())
      .def("arrays", [](const ResonanceBound& bound) {
        return std::tuple(bound.frequencies, bound.noise, bound.weakness);
      });
  local_class<Dynamics>(module, "Dynamics")
      .def(py::init<Vector, RowMatrix, RowMatrix, Index, bool, std::optional<ResonanceBound>,
                    RowMatrix, Matrix, Matrix>())
      .def("parts",
           [](const Dynamics& own) {
             return std::tuple(own.times, own.values, own.errors, own.inputs, own.settles,
                               own.resonance_bound, own.with_gain(), own.slope, own.slope_errors);
           })
      .def("at", &Dynamics::at)
      .def("less_slope", &Dynamics::less_slope)
      .def("widened", widened)
      .def("integrated", integrated)
      .def("first_order_fit",
           [](const Dynamics& own, Index entry) {
             const FirstOrder fit = first_order_fit(own, entry);
             return std::tuple(fit.lag, fit.dead_time, fit.misfit);
           })
      .def("output_sizes", &Dynamics::output_sizes)
      .def("resampled", &Dynamics::resampled)
      .def("ending_at", &Dynamics::ending_at)
      .def("beside", &Dynamics::beside)
      .def("realise", [](const Dynamics& own, const Vector& spans, const Vector& sizes,
                         double tolerance, Index most_states) {
        const Realisation result = run_job([&](Workers& workers) {
          return realise(own, spans, sizes, tolerance, most_states, workers);
        });
        return std::tuple(result.A, result.B, result.C);
      });
  module.def("high_passed", [](const py::array& y, const Marks& integrating, double lag) {
    return high_passed(signal_of(y), integrating, lag);
  });
  module.def("integrating_part", [](const Matrix& A) {
    return run_job([&](Workers&) { return integrating_part(A); });
  });
  module.def("predict_trace", [](const Recording& data, const StepResponse& table,
                                 const Matrix& slope, bool starts_at_rest) {
    return run_job([&](Workers& workers) {
      return predict_trace(data, table, slope, starts_at_rest, workers);
    });
  });
  module.def("dynamics_of", [](const Plant& plant, const Vector& spans) {
    const Vector no_noise = Vector::Zero(plant.C.rows());
    return *run_job([&](Workers& workers) {
              return model_of(plant, spans, no_noise, workers);
            }).dynamics;
  });
  local_class<DisturbanceModel>(module, "DisturbanceModel")
      .def(py::init<Matrix, Vector, Vector, Dynamics>());
  local_class<gainloop::Model>(module, "PlantModel")
      .def(py::init<Matrix, Matrix, Vector, std::optional<Dynamics>, Vector, std::optional<Vector>,
                    std::optional<DisturbanceModel>, bool>());
}

}  // namespace gainloop::bindings
