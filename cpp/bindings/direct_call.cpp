#include "direct_call.hpp"

#include <cstdint>
#include <cstring>
#include <string>

#include "gainloop/linalg/elementwise.hpp"

namespace gainloop::bindings {
namespace {

using Api = py::detail::npy_api;

struct NumPy {
  const Api& api = Api::get();
  PyObject* float64 = py::dtype::of<double>().release().ptr();
};

const NumPy* numpy = nullptr;

EIGEN_ALWAYS_INLINE bool holds_doubles(PyObject* array, Index size) {
  const auto* const fields = py::detail::array_proxy(array);
  return fields->nd == 1 && fields->dimensions[0] == size &&
         (fields->descr == numpy->float64 ||
          numpy->api.PyArray_EquivTypes_(fields->descr, numpy->float64));
}

bool is_named(PyObject* name, const char* wanted) {
  return PyUnicode_IS_ASCII(name) &&
         std::strcmp(static_cast<const char*>(PyUnicode_DATA(name)), wanted) == 0 &&
         static_cast<std::size_t>(PyUnicode_GET_LENGTH(name)) == std::strlen(wanted);
}

EIGEN_ALWAYS_INLINE void copy_doubles(const char* from, Index from_stride, char* to,
                                      Index to_stride, Index count) {
  // Not memcpy: the loads that follow would have to wait for its overlapping stores.
  const auto addresses =
      reinterpret_cast<std::uintptr_t>(from) | reinterpret_cast<std::uintptr_t>(to);
  if (count > 4 && from_stride == sizeof(double) && to_stride == sizeof(double) &&
      addresses % alignof(double) == 0) {
    return copy_values(reinterpret_cast<const double*>(from), count, reinterpret_cast<double*>(to));
  }
  for (Index i = 0; i < count; ++i) {
    std::memcpy(to + i * to_stride, from + i * from_stride, sizeof(double));
  }
}

[[noreturn]] EIGEN_DONT_INLINE void refuse_changed_out() {
  throw Error("`out` changed its type or shape.");
}

[[noreturn]] EIGEN_DONT_INLINE void refuse_out(Index size) {
  const std::string length = std::to_string(size);
  throw Error("`out` must be a writable float64 array of shape (" + length +
              ",). Make it with numpy.empty(" + length + "), or leave it out.");
}

}  // namespace

void prepare_direct_calls() {
  static const NumPy found;
  numpy = &found;
}

EIGEN_DONT_INLINE void Arguments::sort(const char* const* parameters, std::size_t count,
                                       int required, PyObject** result) const {
  bool fits = positional <= 2;
  for (Py_ssize_t i = 0; fits && names != nullptr && i < PyTuple_GET_SIZE(names); ++i) {
    std::size_t place = 0;
    while (place < count && !is_named(PyTuple_GET_ITEM(names, i), parameters[place])) ++place;
    fits = place < count && result[place] == nullptr;
    if (fits) result[place] = values[positional + i];
  }
  if (fits && result[0] != nullptr && result[required - 1] != nullptr) return;
  std::string expected = parameters[0];
  for (int k = 1; k < static_cast<int>(count); ++k) {
    expected +=
        std::string(k == 2 ? ", *, " : ", ") + parameters[k] + (k < required ? "" : "=None");
  }
  throw py::type_error("expected the arguments (" + expected + ")");
}

bool read_plain(PyObject* object, Vector& values) {
  const Index size = values.size();
  if (Py_TYPE(object) == numpy->api.PyArray_Type_) {
    if (!holds_doubles(object, size)) return false;
    const auto* const fields = py::detail::array_proxy(object);
    copy_doubles(fields->data, fields->strides[0], reinterpret_cast<char*>(values.data()),
                 sizeof(double), size);
    return true;
  }
  const bool is_sequence = PyList_CheckExact(object) || PyTuple_CheckExact(object);
  if ((is_sequence ? PySequence_Fast_GET_SIZE(object) : 1) != size) return false;
  for (Index i = 0; i < size; ++i) {
    PyObject* const item = is_sequence ? PySequence_Fast_GET_ITEM(object, i) : object;
    int overflow = 0;
    if (PyFloat_Check(item)) {
      values[i] = PyFloat_AS_DOUBLE(item);
    } else if (PyLong_CheckExact(item)) {
      values[i] = static_cast<double>(PyLong_AsLongLongAndOverflow(item, &overflow));
    } else {
      return false;
    }
    if (overflow != 0) return false;
  }
  return true;
}

py::object result_array(PyObject* out, Index size) {
  if (out == nullptr || out == Py_None) {
    const Py_intptr_t length = size;
    Py_INCREF(numpy->float64);
    out = numpy->api.PyArray_NewFromDescr_(numpy->api.PyArray_Type_, numpy->float64, 1, &length,
                                           nullptr, nullptr, 0, nullptr);
    if (out == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::object>(out);
  }
  const auto* const fields = py::detail::array_proxy(out);
  if (!numpy->api.PyArray_Check_(out) || !holds_doubles(out, size) ||
      (fields->flags & Api::NPY_ARRAY_WRITEABLE_) == 0 || (fields->strides[0] == 0 && size > 1)) {
    refuse_out(size);
  }
  return py::reinterpret_borrow<py::object>(out);
}

void write_result(const Vector& values, const py::object& array) {
  // A custom cost may have changed the array since it was checked.
  if (!holds_doubles(array.ptr(), values.size())) refuse_changed_out();
  const auto* const fields = py::detail::array_proxy(array.ptr());
  copy_doubles(reinterpret_cast<const char*>(values.data()), sizeof(double), fields->data,
               fields->strides[0], values.size());
}

void raise_in_python() { py::detail::try_translate_exceptions(); }

}  // namespace gainloop::bindings
