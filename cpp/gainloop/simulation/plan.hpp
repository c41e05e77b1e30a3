#pragma once

#include "gainloop/control/controller.hpp"
#include "gainloop/models/model.hpp"

namespace gainloop {

/// A limit that is met or broken at rest.
struct ActiveLimit {
  enum Kind { kUMin, kUMax, kYMin, kYMax } kind;
  Index channel;
  double price;  ///< The cost that one unit more room would save.
  bool is_broken;
};

/// What a controller means to do.
struct Plan {
  Vector steps;    ///< Since the last one. A long plan skips some, and a bare gain has none.
  RowMatrix u, y;  ///< A row for each of those.
  Vector u_rest, y_rest;
  std::vector<ActiveLimit> limits;
};

/// Runs a copy of the controller on `model`, from which it was tuned, with no noise and no test
/// moves. Manual inputs stay fixed unless all are manual. Throws Error before the first reading.
Plan plan_of(Controller controller, const Model& model, Workers& workers);

}  // namespace gainloop
