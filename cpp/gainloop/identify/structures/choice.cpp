#include "gainloop/identify/structures/choice.hpp"

#include "gainloop/identify/structures/cause.hpp"
#include "gainloop/identify/structures/dither.hpp"
#include "gainloop/identify/structures/drift.hpp"
#include "gainloop/identify/structures/errors.hpp"
#include "gainloop/identify/structures/small_tail.hpp"

namespace gainloop::structures {
namespace {

constexpr double kAgreeing = 2, kPlainlyMoved = 4;  // standard errors

/// The first candidate that settles within the log, for a `simplest` model that does not.
/// Sets `drift` if it had to be fitted.
std::optional<Model> settling_candidate(const Recording& data, const Survey& experiment,
                                        const Model& simplest, std::optional<Drift>& drift,
                                        Workers& workers) {
  const bool feedthrough = simplest.causality.feedthrough;
  if (data.run_count() == 1 && experiment.can_show_drift()) {
    drift = fit_drift(data, feedthrough, workers);
    std::optional<Model> model = model_without_drift(data, *drift, feedthrough, workers);
    if (model && settles_within(data, *model)) return model;
  }
  return without_small_tail(data, simplest);
}

/// A free initial state can take the place of the answer to the only step.
/// The fit from rest counts any move at the start as gain, and its errors say so. Returns that fit,
/// unless the `moving` one shows plain gains that agree with it.
std::optional<Model> rival_from_rest(const Recording& data, const Survey& experiment,
                                     const Model& moving, Workers& workers) {
  const NoisyFit fit = fit_noisy(data, {std::nullopt, moving.causality.feedthrough, true}, workers);
  if (!fit.response.settles || !fit.gain.allFinite() || !fit.standard_error.allFinite()) {
    return std::nullopt;
  }
  const Model resting = model_of(data, fit, workers);
  Model widened = resting;
  allow_for_initial_motion(data, experiment, widened);
  const auto errors = widened.standard_error.array() + moving.standard_error.array();
  const bool agrees = ((moving.gain - resting.gain).array().abs() < kAgreeing * errors).all();
  const auto stands_out = moving.gain.array().abs() > kPlainlyMoved * moving.standard_error.array();
  return agrees && stands_out.colwise().any().all() ? std::nullopt : std::optional(resting);
}

}  // namespace

Model choose_model(const Recording& data, const Survey& experiment, const NoisyFit& plain,
                   const Circumstances& known, Workers& workers) {
  Model model = known.is_feedthrough_given
                    ? model_of(data, plain, workers)
                    : with_likelier_cause(data, plain, experiment.smooth.any(), workers);
  std::optional<Drift> drift;
  const auto prefer = [&model](std::optional<Model> candidate) {
    if (!candidate) return;
    candidate->gain_with_other_cause = model.gain_with_other_cause;
    model = std::move(*candidate);
  };
  if (!model.assumes_rest && experiment.moves == 1) {
    prefer(rival_from_rest(data, experiment, model, workers));
  }
  if (!settles_within(data, model)) {
    prefer(settling_candidate(data, experiment, model, drift, workers));
  }
  if (model.assumes_rest && experiment.is_step_test) {
    prefer(dithered_model(data, model, workers));
  }
  if (experiment.trending.any() && model.drifting.empty()) {
    if (!drift) drift = fit_drift(data, model.causality.feedthrough, workers);
    if (is_rival(data, *drift, model, workers)) {
      model.gain_with_drift = allowing_for(*drift, experiment.trending, model.gain);
    }
  }
  widen_errors(data, experiment, known.starts_at_rest, model, workers);
  return model;
}

}  // namespace gainloop::structures
