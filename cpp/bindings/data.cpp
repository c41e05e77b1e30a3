#include "bindings.hpp"
#include "gainloop/data/hankel.hpp"
#include "gainloop/data/outliers.hpp"
#include "gainloop/data/survey.hpp"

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
      .def("is_finite", [](const Recording& data) { return !data.lowest.hasNaN(); })
      .def("extremes", [](const Recording& data) {
        return py::make_tuple(data.magnitude.maxCoeff(), data.spread.minCoeff(),
                              data.spread.cwiseQuotient(data.magnitude).minCoeff());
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

  local_class<Outliers>(module, "Outliers")
      .def_readonly("spikes", &Outliers::spikes)
      .def_readonly("flat_start", &Outliers::flat_start)
      .def_readonly("flat_length", &Outliers::flat_length)
      .def_readonly("typical_change", &Outliers::typical_change)
      .def_readonly("smallest_change", &Outliers::smallest_change)
      .def_readonly("changes", &Outliers::changes)
      .def_readonly("updates", &Outliers::updates)
      .def_readonly("typical_update", &Outliers::typical_update);
  module.def("find_outliers", [](const py::array& y, Index channel) {
    const Signal signal = signal_of(y);
    return run_job([&](Workers& workers) { return find_outliers(signal, channel, workers); });
  });
  module.def("find_level", [](const py::array& z, Index channel, double value) {
    const Signal signal = signal_of(z);
    const Level level = run_job([&](Workers&) { return find_level(signal, channel, value); });
    const py::array_t<Index> rows(static_cast<Index>(level.rows.size()), level.rows.data());
    return py::make_tuple(rows, level.distance, level.others_range);
  });

  local_class<Survey>(module, "Survey")
      .def_readonly("moves", &Survey::moves)
      .def_readonly("changes", &Survey::changes)
      .def_readonly("usual_change", &Survey::usual_change)
      .def_readonly("square_hold", &Survey::square_hold)
      .def_readonly("trend", &Survey::trend)
      .def_readonly("switched_by", &Survey::switched_by)
      .def_readonly("resolution", &Survey::resolution);
  module.def("survey", [](const Recording& data) {
    return run_job([&](Workers& workers) { return survey(data, workers); });
  });
}

}  // namespace gainloop::bindings
