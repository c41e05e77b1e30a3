#include "../direct_call.hpp"
#include "gainloop/identify/exact/exact_fit.hpp"
#include "gainloop/identify/noisy_fit.hpp"
#include "gainloop/identify/online/rolling_gain.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop::bindings {
namespace {

struct Rolling {
  RollingGain gain;
  Vector u, y;
};

py::object push(Rolling& rolling, const Arguments& arguments) {
  const auto [u, y] = arguments.sorted({"u", "y"}, 2);
  if (!read_plain(u, rolling.u) || !read_plain(y, rolling.y)) {
    const py::object sample = py::module_::import("gainloop._checks").attr("sample");
    const py::object plain_u = call_python(sample, py::handle(u), "u", rolling.u.size());
    const py::object plain_y = call_python(sample, py::handle(y), "y", rolling.y.size());
    read_plain(plain_u.ptr(), rolling.u);
    read_plain(plain_y.ptr(), rolling.y);
  }
  if (!(rolling.u.squaredNorm() + rolling.y.squaredNorm() < 1e280)) {
    throw Error(
        "`u` and `y` must be finite, and below 1e140. The sample was not taken; after a gap, "
        "start a new RollingGain.");
  }
  rolling.gain.push(rolling.u.data(), rolling.y.data());
  return py::none();
}

void bind_theorem(py::module_& module) {
  local_class<Theorem>(module, "Theorem").def(py::init<Index, Index, Index, bool, bool>());
  module.def("least_norm_solution", [](const Recording& data, const Theorem& theorem) {
    return run_job([&](Workers&) { return least_norm_solution(data, theorem); });
  });
  module.def("least_norm_gain", [](const Recording& data, const Theorem& theorem) {
    return run_job([&](Workers& workers) { return least_norm_gain(data, theorem, workers); });
  });

  local_class<Rolling, std::shared_ptr<Rolling>>(module, "Rolling")
      .def(py::init([](const Theorem& theorem, Index window) {
        return Rolling{{theorem, window}, Vector(theorem.inputs), Vector(theorem.outputs)};
      }))
      .def("make_push",
           [](std::shared_ptr<Rolling> self) {
             return direct_function<Rolling, push>(std::move(self), "push",
                                                   "push(u, y)\n--\n\nSee RollingGain.push.");
           })
      .def("copy", [](const Rolling& self) { return self; })
      .def("full", [](const Rolling& self) { return self.gain.full(); })
      .def("ready", [](Rolling& self) { return self.gain.solution().has_value(); })
      .def("gain",
           [](Rolling& self) {
             const auto& solution = self.gain.solution();
             return solution ? std::optional<RowMatrix>(solution->gain) : std::nullopt;
           })
      .def("misfit", [](Rolling& self) {
        const auto& solution = self.gain.solution();
        return solution ? std::optional(solution->misfit) : std::nullopt;
      });
}

void bind_exact_fit(py::module_& module) {
  local_class<ExactFit>(module, "ExactFit")
      .def("numbers",
           [](const ExactFit& fit) {
             return py::make_tuple(fit.gain, fit.standard_error, fit.offset);
           })
      .def("form",
           [](const ExactFit& fit) {
             return py::make_tuple(fit.form.lag, fit.form.differenced, fit.form.feedthrough,
                                   fit.is_proven_stable);
           })
      .def("may_be_a_law",
           [](const ExactFit& fit, const Recording& data) {
             return run_job([&](Workers& workers) { return fit.may_be_a_law(data, workers); });
           })
      .def("response", [](const ExactFit& fit) {
        return run_job([&](Workers& workers) { return fit.step_response(workers); });
      });
  module.def("find_exact_fit",
             [](const Recording& data, std::optional<Index> lag, std::optional<bool> differenced,
                std::optional<bool> feedthrough) {
               ExactSearch search = run_job([&](Workers& workers) {
                 return find_exact_fit(data, {lag, differenced, feedthrough}, workers);
               });
               static constexpr const char* kOutcomes[] = {"found", "no exact fit", "not exciting",
                                                           "no steady state"};
               return std::pair(kOutcomes[static_cast<int>(search.outcome)], std::move(search.fit));
             });
}

void bind_noisy_fit(py::module_& module) {
  local_class<Causality>(module, "Causality")
      .def_readonly("feedback", &Causality::feedback)
      .def_readonly("feedthrough", &Causality::feedthrough);
  local_class<NoisyFit>(module, "NoisyFit")
      .def_readonly("gain", &NoisyFit::gain)
      .def_readonly("stderr", &NoisyFit::standard_error)
      .def_readonly("offset", &NoisyFit::offset)
      .def_readonly("response", &NoisyFit::response)
      .def_readonly("response_error", &NoisyFit::response_error)
      .def_readonly("response_error_with_gain", &NoisyFit::response_error_with_gain)
      .def_readonly("lag", &NoisyFit::lag)
      .def_readonly("causality", &NoisyFit::causality)
      .def_readonly("moves_early", &NoisyFit::moves_early)
      .def_readonly("assumes_rest", &NoisyFit::assumes_rest);
  module.def("fit_noisy", [](const Recording& data, std::optional<bool> feedthrough) {
    return run_job(
        [&](Workers& workers) { return fit_noisy(data, {std::nullopt, feedthrough}, workers); });
  });
}

}  // namespace

void bind_identify(py::module_& module) {
  local_class<StepResponse>(module, "StepResponse")
      .def(py::init([](const Vector& times, RowMatrix values, bool settles) {
        const Eigen::VectorX<Index> samples = times.cast<Index>();
        return StepResponse{{samples.begin(), samples.end()}, std::move(values), settles};
      }))
      .def_readonly("times", &StepResponse::times)
      .def_readonly("values", &StepResponse::values)
      .def_readonly("settles", &StepResponse::settles)
      .def("settling_samples", &settling_samples)
      .def("mean_delays", &mean_delays);
  bind_theorem(module);
  bind_exact_fit(module);
  bind_noisy_fit(module);
}

}  // namespace gainloop::bindings
