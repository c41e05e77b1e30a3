#pragma once

#include "gainloop/models/dynamics.hpp"

// A response in the terms of a process engineer. An `entry` is a column of the table.
namespace gainloop {

/// The straight line along the steepest stretch of a response, as on a reaction curve.
struct Tangent {
  double slope;  ///< In a sample, with the sign of the response's end.
  double delay;  ///< The most samples by which the response has lagged or led that slope till then.
};

Tangent steepest_tangent(const Dynamics& dynamics, Index entry);

/// One lag behind a dead time, both in samples. An integrator may follow it.
struct FirstOrder {
  double lag, dead_time;
  double misfit;  ///< The largest error, as a share of the response.
};

/// The nearest to a settled response in least squares, with the same gain or slope.
FirstOrder first_order_fit(const Dynamics& dynamics, Index entry);

}  // namespace gainloop
