#include "gainloop/identify/prediction_error/timing.hpp"

#include <cmath>

#include "gainloop/data/moves.hpp"

namespace gainloop {
namespace {

constexpr Index kShortestBlurredDelay = 12, kLongestSharpDelay = 1024, kCorrelatedSamples = 8192;
constexpr double kLongDelay = 0.1;  // of the run

Timing read_timing(const StepResponse& response, const RowEstimate& row, Index output,
                   double longest) {
  const Index m = row.gain.size();
  Timing timing{0, Vector::Zero(m), Vector::Zero(m)};
  double total = 0;
  for (Index j = 0; j < m; ++j) {
    Index knots = 1;
    while (knots < response.values.rows() && double(response.times[knots - 1]) < longest) ++knots;
    const Vector size = (response.values.col(output * m + j).head(knots).array() -
                         response.values(0, output * m + j))
                            .abs();
    const double peak = size.maxCoeff();
    const auto reaches = [&](double share) {
      Index k = 1;
      while (k + 1 < knots && size[k] < share * peak) ++k;
      const double part = (share * peak - size[k - 1]) / (size[k] - size[k - 1]);
      return double(response.times[k - 1]) +
             part * double(response.times[k] - response.times[k - 1]);
    };
    if (knots < 2 || !(peak > 0)) continue;
    // A first-order lag passes 20% after 0.223 time constants and 63% after one.
    const double lag = (reaches(0.632) - reaches(0.2)) / 0.777;
    if (peak * peak > 4 * row.variance[j]) {
      timing.time_constants[j] = std::clamp(lag, 0.5, longest / 2);
      timing.delays[j] = std::floor(reaches(0.2) - 0.223 * lag + 0.25);
    }
    timing.time_constant += peak * peak * lag;
    total += peak * peak;
  }
  timing.time_constant = std::clamp(total > 0 ? timing.time_constant / total : 0, 1.0, longest / 2);
  for (double& own : timing.time_constants) own = own > 0 ? own : timing.time_constant;
  return timing;
}

/// The delay after which the output's changes follow the input's in one narrow peak, if they do.
std::optional<Index> sharp_delay(const Run& run, Index input, Index output, Index horizon,
                                 double expected) {
  const Index samples = std::min(run.u.samples, kCorrelatedSamples);
  Vector changes = Vector::Zero(samples + horizon), echo = Vector::Zero(horizon);
  for (Index k = 1; k < samples; ++k) changes[k] = run.y.at(k, output) - run.y.at(k - 1, output);
  for (Index k = 1; k < samples; ++k) {
    const double move = run.u.at(k, input) - run.u.at(k - 1, input);
    if (move != 0) echo += move * changes.segment(k + 1, horizon);
  }
  Index peak = 0;
  echo = echo.cwiseAbs();
  const double height = echo.maxCoeff(&peak);
  Vector sorted = echo;
  std::nth_element(sorted.data(), &sorted[horizon / 2], sorted.data() + horizon);
  if (!(height > 8 * sorted[horizon / 2]) || echo[std::min(peak + 8, horizon - 1)] > height / 2) {
    return std::nullopt;
  }
  // Other inputs that move at the same instants leave peaks too, but of random sign.
  double moves = 0, move_squares = 0, change_squares = 0;
  for (Index k = 1; k + 1 + peak < samples; ++k) {
    const double move = run.u.at(k, input) - run.u.at(k - 1, input);
    if (move == 0) continue;
    moves += 1;
    move_squares += move * move;
    change_squares += changes[k + 1 + peak] * changes[k + 1 + peak];
  }
  const double explained = height * (height / move_squares) / change_squares;
  const bool is_certain = moves > 8 && explained * moves > 40 * (1 - explained);
  const bool is_expected = expected > 0.5 * double(peak) && expected < 1.3 * double(peak);
  if (!(is_certain || is_expected)) return std::nullopt;
  while (peak > 0 && echo[peak - 1] > 0.6 * height) --peak;
  return peak;
}

/// The timing of the readings after the only move of a plant at rest. Noise shortens its delay.
Timing timing_of_step(const Run& run, Index output) {
  const Index first = first_move(run.u), stride = 1 + run.u.samples / kCorrelatedSamples;
  const Signal after = run.y.rows(first, run.u.samples, stride);
  StepResponse seen{{}, RowMatrix(after.samples, 1), true};
  for (Index k = 0; k < after.samples; ++k) {
    seen.times.push_back(k * stride);
    seen.values(k, 0) = after.at(k, output);
  }
  return read_timing(seen, {Vector::Ones(1), Vector::Zero(1), 0}, 0, double(run.u.samples));
}

}  // namespace

Timing find_timing(const Recording& data, Index output, const WindowedFit& windowed,
                   const StepResponse& response) {
  const Index longest = data.longest_run();
  Timing timing = read_timing(response, windowed.rows[output], output, double(longest));
  // The windows look back a sixth of the run at most, and miss a dead time that is about as long.
  if (windowed.assumes_rest && data.inputs == 1 && count_moves(data, 2) == 1 &&
      data.run_count() == 1) {
    const Timing seen = timing_of_step(data.runs[0], output);
    if (seen.delays[0] > kLongDelay * double(longest)) timing = seen;
  }
  // Unless the run starts at rest, a delay costs as many of its samples.
  timing.delays =
      timing.delays.cwiseMax(0).cwiseMin(double(longest) / (windowed.assumes_rest ? 2 : 4));
  if (windowed.lag <= kShortestBlurredDelay) return timing;

  // Far back the windows are wide, and blur a fast response after a long dead time.
  const Run& run = data.longest();
  const Index horizon = std::min(longest / 4 + 1, kLongestSharpDelay);
  for (Index j = 0; j < data.inputs; ++j) {
    const auto delay = sharp_delay(run, j, output, horizon, timing.delays[j]);
    if (delay.value_or(0) < kShortestBlurredDelay) continue;
    timing.delays[j] = double(*delay);
    timing.time_constants[j] = std::min(timing.time_constants[j], 4.0);
    timing.time_constant = std::min(timing.time_constant, timing.time_constants.maxCoeff());
  }
  return timing;
}

}  // namespace gainloop
