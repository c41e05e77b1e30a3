#include "gainloop/identify/arx/start.hpp"

#include <cmath>

namespace gainloop {
namespace {

bool spans(const Signal& signal, Index channel, Index first, double width) {
  double lowest = kInfinity, highest = -kInfinity;
  for (Index k = first; k < signal.samples && !(highest - lowest >= width); ++k) {
    lowest = std::min(lowest, signal.at(k, channel));
    highest = std::max(highest, signal.at(k, channel));
  }
  return highest - lowest >= width;
}

Index first_change(const Signal& u) {
  for (Index k = 1; k < u.samples; ++k) {
    for (Index j = 0; j < u.channels; ++j) {
      if (u.at(k, j) != u.at(0, j)) return k;
    }
  }
  return u.samples;
}

/// The variance of white noise, or more, from the second differences of the first samples.
double roughness(const Signal& signal, Index channel) {
  const Index end = std::min<Index>(signal.samples, 256);
  double squares = 0;
  for (Index k = 2; k < end; ++k) {
    squares += std::pow(
        signal.at(k, channel) - 2 * signal.at(k - 1, channel) + signal.at(k - 2, channel), 2);
  }
  return squares / double(6 * (end - 2));
}

/// Whether a line through the first `samples` rises by more than both its error and `least`.
bool has_trend(const Signal& signal, Index channel, Index samples, double least) {
  if (samples < 3) return false;
  const double n = double(samples), leverage = n * (n * n - 1) / 12;
  double sum = 0, squares = 0, moment = 0;
  Index changes = 0;
  for (Index k = 0; k < samples; ++k) {
    const double value = (signal.at(k, channel) - signal.at(0, channel)) / least;
    changes += signal.at(k, channel) != signal.at(k - 1, channel);
    sum += value;
    squares += value * value;
    moment += value * (double(k) - (n - 1) / 2);
  }
  const double explained = moment * moment / leverage;
  const double noise = (squares - sum * sum / n - explained) / (n - 2);
  // A few samples cannot show their own noise, and one change may be a coarse sensor's flicker.
  const bool is_plain =
      (samples >= 6 && explained > 25 * noise) ||
      (samples < 12 && changes > 1 && explained * least * least > 16 * roughness(signal, channel));
  return is_plain && std::abs(moment) / leverage * n > 1;
}

}  // namespace

bool moves_only_early(const Recording& data, Index samples) {
  for (Index j = 0; j < data.inputs; ++j) {
    const auto moves_later = [&](const Run& run) {
      return spans(run.u, j, samples, data.spread[j]);
    };
    if (std::none_of(data.runs.begin(), data.runs.end(), moves_later)) return true;
  }
  return false;
}

Index end_of_unrest(const Recording& data) {
  for (const Run& run : data.runs) {
    const Index change = first_change(run.u);
    for (Index i = 0; i < data.outputs; ++i) {
      if (has_trend(run.y, i, change, 0.03 * data.spread[data.inputs + i])) return change;
    }
  }
  return 0;
}

}  // namespace gainloop
