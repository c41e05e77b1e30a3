#pragma once

#include <algorithm>
#include <cmath>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// A limit that is absent is infinite.
struct Limits {
  Vector u_min, u_max, du_max, y_min, y_max;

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
    steady.y_min = y_min;
    steady.y_max = y_max;
  }

  /// Leaves `u` as it is, unless its limits have moved past it.
  void hold(Vector& u) const { u = u.cwiseMax(u_min).cwiseMin(u_max); }

  /// Adds as much of a finite `move` to input j as the limits allow. Returns whether they cut it.
  bool apply(Index j, double wanted, double& u) const {
    const double move = std::clamp(wanted, least_move(j, u), most_move(j, u));
    // The sum rounds, and must neither miss a limit that was reached nor pass one.
    double after = u + move;
    if (move == u_min[j] - u) after = u_min[j];
    if (move == u_max[j] - u) after = u_max[j];
    if (std::abs(after - u) > du_max[j]) after = std::nextafter(after, u);
    u = std::clamp(after, u_min[j], u_max[j]);
    return move != wanted;
  }
};

}  // namespace gainloop
