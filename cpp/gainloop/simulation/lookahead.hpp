#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Prepares the pieces of a serial job on a second thread, ahead of their use. Rather than wait
/// for that thread, the caller prepares the next piece itself.
class Lookahead {
 public:
  /// `prepare` is called once for each piece at the most, from either thread.
  Lookahead(Index pieces, bool has_thread, std::function<void(Index)> prepare)
      : prepare_(std::move(prepare)), is_ready_(pieces) {
    if (!has_thread) return;
    helper_ = std::async(std::launch::async, [this] {
      while (prepare_next()) continue;
    });
  }

  /// No piece is being prepared afterwards.
  ~Lookahead() { next_ = static_cast<Index>(is_ready_.size()); }

  void await(Index piece) {
    while (!is_ready_[piece]) {
      if (!prepare_next() && helper_.valid()) helper_.get();
    }
  }

 private:
  bool prepare_next() {
    const Index piece = next_++;
    if (piece >= static_cast<Index>(is_ready_.size())) return false;
    prepare_(piece);
    return is_ready_[piece] = true;
  }

  std::function<void(Index)> prepare_;
  std::vector<std::atomic<bool>> is_ready_;
  std::atomic<Index> next_{0};
  std::future<void> helper_;  // last, since its destructor waits for the thread
};

}  // namespace gainloop
