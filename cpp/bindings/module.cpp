#include <csignal>
#include <cstdlib>
#include <string>

#include "direct_call.hpp"

namespace gainloop::bindings {

namespace {

int available_cores = 1;

int thread_count() {
  const char* const setting = std::getenv("GAINLOOP_THREADS");
  if (setting == nullptr || *setting == '\0') return available_cores;
  char* end;
  const long count = std::strtol(setting, &end, 10);
  if (*end != '\0' || count < 1 || count > 1024) {
    throw Error("GAINLOOP_THREADS must be a whole number from 1 to 1024. Correct it or unset it.");
  }
  return static_cast<int>(count);
}

int count_cores() {
  const py::module_ os = py::module_::import("os");
  if (!py::hasattr(os, "sched_getaffinity")) {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  }
  return static_cast<int>(py::len(os.attr("sched_getaffinity")(0)));
}

void translate_error(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& error) {
    py::set_error(py::module_::import("gainloop._errors").attr("GainloopError"), error.what());
  }
}

}  // namespace

Workers make_workers(std::function<void()> poll) {
  return Workers(thread_count(), [poll = std::move(poll)] {
    const WithGil held;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    poll();
  });
}

Signal signal_of(const py::array& array) {
  const bool is_float = array.dtype().equal(py::dtype::of<float>());
  if (array.ndim() != 2 || !(is_float || array.dtype().equal(py::dtype::of<double>()))) {
    throw py::type_error("expected a 2-D array of float64 or float32");
  }
  return {static_cast<const char*>(array.data()),
          array.shape(0),
          array.shape(1),
          array.strides(0),
          array.strides(1),
          is_float};
}

}  // namespace gainloop::bindings

PYBIND11_MODULE(GAINLOOP_MODULE, module) {
  using namespace gainloop::bindings;
  available_cores = count_cores();
  prepare_direct_calls();
  py::register_local_exception_translator(translate_error);
  module.def("thread_count", thread_count);
  module.def("has_default_action", [](int signal) { return PyOS_getsig(signal) == SIG_DFL; });
  module.attr("eigen_version") = EIGEN_VERSION_STRING;
  bind_text(module);
  bind_data(module);
  bind_cleaning(module);
  bind_identify(module);
  bind_structures(module);
  bind_diagnostics(module);
  bind_costs(module);
  bind_models(module);
  bind_tuning(module);
  bind_control(module);
  bind_simulation(module);
  bind_autotune(module);
  bind_equipment(module);
}
