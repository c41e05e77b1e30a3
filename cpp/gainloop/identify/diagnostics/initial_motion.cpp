#include "gainloop/identify/diagnostics/initial_motion.hpp"

#include <array>
#include <cmath>

#include "gainloop/data/moves.hpp"
#include "gainloop/identify/diagnostics/trace.hpp"

namespace gainloop {
namespace {

constexpr double kOddsOfMotion = 0.6;  // before the log is seen
// Sizes of such a move, as shares of the output's response.
constexpr double kUsualMotion = 0.3, kPlainMotion = 0.05, kNegligibleMotion = 0.002;
constexpr double kConclusive = 50;           // a log likelihood ratio, capped against overflow
constexpr double kDeviationPerMedian = 1.5;  // of the absolute value of normal noise
constexpr Index kNoiseStretches = 24;
constexpr Index kShortestRest = 3;  // samples; fewer show no slope
constexpr double kUnseenMotion = 100;
constexpr double kLargestMotion = 2;  // a steeper start does not last
constexpr double kSameSlope = 2;      // standard errors

/// Of the least-squares line through value(0) ... value(count - 1).
template <class Value>
double fitted_slope(Index count, Value value) {
  double moment = 0, squares = 0;
  for (Index k = 0; k < count; ++k) {
    const double time = double(k) - double(count - 1) / 2;
    moment += time * value(k);
    squares += time * time;
  }
  return moment / squares;
}

/// The deviation of the residual's slope over `count` samples, from stretches of the first run.
double slope_of_noise(const Recording& data, Index output, Index count,
                      const RowMatrix& predicted) {
  const Run& run = data.runs[0];
  const Index stride = trace_stride(data), last_row = (run.u.samples - 1) / stride;
  const auto residual = [&](Index sample) {
    const Index row = sample / stride;
    const double before = predicted(row, output);
    const double rise = predicted(std::min(row + 1, last_row), output) - before;
    return run.y.at(sample, output) - before - rise * double(sample % stride) / double(stride);
  };
  std::array<double, kNoiseStretches> slopes;
  const Index latest = run.u.samples - count, gaps = kNoiseStretches - 1;
  for (Index s = 0; s < kNoiseStretches; ++s) {
    const Index first = std::min((count * (gaps - s) + latest * s) / gaps, latest);
    slopes[s] = std::abs(fitted_slope(count, [&](Index k) { return residual(first + k); }));
  }
  std::sort(slopes.begin(), slopes.end());
  return kDeviationPerMedian * (slopes[gaps / 2] + slopes[kNoiseStretches / 2]) / 2;
}

/// What an output's slope over the first samples says is still to come, as a share of its response.
struct Lead {
  double to_come = 0, variance = kUnseenMotion * kUnseenMotion;
};

/// The sample up to which an output's predicted `path` goes against `direction`.
Index turning_point(const Vector& path, double direction, Index stride) {
  Index turn = 0;
  for (Index row = 1; row < path.size(); ++row) {
    const double progress = direction * (path[row] - path[0]);
    if (progress < direction * (path[turn] - path[0])) turn = row;
    if (progress > kPlainMotion) break;
  }
  return turn * stride;
}

/// The samples from the step at `rest` for which an output's predicted `path` stays level. It is in
/// shares of the response. A lag's first rise is extrapolated back, and so gives none.
Index dead_time_of(const Vector& path, Index rest, Index stride) {
  const auto passes = [&](double share) {
    Index row = rest / stride;
    while (row < path.size() && std::abs(path[row] - path[rest / stride]) < share) ++row;
    return row * stride - rest;
  };
  return std::max<Index>(2 * (passes(kPlainMotion / 5) - stride) - passes(kPlainMotion), 0);
}

}  // namespace

InitialMotion weigh_initial_motion(const Recording& data, const Survey& experiment,
                                   const RowMatrix& predicted, const Matrix& gain,
                                   const Vector& durations, bool is_early) {
  InitialMotion motion{Vector::Zero(data.outputs), Matrix::Zero(data.outputs, data.inputs)};
  const Index rest = first_move(data.runs[0].u);
  if (rest == data.runs[0].u.samples) return motion;
  const Signal& y = data.runs[0].y;
  const Signal& u = data.runs[0].u;
  const Index stride = trace_stride(data), traced = (u.samples - 1) / stride + 1;
  Vector first_step(data.inputs);
  for (Index j = 0; j < data.inputs; ++j) first_step[j] = u.at(rest, j) - u.at(0, j);
  const Vector spans = data.input_spans();
  for (Index i = 0; i < data.outputs; ++i) {
    // A slope times its duration is the move that is still to come.
    const double response = gain.row(i).cwiseAbs().dot(spans) + std::numeric_limits<double>::min();
    // A dead time after an early step shows the plant unmoved for longer, as more rest would.
    const Vector path = predicted.col(i).head(traced);
    const Index seen =
        is_early && rest >= kShortestRest ? dead_time_of(path / response, rest, stride) : 0;
    const Index dead = double(seen) < durations[i] && rest + seen < u.samples / 2 ? seen : 0;
    const double duration = durations[i] - double(dead);
    const auto lead_over = [&](Index count) -> Lead {
      if (count < kShortestRest) return {};
      const double slope = fitted_slope(count, [&](Index k) { return y.at(k, i) - y.at(0, i); });
      const double by_noise = slope_of_noise(data, i, count, predicted) * duration / response;
      return {slope * duration / response,
              by_noise * by_noise + kNegligibleMotion * kNegligibleMotion};
    };
    // A start in the wrong direction may be such a move too, unless the rest rules that slope out.
    const Lead resting = lead_over(rest + dead);
    const double direction = std::copysign(1 / response, gain.row(i).dot(first_step));
    const Index turn = turning_point(path, direction, stride);
    Lead wrong_way =
        lead_over(std::max({rest + dead, turn / 2, std::min(turn + 1, kShortestRest)}));
    const double gap = wrong_way.to_come - resting.to_come;
    const bool is_plausible =
        experiment.is_step_test && gap * gap < kSameSlope * kSameSlope * resting.variance;
    wrong_way.to_come = std::clamp(wrong_way.to_come, -kLargestMotion, kLargestMotion);
    const auto [to_come, variance] = is_plausible ? wrong_way : resting;

    // Both the move and the noise are taken to be normal. `share` of what is seen is then the move.
    const double share = 1 / (1 + variance / (kUsualMotion * kUsualMotion));
    const double evidence = std::min(share * to_come * to_come / variance / 2, kConclusive);
    const double odds = kOddsOfMotion * std::sqrt(1 - share) * std::exp(evidence);
    const double mean_square = share * (share * to_come * to_come + variance);
    motion.odds[i] = std::abs(to_come) > kPlainMotion ? odds : 0;
    motion.error.row(i) = std::sqrt(odds / (1 + odds) * mean_square) * response / spans.array();
  }
  return motion;
}

}  // namespace gainloop
