#pragma once

#include <cmath>
#include <vector>

#include "gainloop/linalg/archive.hpp"
#include "gainloop/linalg/packed_matrix.hpp"
#include "gainloop/qp/working_factor.hpp"

namespace gainloop {

/// The point nearest a given one, in the metric W^-1, with lower <= rows * x <= upper.
///
/// A row with compliance c > 0 is soft: passing its bound by e costs e^2 / (2 c), and its
/// multiplier stops at `cap`. The method is a dual active set that starts from the last answer, so
/// while the same rows stay active a solve is two triangular sweeps. Only the constructor and
/// `exchange` allocate.
class ActiveSet {
 public:
  ActiveSet(const Matrix& W, const Matrix& rows, Vector compliance, Vector cap);

  /// Replaces W and the rows by others of the same shapes. Allocates nothing.
  void set_problem(const Matrix& W, const Matrix& rows);

  /// The caller sets these before each solve.
  Vector lower, upper;

  /// Moves `x`, which has PackedMatrix::padded entries, to the answer. Returns false, and leaves
  /// `x` as it was, if the hard rows contradict each other or after 10 * rows + 20 iterations.
  bool solve(Vector& x);

  /// The same for rows without caps, and much faster where many change at once. It first swaps all
  /// wrong rows in each round (block pivoting). That can cycle, so after 20 rounds it goes on
  /// one row at a time.
  bool solve_in_blocks(Vector& x);

  /// The rows that are at a bound, and not capped.
  const std::vector<Index>& working() const { return working_; }

  /// Which bound a working row is at. Its multiplier does not tell, since that may be zero.
  bool is_at_upper(Index row) const { return sides_[row] > 0; }
  double bound(Index row) const { return is_at_upper(row) ? upper[row] : lower[row]; }

  /// What one unit more of a row's value would save. Zero unless the row is at or past a bound.
  double multiplier(Index row) const { return multipliers_[row]; }

  /// With the working rows as they are: turns a change of the given point into the change of the
  /// answer, when the bounds change by `shifts`.
  void respond(const Vector& shifts, Vector& change);

  /// All that the next answer depends on, to the last bit.
  void exchange(const Archive& archive);
  void forget();

 private:
  Index count() const { return static_cast<Index>(working_.size()); }
  bool is_capped(Index row) const {
    return std::abs(multipliers_[row]) >= cap_[row] &&
           std::find(working_.begin(), working_.end(), row) == working_.end();
  }
  void add_compliance();
  void refactor_from(Index position) { factor_.refactor(gram_, working_, position); }
  bool begin(const Vector& x);
  bool is_inside_every_row() const;
  void aim_at_bounds();
  void place(Vector& x);
  double rounding() const;
  /// Whether a row's breach is more than `least` for each unit of its length.
  bool is_past(Index row, double breach, double least) const {
    return !(breach <= least * norms_[row] + 16 * kEpsilon * std::abs(values_[row]));
  }
  Index worst_row();
  enum class Swap { kSolved, kChanged, kStalled };
  Swap swap_wrong_rows(Vector& x);
  template <class Test>
  Index drop_rows(Index from, Test is_unwanted);
  bool iterate(Vector& x);
  bool advance(double most);
  bool admit(Index row);

  Matrix reach_;  // W rows': how each multiplier moves x
  Matrix gram_;   // rows W rows' + compliance
  PackedMatrix rows_;
  Vector given_compliance_, compliance_, cap_, norms_;
  Index unknowns_;
  bool has_caps_;
  bool is_box_;  // whether the rows are just the unknowns

  std::vector<Index> working_;
  Vector sides_;  // +1 or -1 for working and capped rows, else 0
  Vector multipliers_;
  WorkingFactor factor_;
  Vector given_, given_values_, values_, direction_;
};

}  // namespace gainloop
