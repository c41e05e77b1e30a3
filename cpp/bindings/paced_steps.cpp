#include "paced_steps.hpp"

#include "direct_call.hpp"

namespace gainloop::bindings {
namespace {

// Python reviews a step at least so often, in real time, so that it can save a checkpoint.
constexpr std::chrono::milliseconds kReviewInterval(100);

py::object array_of(const Vector& values) {
  py::object array = result_array(nullptr, values.size());
  write_result(values, array);
  return array;
}

/// Python runs its handlers only between bytecodes, and all of a step may be compiled code.
void handle_signals() {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

bool is_awaitable(const py::object& value) {
  const PyAsyncMethods* const methods = Py_TYPE(value.ptr())->tp_as_async;
  return methods != nullptr && methods->am_await != nullptr;
}

/// Runs `action`, and then `finish` whether or not that threw.
template <class Action, class Finish>
void run_then(Action action, Finish finish) {
  try {
    action();
  } catch (const std::exception&) {
    finish();
    throw;
  }
  finish();
}

}  // namespace

/// One of the functions that read.
struct PacedSteps::Source {
  Source(py::handle source, Vector& into) : values(into) {
    if (source.is_none()) return;
    function = source.attr("function"), convert = source.attr("convert");
  }

  void read() {
    if (!function) return;
    const py::object reading = call_python(function);
    if (has_read && read_plain(reading.ptr(), values)) return;
    values = call_python(convert, reading).cast<Vector>();
    has_read = true;
  }

  Vector& values;
  py::object function, convert;
  bool has_read = false;
};

PythonClock::PythonClock(py::handle functions, std::function<bool()> should_stop)
    : now_(functions.attr("now")),
      sleep_(functions.attr("sleep")),
      check_sleep_(functions.attr("check_sleep")),
      should_stop_(std::move(should_stop)) {}

double PythonClock::now() {
  const double seconds = PyFloat_AsDouble(call_python(now_).ptr());
  if (seconds == -1 && PyErr_Occurred() != nullptr) throw py::error_already_set();
  return seconds;
}

void PythonClock::sleep(double seconds) {
  const py::object result = call_python(sleep_, seconds);
  if (is_awaitable(result)) call_python(check_sleep_, result);
  handle_signals();
}

/// The parts of a StepEvents that every step uses, looked up once.
struct PacedSteps::Events {
  Events(py::handle own, equipment::Sample& sample)
      : events(own),
        guard(own.attr("signals")),
        write(own.attr("actuator").attr("write")),
        write_row(own.attr("write_row")),
        on_step(own.attr("on_step")),
        is_stopped(own.attr("is_stopped")),
        statuses(own.attr("statuses")),
        signals(guard.cast<SignalFlags&>()),
        actuator(own.attr("actuator").cast<ActuatorState&>()),
        clock(own.attr("clock"), [this] { return should_stop(); }),
        sources{{own.attr("sensors").attr("y"), sample.y},
                {own.attr("sensors").attr("d"), sample.d},
                {own.attr("sensors").attr("applied"), sample.applied}} {}

  template <class... Values>
  py::object operator()(const char* name, Values&&... values) const {
    return call_python(events.attr(name), std::forward<Values>(values)...);
  }

  bool should_stop() const {
    return actuator.is_exiting || (!is_stopped.is_none() && py::bool_(call_python(is_stopped)));
  }

  void write_input(const Vector& u) const {
    if (actuator.is_exiting) return;
    actuator.is_writing = true, actuator.is_closing = actuator.is_safe = false;
    run_then(
        [&] {
          const py::object result = call_python(write, array_of(u));
          if (is_awaitable(result)) call_python(events.attr("actuator").attr("check"), result);
          actuator.last = u;
        },
        [&] { actuator.is_writing = false; });
  }

  /// Around calls to the equipment, as SignalGuard.exchange is.
  template <class Action>
  void exchange(Action action) {
    run_then(
        [&] {
          signals.is_exchanging = true;
          if (signals.has_signal) call_python(guard.attr("begin_exchange"));
          action();
        },
        [&] {
          if (signals.has_signal) call_python(guard.attr("end_exchange"));
          signals.is_exchanging = false;
        });
  }

  /// The exception that `action` raised, if the user tolerates it. Else None.
  template <class Action>
  py::object tolerating(Action action) const {
    try {
      action();
      return py::none();
    } catch (const py::error_already_set& error) {
      if ((*this)("tolerates", error.value()).ptr() != Py_True) throw;
      if (error.trace()) PyException_SetTraceback(error.value().ptr(), error.trace().ptr());
      return error.value();
    }
  }

  py::handle events;
  py::object guard, write, write_row, on_step, is_stopped, statuses;
  SignalFlags& signals;
  ActuatorState& actuator;
  PythonClock clock;
  Source sources[3];
};

void PacedSteps::play(py::handle own) {
  Events events(own, sample);
  while (true) {
    if (events.signals.has_signal) call_python(events.guard.attr("check"));
    handle_signals();
    pacer.wait(events.clock);  // at the end too, so that the last input gets its full period
    if (events.should_stop()) return;
    if (double(step) >= most_steps || pacer.tick() >= most_ticks) break;
    events.signals.requests_to_stop = 0;

    py::object error = read(events);
    const bool is_usual = table && error.is_none() && !(sample.y.array() < low_.array()).any() &&
                          !(sample.y.array() > high_.array()).any();
    if (!is_usual && events("accept_reading", error).ptr() != Py_True) {
      pacer.pass_tick();
      --most_steps;
      continue;
    }
    decide(events);
    write(events, error);
    has_link_failed_ = !error.is_none();
    if (needs_review(error)) events("review", int(status_), error);
    if (!events.on_step.is_none()) {
      call_python(events.on_step, pacer.time(), array_of(sample.y), array_of(u_),
                  py::handle(PyTuple_GET_ITEM(events.statuses.ptr(), int(status_))));
    }
    ++step;
  }
  events("read_last_applied");
}

void PacedSteps::begin(Vector low, Vector high, double keep) {
  low_ = std::move(low), high_ = std::move(high);
  table.emplace(u_.size(), sample, keep);
}

void PacedSteps::add_row(const Vector& u, Status status, const Vector& target) {
  table->add(pacer.time(), status, pacer.missed(), target, u, sample);
}

/// Returns the error that was tolerated, or None. After one, every reading is NaN.
py::object PacedSteps::read(Events& events) {
  py::object error;
  const auto read_all = [&] {
    for (Source& source : events.sources) source.read();
  };
  events.exchange([&] {
    ++read_phase;
    run_then([&] { error = events.tolerating(read_all); },
             [&] {
               ++read_phase;
               if (is_overdue) events("raise_overdue");
             });
  });
  if (!error.is_none()) {
    for (Source& source : events.sources) source.values.setConstant(std::nan(""));
  }
  return error;
}

void PacedSteps::decide(Events& events) {
  if (routine_ && routine_->can_step() && pacer.missed() == 0 && !has_link_failed_) {
    status_ = routine_->step(sample, u_, target_);
    return;
  }
  const py::tuple decision = events("decide", has_link_failed_);
  u_ = decision[0].cast<Vector>();
  status_ = Status(decision[1].cast<int>());
  target_ = decision[2].cast<Vector>();
  routine_ = decision[3].cast<std::shared_ptr<Routine>>();
}

void PacedSteps::write(Events& events, py::object& error) {
  events.exchange([&] {
    py::object failure = events.tolerating([&] { events.write_input(u_); });
    if (!failure.is_none()) {
      error = std::move(failure);
      u_ = events("retract").cast<Vector>();
    }
    add_row(u_, status_, target_);
    if (!events.write_row.is_none()) was_unusual_ |= call_python(events.write_row).ptr() != Py_True;
    pacer.finish_step(events.clock);
  });
}

/// The step after an unusual one is reviewed too, so that Python sees each fault end.
bool PacedSteps::needs_review(const py::object& error) {
  const std::int64_t faults = pacer.timing().skipped + pacer.timing().jumps;
  const bool is_unusual = !routine_ || routine_->watch(sample, u_) || !routine_->can_step() ||
                          !error.is_none() || faults != timing_faults_ ||
                          double(step) >= review_step;
  timing_faults_ = faults;
  const auto now = std::chrono::steady_clock::now();
  if (!std::exchange(was_unusual_, is_unusual) && !is_unusual && now < next_review_) return false;
  next_review_ = now + kReviewInterval;
  return true;
}

}  // namespace gainloop::bindings
