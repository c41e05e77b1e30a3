#include "gainloop/identify/threshold_law.hpp"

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

  void append_gaps(std::vector<double>& gaps) const {
    for (std::size_t b = 1; b < bands_.size(); ++b) {
      gaps.push_back(bands_[b].lowest - bands_[b - 1].highest);
    }
  }

  /// 1 if the level rises with the reading, -1 if it falls, and 0 if there is only one.
  int direction() const {
    return bands_.size() < 2 ? 0 : bands_[1].level > bands_[0].level ? 1 : -1;
  }

 private:
  struct Band {
    double level, lowest, highest;
  };

  bool is_monotone() const {
    const auto turns = [sign = direction()](const Band& a, const Band& b) {
      return sign * (b.level - a.level) <= 0;
    };
    return std::adjacent_find(bands_.begin(), bands_.end(), turns) == bands_.end();
  }

  std::vector<Band> bands_;  // by reading
};

/// The controller read the output `delay` samples earlier. -1 is a reading logged a row late.
std::optional<ControlLaw> thresholds_at_delay(const Recording& data, Index input, Index output,
                                              Index delay, Workers& workers) {
  // Hysteresis moves the threshold while the input is full on.
  const double full_on = data.highest.row(input).maxCoeff();
  Bands while_on, otherwise;
  ReadingChanges up, down, resting;  // by what the input does meanwhile
  double least_change = kInfinity;
  bool readings_repeat = false;
  for (const Run& run : data.runs) {
    const Index end = run.u.samples + std::min<Index>(delay, 0);
    for (Index k = 1 + std::max<Index>(delay, 0); k < end; ++k) {
      const double level = run.u.at(k, input), last_level = run.u.at(k - 1, input);
      const double reading = run.y.at(k - delay, output);
      if (!(last_level == full_on ? while_on : otherwise).add(level, reading)) return std::nullopt;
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

  std::vector<double> gaps;
  otherwise.append_gaps(gaps);
  // With more than two levels, full on is rare, and the few readings after it leave wide gaps.
  const bool is_on_off = gaps.size() <= 1;
  if (is_on_off) while_on.append_gaps(gaps);
  const double crossings = up.count + down.count, jumps = up.sum + down.sum;
  if (crossings < kFewestCrossings || gaps.empty()) return std::nullopt;
  if (while_on.direction() * otherwise.direction() < 0) return std::nullopt;
  const double sensor_step = readings_repeat ? least_change : 0;
  const double narrow = std::max(kAdjacentReadings * sensor_step, kNarrowGap * jumps / crossings);
  if (quantile(gaps, 0.5) > narrow) return std::nullopt;

  // A plant's reading jumps with the input, both ways, and never ahead of it.
  const bool is_smooth = std::min(up.mean(), down.mean()) < kUsualCrossing * resting.mean();
  const bool is_conclusive = delay > 0 || is_smooth;
  if (is_on_off && !is_conclusive) return std::nullopt;
  return ControlLaw{input, output, is_conclusive, true};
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
