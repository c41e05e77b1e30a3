#pragma once

#include <pybind11/eigen/matrix.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <array>

#include "gainloop/data/recording.hpp"
#include "gil.hpp"

namespace gainloop::bindings {

namespace py = pybind11;

void bind_text(py::module_& module);
void bind_data(py::module_& module);
void bind_cleaning(py::module_& module);
void bind_identify(py::module_& module);
void bind_structures(py::module_& module);
void bind_diagnostics(py::module_& module);
void bind_costs(py::module_& module);
void bind_models(py::module_& module);
void bind_tuning(py::module_& module);
void bind_control(py::module_& module);
void bind_simulation(py::module_& module);
void bind_autotune(py::module_& module);
void bind_equipment(py::module_& module);

/// Borrows a 2-D array of float64 or float32, which the caller keeps alive.
Signal signal_of(const py::array& array);

/// As many threads as GAINLOOP_THREADS or the machine allows, stopped by Ctrl-C. `poll` is called
/// now and then, with the GIL.
Workers make_workers(std::function<void()> poll);

template <class Value>
py::object as_object(Value&& value) {
  if constexpr (std::is_base_of_v<py::handle, std::decay_t<Value>>) {
    return py::reinterpret_borrow<py::object>(value);
  } else {
    return py::cast(std::forward<Value>(value), py::return_value_policy::copy);
  }
}

/// function(values...), in a way that survives the interpreter's exit. The GIL must be held.
template <class... Values>
py::object call_python(py::handle function, Values&&... values) {
  const std::array<py::object, sizeof...(Values)> held{as_object(std::forward<Values>(values))...};
  PyObject* arguments[sizeof...(Values) + 1] = {};
  for (std::size_t i = 0; i != held.size(); ++i) arguments[i + 1] = held[i].ptr();
  PyObject* const result = call_object(function.ptr(), arguments + 1, held.size());
  if (result == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(result);
}

/// Returns job(workers), run without the GIL. If `progress` is given, it is called now and then
/// with the share that is done.
template <class Job>
auto run_job(Job job, py::handle progress = {}) {
  const Workers* running = nullptr;
  Workers workers = make_workers([&] {
    if (progress) call_python(progress, running->progress());
  });
  running = &workers;
  const WithoutGil released;
  return job(workers);
}

/// A class that the modules for other instruction sets do not see.
template <class Type, class... Options>
auto local_class(py::handle scope, const char* name) {
  return py::class_<Type, Options...>(scope, name, py::module_local());
}

}  // namespace gainloop::bindings
