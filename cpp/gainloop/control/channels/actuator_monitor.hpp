#pragma once

#include "gainloop/control/limits.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

struct MonitorSettings {
  Vector ranges;    ///< Of the inputs. Zero where the input's own size must serve.
  double patience;  ///< Steps for which an actuator may fail to approach its command.
  double memory;    ///< Steps after which a gap that stays counts as a load.
};

/// Compares the inputs that acted with the commands, and finds actuators that do not follow. One
/// that moves with its command follows, whatever its offset.
///
/// The laws plan around a stuck actuator as if it were fixed. It is still asked for a small move,
/// so that its return is seen. One that follows is planned from its command, so that moves below
/// its resolution add up. Only the constructor allocates.
class ActuatorMonitor {
 public:
  ActuatorMonitor(MonitorSettings settings, const Limits& limits);

  /// Begins a step, and changes no lasting state until `keep`. If `applied` is null, every actuator
  /// counts as following. An entry that is NaN or absurd tells nothing.
  void read(const double* applied, const Vector& commands);
  void keep();

  // Between `read` and `keep`:
  bool is_idle() const { return is_idle_; }  ///< All follow exactly, as far as is known.
  bool any_stuck() const { return any_stuck_; }
  const Vector& acted() const { return acted_; }
  const Vector& starts() const { return starts_; }  ///< Where each input's next move starts.

  /// For a model that was told of the last moves: what it must add to the last period's inputs, and
  /// then to the present ones.
  const Vector& past_correction() const { return past_correction_; }
  const Vector& present_correction() const { return present_correction_; }

  /// `limits`, with the stuck inputs fixed where they are.
  const Limits& pinned(const Limits& limits);

  /// Sets the `commands` to the `planned` inputs, but moves those of stuck actuators towards
  /// `wishes`, as far as it takes to see a return.
  void command(const Vector& planned, const Vector& wishes, const Limits& limits,
               Vector& commands) const;

  /// 1 for each input that was stuck in the last step.
  Vector stuck() const { return state_.col(kIsStuck); }

  double position(Index input) const { return state_(input, kPosition); }

  void take_over(const ActuatorMonitor& other);
  void exchange(const Archive& archive);

 private:
  enum Field {
    kIsStuck,
    kHasPosition,
    kPosition,    // the last applied input
    kResolution,  // the smallest step that it has made towards a command; zero if none
    kWaited,      // steps since the gap opened, or was last judged
    kProgress,    // towards the command, in that time or while stuck
    kBias,        // the part of the gap that has stayed
    kFields
  };

  /// What is known of an actuator that moves with its command, but not to it.
  enum Tracking {
    kOffset,       // from the command, where it last came to rest
    kStuckOffset,  // the same when it last counted as stuck
    kLastCommand,
    kFirstCommand,  // when its offset was last known
    kFirstPosition,
    kMoveProducts,  // sums over the wait, for the correlation of its moves with the command's
    kMoveSquares,
    kCommandSquares,
    kTrackingFields
  };

  void observe(Index j, double applied, double command);
  void judge(Index j, double applied, double command, double allowed);
  double range(Index j, double command) const;
  double tolerance(Index j, double command) const;

  MonitorSettings settings_;
  Matrix state_, next_, tracking_, next_tracking_;  // inputs by fields
  bool was_idle_ = true, is_idle_ = true, any_stuck_ = false;
  Vector acted_, starts_, past_correction_, present_correction_;
  Limits pinned_;
};

}  // namespace gainloop
