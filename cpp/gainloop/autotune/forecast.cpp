#include "gainloop/autotune/forecast.hpp"

namespace gainloop::autotune {
namespace {

constexpr Index kPoints = 12;
constexpr double kModelError = 0.3;  // of the effect of a change
constexpr double kErrors = 1.5;      // standard errors, besides
constexpr int kSearchSteps = 24, kBisections = 14;

}  // namespace

Forecast::Forecast(const RoughModel& model, const std::vector<Move>& moves, const Band& bias,
                   Index horizon)
    : model_(model), moves_(moves) {
  for (Index k = 1; k <= kPoints; ++k)
    aheads_.push_back((k * k * horizon) / (kPoints * kPoints) + 1);
  lows_.resize(kPoints, bias.low.size());
  highs_.resize(kPoints, bias.low.size());
  for (Index i = 0; i < lows_.cols(); ++i) {
    for (Index k = 0; k < kPoints; ++k) {
      double value = model.drift(i, aheads_[k]);
      for (Index j = 0; j < Index(moves.size()); ++j)
        value += model.effect(i, j, aheads_[k], moves[j]);
      lows_(k, i) = value + bias.low[i];
      highs_(k, i) = value + bias.high[i];
    }
  }
}

bool Forecast::leaves(const Band& band) const {
  for (Index i = 0; i < lows_.cols(); ++i) {
    if (lows_.col(i).minCoeff() < band.low[i] || highs_.col(i).maxCoeff() > band.high[i])
      return true;
  }
  return false;
}

std::pair<double, double> Forecast::safe_goals(Index input, double least, double most,
                                               const Band& band) const {
  const Move& present = moves_[input];
  Matrix effects(kPoints, lows_.cols()), errors(kPoints, lows_.cols());
  for (Index i = 0; i < effects.cols(); ++i) {
    for (Index k = 0; k < kPoints; ++k) {
      effects(k, i) = model_.effect(i, input, aheads_[k], present);
      errors(k, i) = kErrors * model_.error(i, input, aheads_[k]);
    }
  }
  const auto excess = [&](double goal) {
    double sum = 0;
    for (Index i = 0; i < effects.cols(); ++i) {
      for (Index k = 0; k < kPoints; ++k) {
        const double change =
            model_.effect(i, input, aheads_[k], {goal, present.rate}) - effects(k, i);
        const double doubt =
            kModelError * std::abs(change) + errors(k, i) * std::abs(goal - present.goal);
        const double beyond = std::max({highs_(k, i) + change + doubt - band.high[i],
                                        band.low[i] - (lows_(k, i) + change - doubt), 0.0});
        sum += std::pow(beyond / (band.high[i] - band.low[i]), 2);
      }
    }
    return sum;
  };

  // The excess is convex, apart from what a rate limit does to it.
  double best = std::clamp(present.goal, least, most);
  if (excess(best) > 0) {
    double left = least, right = most;
    for (int step = 0; step < kSearchSteps; ++step) {
      const double third = (right - left) / 3;
      (excess(left + third) < excess(right - third) ? right -= third : left += third);
    }
    if (excess(left) < excess(best)) best = left;
  }
  const double allowed = 1.05 * excess(best) + 1e-6;
  const auto furthest = [&](double end) {
    if (excess(end) <= allowed) return end;
    double safe = best;
    for (int step = 0; step < kBisections; ++step) {
      const double middle = (safe + end) / 2;
      (excess(middle) <= allowed ? safe : end) = middle;
    }
    return safe;
  };
  return {furthest(least), furthest(most)};
}

}  // namespace gainloop::autotune
