#include "bindings.hpp"
#include "gainloop/data/hankel.hpp"
#include "gainloop/data/survey.hpp"
#include "gainloop/data/tones.hpp"
#include "gainloop/identify/collinearity.hpp"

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
      .def("input_spans",
           [](const Recording& data) -> Vector { return 2 * data.spread.head(data.inputs); })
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
      .def_readonly("moves", &Survey::moves)
      .def_readonly("changes", &Survey::changes)
      .def_readonly("usual_change", &Survey::usual_change)
      .def_readonly("square_hold", &Survey::square_hold)
      .def_readonly("trend", &Survey::trend)
      .def_readonly("switched_by", &Survey::switched_by)
      .def_readonly("resolution", &Survey::resolution)
      .def_readonly("coarse", &Survey::coarse);
  module.def("survey", [](const Recording& data) {
    return run_job([&](Workers& workers) { return survey(data, workers); });
  });
  module.def("own_shares", [](const Recording& data) {
    return run_job([&](Workers& workers) { return own_shares(data, workers); });
  });
  module.def("tonal_inputs", [](const Recording& data) {
    return run_job([&](Workers& workers) { return tonal_inputs(data, workers); });
  });
}

}  // namespace gainloop::bindings
