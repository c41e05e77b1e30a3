#include "gainloop/identify/structures/dither.hpp"

#include "gainloop/data/adjusted.hpp"
#include "gainloop/data/survey.hpp"

namespace gainloop::structures {
namespace {

// As resolutions, in halves of an output's range.
constexpr double kDithers[] = {0.02, 0.1, 0.4, 1};
constexpr double kOnlyNoise = 4;  // times an output's roughness
constexpr double kCloser = 0.8;   // of the misfit
constexpr Index kRoughnessSamples = 1 << 16;

bool leaves_only_noise(const Recording& data, const Eigen::ArrayXd& misfit) {
  for (Index i = 0; i < data.outputs; ++i) {
    const double spread = data.spread[data.inputs + i];
    const double noise = roughness(data.longest().y, i, kRoughnessSamples) / spread / spread;
    if (!(misfit[i] < kOnlyNoise * noise)) return false;
  }
  return true;
}

/// The model of the readings with a noise as large as rounding to `dither` makes, if it settles
/// within the log. It keeps the feedthrough and the rest of `simplest`.
std::optional<Model> model_with_dither(const Recording& data, double dither, const Model& simplest,
                                       Workers& workers) {
  std::vector<Run> runs = data.runs;
  std::vector<RowMatrix> readings(runs.size());
  for (std::size_t r = 0; r < runs.size(); ++r) {
    readings[r] = dithered(runs[r].y, dither * data.spread.tail(data.outputs));
    runs[r].y = view_of(readings[r]);
    workers.checkpoint();
  }
  const Recording noisier(std::move(runs), workers);
  const NoisyOptions options{std::nullopt, simplest.causality.feedthrough, simplest.assumes_rest};
  try {
    Model model = model_of(data, fit_noisy(noisier, options, workers), workers);
    if (settles_within(data, model)) return model;
  } catch (const NoFiniteGain&) {
    // Another dither may still give one.
  }
  return std::nullopt;
}

/// For a model that does not settle. That shows at the end, so the misfit is judged there.
std::optional<Model> closer_model(const Recording& data, const Model& simplest, Workers& workers) {
  const Index rows = 1 + simplest.readings.rows() / 4;
  const Eigen::ArrayXd misfit = misfit_of(data, simplest, rows);
  if (leaves_only_noise(data, misfit)) return std::nullopt;
  for (const double dither : kDithers) {
    std::optional<Model> model = model_with_dither(data, dither, simplest, workers);
    if (model && misfit_of(data, *model, rows).sum() < kCloser * misfit.sum()) return model;
  }
  return std::nullopt;
}

/// For a model that simulates the log closely, and yet has a vague gain.
std::optional<Model> sharper_model(const Recording& data, const Model& simplest, Workers& workers) {
  const double dither = kDithers[0];
  const auto vagueness = [&](const Model& model) {
    return model.standard_error.cwiseQuotient(gain_units(data.spread, data.inputs)).maxCoeff();
  };
  const auto is_close = [&](const Model& model) {
    return misfit_of(data, model, model.readings.rows()).maxCoeff() < dither * dither;
  };
  if (vagueness(simplest) < dither / 2 || !is_close(simplest)) return std::nullopt;
  std::optional<Model> model = model_with_dither(data, dither, simplest, workers);
  if (model && is_close(*model) && 2 * vagueness(*model) < vagueness(simplest)) return model;
  return std::nullopt;
}

}  // namespace

std::optional<Model> dithered_model(const Recording& data, const Model& simplest,
                                    Workers& workers) {
  return settles_within(data, simplest) ? sharper_model(data, simplest, workers)
                                        : closer_model(data, simplest, workers);
}

}  // namespace gainloop::structures
