#include "gainloop/identify/slow_modes/explanations.hpp"

#include <cmath>
#include <numeric>

#include "gainloop/identify/slow_modes/tail_regressors.hpp"
#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

// Lags as shares of the run. The creeping ones do not settle within it; the last is as good as an
// integrator.
constexpr double kSettlingLags[] = {1.0 / 60, 1.0 / 25, 0.1}, kCreepingLags[] = {0.25, 0.6, 1.5, 4};

// What is expected before the log is seen. Odds are against no tail at all, and sizes are shares of
// the output's response.
constexpr double kOddsOfFittedTail = 0.7, kOddsOfCreep = 0.06;
constexpr double kTailSize = 0.3, kCreepSize = 1;
constexpr double kFaintRamp = 0.01, kRamp = 0.2, kRemovedRamp = 10;
// The response's head may be off by twice the gain's standard error, within these limits.
constexpr double kLeastHeadError = 0.001, kLargestHeadError = 0.1;
// Holds, in times of the first answer, at which a slow mode is as likely as not.
constexpr double kLongHold = 18;
constexpr double kLeastOddsOfLag = 0.01, kMostOddsOfLag = 5;
constexpr double kSlowTail = 0.12;     // of the run
constexpr double kOwnTail = 6;         // rise times; a shorter tail is just the end of the main lag
constexpr double kResolvedHold = 1.5;  // blocks; their means hide quicker moves
constexpr double kTrustUnderFeedback = 0.05;

/// A kind of noise in the block means, on top of a ramp of about some size.
struct Noise {
  NoiseShape shape;
  double odds, ramp = kFaintRamp;

  /// It swings only a few times within the run.
  bool is_slow() const { return shape.pole > 0.9 || ramp > kFaintRamp; }
};

// A negative zero comes of averaging over blocks, and a positive one of white noise on top.
// clang-format off
constexpr Noise kNoises[] = {
    {{0, 0}, 300},
    {{0.2, -0.2}, 1},
    {{0.5, -0.2}, 1},    {{0.5, 0.2}, 1},
    {{0.7, -0.25}, 1},   {{0.7, 0}, 1},      {{0.7, 0.4}, 1},
    {{0.85, -0.2}, 1},   {{0.85, 0.2}, 1},   {{0.85, 0.6}, 1},
    {{0.95, -0.2}, 1.5}, {{0.95, 0.3}, 1.5}, {{0.95, 0.75}, 1.5},
    {{1, -0.25}, 1.5},   {{1, 0.2}, 1.5},    {{1, 0.6}, 1.5},     {{1, 0.9}, 3},
    {{0, 0}, 60, kRamp}, {{0.6, 0}, 0.15, kRamp}, {{0.9, 0.2}, 0.15, kRamp}};
// clang-format on

/// A first-order mode that the response may have.
struct Lag {
  double share, size, odds;
  std::vector<Index> columns = {};
};

/// `steps` has a row for each of the `times`. It is sampled in the middle of each cell.
Matrix steps_in_cells(const std::vector<Index>& times, const Matrix& steps, double cell,
                      Index cells) {
  std::vector<Index> middles(cells);
  for (Index c = 0; c < cells; ++c) middles[c] = Index((double(c) + 0.5) * cell);
  return interpolate({times, steps, true}, middles);
}

/// The samples until some input's response has reached that share of the largest; at least 1.
double time_to_reach(const std::vector<Index>& times, const Matrix& steps, double share) {
  const Vector reached = steps.cwiseAbs().rowwise().maxCoeff();
  const double level = share * reached.maxCoeff();
  Index k = 0;
  while (reached[k] < level) ++k;
  if (k == 0) return 1;
  const double early = (reached[k] - level) / (reached[k] - reached[k - 1]);
  return std::ceil(double(times[k]) - early * double(times[k] - times[k - 1]));
}

std::vector<Index> columns_added(Regressors& all, const Regressors& more) {
  std::vector<Index> columns(more.count());
  std::iota(columns.begin(), columns.end(), all.count());
  all.append(more);
  return columns;
}

/// Those that are plainly slower than the share `main_lag` of the run.
std::vector<Lag> possible_lags(double main_lag, double patience, SlowCauses causes) {
  std::vector<Lag> lags;
  // People hold their levels for long when they know of a slow mode.
  const double odds_of_lag = std::clamp(patience * patience, kLeastOddsOfLag, kMostOddsOfLag);
  for (const double share : kSettlingLags) {
    if (share <= 2 * main_lag) continue;
    lags.push_back({share, kTailSize, odds_of_lag / std::size(kSettlingLags)});
  }
  if (!causes.can_creep) return lags;
  const double odds_of_creep = kOddsOfCreep * (causes.is_fed_back ? kTrustUnderFeedback : 1);
  for (const double share : kCreepingLags) {
    lags.push_back(
        {share, kCreepSize * std::max(share, 1.0), odds_of_creep / std::size(kCreepingLags)});
  }
  return lags;
}

/// Turns logarithms into chances that sum to about 1, and drops those that are negligible.
void normalise_chances(std::vector<Explanation>& all) {
  double best = -kInfinity, total = 0;
  for (const Explanation& each : all) best = std::max(best, each.chance);
  for (Explanation& each : all) total += each.chance = std::exp(each.chance - best);
  for (Explanation& each : all) each.chance /= total;
  const auto is_negligible = [](const Explanation& each) { return !(each.chance > 1e-5); };
  all.erase(std::remove_if(all.begin(), all.end(), is_negligible), all.end());
}

}  // namespace

bool Explanation::creeps() const { return lag >= kCreepingLags[0]; }

std::vector<Explanation> explain(const BlockMeans& means, const ScaledFit& fit, SlowCauses causes) {
  const Index cells = fit.residual.size() * TailRegressors::kCellsPerBlock;
  const double cell = double(means.block) / TailRegressors::kCellsPerBlock;
  const double rise_time = time_to_reach(fit.times, fit.steps, 0.63) / cell;
  const double main_lag = std::clamp(rise_time, 1.0, double(cells) / 24);
  const TailRegressors regressors(means.inputs, steps_in_cells(fit.times, fit.steps, cell, cells),
                                  fit.steps.row(fit.steps.rows() - 1), main_lag);

  const double patience = means.hold / time_to_reach(fit.times, fit.steps, 0.25) / kLongHold;
  std::vector<Lag> lags = possible_lags(main_lag / double(cells), patience, causes);
  Regressors tails;
  const std::vector<Index> fitted = columns_added(tails, regressors.fitted_tail(kTailSize));
  for (Lag& lag : lags) {
    lag.columns = columns_added(tails, regressors.lag_tail(lag.share * double(cells), lag.size));
  }

  // The fit's own errors are symmetric, but a slow tail may be far slower than it seems. The slower
  // the fitted one, the more it is left to the creeping lags, which show that.
  const double slowness =
      regressors.tail_time() / std::max(kSlowTail * double(cells), kOwnTail * rise_time);
  const double odds_of_fitted = kOddsOfFittedTail / (1 + causes.can_creep * std::pow(slowness, 6));

  Regressors head = regressors.head(
      std::clamp(2 * fit.standard_error.maxCoeff(), kLeastHeadError, kLargestHeadError));
  const Vector target = fit.residual + regressors.tail_output(),
               own = fit.standard_error.cwiseAbs2();
  const bool can_mislead =
      means.hold > kResolvedHold * double(means.block) &&
      fit.residual.squaredNorm() > std::pow(fit.resolution / 2, 2) * double(fit.residual.size());
  std::vector<Explanation> all;
  for (const Noise& noise : kNoises) {
    head.sizes[TailRegressors::kRampColumn] = causes.drifts ? kRemovedRamp : noise.ramp;
    const BayesianRegression regression(target, fit.residual, head, tails, noise.shape);
    // From few moves, a fit takes part of a slow noise for the response, and underrates the rest.
    // Otherwise, or if there is only rounding, its own errors hold, and only what a lag adds to
    // them counts.
    const auto add = [&](const Posterior& posterior, double odds, double lag, const Vector& error,
                         const Vector& added) {
      Explanation each{posterior.log_evidence + std::log(odds * noise.odds), error, own + added,
                       lag};
      if (noise.is_slow() && can_mislead) {
        each.error = posterior.gain - regressors.tail_gain();
        each.variance = each.variance.cwiseMax(posterior.variance);
      }
      all.push_back(std::move(each));
    };
    const Vector none = Vector::Zero(own.size());
    add(regression.with({}), 1, 0, none, none);
    add(regression.with(fitted), odds_of_fitted, 0, none, none);
    for (const Lag& lag : lags) {
      const Posterior instead = regression.with(lag.columns);
      add(instead, lag.odds, lag.share, instead.gain - regressors.tail_gain(),
          instead.added_variance);
    }
  }
  normalise_chances(all);
  return all;
}

}  // namespace gainloop
