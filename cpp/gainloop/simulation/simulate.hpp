#pragma once

#include "gainloop/control/controller.hpp"
#include "gainloop/data/recording.hpp"
#include "gainloop/models/plant.hpp"

namespace gainloop {

using Rows = Eigen::Ref<RowMatrix>;

/// Closes the loop for as many steps as `u` and `y` have rows; `x` has one more, and its first is
/// the initial state. The input from y[k] acts at sample k + 1 if `delayed`, else at sample k.
/// Without `delayed`, D must be zero.
/// `w` drives the plant, and the controller is told `d`, unless that has no channels.
/// Its sensors report as seldom and as late as its problem allows.
/// Returns the steps made: fewer if the loop overflows, and the rows left are then infinite.
Index simulate(const Plant& plant, Controller& controller, const Signal& w, const Signal& d,
               bool delayed, Rows x, Rows u, Rows y, Workers& workers);

/// The plant's answer to a given input, for as many steps as `y` has rows.
void respond(const Plant& plant, const Vector& first_state, const Signal& u, const Signal& w,
             Rows y, Workers& workers);

}  // namespace gainloop
