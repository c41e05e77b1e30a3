// Compiled alone and without exceptions. pthread_cleanup_push then needs nothing from the C++
// runtime, which in a wheel is not the one that pthread_exit unwinds with.

#include "gil.hpp"

#ifndef _WIN32
#include <pthread.h>
#include <unistd.h>
#endif

namespace gainloop::bindings {
namespace {

thread_local PyThreadState* released = nullptr;

template <class Action>
void run_or_sleep(Action action) {
#ifdef _WIN32
  action();  // Windows ends a thread without unwinding it
#else
  void (*const sleep_for_ever)(void*) = [](void*) {
    while (true) pause();
  };
  pthread_cleanup_push(sleep_for_ever, nullptr);
  action();
  pthread_cleanup_pop(0);
#endif
}

void release_gil() { released = PyEval_SaveThread(); }

void take_gil() {
  run_or_sleep([] { PyEval_RestoreThread(released); });
  released = nullptr;
}

}  // namespace

WithoutGil::WithoutGil() { release_gil(); }
WithoutGil::~WithoutGil() { take_gil(); }

WithGil::WithGil() : was_released_(released != nullptr) {
  if (was_released_) take_gil();
}

WithGil::~WithGil() {
  if (was_released_) release_gil();
}

PyObject* call_object(PyObject* function, PyObject** arguments, size_t count) {
  PyObject* result = nullptr;
  run_or_sleep([&] {
    result =
        PyObject_Vectorcall(function, arguments, count | PY_VECTORCALL_ARGUMENTS_OFFSET, nullptr);
  });
  return result;
}

}  // namespace gainloop::bindings
