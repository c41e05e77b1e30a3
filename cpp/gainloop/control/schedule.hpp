#pragma once

#include <memory>
#include <vector>

#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// A time in periods. One within rounding of a whole number becomes that number, so that a step at
/// 0.3 s comes at the third period of 0.1 s.
double in_periods(double time, double period);

/// Straight lines between points, and the nearest point's value outside them. Of two points at one
/// time, the second holds from then on.
///
/// A lookup starts from the `place` that the last one left, so a reader that moves through time
/// pays nothing for the number of points.
class Schedule {
 public:
  /// There is a row of `values` for each of the `times`, which never fall.
  Schedule(const Vector& times, RowMatrix values, double period);

  Index channels() const { return values_.cols(); }
  double end() const { return times_[times_.size() - 1]; }

  void at(double time, Index& place, double* values) const;

  /// The mean from `first` to a later time, whose place is `last_place`.
  void mean(double first, double last, Index& place, Index& last_place, double* values) const;

  RowMatrix at(const Vector& times) const;

 private:
  /// Moves `place` to the last point that is not after `time`, or to -1.
  void find(double time, Index& place) const;
  double value(double time, Index place, Index channel) const;
  double integral(double time, Index place, Index channel) const;

  Vector times_;
  RowMatrix values_, slopes_;  // from each point on
  RowMatrix integrals_;        // of the change since the first point
};

/// Follows a Schedule from step to step. Its first step is at time zero.
class ScheduleReader {
 public:
  /// `cells` are the steps ahead at which each cell of the preview begins, and the last one ends.
  ScheduleReader(std::shared_ptr<const Schedule> schedule, std::vector<Index> cells);

  /// Begins a step, so many periods after the last. The time only lasts after `keep`.
  void read(double elapsed);
  void keep() { time_ = next_time_, has_begun_ = true; }

  /// At this step, or some steps later.
  const Vector& values(double ahead = 0);

  /// Writes a column for each cell, counted from `ahead`: its mean, within the bounds, less that of
  /// the cell before. Returns whether any entry is not zero.
  bool changes(double ahead, const Vector& low, const Vector& high, Eigen::Ref<Matrix> result);

  /// Of the last step, in periods; -1 before the first.
  double time() const { return has_begun_ ? time_ : -1; }
  void set_time(double time) { has_begun_ = time >= 0, time_ = std::max(time, 0.0); }

  const std::shared_ptr<const Schedule>& schedule() const { return schedule_; }
  void exchange(const Archive& archive);

 private:
  std::shared_ptr<const Schedule> schedule_;
  std::vector<Index> cells_, places_;
  Index place_ = -1;
  double time_ = 0, next_time_ = 0;
  bool has_begun_ = false;
  Vector values_, before_;
};

}  // namespace gainloop
