#include "gainloop/identify/requirements.hpp"

namespace gainloop {
namespace {

constexpr double kLeastMovement = 4 * kEpsilon;  // of a channel's magnitude; less is rounding

}  // namespace

double samples_needed(const Recording& data, Index lag, bool is_noisy) {
  const Index past = is_noisy ? lag : lag - 1;  // samples of each run that give no equation
  const Index equations = is_noisy ? 4 * data.inputs + 14 : data.inputs + 1;
  return double(data.run_count()) * double(past) + double(equations);
}

bool has_enough_samples(const Recording& data, Index lag, bool is_noisy) {
  return data.longest_run() - (is_noisy ? 2 : 0) >= lag &&
         double(data.samples()) >= samples_needed(data, lag, is_noisy);
}

std::optional<Index> still_channel(const Recording& data) {
  for (Index channel = 0; channel < data.channels(); ++channel) {
    if (!(data.spread[channel] / data.magnitude[channel] > kLeastMovement)) return channel;
  }
  return std::nullopt;
}

}  // namespace gainloop
