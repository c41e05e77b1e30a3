#pragma once

#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop::autotune {

/// What one sensor has shown: where it began, how noisy and how coarse it is, and where it is now.
class OutputWatch {
 public:
  /// Takes a reading, or NaN, and says whether it is believed. A wild one is, if the next is too.
  bool take(double reading);

  /// Ends the rest at the start, from which the noise is measured.
  void end_rest();

  Index rest_readings() const { return Index(rest_.size()); }
  Index steps_unread() const { return unread_; }
  bool is_overdue() const;

  /// Whether a sensor that flickered at rest has read exactly the same for long.
  bool is_frozen() const;

  double last() const { return last_; }
  double lowest() const { return lowest_; }
  double highest() const { return highest_; }
  double start() const { return start_; }

  /// The least change between two readings; infinite if there has been none.
  double resolution() const { return resolution_; }

  /// How far noise and rounding may put a reading off.
  double scatter() const;

  /// Whether it moved steadily during the rest.
  bool was_drifting() const { return was_drifting_; }

 private:
  void describe_rest();

  std::vector<double> rest_;
  bool is_resting_ = true, was_wild_ = false, was_drifting_ = false;
  Index unread_ = 0, usual_gap_ = 0, unchanged_ = 0, rest_changes_ = 0;
  double lowest_ = kInfinity, highest_ = -kInfinity;
  double last_ = 0, start_ = 0, noise_ = 0, resolution_ = kInfinity, largest_change_ = 0;
};

}  // namespace gainloop::autotune
