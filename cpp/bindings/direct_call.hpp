#pragma once

#include <array>
#include <memory>

#include "bindings.hpp"

// Functions that run once per sample skip pybind11's dispatcher and casters, which take several
// hundred nanoseconds and allocate. They read NumPy's array struct through pybind11's own mirror.

namespace gainloop::bindings {

/// Call once, at import.
void prepare_direct_calls();

struct Arguments {
  PyObject* const* values;
  Py_ssize_t positional;
  PyObject* names;

  /// Sorts them by parameter, with null for one that is left out. The first `required` must be
  /// given, and those after the first two are keyword-only.
  template <std::size_t Count>
  std::array<PyObject*, Count> sorted(const char* const (&parameters)[Count], int required) const {
    std::array<PyObject*, Count> result{};
    for (Py_ssize_t i = 0; i < positional && i < 2; ++i) result[i] = values[i];
    if (names != nullptr || positional > 2 || positional < required)
      sort(parameters, Count, required, result.data());
    return result;
  }

  void sort(const char* const* parameters, std::size_t count, int required,
            PyObject** result) const;
};

/// Copies `object` if it is a plain array, list or tuple of as many numbers as `values` has.
/// Runs no Python code and allocates nothing.
bool read_plain(PyObject* object, Vector& values);

/// A new reference to `out`, or to a new array if it is null or None. Raises unless it is a
/// writable array of `size` doubles.
py::object result_array(PyObject* out, Index size);

/// Fills an array that came from `result_array`.
void write_result(const Vector& values, const py::object& array);

/// Sets the Python error for the exception in flight.
void raise_in_python();

/// A Python function that calls `Call` on `target`, and keeps `target` alive.
template <class Target, py::object (*Call)(Target&, const Arguments&)>
py::object direct_function(std::shared_ptr<Target> target, const char* name, const char* doc) {
  using Held = std::shared_ptr<Target>;
  const auto entry = +[](PyObject* self, PyObject* const* values, Py_ssize_t positional,
                         PyObject* names) -> PyObject* {
    try {
      const Held& held = *static_cast<Held*>(PyCapsule_GetPointer(self, nullptr));
      return Call(*held, {values, positional, names}).release().ptr();
    } catch (const std::exception&) {
      raise_in_python();
      return nullptr;
    }
  };
  static PyMethodDef definition{name,
                                reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(entry)),
                                METH_FASTCALL | METH_KEYWORDS, doc};
  const py::capsule self(new Held(std::move(target)),
                         [](void* held) { delete static_cast<Held*>(held); });
  PyObject* const function = PyCFunction_New(&definition, self.ptr());
  if (function == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(function);
}

}  // namespace gainloop::bindings
