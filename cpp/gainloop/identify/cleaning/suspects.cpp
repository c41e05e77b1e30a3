#include "gainloop/identify/cleaning/suspects.hpp"

#include <cmath>
#include <functional>
#include <queue>

#include "gainloop/linalg/quantile.hpp"

namespace gainloop::cleaning {
namespace {

constexpr Index kLongestSpike = 5;
constexpr std::size_t kMostSpikes = 2000;
constexpr double kSpikeJump = 8;  // typical changes, which for white noise is 7.6 sigma

void measure_changes(const Signal& signal, Index channel, Suspects& found) {
  std::vector<double> changes;
  for (Index k = 1; k < signal.samples; k += (signal.samples / 4096) | 1) {
    const double change = std::abs(signal.at(k, channel) - signal.at(k - 1, channel));
    if (change > 0) changes.push_back(change);
  }
  if (changes.empty()) return;
  found.typical_change = quantile(changes, 0.5);
  found.smallest_change = *std::min_element(changes.begin(), changes.end());
}

/// For how many samples from `k` on the signal stays away after a jump; 0 if it does not return.
Index excursion_length(const Signal& signal, Index channel, Index k) {
  const double before = signal.at(k - 1, channel), jump = signal.at(k, channel) - before;
  for (Index length = 1; length <= kLongestSpike; ++length) {
    if (k + length == signal.samples) return length;
    if (std::abs(signal.at(k + length, channel) - before) < 0.5 * std::abs(jump)) return length;
  }
  return 0;
}

/// Whether the signal jumps at `k` alone, like a sensor that is updated now and then.
bool is_lone_jump(const Signal& signal, Index channel, Index k) {
  const auto size = [&](Index at) {
    return std::abs(signal.at(at, channel) - signal.at(at - 1, channel));
  };
  return size(k) > kSpikeJump * std::max(size(k - 1), size(k + 1));
}

}  // namespace

Suspects find_suspects(const Signal& signal, Index channel, Workers& workers) {
  Suspects found;
  measure_changes(signal, channel, found);
  using Spike = std::pair<double, Index>;
  std::priority_queue<Spike, std::vector<Spike>, std::greater<>> largest;
  const auto suspect = [&](Index first, Index length, double size) {
    for (Index k = first; k < first + length; ++k) largest.emplace(size, k);
    while (largest.size() > kMostSpikes) largest.pop();
  };

  std::vector<double> updates;
  Index flat_start = 0, spike_end = 0;
  double previous = signal.at(0, channel);
  for (Index k = 1; k < signal.samples; ++k) {
    const double value = signal.at(k, channel), jump = std::abs(value - previous);
    previous = value;
    if (jump > 0) {
      found.hold_squares += std::pow(double(k - flat_start), 2);
      flat_start = k;
    }
    found.changes += jump > 0;
    if (k - flat_start >= found.flat_length) {
      found.flat_start = flat_start;
      found.flat_length = k - flat_start + 1;
    }
    if (jump > kSpikeJump * found.typical_change && k > spike_end) {
      const Index length = excursion_length(signal, channel, k);
      suspect(k, length, jump);
      if (length == 0 && spike_end == 0 && k <= kLongestSpike) suspect(0, k, jump);
      spike_end = k + length;
      if (length == 0 && is_lone_jump(signal, channel, k) && ++found.updates <= 4096) {
        updates.push_back(jump);
      }
    }
    if (k % 65536 == 0) workers.checkpoint();
  }
  found.hold_squares += std::pow(double(signal.samples - flat_start), 2);
  if (!updates.empty()) found.typical_update = quantile(updates, 0.5);
  for (; !largest.empty(); largest.pop()) found.spikes.push_back(largest.top().second);
  std::sort(found.spikes.begin(), found.spikes.end());
  return found;
}

}  // namespace gainloop::cleaning
