#include "gainloop/identify/arx/start.hpp"

#include <cmath>

#include "gainloop/data/moves.hpp"
#include "gainloop/data/survey.hpp"

namespace gainloop {
namespace {

constexpr double kRestingMove = 0.03;  // of half an output's range; less does not count as a move
constexpr Index kRoughSamples = 256;
constexpr Index kPlainRest = 6;     // samples; fewer cannot show their own noise
constexpr Index kRestsInARun = 20;  // a shorter rest cannot show a slow move

bool spans(const Signal& signal, Index channel, Index first, double width) {
  double lowest = kInfinity, highest = -kInfinity;
  for (Index k = first; k < signal.samples && !(highest - lowest >= width); ++k) {
    lowest = std::min(lowest, signal.at(k, channel));
    highest = std::max(highest, signal.at(k, channel));
  }
  return highest - lowest >= width;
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
  const double rise = std::abs(moment) / leverage * n;
  const double noise = (squares - sum * sum / n - explained) / (n - 2);
  // A few samples cannot show their own noise, and one change may be a coarse sensor's flicker.
  const bool is_plain =
      (samples >= kPlainRest && explained > 25 * noise) ||
      (samples < 12 && changes > 1 &&
       explained * least * least > 16 * roughness(signal, channel, kRoughSamples));
  return is_plain && rise > 1;
}

/// Whether the means over the thirds of the first `samples` are within `width` of each other.
bool is_level(const Signal& signal, Index channel, Index samples, double width) {
  const Index third = samples / 3;
  Eigen::Array3d means = Eigen::Array3d::Zero();
  for (Index k = 0; k < 3 * third; ++k) means[k / third] += signal.at(k, channel) / double(third);
  return means.maxCoeff() - means.minCoeff() < width;
}

}  // namespace

Marks early_inputs(const Recording& data, Index samples) {
  Marks early(data.inputs);
  for (Index j = 0; j < data.inputs; ++j) {
    const auto moves_later = [&](const Run& run) {
      return spans(run.u, j, samples, data.spread[j]);
    };
    early[j] = std::none_of(data.runs.begin(), data.runs.end(), moves_later);
  }
  return early;
}

bool steps_early(const Recording& data, Index samples) {
  for (const Run& run : data.runs) {
    for (Index j = 0; j < data.inputs; ++j) {
      const double width = data.spread[j] / 2;
      if (spans(run.u, j, 0, width) && !spans(run.u, j, samples, width)) return true;
    }
  }
  return false;
}

bool rests_before_its_steps(const Recording& data) {
  if (!is_step_test(data)) return false;
  for (const Run& run : data.runs) {
    const Index rest = first_move(run.u);
    if (rest < std::max(2 * kPlainRest, run.u.samples / kRestsInARun)) return false;
    for (Index i = 0; i < data.outputs; ++i) {
      if (!is_level(run.y, i, rest, kRestingMove * data.spread[data.inputs + i])) return false;
    }
  }
  return true;
}

Index end_of_unrest(const Recording& data, const Marks& early) {
  for (const Run& run : data.runs) {
    Index change = run.u.samples;
    for (Index j = 0; j < data.inputs; ++j) {
      if (early[j]) change = std::min(change, first_move(run.u.column(j)));
    }
    if (change == run.u.samples) change = first_move(run.u);
    if (change >= kPlainRest && first_move(run.u) < change) return change;
    for (Index i = 0; i < data.outputs; ++i) {
      if (has_trend(run.y, i, change, kRestingMove * data.spread[data.inputs + i])) return change;
    }
  }
  return 0;
}

}  // namespace gainloop
