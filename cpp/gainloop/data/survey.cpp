#include "gainloop/data/survey.hpp"

#include <cmath>

#include "gainloop/data/moves.hpp"
#include "gainloop/linalg/quantile.hpp"

namespace gainloop {
namespace {

constexpr Index kSurveyedRows = 65536;
constexpr Index kManyRuns = 5, kShortRun = 100;
constexpr double kTrending = 0.88;  // a correlation with time; one step has at most 0.87
constexpr double kSmallMove = 0.15, kManyMoves = 30;  // of the input's span; random levels have 0.3
constexpr double kGlide = 5;  // changes in a move, as a controller makes while its plant answers
constexpr Index kMostCountedMoves = 8192;
constexpr Index kCoarseLevels = 8, kCoarseRows = 1024;  // of a sensor over its output's whole range
constexpr double kFinestStep = 1e-11;  // of a channel's magnitude: less is floating point's own
constexpr std::size_t kFewestSwitches = 6, kMostSwitches = 400;
constexpr Index kLongestSwitchDelay = 2;
constexpr double kMissedSwitches = 0.3;  // samples past the threshold without one, for each switch
constexpr double kPlainJump = 3;         // usual changes; a larger one at a switch is feedthrough

double change_at(const Signal& signal, Index k, Index channel) {
  return signal.at(k, channel) - signal.at(k - 1, channel);
}

/// The first samples at which an input changes. Empty unless it has just two levels.
std::vector<Index> switches_of(const Signal& u, Index input) {
  std::vector<Index> switches;
  for (Index k = 1; k < u.samples && switches.size() < kMostSwitches; ++k) {
    if (change_at(u, k, input) == 0) continue;
    if (!switches.empty() && u.at(k, input) != u.at(switches.back() - 1, input)) return {};
    switches.push_back(k);
  }
  return switches;
}

double square_hold_of(const std::vector<Index>& at) {
  if (at.size() <= 8) return 0;
  for (std::size_t s = 3; s < at.size(); ++s) {
    if (at[s] - at[s - 2] != at[2] - at[0]) return 0;
  }
  return double(std::max(at[1] - at[0], at[2] - at[1]));
}

/// Whether the input switches just when `sign` times the output, `delay` samples earlier, has
/// passed a threshold: a high one for the even switches, and a low one for the odd.
bool switches_at_thresholds(const Run& run, const std::vector<Index>& at, Index output, Index delay,
                            double sign) {
  const auto reading = [&](Index k, std::size_t s) {
    return (s % 2 == 0 ? sign : -sign) * run.y.at(k - delay, output);
  };
  std::vector<double> readings[2];
  for (std::size_t s = 1; s < at.size(); ++s) readings[s % 2].push_back(reading(at[s], s));
  const double thresholds[2] = {quantile(readings[0], 0.15), quantile(readings[1], 0.15)};
  double allowed = kMissedSwitches * double(at.size());
  for (std::size_t s = 1; s < at.size() && allowed >= 0; ++s) {
    for (Index k = at[s - 1] + 1; k < at[s]; ++k) allowed -= reading(k, s) >= thresholds[s % 2];
  }
  return allowed >= 0;
}

bool jumps_at_switches(const Run& run, const std::vector<Index>& at, Index output, Index late) {
  std::vector<double> jumps, usual;
  for (std::size_t s = 1; s < at.size(); ++s) {
    jumps.push_back(std::abs(change_at(run.y, at[s] + late, output)));
    for (Index k = at[s - 1] + 1; k < at[s] && Index(usual.size()) < kSurveyedRows; ++k) {
      if (const double change = change_at(run.y, k, output)) usual.push_back(std::abs(change));
    }
  }
  return !usual.empty() && quantile(jumps, 0.5) > kPlainJump * quantile(usual, 0.5);
}

/// Whether the output, times `sign`, turns back one row after the even switches, and the reverse.
/// That is a quick plant's answer. A reading that is logged late goes on through its threshold.
bool turns_after_switches(const Run& run, const std::vector<Index>& at, Index output, double sign) {
  double before = 0, after = 0;
  for (std::size_t s = 1; s + 1 < at.size(); ++s) {
    const double way = s % 2 == 0 ? sign : -sign;
    if (at[s] - at[s - 1] > 1) before += way * change_at(run.y, at[s], output);
    if (at[s + 1] - at[s] > 1) after += way * change_at(run.y, at[s] + 2, output);
  }
  return before < 0 && after > 0;
}

Index switching_output(const Run& run, const std::vector<Index>& at) {
  // An input that switches at nearly every sample would pass whatever the outputs do.
  if (at.size() < kFewestSwitches || double(at.back() - at[0]) < 1.7 * double(at.size())) return -1;
  for (Index i = 0; i < run.y.channels; ++i) {
    // A delay of -1 is a reading that was logged a row late.
    for (Index delay = -1; delay <= kLongestSwitchDelay; ++delay) {
      for (const double sign : {1.0, -1.0}) {
        const bool is_late = delay < 0;
        if (switches_at_thresholds(run, at, i, delay, sign) &&
            !jumps_at_switches(run, at, i, is_late) &&
            !(is_late && turns_after_switches(run, at, i, sign))) {
          return i;
        }
      }
    }
  }
  return -1;
}

/// Quantised readings change by multiples of one step, and more often than the inputs move.
double resolution_of(const Signal& y, Index output, Index stride, Index input_moves) {
  std::vector<double> changes;
  for (Index k = stride; k < y.samples; k += stride) {
    const double change = std::abs(y.at(k, output) - y.at(k - stride, output));
    if (change > 0) changes.push_back(change);
  }
  if (changes.empty() || double(changes.size()) >= 0.8 * double(y.samples / stride)) return 0;
  const double step = *std::min_element(changes.begin(), changes.end());
  Index multiples = 0;
  for (const double change : changes) {
    const double steps = change / step;
    if (steps >= 10.5) continue;
    if (std::abs(steps - std::rint(steps)) >= 0.04 * steps) return 0;
    ++multiples;
  }
  return multiples > input_moves ? step : 0;
}

double trend_of(const Signal& u, Index input, Index stride, double spread) {
  const Index count = (u.samples + stride - 1) / stride;
  Vector values(count);
  for (Index k = 0; k < count; ++k) values[k] = (u.at(k * stride, input) - u.at(0, input)) / spread;
  values.array() -= values.mean();
  return values.normalized().dot(Vector::LinSpaced(count, -1, 1).normalized());
}

/// Adds the changes between rows, and to `travel` the sum of their sizes.
void count_changes(const Signal& u, Survey& found, Vector& travel, Workers& workers) {
  constexpr Index kRowsCompared = 1024;
  Eigen::ArrayXd values(kRowsCompared + 1), sizes;
  for (Index first = 1; first < u.samples; first += kRowsCompared) {
    const Index count = std::min(kRowsCompared, u.samples - first);
    for (Index j = 0; j < u.channels; ++j) {
      u.read_channel(j, first - 1, count + 1, values.data());
      sizes = (values.segment(1, count) - values.head(count)).abs();
      found.changes[j] += double((sizes > 0).count());
      travel[j] += sizes.sum();
    }
    workers.checkpoint();
  }
}

}  // namespace

Survey survey(const Recording& data, Workers& workers) {
  const Index m = data.inputs;
  Survey found;
  Vector travel = found.changes = found.square_hold = Vector::Zero(m);
  for (const Run& run : data.runs) count_changes(run.u, found, travel, workers);
  found.moves = count_moves(data, kMostCountedMoves);
  found.is_step_test = is_step_test(data);
  found.has_many_short_runs = data.run_count() >= kManyRuns && data.longest_run() < kShortRun;

  const Run& longest = data.longest();
  const Index stride = 1 + longest.u.samples / kSurveyedRows;
  const Signal thinned = longest.u.rows(0, longest.u.samples, stride);
  const bool is_whole = stride == 1 && data.run_count() == 1 && found.moves < kMostCountedMoves;
  const Index moves =
      is_whole ? found.moves : count_moves(thinned, data.input_spans(), kSurveyedRows);
  found.resolution.resize(data.outputs);
  Marks coarse(data.outputs);
  for (Index i = 0; i < data.outputs; ++i) {
    const double step = resolution_of(longest.y, i, stride, moves);
    found.resolution[i] = step > kFinestStep * data.magnitude[m + i] ? step : 0;
    const Index rows = longest.y.samples;
    coarse[i] = has_few_levels(longest.y, i, rows, 1 + rows / kCoarseRows, kCoarseLevels);
  }

  // A controller that reads a coarse sensor moves in large steps.
  const auto changes = found.changes.array();
  const Marks is_small = travel.array() < kSmallMove * changes * data.input_spans().array();
  found.smooth = changes > double(data.samples()) / 2;
  const Marks glides = changes >= std::max(kGlide * double(found.moves), 2 * kGlide);
  found.wandering = found.smooth || glides ||
                    ((is_small || Marks::Constant(m, coarse.any())) && changes >= kManyMoves);

  found.trending.setConstant(m, false);
  found.switched_by.resize(m);
  for (Index j = 0; j < m; ++j) {
    const std::vector<Index> switches = switches_of(longest.u, j);
    if (data.run_count() == 1) {
      found.square_hold[j] = square_hold_of(switches);
      found.trending[j] = std::abs(trend_of(longest.u, j, stride, data.spread[j])) > kTrending;
    }
    // Any square wave seems to switch at thresholds. A real loop is that regular only if its sensor
    // is too coarse to show noise.
    const Index by = switching_output(longest, switches);
    found.switched_by[j] = by >= 0 && (coarse[by] || found.square_hold[j] == 0) ? by : -1;
    workers.checkpoint();
  }
  return found;
}

double roughness(const Signal& signal, Index channel, Index samples) {
  const Index end = std::min(signal.samples, samples);
  double squares = 0;
  for (Index k = 2; k < end; ++k) {
    squares += std::pow(change_at(signal, k, channel) - change_at(signal, k - 1, channel), 2);
  }
  return squares / double(6 * (end - 2));
}

bool has_few_levels(const Signal& signal, Index channel, Index end, Index stride, Index most) {
  std::vector<double> levels;
  for (Index k = 0; k < end; k += stride) {
    const double value = signal.at(k, channel);
    if (std::find(levels.begin(), levels.end(), value) != levels.end()) continue;
    if (static_cast<Index>(levels.size()) == most) return false;
    levels.push_back(value);
  }
  return true;
}

}  // namespace gainloop
