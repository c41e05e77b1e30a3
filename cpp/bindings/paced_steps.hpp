#pragma once

#include <chrono>
#include <functional>

#include "gainloop/equipment/pacer.hpp"
#include "gainloop/equipment/step_table.hpp"
#include "routine.hpp"

namespace gainloop::bindings {

/// What the SignalGuard in Python shares with the steps. They call it only after a signal has come.
struct SignalFlags {
  bool has_signal = false, is_exchanging = false;
  int requests_to_stop = 0;  ///< Signals since the last step.
};

/// What the Actuator in Python shares with the steps. The GIL guards it.
struct ActuatorState {
  Vector last;              ///< What the plant has, as far as is known.
  bool is_writing = false;  ///< Whether a write other than the safe one is under way.
  bool is_closing = false;  ///< Whether the safe write has begun.
  bool is_safe = false;     ///< Whether the last write was the safe input, and returned.
  bool is_exiting = false;  ///< Whether the process is ending. No step writes after that.
};

/// A clock of Python functions.
class PythonClock final : public equipment::Clock {
 public:
  /// `functions` is a ClockFunctions.
  PythonClock(py::handle functions, std::function<bool()> should_stop);

  double now() override;
  void sleep(double seconds) override;
  bool should_stop() override { return should_stop_(); }

 private:
  py::object now_, sleep_, check_sleep_;
  std::function<bool()> should_stop_;
};

/// The steps of `run`, `record` and `autotune`: wait, read, decide, write, and keep a row.
/// Python does the set-up and the ending, and whatever is unusual in a step.
class PacedSteps {
 public:
  /// `sample` has the sizes that are expected. The first reading may change them.
  PacedSteps(equipment::Pacer pacer_at_start, equipment::Sample expected, Index inputs)
      : pacer(pacer_at_start), sample(std::move(expected)), u_(inputs) {}

  /// Makes steps until the loop should stop, or has made enough. `events` is a StepEvents. No
  /// Python object is kept afterwards, since a cycle through the core is never collected.
  void play(py::handle events);

  /// Call it when the sizes are known, before the first decision. `low` and `high` bound the
  /// readings that need no check by Python.
  void begin(Vector low, Vector high, double keep);

  /// Keeps a row for the present reading.
  void add_row(const Vector& u, Status status, const Vector& target);

  equipment::Pacer pacer;
  equipment::Sample sample;
  std::optional<equipment::StepTable> table;
  std::int64_t step = 0;
  double review_step = kInfinity;  ///< Python has put off a warning until this one.
  double most_steps = kInfinity, most_ticks = kInfinity;

  /// Odd during a read. Another thread sets `is_overdue` if one takes too long.
  std::int64_t read_phase = 0;
  bool is_overdue = false;

 private:
  struct Source;
  struct Events;

  py::object read(Events& events);
  void decide(Events& events);
  void write(Events& events, py::object& error);
  bool needs_review(const py::object& error);

  Vector low_, high_, u_, target_;
  Status status_ = Status::kOk;
  std::shared_ptr<Routine> routine_;
  bool was_unusual_ = true, has_link_failed_ = false;  // in the last step
  std::int64_t timing_faults_ = 0;
  std::chrono::steady_clock::time_point next_review_;
};

}  // namespace gainloop::bindings
