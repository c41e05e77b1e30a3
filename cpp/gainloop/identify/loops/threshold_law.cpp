#include "gainloop/identify/loops/threshold_law.hpp"

#include <cmath>

#include "gainloop/linalg/quantile.hpp"

namespace gainloop {
namespace {

constexpr Index kLongestReadingDelay = 2;
constexpr std::size_t kMostBands = 1024;   // an input with more levels is as good as unrounded
constexpr double kFewestCrossings = 12;    // fewer could fall in order by chance
constexpr double kAdjacentReadings = 1.5;  // steps of the sensor
constexpr double kNarrowGap = 0.05;        // of the reading's mean change when the input moves
constexpr double kUsualCrossing = 3;       // times its mean change while the input rests
constexpr Index kRowsPerCheckpoint = 65536;

struct ReadingChanges {
  double count = 0, sum = 0;
  double mean() const { return sum / std::max(count, 1.0); }
};

/// The range of readings at each level of an input, for as long as those ranges stay apart.
class Bands {
 public:
  /// False if the reading is within another level's range, or if there are too many levels.
  bool add(double level, double reading) {
    const auto is_below = [](const Band& band, double value) { return band.highest < value; };
    const auto next = std::lower_bound(bands_.begin(), bands_.end(), reading, is_below);
    if (next != bands_.end() && next->lowest <= reading) return next->level == level;
    if (next != bands_.end() && next->level == level) {
      next->lowest = reading;
    } else if (next != bands_.begin() && next[-1].level == level) {
      next[-1].highest = reading;
    } else {
      bands_.insert(next, {level, reading, reading});
      return bands_.size() <= kMostBands && is_monotone();
    }
    return true;
  }

  std::vector<double> gaps() const {
    std::vector<double> widths;
    for (std::size_t b = 1; b < bands_.size(); ++b) {
      widths.push_back(bands_[b].lowest - bands_[b - 1].highest);
    }
    return widths;
  }

 private:
  struct Band {
    double level, lowest, highest;
  };

  bool is_monotone() const {
    const auto by_level = [](const Band& a, const Band& b) { return a.level < b.level; };
    return std::is_sorted(bands_.begin(), bands_.end(), by_level) ||
           std::is_sorted(bands_.rbegin(), bands_.rend(), by_level);
  }

  std::vector<Band> bands_;  // by reading
};

/// The controller read the output `delay` samples earlier. -1 is a reading logged a row late.
std::optional<ControlLaw> thresholds_at_delay(const Recording& data, Index input, Index output,
                                              Index delay, Workers& workers) {
  Bands bands;
  ReadingChanges up, down, resting;  // by what the input does meanwhile
  double least_change = kInfinity;
  bool readings_repeat = false;
  for (const Run& run : data.runs) {
    const Index end = run.u.samples + std::min<Index>(delay, 0);
    for (Index k = 1 + std::max<Index>(delay, 0); k < end; ++k) {
      const double level = run.u.at(k, input), last_level = run.u.at(k - 1, input);
      const double reading = run.y.at(k - delay, output);
      if (!bands.add(level, reading)) return std::nullopt;
      const double change = std::abs(reading - run.y.at(k - delay - 1, output));
      if (change > 0) least_change = std::min(least_change, change);
      readings_repeat |= change == 0;
      if (level != last_level || change > 0) {
        ReadingChanges& changes = level > last_level ? up : level < last_level ? down : resting;
        changes.count += 1;
        changes.sum += change;
      }
      if (k % kRowsPerCheckpoint == 0) workers.checkpoint();
    }
  }

  std::vector<double> gaps = bands.gaps();
  const double crossings = up.count + down.count, jumps = up.sum + down.sum;
  if (crossings < kFewestCrossings || gaps.size() < 2) return std::nullopt;
  const double sensor_step = readings_repeat ? least_change : 0;
  const double narrow = std::max(kAdjacentReadings * sensor_step, kNarrowGap * jumps / crossings);
  if (quantile(gaps, 0.5) > narrow) return std::nullopt;

  // A plant's reading jumps with the input, both ways, and never ahead of it.
  const bool is_smooth = std::min(up.mean(), down.mean()) < kUsualCrossing * resting.mean();
  return ControlLaw{input, output, delay > 0 || is_smooth, true};
}

}  // namespace

std::optional<ControlLaw> threshold_law(const Recording& data, Index input, Index output,
                                        Workers& workers) {
  for (Index delay = kLongestReadingDelay; delay >= -1; --delay) {
    if (const auto law = thresholds_at_delay(data, input, output, delay, workers)) return law;
  }
  return std::nullopt;
}

}  // namespace gainloop
