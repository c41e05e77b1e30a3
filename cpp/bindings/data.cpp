#include "bindings.hpp"
#include "gainloop/data/hankel.hpp"
#include "gainloop/data/survey.hpp"
#include "gainloop/identify/excitation.hpp"

namespace gainloop::bindings {
namespace {

Recording borrow_runs(const std::vector<std::pair<py::array, py::array>>& arrays) {
  std::vector<Run> runs;
  for (const auto& [u, y] : arrays) runs.push_back({signal_of(u), signal_of(y)});
  return run_job([&](Workers& workers) { return Recording(std::move(runs), workers); });
}

}  // namespace

void bind_data(py::module_& module) {
  local_class<Recording>(module, "Recording")
      .def(py::init(&borrow_runs), py::keep_alive<1, 2>())
      .def_readonly("lowest", &Recording::lowest)
      .def_readonly("highest", &Recording::highest)
      .def_readonly("spread", &Recording::spread)
      .def_readonly("magnitude", &Recording::magnitude)
      .def("input_spans", &Recording::input_spans)
      .def("longest_run", &Recording::longest_run)
      .def("is_finite", [](const Recording& data) { return !data.lowest.hasNaN(); })
      .def("extremes", [](const Recording& data) {
        return py::make_tuple(data.magnitude.maxCoeff(), data.spread.minCoeff());
      });

  module.def("write_hankel", [](const py::array& z, Index depth, Eigen::Ref<Matrix> result) {
    const Signal signal = signal_of(z);
    return run_job(
        [&](Workers& workers) { return write_hankel(signal, depth, result.data(), workers); });
  });
  module.def("has_full_hankel_rank", [](const Recording& data, Index depth) {
    return run_job([&](Workers& workers) { return has_full_hankel_rank(data, depth, workers); });
  });
  module.def("distance_from_span", [](const Recording& data, const RowMatrix& candidate) {
    const SpanTest test =
        run_job([&](Workers& workers) { return distance_from_span(data, candidate, workers); });
    return std::pair(test.distance, test.rank);
  });

  local_class<Survey>(module, "Survey")
      .def_readonly("changes", &Survey::changes)
      .def_readonly("square_hold", &Survey::square_hold)
      .def_readonly("smooth", &Survey::smooth)
      .def_readonly("resolution", &Survey::resolution)
      .def_readonly("is_step_test", &Survey::is_step_test)
      .def_readonly("has_many_short_runs", &Survey::has_many_short_runs)
      .def_property_readonly("has_switched_input", &Survey::has_switched_input);
  module.def("survey", [](const Recording& data) {
    return run_job([&](Workers& workers) { return survey(data, workers); });
  });
  local_class<Excitation>(module, "Excitation")
      .def_readonly("inseparable", &Excitation::inseparable)
      .def_readonly("collinear", &Excitation::collinear)
      .def_readonly("tonal", &Excitation::tonal)
      .def_property_readonly("is_rich", &Excitation::is_rich);
  module.def("judge_excitation", [](const Recording& data) {
    return run_job([&](Workers& workers) { return judge_excitation(data, workers); });
  });
}

}  // namespace gainloop::bindings
