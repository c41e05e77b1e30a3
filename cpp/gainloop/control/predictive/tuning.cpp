#include "gainloop/control/predictive/tuning.hpp"

#include <cmath>

#include "gainloop/linalg/simplex_search.hpp"

namespace gainloop {
namespace {

constexpr Index kGridPoints = 6;
constexpr double kUsualUpsetShare = 0.03;
constexpr double kPenalty = 4;  // the power of an excess of jitter that multiplies the score
// Times the inputs' jitter. A target that swings further would often be cut off by a limit.
constexpr double kTargetJitter = 3;
// Of the other scenarios' mean error to the fitted plant's.
constexpr double kLeastErrorRatio = 0.8;
constexpr double kTolerance = 3e-3;
constexpr int kBisections = 10;

/// A score costs the cube of the loop's states. So a large loop gets a shorter search, which may
/// end at a slower tuning. Its stability is checked all the same.
int simplex_steps(const TransientModel& model) {
  constexpr double kMostSteps = 40, kFewestSteps = 4, kStatesWorthAllSteps = 250;
  const double states = 2 * double(model.A.rows() + model.gain.rows() + model.gain.cols());
  const double share = std::pow(kStatesWorthAllSteps / states, 3);
  return int(std::clamp(share * kMostSteps, kFewestSteps, kMostSteps));
}

/// The search runs on the logarithms of move_time, 1 / agility and upset_share.
class KnobSearch {
 public:
  KnobSearch(const TuningProblem& problem, Workers& workers)
      : problem_(problem),
        workers_(workers),
        cost_(problem.design, problem.horizon),
        lowest_(3),
        highest_(3) {
    lowest_ << std::log(problem.least_move_time), std::log(0.003), std::log(1e-4);
    highest_ << std::log(30 * problem.horizon), std::log(100 * problem.horizon), std::log(10.0);
  }

  /// There are often two valleys: a bold plan behind a calm observer, and the reverse. So the
  /// search starts once on each side of the grid's diagonal.
  std::optional<Knobs> best() const {
    Vector found[2];
    double values[2] = {kInfinity, kInfinity};
    workers_.run(2, [&](Index side) {
      const Vector start = best_on_grid(side == 0);
      if (start.size() == 0) return;
      const Objective function = [this](const Vector& x, double bar) { return objective(x, bar); };
      found[side] =
          simplex_search(function, start, 1.2, kTolerance, simplex_steps(problem_.design.model));
      values[side] = objective(found[side], kInfinity);
    });
    if (std::min(values[0], values[1]) == kInfinity) return std::nullopt;
    return knobs_at(inside(found[values[1] < values[0]]));
  }

  Knobs at_speed(const Knobs& tuned, double speed) const {
    // Long enough for the tuned loop to remove an error, however calm the noise has made it.
    const double span =
        std::max({tuned.horizon, tuned.move_time, 1 / tuned.agility}) / std::min(speed, 1.0);
    const auto error_of = [&](const Knobs& knobs) {
      const PlanCost cost(problem_.design, knobs.horizon);
      if (score(knobs, cost, kInfinity) == kInfinity) return kInfinity;
      const ClosedLoop loop(problem_.design, {problem_.design, knobs}, cost.solve(knobs.move_time),
                            problem_.scored[0]);
      return loop.behaviour(span).event_error;
    };
    // Near the fastest that a plant allows, the knobs do little. So the range to search is wide.
    const double wanted = error_of(tuned) / speed;
    double reached = 0, beyond = speed < 1 ? std::log(1e4 / speed) : -2 * std::log(speed);
    Knobs result = tuned;
    for (int halving = 0; halving < kBisections; ++halving) {
      const double middle = (reached + beyond) / 2, slowness = std::exp(middle);
      const double move_time = tuned.move_time * slowness;
      const double horizon =
          std::max(tuned.horizon, std::min(4 * move_time, tuned.horizon * slowness));
      const Knobs knobs{move_time, tuned.agility / slowness, tuned.upset_share, horizon};
      const double error = error_of(knobs);
      if (error < kInfinity && (error < wanted) == (speed < 1)) {
        reached = middle;
        result = knobs;
      } else {
        beyond = middle;
      }
    }
    return result;
  }

 private:
  Vector inside(const Vector& x) const { return x.cwiseMax(lowest_).cwiseMin(highest_); }

  Knobs knobs_at(const Vector& x) const {
    return {std::exp(x[0]), std::exp(-x[1]), std::exp(x[2]), problem_.horizon};
  }

  double objective(const Vector& x, double bar) const {
    return std::log(score(knobs_at(inside(x)), cost_, std::exp(bar))) + (x - inside(x)).norm();
  }

  /// Empty if no point is stable.
  Vector best_on_grid(bool is_bold) const {
    Vector best, x(3);
    double least = kInfinity;
    for (Index point = 0; point < kGridPoints * kGridPoints; ++point) {
      const Index slow_plan = point / kGridPoints, calm_observer = point % kGridPoints;
      if (is_bold != (slow_plan < calm_observer)) continue;
      x << double(slow_plan) + 0.5, double(calm_observer) + 0.5, 0;
      x = lowest_ + (highest_ - lowest_).cwiseProduct(x) / kGridPoints;
      x[2] = std::log(kUsualUpsetShare);
      if (const double value = objective(x, least); value < least) {
        least = value;
        best = x;
      }
    }
    return best;
  }

  /// Infinite if a scenario is unstable, or once the score is heading above `bar`.
  double score(const Knobs& knobs, const PlanCost& cost, double bar) const {
    const KalmanFilter filter(problem_.design, knobs);
    const PlanCost::Solution plan = cost.solve(knobs.move_time);
    const auto loop_on = [&](const Scenario& scenario) {
      workers_.checkpoint();
      return ClosedLoop(problem_.design, filter, plan, scenario);
    };
    const ClosedLoop fitted = loop_on(problem_.scored[0]);
    const ClosedLoop::Behaviour nominal = fitted.behaviour(knobs.horizon);
    if (nominal.event_error == kInfinity) return kInfinity;
    const double penalty = std::pow(excess(fitted, nominal), kPenalty);

    double sum = nominal.error() + 1e-300;
    for (std::size_t k = 1; k < problem_.scored.size(); ++k) {
      const double to_come =
          double(problem_.scored.size() - k) * kLeastErrorRatio * nominal.error();
      if (!((sum + to_come) * penalty < bar)) return kInfinity;
      sum += loop_on(problem_.scored[k]).behaviour(knobs.horizon).error();
    }
    if (!(sum * penalty < bar)) return kInfinity;
    for (const Scenario& scenario : problem_.extreme) {
      if (!loop_on(scenario).is_stable(knobs.horizon)) return kInfinity;
    }
    return sum * penalty;
  }

  /// By what factor the loop passes its limits on jitter and on unseen resonances; at least 1.
  double excess(const ClosedLoop& loop, const ClosedLoop::Behaviour& behaviour) const {
    const Vector jitter = behaviour.jitter.cwiseMax(behaviour.target_jitter / kTargetJitter);
    double most = std::max(1.0, jitter.cwiseQuotient(problem_.most_jitter).maxCoeff());
    for (const UnseenPeak& peak : problem_.unseen_peaks) {  // the small-gain theorem
      most = std::max(
          most, loop.sensor_gain(peak.frequency).cwiseProduct(peak.size.transpose()).maxCoeff());
    }
    return most;
  }

  const TuningProblem& problem_;
  Workers& workers_;
  PlanCost cost_;
  Vector lowest_, highest_;
};

}  // namespace

std::optional<Knobs> tune(const TuningProblem& problem, double speed, Workers& workers) {
  const KnobSearch search(problem, workers);
  const std::optional<Knobs> best = search.best();
  return best && speed != 1 ? search.at_speed(*best, speed) : best;
}

}  // namespace gainloop
