#include "gainloop/identify/cleaning/sensor_tests.hpp"

#include <cmath>

#include "gainloop/data/moves.hpp"

namespace gainloop::cleaning {
namespace {

constexpr Index kFewestUpdates = 10;  // lone jumps, from which a sensor counts as a slow one

constexpr Index kShortestDropout = 6;    // rows; a shorter one is found as a spike
constexpr double kDropoutSteps = 20;     // of the sensor's resolution; fewer may be a coarse sensor
constexpr Index kDropoutRows = 500;      // enough for a mean
constexpr double kExplainedShare = 0.5;  // of a dropout's depth; with more, the inputs caused it

constexpr double kUnexplainedJump = 0.7;                        // of a spike's height
constexpr double kSpikeScatters = 6, kMostModelScatters = 100;  // for noise, and for model error
constexpr double kSpikeChanges = 5, kSureSpikeChanges = 8;  // typical changes, about one sigma each
constexpr double kLevelStart = 0.05;  // of a spike's height: a start this near its level is at rest
constexpr double kNearRest = 0.1,
                 kRestingShare = 0.6;  // of a spike's height, and of its neighbours

constexpr Index kShortestStuck = 20;   // rows; chance repeats of a coarse sensor are shorter
constexpr double kStuckMargin = 0.15;  // of the stretch, since a fit may place an edge a little off
constexpr Index kFewestTurns = 8;      // white noise turns at two rows in three
constexpr Index kStuckRows = 64;       // enough for the range of a response
constexpr double kMostNoisyRepeats = 0.2;  // of the readings; a coarse sensor repeats more
constexpr double kMissedIfNoisy = 0.02, kMissedIfCoarse = 0.15;  // of the output's usual range
constexpr double kMissedSteps = 4;                               // of the sensor's resolution
constexpr double kGradualStart = 0.3;  // of the output's whole change, in its first sample

/// Whether no input changes from row `first` up to `end`.
bool holds_still(const Signal& u, Index first, Index end) {
  for (Index k = first + 1; k < end; ++k) {
    for (Index j = 0; j < u.channels; ++j) {
      if (u.at(k, j) != u.at(first, j)) return false;
    }
  }
  return true;
}

/// `count` rows from `first` to `last`, both rounded down, less those that would repeat.
Rows spread_rows(double first, double last, Index count) {
  Rows rows;
  for (Index k = 0; k < count; ++k) {
    rows.push_back(static_cast<Index>(first + (last - first) * double(k) / double(count - 1)));
  }
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

/// How far the start of the run is from the level that it then holds; infinite if an input moves.
double unrest_at_start(const FittedOutput& output) {
  if (!holds_still(output.u, 0, kNeighbourhood)) return kInfinity;
  return std::abs(output.y[0] - median(output.y.at(rows_between(0, kNeighbourhood))));
}

/// Whether the reading jumps away from the level at which the plant rests up to row `rest`.
/// No fit is used here, because a fit could adapt to those few rows and hide them.
bool jumps_from_rest(const Readings& y, Index row, Index rest, double noise) {
  if (row >= rest) return false;
  const Vector nearby = y.at(
      rows_between(std::max<Index>(row - kNeighbours, 0), std::min(row + kNeighbours, rest) + 1));
  const double level = median(nearby), jump = std::abs(y[row] - level);
  const Index resting = ((nearby.array() - level).abs() < kNearRest * jump).count();
  return jump > kSureSpikeChanges * noise &&
         double(resting) / double(nearby.size()) > kRestingShare;
}

/// Whether a flat start of the output, up to row `end`, is dead time rather than a stuck sensor.
/// After dead time the output leaves its first reading gradually. A freed sensor jumps.
bool is_dead_time(const FittedOutput& output, Index end) {
  const Readings& y = output.y;
  return end < output.u.samples && holds_still(output.u, end, output.u.samples) &&
         std::abs(y[end] - y[0]) < kGradualStart * std::abs(y[y.size() - 1] - y[0]);
}

/// For how many rows a working sensor may repeat a reading. Updates that come at random leave gaps
/// that grow with the logarithm of their number.
double longest_hold(const Suspects& suspects, Index samples) {
  const double updates = double(std::max(suspects.changes, 2 * kFewestUpdates));
  const double usual = double(samples) / updates, flat = double(suspects.flat_length);
  // A coarse sensor's holds are uneven too, but it changes by one step.
  if (suspects.typical_change < kMissedSteps * suspects.smallest_change) return 2 * usual;
  const double others = double(samples) - flat;
  const double unevenness = (suspects.hold_squares - flat * flat) * updates / (others * others) - 1;
  return usual * (2 + std::sqrt(std::clamp(unevenness, 0.0, 1.0)) * (std::log(updates) + 2));
}

/// Whether a sensor that jitters at the rows `before` ends on one reading. A fit would take that
/// for the settled output. Zero may be a meter's cut-off.
bool has_lost_its_noise(const Readings& y, const Rows& before, const Suspects& suspects) {
  const double least = kMissedSteps * suspects.smallest_change;
  Index turns = 0;
  for (const Index k : before) {
    const double to = y[k] - y[k - 1], from = y[k] - y[k + 1];
    turns += std::min(to, from) > least || std::max(to, from) < -least;
  }
  return y[suspects.flat_start] != 0 && turns >= std::max(kFewestTurns, Index(before.size()) / 5);
}

}  // namespace

Rows dropout_rows(const FittedOutput& output, const Suspects& suspects, double extreme) {
  if (suspects.flat_length < kShortestDropout) return {};
  Readings y = output.y;
  y.signal.samples = output.u.samples;
  const Level level = find_level(y, extreme);
  const Index count = static_cast<Index>(level.rows.size());
  const bool is_far =
      level.distance >= std::max(level.others_range, kDropoutSteps * suspects.smallest_change);
  if (!is_far || count < kShortestDropout || 2 * count >= y.size()) return {};

  Rows inside;
  for (Index k = 0; k < count; k += 1 + count / kDropoutRows) inside.push_back(level.rows[k]);
  const Rows outside = without(spread_rows(0, double(y.size() - 1), kDropoutRows), level.rows);
  if (outside.empty()) return {};
  const double expected_change =
      output.forced_response(inside).mean() - output.forced_response(outside).mean();
  return expected_change / (extreme - y.at(outside).mean()) < kExplainedShare ? level.rows : Rows();
}

Rows spike_rows(const FittedOutput& output, const Suspects& suspects, const Survey& experiment) {
  if (suspects.spikes.empty()) return {};
  const Readings& y = output.y;
  const FittedOutput::Neighbourhoods around = output.around(suspects.spikes);
  // Two updates of a slow sensor that come close together look like a spike.
  const bool is_slow = suspects.updates > std::max(kFewestUpdates, 2 * experiment.moves);
  const double noise = is_slow ? suspects.typical_update : suspects.typical_change;
  const double smallest = (is_slow ? kSureSpikeChanges : kSpikeChanges) * noise;
  const double span = usual_range(y.thinned(), 0.01).width(), unrest = unrest_at_start(output);
  const Index rest = experiment.is_step_test ? first_move(output.u) : 0;

  Rows spikes;
  for (Index k = 0; k < around.expected.size(); ++k) {
    const Index row = suspects.spikes[k];
    const double jump = std::abs(y[row] - median(around.readings.col(k)));
    // Raise the threshold where the plant moves sharply, since model error is large there too.
    const auto forced = around.forced.col(k);
    const double sharpness =
        (forced.tail(kNeighbourhood - 1) - forced.head(kNeighbourhood - 1)).cwiseAbs().maxCoeff();
    double threshold = std::max({kUnexplainedJump * jump, kSpikeScatters * around.scatter[k],
                                 std::min(sharpness, kMostModelScatters * around.scatter[k])});
    // The plant may still be ringing at the start, so only an extreme value counts there.
    if (!experiment.is_step_test && row < kNeighbourhood && unrest >= kLevelStart * jump) {
      threshold += span;
    }
    const bool is_unexplained =
        std::abs(y[row] - around.expected[k]) > std::max(threshold, smallest);
    if (is_unexplained || jumps_from_rest(y, row, rest, noise)) spikes.push_back(row);
  }
  return spikes;
}

Rows stuck_rows(const FittedOutput& output, const Suspects& suspects) {
  const Readings& y = output.y;
  const Index start = suspects.flat_start, length = suspects.flat_length, end = start + length;
  if (length < kShortestStuck || double(length) < longest_hold(suspects, output.u.samples))
    return {};
  if (start == 0 && is_dead_time(output, end)) return {};

  const Rows flat = rows_between(start, end), outside = without(thinned_rows(1, y.size()), flat);
  if (static_cast<Index>(outside.size()) < kShortestStuck) return {};
  double repeats = 0;
  for (const Index k : outside) repeats += y[k] == y[k - 1];
  const bool is_noisy = repeats / double(outside.size()) < kMostNoisyRepeats && start > 0;
  const double margin = kStuckMargin * double(length);
  const Rows inside = spread_rows(double(start) + margin, double(end) - margin, kStuckRows);
  if (is_noisy && end >= output.u.samples && has_lost_its_noise(y, outside, suspects)) return flat;
  // A coarse sensor is flat on a plant that has settled.
  if (!is_noisy && holds_still(output.u, start, inside.back())) return {};

  const Vector expected = output.forced_response(inside);
  const double span = usual_range(y.at(outside), 0.02).width();
  const double allowed = std::max((is_noisy ? kMissedIfNoisy : kMissedIfCoarse) * span,
                                  kMissedSteps * suspects.smallest_change);
  return expected.maxCoeff() - expected.minCoeff() > allowed ? flat : Rows();
}

}  // namespace gainloop::cleaning
