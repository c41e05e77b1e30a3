#pragma once

#include <optional>
#include <vector>

#include "gainloop/identify/exact/theorem.hpp"

namespace gainloop {

/// The theorem's gain over the last `window` samples.
///
/// Nothing is ever subtracted, so a sample that has left the window leaves no trace. The columns
/// form a queue of two stacks: new ones join one growing factor; for the old ones there is a factor
/// of every tail, and leaving means moving on to the next. Tails are kept only at the starts of
/// blocks and within the oldest block, which keeps the memory near that of the samples.
class RollingGain {
 public:
  /// The window must hold at least one column: lag + 1 samples, and one more if differenced.
  RollingGain(const Theorem& theorem, Index window);

  /// Takes finite u[k] and y[k]. Allocates nothing; three row updates, amortised.
  void push(const double* u, const double* y);

  bool full() const { return end_ - first_ == capacity_; }
  const Theorem& theorem() const { return theorem_; }

  /// Empty until the window is full, and whenever its input is not exciting.
  const std::optional<Theorem::Solution>& solution();

 private:
  /// A stretch of columns, and how large each channel gets in them.
  struct Summary {
    TriangularFactor factor;
    Vector magnitude;

    void clear();
  };

  void add(Index column, Summary& summary);
  void summarise_blocks();
  void summarise_tails();

  Theorem theorem_;
  Index capacity_, block_;
  Vector samples_, differences_;  // the newest window, raw and as the theorem sees it
  RowMatrix columns_;             // a ring; each row is a column, then its channels' magnitudes
  Summary recent_, merged_, spare_;
  std::vector<Summary> blocks_, tails_;
  RowMatrix row_;
  Index pushed_ = 0;
  Index first_ = 0, end_ = 0;     // the columns in the window
  Index origin_ = 0, split_ = 0;  // the old stack was made of columns origin_ ... split_ - 1
  bool solved_ = false;
  std::optional<Theorem::Solution> solution_;
};

}  // namespace gainloop
