#pragma once

#include <algorithm>

#include "gainloop/linalg/archive.hpp"

namespace gainloop {

struct SwingSettings {
  Vector least_sizes;  ///< By input, the smallest swing that counts. Zero if its scale is unknown.
  double most_steps;   ///< Of a swing that counts towards an oscillation.
  double ripple;       ///< A turn by less than this share of the last swing is part of the next.
};

/// Cuts the inputs into swings, from one turning point to the next, and counts those that follow
/// each other evenly and do not die away. Only the constructor allocates.
class SwingCounter {
 public:
  struct Swing {
    Index input;
    double size, steps;
    double period;  ///< Its steps, and those of the swing before.
    double count;   ///< Of such swings in a row, with this one.
    double growth;  ///< Its size over that of the swing a period earlier; 1 if there was none.
    double low, high;
  };

  SwingCounter(const SwingSettings& settings, const Vector& u);

  /// Call it at every step. Returns the swing that has just ended, if it is one of the input with
  /// the longest run; else null.
  EIGEN_ALWAYS_INLINE const Swing* update(const Vector& u) {
    const double* const inputs = u.data();
    double* const peaks = &state_(0, kPeak);
    const double *directions = &state_(0, kDirection), *slacks = &state_(0, kSlack);
    using Four = Eigen::Array4d;
    bool has_turned = ++now_ >= next_deadline_;
    Index j = 0;
    if (u.size() >= 4) {
      Four beyond = Four::Constant(-1);
      for (; j + 4 <= u.size(); j += 4) {
        const Four height = Four::Map(directions + j) * Four::Map(inputs + j);
        const Four peak = Four::Map(peaks + j).max(height);
        Four::Map(peaks + j) = peak;
        beyond = beyond.max(peak - height - Four::Map(slacks + j));
      }
      has_turned |= beyond.maxCoeff() > 0;
    }
    for (const Index end = j + u.size() % 4; j < end; ++j) {
      const double height = directions[j] * inputs[j];
      peaks[j] = std::max(peaks[j], height);
      has_turned |= peaks[j] - height > slacks[j];
    }
    return has_turned ? end_swings(u) : nullptr;
  }

  bool is_oscillating() const;

  /// Of the input with the longest run. Zero once its next swing is overdue.
  double count() const { return state_(lead_, kCount); }

  void set_least_sizes(const Vector& sizes);
  void take_over(const SwingCounter& other);
  void exchange(const Archive& archive);

 private:
  enum Field {
    kDirection,    // 1 or -1
    kPeak,         // the input times its direction, at the highest since the last turn
    kSlack,        // how far it must come back for that to be a turn
    kTurn,         // the input at the last turn
    kTurnTime,     // when that was noticed
    kDeadline,     // by which the next is due; zero if none is
    kSize,         // of the last swing
    kEarlierSize,  // of the one before
    kSteps,
    kEarlierSteps,
    kCount,
    kWidest,  // of all swings, where the input's scale is unknown
    kFields
  };

  const Swing* end_swings(const Vector& u);
  bool end_swing(Index j, double u);
  double least_size(Index j) const;

  SwingSettings settings_;
  Matrix state_;  // inputs by fields
  double now_ = 0, next_deadline_ = kInfinity;
  Index lead_ = 0;
  Swing last_{};
};

}  // namespace gainloop
