#pragma once

#include "gainloop/control/problem.hpp"
#include "gainloop/models/model.hpp"

// Feedback depends on a plant's first response, and hardly on where it would end up long after. So
// the predictive law takes its horizon, its sizes and its doubt from the first response of an
// output that integrates or nearly does. One slow lag stands for all that follows. For an
// integrator, that lag is a hundred horizons long, and the observer takes up the difference like a
// load.
namespace gainloop {

/// The samples of the response that count as the first. Zero if all of it does.
double first_response_time(const Model& model, const Problem& problem);

/// The model with its `dynamics` cut off at that `time`, and the whole response in `split`. Its
/// gain is finite, and the gain's errors are those of the first response. A time of zero changes
/// nothing.
Model first_response(Model model, double time);

/// That of the plant, slowed by the factor `stretch`, as in Dynamics::loop_response.
FrequencyResponse loop_response(const Model& model, const Vector& frequencies, double stretch = 1);

/// The table that shows at which frequencies that response changes quickly.
const Dynamics& detailed_dynamics(const Model& model);

}  // namespace gainloop
