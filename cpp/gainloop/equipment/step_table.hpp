#pragma once

#include <deque>
#include <vector>

#include "gainloop/control/status.hpp"
#include "gainloop/equipment/sample.hpp"

namespace gainloop::equipment {

/// The last steps of a loop. Adding one never moves the others, so it takes the same time after
/// weeks as at the start.
///
/// A row holds the time, the status, the ticks missed before it, the target, u, y and d. If the
/// applied inputs are read, those follow, and then the inputs that acted. These are known a period
/// later. Without a good reading, the last value stands under the same command; else the command.
class StepTable {
 public:
  /// `sample` gives the sizes. `keep` is the most rows to hold, and may be infinite.
  StepTable(Index inputs, const Sample& sample, double keep);

  void add(double time, Status status, double missed, const Vector& target, const Vector& u,
           const Sample& sample);

  /// Gives the last row the inputs that acted, unless it has them. `applied` may be empty.
  void complete(const Vector& applied);

  /// The row that was completed last, if that has not been taken yet. Else it is empty.
  std::vector<double> take_complete_row();

  RowMatrix rows() const;
  double forgotten() const { return forgotten_; }

  /// Whether any step had a usable reading.
  bool has_good_step() const { return has_good_step_; }

  /// By input, the steps in which its applied value was no good.
  const Vector& unread() const { return unread_; }

 private:
  Index inputs_, width_;
  bool reads_applied_;
  double keep_, count_ = 0, forgotten_ = 0;
  std::deque<double> values_;
  std::vector<double> row_, complete_row_;
  bool is_open_ = false, has_complete_row_ = false, has_good_step_ = false;
  Vector command_, acted_, unread_;
};

}  // namespace gainloop::equipment
