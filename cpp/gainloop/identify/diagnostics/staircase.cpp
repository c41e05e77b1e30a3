#include "gainloop/identify/diagnostics/staircase.hpp"

#include <cmath>

#include "gainloop/data/moves.hpp"

namespace gainloop {
namespace {

constexpr Index kShortestStair = 12;                // samples
constexpr Index kMostStairs = 128;                  // in a run; briefer holds are part of a move
constexpr Index kStepsPerTurn = 3;                  // random levels turn at two steps in three
constexpr double kLeastGainChange = 0.8;            // of the mean gain, which is 40% either way
constexpr double kSameLevel = 0.02, kApart = 0.15;  // of the input's span
constexpr double kRestErrors = 3;                   // standard errors of a mean

}  // namespace

Staircase::Staircase(const Run& run) : y_(run.y), steps_(run.u.channels) {
  const Signal& u = run.u;
  const auto moved = [&](Index from, Index to) {
    std::vector<Index> inputs;
    for (Index j = 0; j < u.channels; ++j) {
      if (u.at(from, j) != u.at(to, j)) inputs.push_back(j);
    }
    return inputs;
  };
  std::vector<Hold> holds;
  for (Index first = 0; first < u.samples;) {
    const Index end = first + first_move(u.rows(first, u.samples));
    if (end - first >= std::max(kShortestStair, u.samples / kMostStairs)) {
      holds.push_back({first, end});
    }
    first = end;
  }

  for (std::size_t h = 1; h < holds.size(); ++h) {
    const Hold from = holds[h - 1], to = holds[h];
    const std::vector<Index> inputs = moved(from.first, to.first);
    if (inputs.size() != 1 || to.first - from.end > to.end - to.first) continue;
    const double before = u.at(from.first, inputs[0]), after = u.at(to.first, inputs[0]);
    steps_[inputs[0]].push_back({from, to, before / 2 + after / 2, after - before});
  }
  for (std::vector<Step>& steps : steps_) {
    Index turns = 0;
    for (std::size_t s = 1; s < steps.size(); ++s) {
      turns += (steps[s].size > 0) != (steps[s - 1].size > 0);
    }
    if (kStepsPerTurn * turns > Index(steps.size())) steps.clear();
  }
}

/// The mean of the hold's last quarter. Its doubt has the noise, and what the slope there would add
/// over a whole hold.
Staircase::Rest Staircase::rest_in(Hold hold, Index output) const {
  const Index quarter = (hold.end - hold.first) / 4;
  Eigen::ArrayXd readings(2 * quarter);
  y_.read_channel(output, hold.end - 2 * quarter, 2 * quarter, readings.data());
  const double last = readings.tail(quarter).mean(), earlier = readings.head(quarter).mean();
  const double noise = (readings.tail(quarter) - last).matrix().stableNorm() / double(quarter - 1);
  return {last, std::hypot(4 * (last - earlier), kRestErrors * noise)};
}

std::optional<Curvature> Staircase::curvature(Index output, double range) const {
  std::optional<Curvature> found;
  double largest = kLeastGainChange * range;
  for (Index j = 0; j < Index(steps_.size()); ++j) {
    struct Local {
      double level, gain, doubt;
    };
    std::vector<Local> gains;
    double lowest = kInfinity, highest = -kInfinity;
    for (const Step& step : steps_[j]) {
      const Rest from = rest_in(step.from, output), to = rest_in(step.to, output);
      gains.push_back({step.level, (to.reading - from.reading) / step.size,
                       std::hypot(from.doubt, to.doubt) / std::abs(step.size)});
      lowest = std::min(lowest, step.level - std::abs(step.size) / 2);
      highest = std::max(highest, step.level + std::abs(step.size) / 2);
    }
    const double span = highest - lowest;
    std::optional<Curvature> widest;
    double between_levels = 0, at_one_level = 0;
    for (const Local& low : gains) {
      for (const Local& high : gains) {
        const double gap = std::abs(high.gain - low.gain), apart = (high.level - low.level) / span;
        if (gap <= 2 * std::hypot(low.doubt, high.doubt) || apart < 0) continue;
        if (apart < kSameLevel) at_one_level = std::max(at_one_level, gap);
        if (apart < kApart || gap <= between_levels) continue;
        between_levels = gap;
        widest = {output, j, {{low.level, low.gain}, {high.level, high.gain}}};
      }
    }
    // Gains that differ at one level come of a dead time as long as a stair, or of backlash.
    if (widest && between_levels * span > largest && between_levels > 3 * at_one_level) {
      largest = between_levels * span;
      found = widest;
    }
  }
  return found;
}

}  // namespace gainloop
