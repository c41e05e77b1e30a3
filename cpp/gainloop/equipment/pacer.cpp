#include "gainloop/equipment/pacer.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/types.hpp"

namespace gainloop::equipment {

void Pacer::wait(Clock& clock) {
  double present = now(clock);
  while (present < due()) {
    const double left = std::min(due() - present - waiting_.spin, period_);
    if (left <= 0) {
      present = now(clock);
      continue;
    }
    if (clock.should_stop()) break;
    const double seconds = std::min(left, waiting_.longest_sleep);
    clock.sleep(seconds);
    present = now(clock, seconds);
    if (seconds == left && !waiting_.repeats) break;
  }
  began_ = present;
  if (tick_ == 0) origin_ = began_;
  missed_ = std::max(std::floor((began_ - due()) / period_ + 1e-9), 0.0);
  tick_ += missed_;
}

void Pacer::finish_step(Clock& clock) {
  const double present = now(clock), late = std::max(began_ - due(), 0.0);
  ++timing_.steps;
  timing_.skipped = std::int64_t(std::min(double(timing_.skipped) + missed_, 1e18));
  timing_.total_lateness += late;
  timing_.max_lateness = std::max(timing_.max_lateness, late);
  timing_.max_work = std::max(timing_.max_work, present - began_);
  ++tick_;
  timing_.overruns += present - due() > 1e-9 * period_;
}

/// Never less than before. Across a jump, only the time `slept` is known to have passed.
double Pacer::now(Clock& clock, double slept) {
  const double reading = clock.now();
  if (!std::isfinite(reading)) {
    throw Error("`clock.monotonic()` gave a time that is not finite. Check the clock.");
  }
  if (reading < reading_) {
    jumped_ += reading_ + slept - reading;
    ++timing_.jumps;
  }
  reading_ = reading;
  return reading + jumped_;
}

}  // namespace gainloop::equipment
