#include "gainloop/identify/online/rolling_gain.hpp"

#include <cmath>

namespace gainloop {

namespace {

Index next_inputs(const Theorem& theorem) { return theorem.feedthrough ? 0 : theorem.inputs; }

Index column_size(const Theorem& theorem) {
  return theorem.constraints() + theorem.outputs + next_inputs(theorem);
}

}  // namespace

void RollingGain::Summary::clear() {
  factor.clear();
  magnitude.setZero();
}

RollingGain::RollingGain(const Theorem& theorem, Index window)
    : theorem_(theorem),
      capacity_(window - theorem.lag - theorem.differenced),
      block_(static_cast<Index>(std::ceil(std::sqrt(double(capacity_))))),
      samples_(Vector::Zero(theorem.window_width() + theorem.inputs + theorem.outputs)),
      differences_(theorem.window_width()),
      columns_(RowMatrix::Zero(capacity_, column_size(theorem) + theorem.inputs + theorem.outputs)),
      recent_{TriangularFactor(column_size(theorem), theorem.constraints()),
              Vector::Zero(theorem.inputs + theorem.outputs)},
      merged_(recent_),
      spare_(recent_),
      blocks_(capacity_ / block_ + 2, recent_),
      tails_(block_, recent_),
      row_(recent_.factor.make_rows(1)) {}

void RollingGain::add(Index column, Summary& summary) {
  const auto stored = columns_.row(column % capacity_);
  const Index channels = summary.magnitude.size(), width = stored.size() - channels;
  row_.row(0).head(width) = stored.head(width);
  summary.factor.absorb(row_, 1);
  summary.magnitude = summary.magnitude.cwiseMax(stored.tail(channels).transpose());
}

/// Turns the whole window into the old stack.
void RollingGain::summarise_blocks() {
  origin_ = first_;
  split_ = end_;
  recent_.clear();
  Index block = (split_ - origin_ + block_ - 1) / block_;
  blocks_[block].clear();
  for (Index column = split_; --block > 0;) {
    blocks_[block] = blocks_[block + 1];
    while (column > origin_ + block * block_) add(--column, blocks_[block]);
  }
}

/// Summarises every tail that starts in the block that first_ has just entered.
void RollingGain::summarise_tails() {
  const Summary* later = &blocks_[(first_ - origin_) / block_ + 1];
  for (Index i = std::min(block_, split_ - first_) - 1; i >= 0; --i) {
    tails_[i] = *later;
    add(first_ + i, tails_[i]);
    later = &tails_[i];
  }
}

void RollingGain::push(const double* u, const double* y) {
  const Index channels = theorem_.inputs + theorem_.outputs, width = theorem_.window_width();
  std::copy_n(samples_.data() + channels, width, samples_.data());
  std::copy_n(y, theorem_.outputs, std::copy_n(u, theorem_.inputs, samples_.data() + width));
  if (++pushed_ <= theorem_.lag + theorem_.differenced) return;

  solved_ = false;
  if (full()) ++first_;
  auto column = columns_.row(end_ % capacity_);
  differences_ = samples_.tail(width);
  if (theorem_.differenced) differences_ -= samples_.head(width);
  theorem_.arrange(differences_.data(), column.data());
  std::copy_n(&differences_[width - channels], next_inputs(theorem_),
              &column[theorem_.constraints() + theorem_.outputs]);
  auto magnitude = column.tail(channels);
  magnitude.setZero();
  for (Index k = theorem_.differenced ? 0 : channels; k <= width; k += channels) {
    magnitude = magnitude.cwiseMax(samples_.segment(k, channels).cwiseAbs().transpose());
  }
  add(end_++, recent_);

  if (!full()) return;
  if (first_ == split_) summarise_blocks();
  if ((first_ - origin_) % block_ == 0) summarise_tails();
}

const std::optional<Theorem::Solution>& RollingGain::solution() {
  if (solved_) return solution_;
  solution_.reset();
  if (full()) {
    merged_ = tails_[(first_ - origin_) % block_];
    spare_ = recent_;
    merged_.factor.absorb(spare_.factor);
    const Vector magnitude = merged_.magnitude.cwiseMax(recent_.magnitude).cwiseMax(1e-150);
    solution_ = theorem_.solve(merged_.factor, capacity_, magnitude);
  }
  solved_ = true;
  return solution_;
}

}  // namespace gainloop
