#include "gainloop/identify/slow_modes/slow_modes.hpp"

#include <cmath>

namespace gainloop {
namespace {

constexpr Index kMostSlowInputs = 12;
constexpr double kLeastCreep = 0.05;  // of the response; less is not worth a finding

/// The standard error whose 95% interval holds the mixture's errors 95% of the time. A variance
/// would be ruled by creep that is unlikely but has no bound.
double widened_error(const std::vector<Explanation>& all, Index input, double own) {
  constexpr double kDeviations = 1.96;
  const auto chance_outside = [&](double error) {
    double outside = 0;
    for (const Explanation& each : all) {
      const double width = std::sqrt(2 * each.variance[input]);
      for (const double shift : {each.error[input], -each.error[input]}) {
        outside += each.chance * std::erfc((kDeviations * error + shift) / width) / 2;
      }
    }
    return outside;
  };
  double low = own, high = own;
  for (const Explanation& each : all) {
    high = std::max(high, std::abs(each.error[input]) + std::sqrt(each.variance[input]));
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

/// By input, the longest run in which it moves; -1 if it only differs between runs.
Eigen::ArrayX<Index> telling_runs(const Recording& data) {
  Eigen::ArrayX<Index> runs = Eigen::ArrayX<Index>::Constant(data.inputs, -1);
  for (Index j = 0; j < data.inputs; ++j) {
    for (Index r = 0; r < data.run_count(); ++r) {
      const bool is_longer = runs[j] < 0 || data.runs[r].u.samples > data.runs[runs[j]].u.samples;
      if (is_longer && data.lowest(j, r) < data.highest(j, r)) runs[j] = r;
    }
  }
  return runs;
}

}  // namespace

SlowModes allow_for_slow_modes(const Recording& data, const StepResponse& response,
                               const Matrix& standard_error, const Vector& resolution,
                               SlowCauses causes, Workers& workers) {
  const Index m = data.inputs;
  SlowModes found{standard_error, Matrix::Zero(data.outputs, m), Vector::Zero(data.outputs)};
  if (m > kMostSlowInputs) return found;
  const Vector spans = data.input_spans();
  const Eigen::ArrayX<Index> runs = telling_runs(data);
  for (Index r = 0; r < data.run_count(); ++r) {
    if (!(runs == r).any() || data.runs[r].u.samples < 40 + 12 * m) continue;
    const BlockMeans means = block_means(data.runs[r], spans, response, workers);

    workers.run(data.outputs, [&](Index i) {
      const Matrix steps = response.values.middleCols(i * m, m) * spans.asDiagonal();
      const double size = steps.cwiseAbs().colwise().maxCoeff().stableNorm();
      if (!(size > 0)) return;
      const Vector units = size / spans.array();
      const Vector own = standard_error.row(i).transpose().cwiseQuotient(units).cwiseMax(kEpsilon);
      const ScaledFit fit{means.residuals.col(i) / size, response.times, steps / size, own,
                          resolution[i] / size};
      const std::vector<Explanation> all = explain(means, fit, causes);
      found.hidden_creep[i] = std::max(found.hidden_creep[i], hidden_creep(all));
      for (Index j = 0; j < m; ++j) {
        if (runs[j] != r) continue;
        found.standard_error(i, j) = units[j] * widened_error(all, j, own[j]);
        for (const Explanation& each : all) {
          const bool matters = each.creeps() && std::abs(each.error[j]) > kLeastCreep;
          found.creep_chance(i, j) += matters * each.chance;
        }
      }
    });
  }
  return found;
}

}  // namespace gainloop
