#pragma once

#include "gainloop/control/gradient/settings.hpp"
#include "gainloop/control/status.hpp"
#include "gainloop/qp/active_set.hpp"

namespace gainloop {

/// The small quadratic programme that turns the free move into one that respects limits and
/// hinges. Only the constructor allocates.
class MoveProblem {
 public:
  /// One limited input or output, or one channel of a hinge term.
  struct Row {
    enum class Kind { kInputLimit, kOutputLimit, kInputHinge, kOutputHinge } kind;
    Index channel;
    double rate;               ///< The row's bounds are rate * (low - z) and rate * (high - z).
    double low = 0, high = 0;  ///< Of a hinge. Limits come with each solve.
    bool follows_target = false;
    double compliance = 0, cap = kInfinity;
    bool is_pinned = false;
    double rank = 0, size = 1;  ///< Of an output's limits.

    bool on_output() const { return kind == Kind::kOutputLimit || kind == Kind::kOutputHinge; }
  };

  /// Input limits first, then output limits, then hinges. Empty where clipping is enough.
  static std::vector<Row> rows_for(const GradientSettings& settings);

  MoveProblem(const GradientSettings& settings, std::vector<Row> rows);

  /// Turns `move` into the answer, with `least` <= move <= `most` to rounding. Output limits that
  /// cannot be met are relaxed, rank by rank, by as little as possible in least squares.
  Status solve(const double* u, const double* y, const Limits& limits, const Vector& least,
               const Vector& most, Vector& move);

  /// Writes 1 for each output whose upper limit gave way in the last solve, and -1 for the lower.
  void broken_limits(Vector& sides) const;

  void set_target(const double* target);

  /// Allocates nothing.
  void set_gain(const Matrix& gain, const Matrix& metric);

  /// The hinges have the same weights as before.
  void set_hinges(const Cost& input_cost, const Cost& output_cost, double rate);

  const std::vector<Row>& rows() const { return rows_; }
  ActiveSet& solver() { return solver_; }
  void exchange(const Archive& archive);

 private:
  Status relax_output_limits(const double* y, Vector& move);
  void set_limit_normals();
  Status widen_to_least_violation(double rank, const double* y);
  Status snap_to_limits(Vector& move) const;

  std::vector<Row> rows_;
  Matrix lost_gain_;
  Matrix normals_;  // rows x inputs
  ActiveSet solver_;
  Matrix limit_normals_, ease_;

  /// Finds the least violation of one rank. Its rows are the limits alone, divided by their sizes.
  struct Relaxation {
    double rank;
    ActiveSet solver;
  };
  std::vector<Relaxation> relaxations_;        // the last to give way comes first
  Vector least_violation_, attempt_, broken_;  // the last is by row
  bool is_relaxed_ = false;
};

}  // namespace gainloop
