#include "gainloop/simulation/plan.hpp"
#include "gainloop/simulation/rolling_trials.hpp"
#include "gainloop/simulation/simulate.hpp"
#include "shared_controller.hpp"

namespace gainloop::bindings {

void bind_simulation(py::module_& module) {
  module.def("simulate", [](const Plant& plant, SharedController& shared, const py::array& w,
                            const py::array& d, bool delayed, Rows x, Rows u, Rows y) {
    const Signal disturbance = signal_of(w), measured = signal_of(d);
    const SharedController::Lease controller(shared);
    const Index made = run_job([&](Workers& workers) {
      return simulate(plant, *controller, disturbance, measured, delayed, x, u, y, workers);
    });
    shared.report_cycling(*controller);
    return made;
  });
  module.def("plan", [](SharedController& shared, const gainloop::Model& model) {
    Controller copy = *SharedController::Lease(shared);
    Plan plan = run_job([&](Workers& workers) { return plan_of(copy, model, workers); });
    std::vector<std::tuple<int, Index, double, bool>> limits;
    for (const auto& [kind, channel, price, is_broken] : plan.limits)
      limits.emplace_back(kind, channel, price, is_broken);
    return std::tuple(plan.steps, plan.u, plan.y, plan.u_rest, plan.y_rest, limits);
  });
  module.def("respond", [](const Plant& plant, const Vector& x0, const py::array& u,
                           const py::array& w, Rows y) {
    const Signal input = signal_of(u), disturbance = signal_of(w);
    run_job([&](Workers& workers) { respond(plant, x0, input, disturbance, y, workers); });
  });

  local_class<RollingTrials>(module, "RollingTrials")
      .def(py::init<Plant, Matrix, Vector, Vector, Index, std::vector<Index>, std::uint64_t>())
      .def("run", [](const RollingTrials& trials, Index first, Index count) {
        auto results = run_job([&](Workers& workers) { return trials.run(first, count, workers); });
        return std::pair(std::move(results.errors), std::move(results.disturbances));
      });
}

}  // namespace gainloop::bindings
