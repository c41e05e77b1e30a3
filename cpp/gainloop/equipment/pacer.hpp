#pragma once

#include <cstdint>

namespace gainloop::equipment {

/// In seconds. Any of its functions may throw.
class Clock {
 public:
  virtual double now() = 0;
  virtual void sleep(double seconds) = 0;

  /// Whether to give up a wait.
  virtual bool should_stop() = 0;

 protected:
  ~Clock() = default;
};

/// How to wait on one kind of clock.
struct Waiting {
  double longest_sleep;  ///< Between two looks at whether to stop.
  double spin;           ///< The end of a wait is spent reading the clock, since a sleep ends late.
  bool repeats;          ///< Whether to sleep again after a sleep that ended early.
};

/// Times are in seconds.
struct Timing {
  std::int64_t steps = 0, overruns = 0, skipped = 0, jumps = 0;
  double total_lateness = 0, max_lateness = 0, max_work = 0;
};

/// Tick k is due k periods after the first.
///
/// Ticks that are a whole period late are skipped, since a burst of steps would make a controller
/// faster than it was tuned to be. A jump back of the clock is taken out of the time.
class Pacer {
 public:
  /// `reading` is the clock's at present.
  Pacer(double period, Waiting waiting, double reading)
      : period_(period), waiting_(waiting), origin_(reading), began_(reading), reading_(reading) {}

  /// Sleeps until the tick, or moves on to the latest one.
  void wait(Clock& clock);

  void finish_step(Clock& clock);

  /// Like `finish_step`, for a tick that does not count in the timing.
  void pass_tick() { ++tick_; }

  /// From the first tick to the end of the last wait.
  double time() const { return began_ - origin_; }
  double tick() const { return tick_; }

  /// The ticks that were skipped just before this one.
  double missed() const { return missed_; }
  const Timing& timing() const { return timing_; }

 private:
  double now(Clock& clock, double slept = 0);
  double due() const { return origin_ + tick_ * period_; }

  double period_;
  Waiting waiting_;
  double origin_, began_, reading_;
  double jumped_ = 0;             // how far the clock has gone back in all
  double tick_ = 0, missed_ = 0;  // whole numbers, which a wild clock cannot overflow
  Timing timing_;
};

}  // namespace gainloop::equipment
