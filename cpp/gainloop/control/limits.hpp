#pragma once

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/elementwise.hpp"

namespace gainloop {

/// In spans of the experiment. Limits further apart say nothing of an input's scale.
inline constexpr double kWidestRange = 10;

/// A limit that is absent is infinite.
struct Limits {
  Vector u_min, u_max, du_max, y_min, y_max;

  /// Whether every channel has a finite value between its limits.
  bool are_consistent() const {
    const auto have_room = [](const Vector& low, const Vector& high) {
      return (low.array() <= high.array() && low.array() < kInfinity && high.array() > -kInfinity)
          .all();
    };
    return have_room(u_min, u_max) && have_room(y_min, y_max) && (du_max.array() >= 0).all();
  }

  // The channels that have a limit of each kind.
  Marks on_inputs() const { return u_max.cwiseMin(-u_min).array() < kInfinity; }
  Marks on_rates() const { return du_max.array() < kInfinity; }
  Marks on_outputs() const { return y_max.cwiseMin(-y_min).array() < kInfinity; }
  bool any_on_outputs() const { return (y_max.cwiseMin(-y_min).array() < kInfinity).any(); }
  bool any() const { return on_inputs().any() || on_rates().any() || any_on_outputs(); }

  /// Of the inputs: between their limits, but the experiment's `spans` if those say little.
  Vector ranges(const Vector& spans) const {
    const Vector half = u_max / 2 - u_min / 2;
    return 2 * (half.array() < kWidestRange / 2 * spans.array())
                   .select(half.cwiseMax(spans / 2), spans);
  }

  /// Whether a law that was built for these limits has a constraint for each of `other`. The
  /// predictive law can bound every input, and the gradient law has one bound for level and rate.
  bool has_rows_for(const Limits& other, bool is_predictive) const {
    const auto on_moves = [&](const Limits& limits, Index j) {
      return limits.du_max[j] < kInfinity ||
             (!is_predictive && std::min(-limits.u_min[j], limits.u_max[j]) < kInfinity);
    };
    for (Index j = 0; j < u_min.size(); ++j) {
      if (on_moves(other, j) && !on_moves(*this, j)) return false;
    }
    return (on_outputs() || !other.on_outputs()).all();
  }

  /// The bounds on a move from `u` of input j, over so many `steps`. If `u` is outside its limits,
  /// they force it inside whatever the rate limit says.
  double least_move(Index j, double u, double steps = 1) const {
    return std::clamp(-steps * du_max[j], u_min[j] - u, u_max[j] - u);
  }
  double most_move(Index j, double u, double steps = 1) const {
    return std::clamp(steps * du_max[j], u_min[j] - u, u_max[j] - u);
  }

  /// Writes into `steady` where the inputs can come to rest from `u`, given time.
  void at_rest(const Vector& u, Limits& steady) const {
    for (Index j = 0; j < u.size(); ++j) {
      const double here = std::clamp(u[j], u_min[j], u_max[j]);
      steady.u_min[j] = du_max[j] > 0 ? u_min[j] : here;
      steady.u_max[j] = du_max[j] > 0 ? u_max[j] : here;
      steady.du_max[j] = kInfinity;
    }
    assign(steady.y_min, y_min);
    assign(steady.y_max, y_max);
  }

  /// `range`, or that between input j's limits if they are closer together.
  double narrowed(Index j, double range) const { return std::min(range, u_max[j] - u_min[j]); }

  /// Leaves `u` as it is, unless its limits have moved past it.
  void hold(Vector& u) const { u = u.cwiseMax(u_min).cwiseMin(u_max); }

  /// Adds as much of a finite `move` to input j as the limits allow. Returns whether they cut it.
  bool apply(Index j, double wanted, double& u) const {
    const double move = std::clamp(wanted, least_move(j, u), most_move(j, u));
    // The sum rounds, and must neither miss a limit that was reached nor pass one.
    double after = u + move;
    if (move == u_min[j] - u) after = u_min[j];
    if (move == u_max[j] - u) after = u_max[j];
    if (std::abs(after - u) > du_max[j]) {
      after = std::clamp(std::nextafter(after, u), u - du_max[j], u + du_max[j]);
    }
    u = std::clamp(after, u_min[j], u_max[j]);
    return move != wanted;
  }
};

}  // namespace gainloop
