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

    bool on_output() const { return kind == Kind::kOutputLimit || kind == Kind::kOutputHinge; }
  };

  /// Input limits first, then output limits, then hinges. Empty where clipping is enough.
  static std::vector<Row> rows_for(const GradientSettings& settings);

  MoveProblem(const GradientSettings& settings, std::vector<Row> rows);

  /// Turns `move` into the answer, with `least` <= move <= `most` to rounding. Output limits that
  /// cannot be met are relaxed, by as little as possible in least squares.
  Status solve(const double* u, const double* y, const Limits& limits, const Vector& least,
               const Vector& most, Vector& move);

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
  Status snap_to_limits(Vector& move) const;

  std::vector<Row> rows_;
  Matrix lost_gain_;
  Matrix normals_;  // rows x inputs
  ActiveSet solver_;
  Matrix limit_normals_, ease_;
  ActiveSet relaxation_;  // finds the least violation; its rows are the limits alone
  Vector least_violation_;
};

}  // namespace gainloop
