#include "gainloop/equipment/step_table.hpp"

#include <algorithm>
#include <utility>

namespace gainloop::equipment {

StepTable::StepTable(Index inputs, const Sample& sample, double keep)
    : inputs_(inputs),
      width_(3 + inputs + 2 * sample.y.size() + sample.d.size() + 2 * sample.applied.size()),
      reads_applied_(sample.applied.size() > 0),
      keep_(keep),
      row_(std::size_t(width_)),
      complete_row_(row_),
      command_(Vector::Constant(inputs, std::nan(""))),
      acted_(command_),
      unread_(Vector::Zero(inputs)) {}

void StepTable::add(double time, Status status, double missed, const Vector& target,
                    const Vector& u, const Sample& sample) {
  complete(sample.applied);
  double* cell = row_.data();
  for (const double value : {time, double(status), missed}) *cell++ = value;
  for (const Vector* part : {&target, &u, &sample.y, &sample.d, &sample.applied}) {
    for (const double value : *part) *cell++ = value;
  }
  if (reads_applied_) std::copy_n(u.data(), inputs_, cell);
  for (const double value : row_) values_.push_back(value);
  if (++count_ > keep_) {
    for (Index i = 0; i < width_; ++i) values_.pop_front();
    --count_, ++forgotten_;
  }
  has_good_step_ |= status != Status::kBadMeasurement;
  is_open_ = true;
  if (!reads_applied_) complete(sample.applied);
}

void StepTable::complete(const Vector& applied) {
  if (!is_open_) return;
  for (Index j = 0; reads_applied_ && j < inputs_; ++j) {
    double& cell = row_.end()[j - inputs_];
    if (cell != command_[j]) acted_[j] = command_[j] = cell;
    if (applied.size() > 0) {
      unread_[j] += !is_good(applied[j]);
      acted_[j] = good_or(applied[j], acted_[j]);
    }
    values_.end()[j - inputs_] = cell = acted_[j];
  }
  row_.swap(complete_row_);
  is_open_ = false, has_complete_row_ = true;
}

std::vector<double> StepTable::take_complete_row() {
  return std::exchange(has_complete_row_, false) ? complete_row_ : std::vector<double>();
}

RowMatrix StepTable::rows() const {
  RowMatrix result(Index(count_), width_);
  std::copy(values_.begin(), values_.end(), result.data());
  return result;
}

}  // namespace gainloop::equipment
