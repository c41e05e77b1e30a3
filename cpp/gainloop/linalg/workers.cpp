#include "gainloop/linalg/workers.hpp"

#include <algorithm>
#include <future>
#include <vector>

namespace gainloop {
namespace {

constexpr auto kPollPeriod = std::chrono::milliseconds(50);

struct Stopped {};

}  // namespace

Workers::Workers(int threads, std::function<void()> poll)
    : threads_(threads), poll_(std::move(poll)) {}

void Workers::checkpoint() {
  if (stopping_) throw Stopped{};
  if (std::this_thread::get_id() != owner_) return;
  const auto now = std::chrono::steady_clock::now();
  if (now - polled_ < kPollPeriod) return;
  polled_ = now;
  poll_();
}

void Workers::run(Index count, const std::function<void(Index)>& task) {
  std::atomic<Index> next{0};
  std::exception_ptr failure;
  const auto guarded = [&](const auto& action) {
    try {
      action();
    } catch (...) {
      if (!stopping_.exchange(true)) failure = std::current_exception();
    }
  };
  const auto drain = [&] {
    for (Index i = next++; i < count; i = next++) {
      checkpoint();
      task(i);
    }
  };

  std::vector<std::future<void>> helpers;
  for (Index i = 1; i < std::min<Index>(threads_, count); ++i) {
    helpers.push_back(std::async(std::launch::async, [&] { guarded(drain); }));
  }
  guarded(drain);
  for (auto& helper : helpers) {
    while (helper.wait_for(kPollPeriod) != std::future_status::ready) {
      guarded([&] { checkpoint(); });
    }
  }
  if (failure) std::rethrow_exception(failure);
}

Index Workers::parts(double operations, double doubles) {
  constexpr double kOperationsWorthAThread = 4e6, kWorkspace = 4e6, kMostParts = 32;
  const double wanted =
      std::min({operations / kOperationsWorthAThread, kWorkspace / doubles, kMostParts});
  Index parts = 1;
  while (2 * static_cast<double>(parts) <= wanted) parts *= 2;
  return parts;
}

}  // namespace gainloop
