#include "bindings.hpp"
#include "gainloop/models/model.hpp"
#include "gainloop/models/realisation.hpp"

namespace gainloop::bindings {

void bind_models(py::module_& module) {
  local_class<Plant>(module, "Plant")
      .def(py::init<Matrix, Matrix, Matrix, Matrix, Matrix, Matrix, Vector>());
  local_class<ResonanceBound>(module, "ResonanceBound")
      .def(py::init<Vector, Vector, RowMatrix>())
      .def("arrays", [](const ResonanceBound& bound) {
        return std::tuple(bound.frequencies, bound.noise, bound.weakness);
      });
  local_class<Dynamics>(module, "Dynamics")
      .def(py::init<Vector, RowMatrix, RowMatrix, Index, bool, std::optional<ResonanceBound>>())
      .def("parts",
           [](const Dynamics& own) {
             return std::tuple(own.times, own.values, own.errors, own.inputs, own.settles,
                               own.resonance_bound);
           })
      .def("at", [](const Dynamics& own,
                    const Vector& times) { return own.interpolate(own.values, times); })
      .def("output_sizes", &Dynamics::output_sizes)
      .def("resampled", &Dynamics::resampled)
      .def("ending_at", &Dynamics::ending_at)
      .def("beside", &Dynamics::beside)
      .def("realise",
           [](const Dynamics& own, const Vector& spans, double tolerance, Index most_states) {
             const Realisation result = run_job([&](Workers& workers) {
               return realise(own, spans, tolerance, most_states, workers);
             });
             return std::tuple(result.A, result.B, result.C);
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
