#include "gainloop/control/schedule.hpp"

#include <algorithm>

namespace gainloop {

double in_periods(double time, double period) {
  const double periods = time / period, whole = std::round(periods);
  return std::abs(periods - whole) <= 1e-12 * std::abs(whole) ? whole : periods;
}

Schedule::Schedule(const Vector& times, RowMatrix values, double period)
    : times_(times.unaryExpr([&](double time) { return in_periods(time, period); })),
      values_(std::move(values)),
      slopes_(RowMatrix::Zero(values_.rows(), values_.cols())),
      integrals_(slopes_) {
  for (Index k = 1; k < times_.size(); ++k) {
    if (times_[k] - times_[k - 1] > 1e-100) {
      slopes_.row(k - 1) = (values_.row(k) - values_.row(k - 1)) / (times_[k] - times_[k - 1]);
    }
    integrals_.row(k) =
        integrals_.row(k - 1) +
        (times_[k] - times_[k - 1]) * ((values_.row(k) + values_.row(k - 1)) / 2 - values_.row(0));
  }
  if (times_.size() == 0 || !times_.allFinite() || !integrals_.allFinite()) {
    throw Error("The schedule's times or values are too large to compute with. Use other units.");
  }
}

void Schedule::find(double time, Index& place) const {
  const Index count = times_.size();
  if (place >= 0 && times_[place] > time) place = -1;
  if (place + 1 == count || times_[place + 1] > time) return;
  if (++place + 1 == count || times_[place + 1] > time) return;
  Index stride = 1;
  for (++place; place + stride < count && times_[place + stride] <= time; stride *= 2)
    place += stride;
  const double* const first = times_.data();
  place = std::upper_bound(first + place + 1, first + std::min(place + stride, count), time) -
          first - 1;
}

double Schedule::value(double time, Index place, Index channel) const {
  if (place < 0) return values_(0, channel);
  return values_(place, channel) + slopes_(place, channel) * (time - times_[place]);
}

double Schedule::integral(double time, Index place, Index channel) const {
  if (place < 0) return 0;
  const double since = time - times_[place];
  const double mean = values_(place, channel) + slopes_(place, channel) * (since / 2);
  return integrals_(place, channel) + since * (mean - values_(0, channel));
}

void Schedule::at(double time, Index& place, double* values) const {
  find(time, place);
  for (Index i = 0; i < channels(); ++i) values[i] = value(time, place, i);
}

void Schedule::mean(double first, double last, Index& place, Index& last_place,
                    double* values) const {
  find(first, place);
  find(last, last_place);
  for (Index i = 0; i < channels(); ++i) {
    values[i] = place == last_place
                    ? value((first + last) / 2, place, i)
                    : values_(0, i) + (integral(last, last_place, i) - integral(first, place, i)) /
                                          (last - first);
  }
}

RowMatrix Schedule::at(const Vector& times) const {
  RowMatrix rows(times.size(), channels());
  Index place = -1;
  for (Index k = 0; k < times.size(); ++k) at(times[k], place, rows.row(k).data());
  return rows;
}

ScheduleReader::ScheduleReader(std::shared_ptr<const Schedule> schedule, std::vector<Index> cells)
    : schedule_(std::move(schedule)),
      cells_(std::move(cells)),
      places_(cells_.size(), -1),
      values_(schedule_->channels()),
      before_(values_.size()) {}

void ScheduleReader::read(double elapsed) {
  next_time_ = has_begun_ ? in_periods(std::min(time_ + elapsed, 1e300), 1) : 0;
}

const Vector& ScheduleReader::values(double ahead) {
  Index later = place_;
  schedule_->at(next_time_ + ahead, ahead == 0 ? place_ : later, values_.data());
  return values_;
}

bool ScheduleReader::changes(double ahead, const Vector& low, const Vector& high,
                             Eigen::Ref<Matrix> result) {
  const double now = next_time_ + ahead;
  result.setZero();
  if (now >= schedule_->end()) return false;
  before_ = values(ahead).cwiseMax(low).cwiseMin(high);
  bool is_changing = false;
  for (Index c = 0; c < result.cols(); ++c) {
    const double first = now + double(cells_[c]), last = now + double(cells_[c + 1]);
    if (cells_[c + 1] == cells_[c] + 1) {
      schedule_->at(first, places_[c], values_.data());
    } else {
      schedule_->mean(first - 0.5, last - 0.5, places_[c], places_[c + 1], values_.data());
    }
    for (Index i = 0; i < values_.size(); ++i) {
      const double value = std::clamp(values_[i], low[i], high[i]);
      result(i, c) = value - before_[i];
      is_changing |= value != before_[i];
      before_[i] = value;
    }
  }
  return is_changing;
}

void ScheduleReader::exchange(const Archive& archive) {
  double last = time();
  archive.number("time", last, -1);
  set_time(last);
}

}  // namespace gainloop
