#include "gainloop/simulation/rolling_trials.hpp"
#include "gainloop/simulation/simulate.hpp"
#include "shared_controller.hpp"

namespace gainloop::bindings {

void bind_simulation(py::module_& module) {
  local_class<Plant>(module, "Plant").def(py::init<Matrix, Matrix, Matrix, Matrix, Matrix>());

  module.def("simulate", [](const Plant& plant, SharedController& shared, const py::array& w,
                            bool delayed, Rows x, Rows u, Rows y) {
    const Signal disturbance = signal_of(w);
    const SharedController::Lease controller(shared);
    const Index made = run_job([&](Workers& workers) {
      return simulate(plant, *controller, disturbance, delayed, x, u, y, workers);
    });
    shared.report_cycling(*controller);
    return made;
  });
  module.def(
      "respond", [](const Plant& plant, const py::array& u, const py::array& w, Rows x, Rows y) {
        const Signal input = signal_of(u), disturbance = signal_of(w);
        run_job([&](Workers& workers) { respond(plant, input, disturbance, x, y, workers); });
      });
  module.def("settle", [](const Settings& settings, const RowMatrix& offsets, Rows u) {
    Controller controller(settings, Vector::Zero(u.cols()));
    run_job([&](Workers& workers) { settle(controller, settings.gain, offsets, u, workers); });
  });

  local_class<RollingTrials>(module, "RollingTrials")
      .def(py::init<Plant, Matrix, Vector, Vector, Index, std::vector<Index>, std::uint64_t>())
      .def("run", [](const RollingTrials& trials, Index first, Index count) {
        auto results = run_job([&](Workers& workers) { return trials.run(first, count, workers); });
        return std::pair(std::move(results.errors), std::move(results.disturbances));
      });
}

}  // namespace gainloop::bindings
