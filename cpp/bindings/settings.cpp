#include "bindings.hpp"
#include "gainloop/control/controller.hpp"
#include "gainloop/control/predictive/tuning.hpp"

namespace gainloop::bindings {

void bind_settings(py::module_& module) {
  local_class<Limits>(module, "Limits")
      .def(py::init<Vector, Vector, Vector, Vector, Vector>())
      .def("are_consistent", &Limits::are_consistent)
      .def("has_rows_for", &Limits::has_rows_for);
  local_class<SchedulerSettings>(module, "SchedulerSettings")
      .def(py::init<std::vector<Matrix>, Matrix, double, double, bool>());
  local_class<GradientSettings>(module, "GradientSettings")
      .def(py::init<Matrix, Cost, Cost, Matrix, double, Limits, double, SchedulerSettings, bool,
                    std::optional<Matrix>>());
  local_class<FeedforwardSettings>(module, "FeedforwardSettings")
      .def(py::init<GradientSettings, Vector, Vector>());

  local_class<TransientModel>(module, "TransientModel")
      .def(py::init<Matrix, Matrix, Matrix, Matrix>());
  local_class<PredictiveDesign>(module, "PredictiveDesign")
      .def(py::init<TransientModel, Vector, Vector, Vector, Matrix, Vector>());
  local_class<Knobs>(module, "Knobs")
      .def(py::init<double, double, double, double>())
      .def("values", [](const Knobs& knobs) {
        return py::make_tuple(knobs.move_time, knobs.agility, knobs.upset_share, knobs.horizon);
      });
  local_class<PredictiveSettings>(module, "PredictiveSettings")
      .def(py::init<PredictiveDesign, Knobs, Matrix, Matrix, bool>());
  local_class<DisturbanceSettings>(module, "DisturbanceSettings")
      .def(py::init<Matrix, Matrix, Vector, Vector>());
  local_class<SoftSensorSettings>(module, "SoftSensorSettings")
      .def(py::init<std::optional<Vector>, Vector>());
  local_class<MonitorSettings>(module, "MonitorSettings").def(py::init<Vector, double, double>());
  local_class<LearningSettings>(module, "LearningSettings")
      .def(py::init<Vector, Vector, Vector, Matrix, Index>());
  local_class<ResponseSettings>(module, "ResponseSettings")
      .def(py::init<TransientModel, Vector, Vector, Vector>());
  local_class<ControllerSettings>(module, "ControllerSettings")
      .def(py::init<GradientSettings, std::optional<PredictiveSettings>,
                    std::optional<FeedforwardSettings>, DisturbanceSettings, Limits,
                    std::optional<SoftSensorSettings>, MonitorSettings,
                    std::optional<GradientSettings>, std::optional<LearningSettings>,
                    std::optional<ResponseSettings>>());

  local_class<Scenario>(module, "Scenario").def(py::init<TransientModel, Matrix, Matrix>());
  local_class<UnseenPeak>(module, "UnseenPeak").def(py::init<double, Matrix>());
  local_class<TuningProblem>(module, "TuningProblem")
      .def(py::init<PredictiveDesign, double, double, std::vector<Scenario>, std::vector<Scenario>,
                    Vector, std::vector<UnseenPeak>>())
      .def("solve", [](const TuningProblem& problem, double speed) {
        return run_job([&](Workers& workers) { return tune(problem, speed, workers); });
      });
}

}  // namespace gainloop::bindings
