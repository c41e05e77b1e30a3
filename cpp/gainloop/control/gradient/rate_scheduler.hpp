#pragma once

#include "gainloop/control/gradient/move_problem.hpp"

namespace gainloop {

/// Slows the loop while the active rows would make it oscillate.
///
/// Each set of active rows is a different linear controller du = J y. Holding several outputs at
/// their limits can invert a nearly singular part of the gain, and there are too many sets to tune
/// for in advance. So each set is judged when it is met: the loop is stable while the spectral
/// radius of J (P(z) - G) / (z - 1) is well below 1. A judgement takes one frequency a step, is
/// remembered, and is rationed, so steps stay short. Only the constructor allocates.
class RateScheduler {
 public:
  RateScheduler(SchedulerSettings scheduler, Index rows);

  /// The share of the move to make, in (0, 1]. Call it once after each solve.
  double scale(MoveProblem& problem);

  /// All that later paces depend on.
  struct Memory {
    double scale = 1, ceiling = 1;  ///< The scale grows back to what the present set allows.
    double credit = 0;              ///< Judgements that may start now.
    Matrix cache;                   ///< Columns of (the key of a set, the scale that it allows).

    // The judgement under way.
    Index frequencies_left = 0;
    double key = 0, allowed = 1;
    Matrix sensitivity;
  };
  const Memory& memory() const { return memory_; }
  void restore(const Memory& memory);

 private:
  void begin_stability_check(MoveProblem& problem, double key);
  void continue_stability_check();
  double spectral_radius(const Matrix& transient);

  SchedulerSettings settings_;
  Memory memory_;
  Vector shifts_, change_;
  Matrix input_, output_;  // a complex vector each, as two columns
};

}  // namespace gainloop
