#include "gainloop/tuning/predictive/knob_search.hpp"

#include <cmath>

#include "gainloop/linalg/simplex_search.hpp"

namespace gainloop {
namespace {

constexpr double kUsualUpsetShare = 0.03;
constexpr double kBoldMoveTime = 0.25;  // a bolder plan hardly differs from this one
constexpr double kScoreTolerance = 3e-3;
constexpr double kShareOfSearch = 0.8;  // of the time that a tuning takes
constexpr int kSpeedBisections = 10;

/// The search runs on the logarithms of move_time, 1 / agility and upset_share.
class KnobSearch {
 public:
  KnobSearch(const PlantFamily& family, double horizon, double least_move_time, Workers& workers)
      : family_(family),
        workers_(workers),
        horizon_(horizon),
        cost_(family.design(), horizon),
        lowest_(3),
        highest_(3) {
    lowest_ << std::log(least_move_time), std::log(0.003), std::log(1e-4);
    highest_ << std::log(30 * horizon), std::log(100 * horizon), std::log(10.0);
  }

  /// There are often two valleys: a bold plan behind a calm observer, and the reverse. So the
  /// search starts once on each side of the grid's diagonal. A large loop gets a shorter search,
  /// which may end at a slower tuning. Its stability is checked all the same.
  std::optional<Knobs> best() {
    constexpr double kMostSteps = 40, kFewestSteps = 4, kWorkWorthAllSteps = 3e7;
    const int steps =
        int(std::clamp(kMostSteps * kWorkWorthAllSteps / family_.work(), kFewestSteps, kMostSteps));
    // Each side starts with four scores, and makes at most about two in a step.
    share_of_score_ = kShareOfSearch / double(kGridPoints * kGridPoints + 2 * (4 + 2 * steps));
    Vector found[2];
    double values[2] = {kInfinity, kInfinity};
    workers_.run(2, [&](Index side) {
      const Vector start = best_on_grid(side == 0, values[side]);
      if (start.size() == 0) return;
      const Objective function = [&, known = values[side]](const Vector& x, double bar) {
        return x == start ? known : objective(x, bar);
      };
      found[side] = simplex_search(function, start, 1.2, kScoreTolerance, steps, &values[side]);
    });
    if (std::min(values[0], values[1]) == kInfinity) return std::nullopt;
    return knobs_at(inside(found[values[1] < values[0]]));
  }

 private:
  static constexpr Index kGridPoints = 6;

  Vector inside(const Vector& x) const { return x.cwiseMax(lowest_).cwiseMin(highest_); }

  Knobs knobs_at(const Vector& x) const {
    return {std::exp(x[0]), std::exp(-x[1]), std::exp(x[2]), horizon_};
  }

  std::shared_ptr<const ObserverResponse> observer_for(const Knobs& knobs) const {
    return std::make_shared<ObserverResponse>(family_.spectrum(),
                                              KalmanFilter(family_.design(), knobs));
  }

  std::shared_ptr<const PlanResponse> plan_for(const Knobs& knobs) const {
    return std::make_shared<PlanResponse>(family_.spectrum(), cost_.solve(knobs.move_time));
  }

  double objective(const Vector& x, double bar) const {
    const Knobs knobs = knobs_at(inside(x));
    return log_score({family_.spectrum(), observer_for(knobs), plan_for(knobs)}, bar) +
           (x - inside(x)).norm();
  }

  double log_score(const LawResponse& law, double bar) const {
    workers_.checkpoint();
    if (workers_.progress() < kShareOfSearch) workers_.add_progress(share_of_score_);
    return std::log(family_.score(law, std::exp(bar)));
  }

  /// Empty if no point is stable. Sets `least` to its score.
  Vector best_on_grid(bool is_bold, double& least) const {
    const auto point = [&](Index slow_plan, Index calm_observer) {
      Vector x(3);
      x << double(slow_plan) + 0.5, double(calm_observer) + 0.5, 0;
      x = lowest_ + (highest_ - lowest_).cwiseProduct(x) / kGridPoints;
      x[2] = std::log(kUsualUpsetShare);
      return x;
    };
    Vector best;
    std::shared_ptr<const PlanResponse> plans[kGridPoints];
    for (Index calm_observer = is_bold; calm_observer < kGridPoints; ++calm_observer) {
      const auto observer = observer_for(knobs_at(point(0, calm_observer)));
      for (Index slow_plan = 0; slow_plan < kGridPoints; ++slow_plan) {
        if (is_bold != (slow_plan < calm_observer)) continue;
        const Vector x = point(slow_plan, calm_observer);
        if (!plans[slow_plan]) plans[slow_plan] = plan_for(knobs_at(x));
        const double value = log_score({family_.spectrum(), observer, plans[slow_plan]}, least);
        if (value < least) {
          least = value;
          best = x;
        }
      }
    }
    return best;
  }

  const PlantFamily& family_;
  Workers& workers_;
  double horizon_, share_of_score_ = 0;
  PlanCost cost_;
  Vector lowest_, highest_;
};

}  // namespace

std::optional<Knobs> best_knobs(const PlantFamily& family, double horizon, double least_move_time,
                                Workers& workers) {
  return KnobSearch(family, horizon, least_move_time, workers).best();
}

Knobs slowed(const Knobs& knobs, double factor) {
  const double move_time = factor * std::max(knobs.move_time, factor > 1 ? kBoldMoveTime : 0);
  return {move_time, knobs.agility / factor, knobs.upset_share,
          std::max(knobs.horizon, std::min(4 * move_time, knobs.horizon * factor))};
}

Knobs at_speed(const PlantFamily& family, const Knobs& tuned, double speed, Workers& workers) {
  if (speed == 1) return tuned;
  // Long enough for the tuned loop to remove an error, however calm the noise has made it.
  const double span =
      std::max({tuned.horizon, tuned.move_time, 1 / tuned.agility}) / std::min(speed, 1.0);
  const StepErrors errors(family.spectrum().frequencies, std::min(3 * span, 1e12));
  const auto error_of = [&](const Knobs& knobs) {
    workers.checkpoint();
    const Rung rung(family.design(), knobs, {});
    const LawFeedback feedback = family.holding(LawResponse(family.spectrum(), rung));
    return family.is_stable(feedback) ? family.fitted_error(feedback, errors) : kInfinity;
  };
  // Near the fastest that a plant allows, the knobs do little. So the range to search is wide.
  const double wanted = error_of(tuned) / speed;
  double reached = 0, beyond = speed < 1 ? std::log(1e4 / speed) : -2 * std::log(speed);
  for (int halving = 0; halving < kSpeedBisections; ++halving) {
    const double middle = (reached + beyond) / 2;
    const double error = error_of(slowed(tuned, std::exp(middle)));
    (error < kInfinity && (error < wanted) == (speed < 1) ? reached : beyond) = middle;
  }
  return slowed(tuned, std::exp(reached));
}

}  // namespace gainloop
