#include "gainloop/models/reduction/first_order.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/simplex_search.hpp"

namespace gainloop {
namespace {

constexpr double kTimeGrowth = 1.15;
constexpr double kNearlySteepest = 0.9;
constexpr Index kFittedTimes = 80;
constexpr double kFittedDelays = 5;  // of an integrator's response

Dynamics one_entry(const Dynamics& dynamics, Index entry) {
  Dynamics own{dynamics.times, dynamics.values.col(entry), {}, 1, true, std::nullopt};
  const double slope = dynamics.integrates() ? Dynamics::pack(dynamics.slope)[entry] : 0;
  if (slope != 0) own.slope.setConstant(1, 1, slope);
  return own;
}

/// The slope of a response that integrates, and else its gain.
double final_value(const Dynamics& one) {
  return one.integrates() ? one.slope(0, 0) : one.values(one.knots() - 1, 0);
}

}  // namespace

/// Each stretch lasts from one time to its double, so that noise in the table counts for little.
Tangent steepest_tangent(const Dynamics& dynamics, Index entry) {
  const Dynamics own = one_entry(dynamics, entry);
  const double sign = std::copysign(1.0, final_value(own));
  Vector times(Index(std::log(own.duration()) / std::log(kTimeGrowth)) + 2);
  for (Index k = 0; k < times.size(); ++k) times[k] = std::pow(kTimeGrowth, double(k));
  const Vector early = sign * own.at(times), late = sign * own.at(2 * times);
  const Vector slopes = (late - early).cwiseQuotient(times);
  const double steepest = own.integrates() ? sign * final_value(own) : slopes.maxCoeff();
  if (!(steepest > 0)) return {0, 0};
  double delay = 0;
  for (Index k = 0; k < times.size(); ++k) {
    delay = std::max({delay, std::abs(times[k] - early[k] / steepest),
                      std::abs(2 * times[k] - late[k] / steepest)});
    if (slopes[k] >= kNearlySteepest * steepest) break;
  }
  return {sign * steepest, delay};
}

FirstOrder first_order_fit(const Dynamics& dynamics, Index entry) {
  const Dynamics own = one_entry(dynamics, entry);
  if (final_value(own) == 0) return {0, 0, 0};
  const double delay = steepest_tangent(own, 0).delay;
  const double end = std::max(
      own.integrates() ? kFittedDelays * delay : own.settling_samples(Vector::Ones(1))[0], 4.0);
  const Vector times = sorted_union(Vector::LinSpaced(kFittedTimes, 0, end).array().round(), {});
  const Vector wanted = own.at(times) / final_value(own);
  const auto errors = [&](const Vector& x) {  // x holds both times, as shares of `end`
    const double lag = std::abs(x[0]) * end + 1e-9, dead_time = std::abs(x[1]) * end;
    return Vector(wanted - times.unaryExpr([&](double time) {
      const double since = std::max(time - dead_time, 0.0), arrived = -std::expm1(-since / lag);
      return own.integrates() ? since - lag * arrived : arrived;
    }));
  };
  const double size = wanted.cwiseAbs().maxCoeff() + 1e-300;
  const Objective misfit = [&](const Vector& x, double) { return errors(x).norm() / size; };
  Vector x(2);
  x << 0.15, std::min(delay / end, 0.9) / 2;
  for (const double step : {0.1, 0.01}) x = simplex_search(misfit, x, step, 1e-7, 150);
  return {std::abs(x[0]) * end, std::abs(x[1]) * end, errors(x).cwiseAbs().maxCoeff() / size};
}

}  // namespace gainloop
