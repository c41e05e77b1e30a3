#include "../bindings.hpp"
#include "gainloop/identify/structures/choice.hpp"

namespace gainloop::bindings {
namespace {

using structures::Model;

/// None if no finite gain fits.
template <class Job>
std::optional<Model> run_for_model(Job job) {
  try {
    return run_job(job);
  } catch (const structures::NoFiniteGain&) {
    return std::nullopt;
  }
}

}  // namespace

void bind_structures(py::module_& module) {
  local_class<Model, NoisyFit>(module, "NoisyModel")
      .def("trace",
           [](const Model& model) { return py::make_tuple(model.readings, model.predicted); })
      .def("resonance_bound",
           [](const Model& model) {
             const ResonanceBound& bound = model.resonance_bound;
             return py::make_tuple(bound.frequencies, bound.noise, bound.weakness);
           })
      .def("contributions",
           [](const Model& model) {
             py::list all;
             for (const auto& each : model.contributions) {
               all.append(py::make_tuple(each.name, each.error, each.is_late));
             }
             return all;
           })
      .def_readonly("drifting", &Model::drifting)
      .def_readonly("is_tail_cut", &Model::is_tail_cut)
      .def_readonly("odds_of_moving", &Model::odds_of_moving)
      .def_readonly("creep_chance", &Model::creep_chance)
      .def_readonly("hidden_creep", &Model::hidden_creep)
      .def_readonly("gain_with_drift", &Model::gain_with_drift)
      .def_readonly("gain_with_other_cause", &Model::gain_with_other_cause);
  module.def(
      "choose_model",
      [](const Recording& data, const Survey& experiment, const NoisyFit& plain,
         bool is_feedthrough_given, bool starts_at_rest) {
        const structures::Circumstances known{is_feedthrough_given, starts_at_rest};
        return run_for_model([&](Workers& workers) {
          return structures::choose_model(data, experiment, plain, known, workers);
        });
      },
      py::arg("data"), py::arg("experiment"), py::arg("plain"), py::kw_only(),
      py::arg("is_feedthrough_given"), py::arg("starts_at_rest"));
  module.def("fit_at_lag", [](const Recording& data, Index lag, bool feedthrough) {
    return run_for_model([&](Workers& workers) {
      return structures::model_of(data, fit_noisy(data, {lag, feedthrough}, workers), workers);
    });
  });
}

}  // namespace gainloop::bindings
