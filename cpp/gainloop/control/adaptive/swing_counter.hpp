#pragma once

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Cuts one output's residual, the reading less the model's output, into swings from one turning
/// point to the next.
class SwingCounter {
 public:
  struct Swing {
    double size, steps;
    /// Whether the loop itself may drive it: the model's output swings too, but not much more, and
    /// the reading swings no less. A load that is being rejected fails the last.
    bool follows_moves;
    bool is_in_phase;  ///< With the model's output, as when the plant's gain is larger.
  };

  /// A turn counts once the residual has come back by `least`, and by a share of the last swing.
  /// Returns whether one did; `last` is then that swing.
  bool update(double residual, double modelled, double least);
  const Swing& last() const { return last_; }

  void exchange(const Archive& archive);

 private:
  Swing last_{0, 0, false, false};
  double direction_ = 0;                     // zero before the first reading
  Eigen::Vector2d turn_{0, 0}, peak_{0, 0};  // the residual, and the model's output
  double steps_ = 0, steps_to_peak_ = 0;     // since the turn
  Eigen::Vector3d low_{0, 0, 0},
      high_{0, 0, 0};  // of those two and the reading, since the last swing
};

}  // namespace gainloop
