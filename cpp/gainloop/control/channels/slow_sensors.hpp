#pragma once

#include "gainloop/control/problem.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Turns readings that come seldom or late into one at every step.
///
/// Given a model, that is the model's present output plus what the last reading differed from the
/// model when it was taken. Without one it is the last reading. Only the constructor allocates.
class SlowSensors {
 public:
  explicit SlowSensors(ReadingTimes times);

  /// Notes the readings of a call that comes so many periods after the last.
  void receive(const double* y, double elapsed);

  /// Call it once for each period, with the model's outputs at that period's reading.
  void add_modelled(const Vector& outputs);

  /// Replaces the slow sensors' entries. One that is overdue or has never read becomes NaN.
  void complete(Vector& y);

  /// Whether an output's first reading has yet to come, and is not overdue.
  bool awaits(Index i) const { return is_slow(i) && state_(i, kHasRead) == 0 && !is_overdue(i); }

  /// Forgets the model's past, and the readings.
  void restart();

  /// Keeps another's readings. If `has_same_model`, also their distance from the model.
  void take_over(const SlowSensors& other, bool has_same_model);

  void exchange(const Archive& archive);

 private:
  enum Field {
    kHasRead,
    kAge,    // periods since the last reading arrived, or since the start
    kIsNew,  // whether that reading has yet to be compared with the model
    kReading,
    kResidual,
    kFields
  };

  bool is_slow(Index i) const { return times_.periods[i] > 1 || times_.delays[i] > 0; }
  bool is_overdue(Index i) const;
  double modelled(Index i, double ago) const;

  ReadingTimes times_;
  Matrix state_;  // outputs by fields
  Matrix past_;   // the model's outputs, a column for each period, in a ring
  Index newest_ = 0;
  bool has_past_ = false;
};

}  // namespace gainloop
