#include "gainloop/qp/active_set.hpp"

#include <cmath>

namespace gainloop {
namespace {

bool is_identity(const Matrix& rows) { return rows.rows() == rows.cols() && rows.isIdentity(0); }

}  // namespace

ActiveSet::ActiveSet(const Matrix& W, const Matrix& rows, Vector compliance, Vector cap)
    : lower(Vector::Zero(rows.rows())),
      upper(lower),
      reach_(Matrix::Zero(PackedMatrix::padded(W.rows()), rows.rows())),
      rows_(rows),
      given_compliance_(std::move(compliance)),
      cap_(std::move(cap)),
      unknowns_(W.rows()),
      has_caps_(!cap_.array().isInf().all()),
      is_box_(is_identity(rows)),
      sides_(lower),
      multipliers_(lower),
      factor_(rows.rows()),
      given_(reach_.rows()),
      given_values_(PackedMatrix::padded(rows.rows())),
      values_(given_values_.size()),
      direction_(given_values_.size()) {
  reach_.topRows(unknowns_) = W * rows.transpose();
  gram_ = rows * reach_.topRows(unknowns_);
  add_compliance();
  working_.reserve(rows.rows());
}

void ActiveSet::set_problem(const Matrix& W, const Matrix& rows) {
  reach_.topRows(unknowns_).noalias() = W.lazyProduct(rows.transpose());
  gram_.noalias() = rows.lazyProduct(reach_.topRows(unknowns_));
  rows_.assign(rows);
  is_box_ = is_identity(rows);
  add_compliance();
  forget();
}

/// Soft rows stay just soft enough never to count as contradicting each other.
void ActiveSet::add_compliance() {
  compliance_ = (given_compliance_.array() > 0)
                    .select(given_compliance_.cwiseMax(1e-12 * gram_.diagonal()), 0.0);
  gram_.diagonal() += compliance_;
  norms_ = gram_.diagonal().cwiseMax(1e-300).cwiseSqrt();
}

void ActiveSet::forget() {
  working_.clear();
  sides_.setZero();
  multipliers_.setZero();
  refactor_from(0);
}

/// Moves the working multipliers along direction_, by `most` or until one reaches zero or its cap.
/// That row then leaves the working set; returns whether one did.
bool ActiveSet::advance(double most) {
  Index blocker = -1;
  double stop = 0;
  for (Index i = 0; i < count(); ++i) {
    const Index row = working_[i];
    const double speed = direction_[i];
    const bool heads_for_cap = speed * sides_[row] > 0 || lower[row] == upper[row];
    const double end = heads_for_cap ? std::copysign(cap_[row], speed) : 0;
    if (speed == 0 || !(std::abs(end - multipliers_[row]) < most * std::abs(speed))) continue;
    most = std::abs((end - multipliers_[row]) / speed);
    blocker = i;
    stop = end;
  }
  if (most == kInfinity) return false;
  for (Index i = 0; i < count(); ++i) {
    const Index row = working_[i];
    multipliers_[row] = i == blocker ? stop : multipliers_[row] + most * direction_[i];
    if (i == blocker || lower[row] == upper[row]) {
      const double side = multipliers_[row] > 0 ? 1 : -1;
      sides_[row] = i == blocker && stop == 0 ? 0 : side;
    }
  }
  if (blocker < 0) return false;
  working_.erase(working_.begin() + blocker);
  refactor_from(blocker);
  return true;
}

/// Returns whether `x` is the answer already: no row was active, and it is inside all of them.
bool ActiveSet::begin(const Vector& x) {
  is_box_ ? copy_values(x.data(), unknowns_, given_values_.data())
          : rows_.multiply(x.data(), given_values_.data());
  if (working_.empty() && is_inside_every_row()) return true;
  const auto is_lifted = [this](Index row) { return sides_[row] != 0 && std::isinf(bound(row)); };
  for (Index row = 0; has_caps_ && row < lower.size(); ++row) {
    if (is_lifted(row)) forget();
  }
  if (std::any_of(working_.begin(), working_.end(), is_lifted)) forget();
  given_ = x;
  return false;
}

bool ActiveSet::is_inside_every_row() const {
  for (Index row = 0; row < lower.size(); ++row) {
    const double value = given_values_[row];
    if (!(lower[row] < value && value < upper[row]) || sides_[row] != 0) return false;
  }
  return true;
}

/// Sets direction_ to the multipliers that put the working rows at their bounds.
void ActiveSet::aim_at_bounds() {
  for (Index i = 0; i < count(); ++i) {
    direction_[i] = given_values_[working_[i]] - bound(working_[i]);
  }
  for (Index row = 0; has_caps_ && row < lower.size(); ++row) {
    if (!is_capped(row)) continue;
    for (Index i = 0; i < count(); ++i)
      direction_[i] -= multipliers_[row] * gram_(working_[i], row);
  }
  factor_.divide(direction_.data());
}

/// Sets `x`, and the rows' values, to what the multipliers make them.
void ActiveSet::place(Vector& x) {
  for (Index first = 0; first < x.size(); first += 4) {
    Eigen::Vector4d part = given_.segment<4>(first);
    for (const Index row : working_) part -= multipliers_[row] * reach_.block<4, 1>(first, row);
    x.segment<4>(first) = part;
  }
  for (Index row = 0; has_caps_ && row < lower.size(); ++row) {
    if (is_capped(row)) x -= multipliers_[row] * reach_.col(row);
  }
  rows_.multiply(x.data(), values_.data());
}

/// How far a row of length 1 can seem to be past its bound.
double ActiveSet::rounding() const { return 64 * kEpsilon * multipliers_.cwiseAbs().dot(norms_); }

/// The row that breaks its condition most, by more than rounding explains; -1 if there is none.
Index ActiveSet::worst_row() {
  for (const Index row : working_) values_[row] = bound(row) + compliance_[row] * multipliers_[row];
  double worst = rounding();
  Index found = -1;
  for (Index row = 0; row < lower.size(); ++row) {
    // A capped row must stay past its bound by what its cap stands for.
    const double value = values_[row];
    const double breach =
        sides_[row] == 0 ? std::max(value - upper[row], lower[row] - value)
        : std::abs(multipliers_[row]) < cap_[row]
            ? 0
            : sides_[row] * (bound(row) + compliance_[row] * multipliers_[row] - value);
    if (!is_past(row, breach, worst)) continue;
    worst = breach / norms_[row];
    found = row;
  }
  return found;
}

/// Adds a row to the working set, first pushing out rows that it depends on.
/// Returns false if none can leave: the rows then contradict each other.
bool ActiveSet::admit(Index row) {
  const bool was_capped = sides_[row] != 0;
  if (!was_capped) sides_[row] = values_[row] > upper[row] ? 1 : -1;
  const double sign = was_capped ? -sides_[row] : sides_[row];
  while (true) {
    const Index others = count();
    for (Index i = 0; i < others; ++i) direction_[i] = -sign * gram_(working_[i], row);
    factor_.divide(direction_.data());
    double size = norms_[row];
    for (Index i = 0; i < others; ++i) size += std::abs(direction_[i]) * norms_[working_[i]];

    working_.push_back(row);
    refactor_from(others);
    const double weakness = factor_.inverse_root(others) * size;
    if (weakness > 0 && weakness < 1 / std::sqrt(8 * kEpsilon)) return true;

    for (Index i = 0; i < others; ++i) {
      if (std::abs(direction_[i]) * norms_[working_[i]] < 1e-11 * size) direction_[i] = 0;
    }
    direction_[others] = sign;
    if (!advance(kInfinity)) return false;
    if (working_.empty() || working_.back() != row) return true;
    working_.pop_back();
    refactor_from(count());
  }
}

bool ActiveSet::iterate(Vector& x) {
  for (Index iteration = 0; iteration < 10 * lower.size() + 20; ++iteration) {
    aim_at_bounds();
    for (Index i = 0; i < count(); ++i) direction_[i] -= multipliers_[working_[i]];
    if (advance(1)) continue;
    place(x);
    if (!std::isfinite(x.sum())) break;
    const Index row = worst_row();
    if (row < 0) return true;
    if (!admit(row)) break;
  }
  forget();
  x = given_;
  return false;
}

bool ActiveSet::solve(Vector& x) { return begin(x) || iterate(x); }

void ActiveSet::respond(const Vector& shifts, Vector& change) {
  rows_.multiply(change.data(), values_.data());
  for (Index i = 0; i < count(); ++i) direction_[i] = values_[working_[i]] - shifts[working_[i]];
  factor_.divide(direction_.data());
  for (Index i = 0; i < count(); ++i) change -= direction_[i] * reach_.col(working_[i]);
}

void ActiveSet::exchange(const Archive& archive) {
  archive.indices("working", working_, lower.size());
  archive.array("sides", sides_);
  archive.array("multipliers", multipliers_);
  for (const Index row : working_) {
    archive.require(std::count(working_.begin(), working_.end(), row) == 1, "working");
  }
  if (archive.restores()) refactor_from(0);
}

}  // namespace gainloop
