#include "bindings.hpp"
#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/gradient/gradient_tuning.hpp"
#include "gainloop/tuning/margins.hpp"
#include "gainloop/tuning/optimum.hpp"
#include "gainloop/tuning/predictive/predictive_tuning.hpp"
#include "gainloop/tuning/spare_inputs.hpp"
#include "gainloop/tuning/tune.hpp"

namespace gainloop::bindings {
namespace {

using PlantModel = gainloop::Model;

/// Python has no const, and none of the methods that it is given changes them.
std::shared_ptr<Coefficients> for_python(std::shared_ptr<const Coefficients> coefficients) {
  return std::const_pointer_cast<Coefficients>(std::move(coefficients));
}

auto with_named_findings(const Tuning& tuning) {
  static constexpr const char* kCodes[] = {
      "high_speed",          "poor_fit",           "weight_spread",    "ill_conditioned",
      "unchecked_step_size", "unstable_step_size", "nearly_integrates"};
  std::vector<std::pair<std::string, double>> findings;
  for (const auto& [code, value] : tuning.findings) findings.emplace_back(kCodes[int(code)], value);
  return std::pair(for_python(tuning.coefficients), findings);
}

}  // namespace

void bind_tuning(py::module_& module) {
  local_class<Limits>(module, "Limits")
      .def(py::init<Vector, Vector, Vector, Vector, Vector>())
      .def("are_consistent", &Limits::are_consistent)
      .def("ranges", &Limits::ranges);
  local_class<Learning>(module, "Learning").def(py::init<Vector, Vector>());
  local_class<ReadingTimes>(module, "ReadingTimes").def(py::init<Vector, Vector>());
  local_class<Problem>(module, "Problem")
      .def(py::init([](Cost input_cost, Cost output_cost, Limits limits, bool is_predictive,
                       bool predicts_missing, double speed, std::optional<double> step_size,
                       std::optional<double> limit_rate, std::optional<Learning> learning,
                       std::optional<ReadingTimes> reading_times, Vector ranks) {
        return Problem{std::move(input_cost),
                       std::move(output_cost),
                       std::move(limits),
                       is_predictive ? Law::kPredictive : Law::kGradient,
                       predicts_missing,
                       speed,
                       step_size,
                       limit_rate,
                       std::move(learning),
                       std::move(reading_times),
                       std::move(ranks)};
      }));
  local_class<Coefficients, std::shared_ptr<Coefficients>>(module, "Coefficients")
      .def("limits",
           [](const Coefficients& own) {
             const auto& [u_min, u_max, du_max, y_min, y_max] = own.limits;
             return std::tuple(u_min, u_max, du_max, y_min, y_max);
           })
      .def("limit_rate", [](const Coefficients& own) { return own.gradient.limit_rate; })
      .def(
          "rungs",
          [](const Coefficients& own) { return own.predictive ? own.predictive->rungs.size() : 1; })
      .def("suits_limits", suits_limits)
      .def("suits_prices", suits_prices)
      .def("numbers", tuned_numbers);

  module.def("tune", [](const PlantModel& model, const Problem& problem,
                        const Coefficients* earlier, py::handle progress) {
    return with_named_findings(run_job(
        [&](Workers& workers) { return tune(model, problem, workers, earlier); }, progress));
  });
  module.def("tune_for_prices",
             [](const PlantModel& model, const Problem& problem, const Coefficients& earlier) {
               return for_python(run_job([&](Workers& workers) {
                                   return tune_for_prices(model, problem, earlier, workers);
                                 }).coefficients);
             });
  module.def("coefficients_from",
             [](const PlantModel& model, const Problem& problem, const Archive::Fields& numbers) {
               return for_python(run_job([&](Workers& workers) {
                 return coefficients_from(model, problem, numbers, workers);
               }));
             });
  module.def("first_response_time", first_response_time);
  module.def("tuning_doubt", [](const PlantModel& model, const Problem& problem) {
    return run_job([&](Workers&) { return tuning_doubt(model, problem); });
  });
  module.def("opposed_inputs", opposed_inputs);
  module.def("runaway_inputs", runaway_inputs);
  module.def("stable_step_size", [](const Dynamics& dynamics, const Matrix& gain,
                                    const Cost& input_cost, const Cost& output_cost) {
    return run_job([&](Workers& workers) {
      return stable_step_size(dynamics, gain, input_cost, output_cost, workers);
    });
  });
  module.def("margins", [](const PlantModel& model, const Problem& problem,
                           const Coefficients& coefficients, Index rung) {
    const Margins own =
        run_job([&](Workers&) { return margins_of(model, problem, coefficients, rung); });
    return std::tuple(own.gain, own.delay, own.peak_sensitivity, own.bandwidth, own.frequencies,
                      own.sensitivity);
  });
  module.def("find_optima",
             [](const PlantModel& model, const Problem& problem, const Matrix& distance,
                const RowMatrix& offsets, const RowMatrix& targets, Eigen::Ref<RowMatrix> u) {
               run_job([&](Workers& workers) {
                 find_optima(model, problem, distance, offsets, targets, u, workers);
               });
             });
}

}  // namespace gainloop::bindings
