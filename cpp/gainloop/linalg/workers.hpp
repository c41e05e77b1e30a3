#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <thread>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// The threads of one long job, and the means to stop it.
/// Results must not depend on the thread count, so split work by its size alone (see `parts`)
/// and combine the pieces in order.
class Workers {
 public:
  /// `poll` is called about every 50 ms, on the constructing thread only. It throws to stop the
  /// job.
  Workers(int threads, std::function<void()> poll);

  /// Calls task(0) ... task(count - 1). The first exception stops the rest and is rethrown.
  /// Not to be nested.
  void run(Index count, const std::function<void(Index)>& task);

  /// Long loops call this regularly, from any thread. Throws once the job is to stop.
  void checkpoint();

  /// A job may say what share of it is done, from any thread, for `poll` to show.
  void add_progress(double share) { millionths_ += Index(1e6 * share); }
  void reach(double share) { millionths_ = Index(1e6 * share); }
  double progress() const { return double(millionths_) / 1e6; }

  /// How many pieces are worth making of `operations` multiply-adds, given `doubles` of
  /// workspace for each.
  static Index parts(double operations, double doubles);

 private:
  int threads_;
  std::function<void()> poll_;
  std::thread::id owner_ = std::this_thread::get_id();
  std::chrono::steady_clock::time_point polled_ = std::chrono::steady_clock::now();
  std::atomic<bool> stopping_{false};
  std::atomic<Index> millionths_{0};
};

}  // namespace gainloop
