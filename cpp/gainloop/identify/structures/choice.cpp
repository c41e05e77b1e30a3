#include "gainloop/identify/structures/choice.hpp"

#include <cmath>

#include "gainloop/data/adjusted.hpp"
#include "gainloop/identify/diagnostics/initial_motion.hpp"
#include "gainloop/identify/slow_modes/slow_modes.hpp"
#include "gainloop/identify/structures/cause.hpp"
#include "gainloop/identify/structures/drift.hpp"
#include "gainloop/identify/structures/small_tail.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop::structures {
namespace {

constexpr double kFewestMovesForDrift = 10;  // with fewer, a drift cannot be told from a pole at 1

bool can_show_drift(const Survey& experiment) {
  return experiment.changes.minCoeff() >= kFewestMovesForDrift;
}

bool settles_within(const Recording& data, const Model& model) {
  const Vector samples = settling_samples(model.response, data.input_spans());
  return samples.maxCoeff() <= double(data.longest_run());
}

/// Without noise, a fit can match a coarse sensor's few distinct readings with false dynamics.
NoisyFit fit_dithered(const Recording& data, const Vector& resolution, bool feedthrough,
                      Workers& workers) {
  std::vector<Run> runs = data.runs;
  std::vector<RowMatrix> readings(runs.size());
  for (std::size_t r = 0; r < runs.size(); ++r) {
    readings[r] = dithered(runs[r].y, resolution);
    runs[r].y = view_of(readings[r]);
    workers.checkpoint();
  }
  return fit_noisy(Recording(std::move(runs), workers), {std::nullopt, feedthrough}, workers);
}

/// The first candidate that settles within the log, for a `simplest` model that does not.
/// Sets `drift` if it had to be fitted.
std::optional<Model> settling_candidate(const Recording& data, const Survey& experiment,
                                        const Model& simplest, std::optional<Drift>& drift,
                                        Workers& workers) {
  const bool feedthrough = simplest.causality.feedthrough;
  if (experiment.resolution.maxCoeff() > 0 && !simplest.response.settles) {
    Model model =
        model_of(data, fit_dithered(data, experiment.resolution, feedthrough, workers), workers);
    if (settles_within(data, model)) return model;
  }
  if (data.run_count() == 1 && can_show_drift(experiment)) {
    drift = fit_drift(data, feedthrough, workers);
    std::optional<Model> model = model_without_drift(data, *drift, feedthrough, workers);
    if (model && settles_within(data, *model)) return model;
  }
  return without_small_tail(data, simplest);
}

void allow_for_initial_motion(const Recording& data, Model& model) {
  const Vector delays = mean_delays(model.response, data.input_spans());
  const InitialMotion motion = weigh_initial_motion(data, model.predicted, model.gain, delays);
  model.odds_of_moving = motion.odds;
  for (Index entry = 0; entry < model.gain.size(); ++entry) {
    model.standard_error(entry) = std::hypot(model.standard_error(entry), motion.error(entry));
  }
}

void allow_for_creep(const Recording& data, Model& model, Workers& workers) {
  const SlowCauses causes{!model.drifting.empty(), model.causality.feedback};
  const SlowModes slow =
      allow_for_slow_modes(data, model.response, model.standard_error, causes, workers);
  model.standard_error = slow.standard_error;
  model.creep_chance = slow.creep_chance;
  model.hidden_creep = slow.hidden_creep;
}

/// A sensor without noise makes one rounding error at each level, which does not average out.
void allow_for_rounding(const Recording& data, const Survey& experiment, Model& model) {
  const Vector spans = data.input_spans();
  for (Index j = 0; j < data.inputs; ++j) {
    const double leverage = std::sqrt(3 * (1 + experiment.changes[j])) * spans[j];
    for (Index i = 0; i < data.outputs; ++i) {
      double& error = model.standard_error(i, j);
      error = std::hypot(error, experiment.resolution[i] / leverage);
    }
  }
}

}  // namespace

Model choose_model(const Recording& data, const Survey& experiment, const NoisyFit& plain,
                   const Circumstances& known, Workers& workers) {
  Model model = known.is_feedthrough_given
                    ? model_of(data, plain, workers)
                    : with_likelier_cause(data, plain, experiment.smooth.any(), workers);
  std::optional<Drift> drift;
  if (!settles_within(data, model)) {
    if (auto candidate = settling_candidate(data, experiment, model, drift, workers)) {
      candidate->gain_with_other_cause = model.gain_with_other_cause;
      model = std::move(*candidate);
    }
  }
  if (experiment.trending.any() && model.drifting.empty()) {
    if (!drift) drift = fit_drift(data, model.causality.feedthrough, workers);
    model.gain_with_drift = allowing_for(*drift, model.gain);
  }

  if (model.response.settles) {
    if (model.assumes_rest && !known.starts_at_rest) allow_for_initial_motion(data, model);
    if (can_show_drift(experiment)) allow_for_creep(data, model, workers);
  }
  allow_for_rounding(data, experiment, model);
  return model;
}

}  // namespace gainloop::structures
