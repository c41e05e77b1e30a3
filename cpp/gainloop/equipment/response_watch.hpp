#pragma once

#include <utility>
#include <vector>

#include "gainloop/control/controller.hpp"
#include "gainloop/equipment/sample.hpp"

namespace gainloop::equipment {

/// What a fit says that the outputs should do. For an output that integrates, its rise in one
/// settling time stands in for each gain.
struct ExpectedResponse {
  Matrix gain, errors, disturbance_gain;
  Vector offset;  ///< Empty if it is not known.
  Vector input_spans, input_ranges;
  Vector d;  ///< Until the disturbances are read.
  Marks integrates, is_seldom;
  double settling;  ///< In steps.
};

/// Finds readings that look good, but do not answer the inputs: a probe that has fallen off, and a
/// reading that is frozen. Each output is reported once.
class ResponseWatch {
 public:
  struct Fault {
    Index output;
    Index input;  ///< The one that is at its limit, or -1 if the reading is frozen.
    double steps;
  };

  /// The plant has the input `u`.
  ResponseWatch(ExpectedResponse expected, const Vector& u);

  /// Call it after every step of `controller`, with what was read and written.
  void update(const Sample& sample, const Vector& command, const Controller& controller);

  bool has_faults() const { return !faults_.empty(); }
  std::vector<Fault> take_faults() { return std::exchange(faults_, {}); }

 private:
  /// A column for each of the last blocks of steps.
  class Blocks {
   public:
    explicit Blocks(Index channels);
    double* add();
    Index size() const { return size_; }

    /// The newest has age zero.
    double operator()(Index channel, Index age) const;

   private:
    Matrix values_;
    Index newest_ = 0, size_ = 0;
  };

  void end_block(const Sample& sample, const Vector& command, const Controller& controller);
  void check_limit(Index input, const Limits& limits);
  bool has_frozen(Index output) const;
  bool has_not_answered(Index output, Index input, double side) const;
  bool is_driven(Index output, Index input) const;
  void report(Index output, Index input, double blocks);

  ExpectedResponse model_;
  double block_steps_, steps_ = -1;  // in a block, and so far in this one
  Blocks u_, y_, expected_;

  // By output. `unchanged_` counts blocks.
  Vector last_, sums_, has_changed_, unchanged_, resolution_, is_reported_;
  Vector at_limit_;  // blocks, by input; negative at the lower limit
  std::vector<Fault> faults_;
};

}  // namespace gainloop::equipment
