#pragma once

#include <Python.h>

// Before Python 3.14, a daemon thread that asks for the GIL while the interpreter exits is ended
// with pthread_exit. That unwinds its stack, and C++ frames on the way abort the process. So all
// code here that takes the GIL back, or runs Python code that may, goes through these. They leave
// such a thread asleep until the process ends, as Python 3.14 does.

namespace gainloop::bindings {

/// Gives up the GIL for a scope.
class WithoutGil {
 public:
  WithoutGil();
  ~WithoutGil();
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
};

/// Holds the GIL for a scope, on a thread that has it or is inside a WithoutGil.
class WithGil {
 public:
  WithGil();
  ~WithGil();
  WithGil(const WithGil&) = delete;
  WithGil& operator=(const WithGil&) = delete;

 private:
  bool was_released_;
};

/// PyObject_Vectorcall. It may use the place before the first of the `arguments`.
PyObject* call_object(PyObject* function, PyObject** arguments, size_t count);

}  // namespace gainloop::bindings
