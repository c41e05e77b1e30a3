#include "gainloop/identify/slow_modes/slow_modes.hpp"

#include <cmath>
#include <numeric>

#include "gainloop/identify/slow_modes/tail_regressors.hpp"
#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

constexpr Index kBlocks = 128, kBlocksPerInput = 24, kMostSlowInputs = 12;

// Lags as shares of the run. The creeping ones do not settle within it; the last is as good as an
// integrator.
constexpr double kSettlingLags[] = {1.0 / 60, 1.0 / 25, 0.1}, kCreepingLags[] = {0.25, 0.6, 1.5, 4};

// What is expected before the log is seen. Odds are against no tail at all, and sizes are shares of
// the output's response. Creep has a chance below 5%, so only evidence lets it widen the errors.
constexpr double kOddsOfFittedTail = 0.7, kOddsOfCreep = 0.085, kOddsOfSecondTail = 0.1;
constexpr double kTailSize = 0.3, kCreepSize = 0.7, kDriftSize = 0.1, kRemovedDriftSize = 10;
constexpr double kLongHold =
    18;  // times the first answer; at this, a slow mode is as likely as not
constexpr double kSlowTail = 0.12;  // of the run
constexpr double kOwnTail = 6;      // rise times; a shorter tail is just the end of the main lag
constexpr double kTrustUnderFeedback = 0.05;
constexpr double kLeastCreep = 0.05;  // less is not worth a finding

// The first is white. A negative zero comes of averaging a slow noise over blocks.
constexpr NoiseShape kNoiseShapes[] = {{0, 0},     {0.5, 0},    {0.8, 0},    {0.8, -0.2},
                                       {0.8, 0.5}, {0.95, 0.3}, {0.95, 0.7}, {1, -0.25},
                                       {1, 0.1},   {1, 0.5},    {1, 0.8},    {1, 0.95}};
constexpr double kOddsOfWhiteNoise = 500;  // against each other shape

/// A run as means over blocks of samples.
struct BlockMeans {
  Index block;
  Matrix inputs;     ///< As changes from the first sample, over their spans.
  Matrix residuals;  ///< In the outputs' units.
  double hold = 0;   ///< How many samples the slowest input usually stays.
};

BlockMeans block_means(const Run& run, const Vector& spans, const StepResponse& response,
                       Workers& workers) {
  const Index m = run.u.channels, p = run.y.channels;
  const Index block = 1 + (run.u.samples - 1) / std::max(kBlocks, kBlocksPerInput * m);
  const Index blocks = run.u.samples / block;
  Matrix sums = Matrix::Zero(blocks, m + p);
  Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(m), moves = squares;
  for (Index b = 0; b < blocks; ++b) {
    for (Index j = 0; j < m; ++j) {
      const double origin = run.u.at(0, j), scale = 1 / spans[j];
      double sum = 0, square = 0, move = 0, last = (run.u.at(b * block - 1, j) - origin) * scale;
      for (Index k = b * block; k < (b + 1) * block; ++k) {
        const double level = (run.u.at(k, j) - origin) * scale;
        sum += level;
        square += level * level;
        move += (level - last) * (level - last);
        last = level;
      }
      sums(b, j) = sum;
      squares[j] += square;
      moves[j] += move;
    }
    for (Index i = 0; i < p; ++i) {
      double sum = 0;
      for (Index k = b * block; k < (b + 1) * block; ++k) sum += run.y.at(k, i);
      sums(b, m + i) = sum;
    }
    workers.checkpoint();
  }
  sums /= double(block);
  BlockMeans means{block, sums.leftCols(m),
                   sums.rightCols(p) - predict_block_means(response, run.u, block, workers)};
  means.residuals.rowwise() -= means.residuals.colwise().mean().eval();
  squares -= double(blocks * block) * means.inputs.colwise().mean().transpose().array().square();
  means.hold = (2 * squares / (moves + 1e-12)).maxCoeff();
  return means;
}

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

/// One explanation of the output, and the error that the fit's gain has if it is the true one.
struct Explanation {
  double chance;  ///< Its logarithm, until all are known.
  Vector error, variance;
  double lag = 0;  ///< Of the mode that it adds, as a share of the run.

  bool creeps() const { return lag >= kCreepingLags[0]; }
};

std::vector<Index> columns_added(Regressors& all, const Regressors& more) {
  std::vector<Index> columns(more.count());
  std::iota(columns.begin(), columns.end(), all.count());
  all.append(more);
  return columns;
}

std::vector<Explanation> explanations(const BlockMeans& means, const Vector& residual,
                                      const std::vector<Index>& times, const Matrix& steps,
                                      SlowCauses causes) {
  const Index cells = residual.size() * TailRegressors::kCellsPerBlock;
  const double cell = double(means.block) / TailRegressors::kCellsPerBlock;
  const double rise_time = time_to_reach(times, steps, 0.63) / cell;
  const double main_lag = std::clamp(rise_time, 1.0, double(cells) / 24);
  const TailRegressors regressors(means.inputs, steps_in_cells(times, steps, cell, cells),
                                  steps.row(steps.rows() - 1), main_lag);

  struct Lag {
    std::vector<Index> columns;
    double share, odds;
  };
  Regressors tails;
  const std::vector<Index> fitted = columns_added(tails, regressors.fitted_tail(kTailSize));
  std::vector<Lag> lags;
  const auto add_lag = [&](double share, double size, double odds) {
    const double lag = share * double(cells);
    if (lag <= 2 * main_lag) return;
    lags.push_back({columns_added(tails, regressors.lag_tail(lag, size)), share, odds});
  };
  // People hold their levels for long when they know of a slow mode.
  const double patience = means.hold / time_to_reach(times, steps, 0.25) / kLongHold;
  const double odds_of_lag = std::clamp(patience * patience, 0.01, 1.0);
  for (const double share : kSettlingLags) {
    add_lag(share, kTailSize, odds_of_lag / std::size(kSettlingLags));
  }
  const double odds_of_creep = kOddsOfCreep * (causes.is_fed_back ? kTrustUnderFeedback : 1);
  for (const double share : kCreepingLags) {
    add_lag(share, kCreepSize * std::max(share, 1.0), odds_of_creep / std::size(kCreepingLags));
  }

  // The fit's own errors are symmetric, but a slow tail may be far slower than it seems. The slower
  // the fitted one, the more it is left to the lags, which show that.
  const double slowness =
      regressors.tail_time() / std::max(kSlowTail * double(cells), kOwnTail * rise_time);
  const double odds_of_fitted = kOddsOfFittedTail / (1 + std::pow(slowness, 6));

  const Regressors head = regressors.head(causes.drifts ? kRemovedDriftSize : kDriftSize);
  const Vector target = residual + regressors.tail_output(), none = Vector::Zero(steps.cols());
  std::vector<Explanation> all;
  for (const NoiseShape& noise : kNoiseShapes) {
    const BayesianRegression regression(target, residual, head, tails, noise);
    const auto log_chance = [&](const Posterior& posterior, double odds) {
      return posterior.log_evidence + std::log(odds * (noise.pole == 0 ? kOddsOfWhiteNoise : 1));
    };
    const Posterior as_fitted = regression.with(fitted);
    all.push_back({log_chance(regression.with({}), 1), none, none});
    all.push_back({log_chance(as_fitted, odds_of_fitted), none, none});
    for (const Lag& lag : lags) {
      const Posterior instead = regression.with(lag.columns);
      all.push_back({log_chance(instead, lag.odds), instead.gain - regressors.tail_gain(),
                     instead.variance, lag.share});
      std::vector<Index> both = fitted;
      both.insert(both.end(), lag.columns.begin(), lag.columns.end());
      const Posterior besides = regression.with(both);
      all.push_back({log_chance(besides, lag.odds * kOddsOfSecondTail),
                     besides.gain - as_fitted.gain,
                     (besides.variance - as_fitted.variance).cwiseMax(0), lag.share});
    }
  }
  return all;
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

/// The standard error whose 95% interval holds the mixture's errors 95% of the time. A variance
/// would be ruled by creep that is unlikely but has no bound.
double widened_error(const std::vector<Explanation>& all, Index input, double own) {
  constexpr double kDeviations = 1.96;
  const auto chance_outside = [&](double error) {
    double outside = 0;
    for (const Explanation& each : all) {
      const double width = std::sqrt(2 * (each.variance[input] + own * own));
      for (const double shift : {each.error[input], -each.error[input]}) {
        outside += each.chance * std::erfc((kDeviations * error + shift) / width) / 2;
      }
    }
    return outside;
  };
  double low = own, high = own;
  for (const Explanation& each : all) {
    high = std::max(high, std::abs(each.error[input]) + std::sqrt(each.variance[input]) + own);
  }
  for (int halving = 0; halving < 12; ++halving) {
    const double middle = std::sqrt(low * high);
    (chance_outside(middle) > 0.05 ? low : high) = middle;
  }
  return high;
}

/// Twice the root mean square of the gain's error, given that the plant creeps. Lags longer than
/// the run are left out, since no log bounds what they add.
double hidden_creep(const std::vector<Explanation>& all) {
  double chance = 0, squares = 0;
  for (const Explanation& each : all) {
    if (!each.creeps() || each.lag > 1) continue;
    chance += each.chance;
    squares += each.chance * (each.error.squaredNorm() + each.variance.sum());
  }
  return chance > 0 ? 2 * std::sqrt(squares / chance) : 0;
}

}  // namespace

SlowModes allow_for_slow_modes(const Recording& data, const StepResponse& response,
                               const Matrix& standard_error, SlowCauses causes, Workers& workers) {
  const Index m = data.inputs;
  SlowModes found{standard_error, Matrix::Zero(data.outputs, m), Vector::Zero(data.outputs)};
  if (m > kMostSlowInputs || data.longest_run() < 40 + 12 * m) return found;
  const Run& run = data.longest();
  const Vector spans = data.input_spans();
  const BlockMeans means = block_means(run, spans, response, workers);

  workers.run(data.outputs, [&](Index i) {
    const Matrix steps = response.values.middleCols(i * m, m) * spans.asDiagonal();
    const double size = steps.cwiseAbs().colwise().maxCoeff().stableNorm();
    if (!(size > 0)) return;
    std::vector<Explanation> all =
        explanations(means, means.residuals.col(i) / size, response.times, steps / size, causes);
    normalise_chances(all);
    found.hidden_creep[i] = hidden_creep(all);
    for (Index j = 0; j < m; ++j) {
      const double unit = size / spans[j];
      const double own = std::max(standard_error(i, j) / unit, kEpsilon);
      found.standard_error(i, j) = unit * widened_error(all, j, own);
      for (const Explanation& each : all) {
        const bool matters = each.creeps() && std::abs(each.error[j]) > kLeastCreep;
        found.creep_chance(i, j) += matters * each.chance;
      }
    }
  });
  return found;
}

}  // namespace gainloop
