#include "gainloop/identify/structures/errors.hpp"

#include <cmath>

#include "gainloop/identify/diagnostics/initial_motion.hpp"
#include "gainloop/identify/slow_modes/slow_modes.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop::structures {
namespace {

constexpr double kHoldsToSettle = 2;

/// A creep turns with the inputs, and a drift does not. A few moves show that only if the response
/// is about over before the next.
bool can_show_creep(const Recording& data, const Survey& experiment, const Model& model) {
  if (experiment.can_show_drift()) return true;
  const double hold = double(data.samples()) / double(experiment.moves + 1);
  return experiment.moves > 1 && !experiment.trending.any() &&
         settling_samples(model.response, data.input_spans()).maxCoeff() < kHoldsToSettle * hold;
}

void allow_for_slow_changes(const Recording& data, const Survey& experiment, Model& model,
                            Workers& workers) {
  const SlowCauses causes{!model.drifting.empty(), model.causality.feedback,
                          can_show_creep(data, experiment, model)};
  const SlowModes slow = allow_for_slow_modes(data, model.response, model.standard_error,
                                              experiment.resolution, causes, workers);
  model.widen_to("slow modes", slow.standard_error, true);
  model.creep_chance = slow.creep_chance;
  model.hidden_creep = slow.hidden_creep;
}

/// A sensor without noise makes one rounding error at each level, which does not average out.
void allow_for_rounding(const Recording& data, const Survey& experiment, Model& model) {
  const Vector spans = data.input_spans();
  Matrix error(data.outputs, data.inputs);
  for (Index j = 0; j < data.inputs; ++j) {
    const double levels = 1 + std::min(experiment.changes[j], double(experiment.moves));
    error.col(j) = experiment.resolution / (std::sqrt(3 * levels) * spans[j]);
  }
  model.widen("rounding", error, false);
}

}  // namespace

void allow_for_initial_motion(const Recording& data, const Survey& experiment, Model& model) {
  // After a longer rest, a slope is as likely a drift, which goes on until the response ends.
  const Vector spans = data.input_spans();
  const Vector durations = model.moves_early ? mean_delays(model.response, spans)
                                             : settling_samples(model.response, spans);
  const InitialMotion motion = weigh_initial_motion(data, experiment, model.predicted, model.gain,
                                                    durations, model.moves_early);
  if (model.assumes_rest) model.odds_of_moving = motion.odds;
  model.widen("initial motion", motion.error, !model.moves_early);
}

void widen_errors(const Recording& data, const Survey& experiment, bool starts_at_rest,
                  Model& model, Workers& workers) {
  if (model.response.settles) {
    const bool is_one_late_step = experiment.moves == 1 && !model.moves_early;
    if ((model.assumes_rest || is_one_late_step) && !starts_at_rest)
      allow_for_initial_motion(data, experiment, model);
    allow_for_slow_changes(data, experiment, model, workers);
  }
  allow_for_rounding(data, experiment, model);
}

}  // namespace gainloop::structures
