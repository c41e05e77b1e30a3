// The part of ActiveSet that changes many rows at once.

#include <cmath>

#include "gainloop/qp/active_set.hpp"

namespace gainloop {
namespace {

constexpr int kMostRounds = 20;
// Of a row's length. If the others leave less unexplained, it takes the care of `admit`.
constexpr double kWeakRow = 1e-3;

}  // namespace

bool ActiveSet::solve_in_blocks(Vector& x) {
  if (begin(x)) return true;
  Swap outcome = Swap::kChanged;
  for (int round = 0; round < kMostRounds && outcome == Swap::kChanged; ++round) {
    outcome = swap_wrong_rows(x);
  }
  return outcome == Swap::kSolved || iterate(x);
}

/// Takes the rows that are unwanted off the working list. Returns the place of the first, or the
/// list's old length.
template <class Test>
Index ActiveSet::drop_rows(Index from, Test is_unwanted) {
  Index kept = from, first = count();
  for (Index position = from; position < count(); ++position) {
    const Index row = working_[position];
    if (is_unwanted(position, row)) {
      sides_[row] = multipliers_[row] = 0;
      first = std::min(first, position);
    } else {
      working_[kept++] = row;
    }
  }
  working_.resize(kept);
  return first;
}

/// Rows that pull the wrong way leave, and rows past their bounds enter. If there are none, `x` is
/// the answer.
ActiveSet::Swap ActiveSet::swap_wrong_rows(Vector& x) {
  const Index before = count();
  aim_at_bounds();
  for (Index i = 0; i < before; ++i) multipliers_[working_[i]] = direction_[i];
  place(x);

  const double tolerance = rounding();
  for (Index row = 0; row < lower.size(); ++row) {
    const double value = values_[row], breach = std::max(value - upper[row], lower[row] - value);
    if (breach <= 0 || sides_[row] != 0 || !is_past(row, breach, tolerance)) continue;
    sides_[row] = value > upper[row] ? 1 : -1;
    working_.push_back(row);
  }
  const bool has_new = count() > before;
  const Index first_gone = drop_rows(0, [&](Index position, Index row) {
    if (position >= before) return false;
    if (lower[row] == upper[row]) sides_[row] = multipliers_[row] > 0 ? 1 : -1;
    return !(multipliers_[row] * sides_[row] >= 0);
  });
  if (!has_new && first_gone == before) return Swap::kSolved;
  const Index from = std::min(first_gone, before);
  refactor_from(from);
  const Index listed = count();
  const Index first_weak = drop_rows(from, [&](Index position, Index row) {
    const double weakness = factor_.inverse_root(position) * norms_[row];
    return !(weakness > 0 && weakness * kWeakRow < 1);
  });
  if (first_weak < listed) refactor_from(first_weak);
  return first_gone < before || count() > before ? Swap::kChanged : Swap::kStalled;
}

}  // namespace gainloop
