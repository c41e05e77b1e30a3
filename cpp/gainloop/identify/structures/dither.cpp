#include "gainloop/identify/structures/dither.hpp"

#include "gainloop/data/adjusted.hpp"
#include "gainloop/data/survey.hpp"

namespace gainloop::structures {
namespace {

// As resolutions, in halves of an output's range.
constexpr double kDithers[] = {0.02, 0.1, 0.4, 1};
constexpr double kOnlyNoise = 4;  // times an output's roughness
// A model that settles is kept below this misfit, which is a mean square in such halves too.
constexpr double kPlainMisfit = 0.005;
// Of the misfit. A fit to dithered readings follows a drift too, so a model that settles is harder
// to beat.
constexpr double kCloserThanUnsettled = 0.8, kCloserThanSettled = 0.4;
constexpr Index kRoughnessSamples = 1 << 16;

bool leaves_only_noise(const Recording& data, const Eigen::ArrayXd& misfit) {
  for (Index i = 0; i < data.outputs; ++i) {
    const double spread = data.spread[data.inputs + i];
    const double noise = roughness(data.longest().y, i, kRoughnessSamples) / spread / spread;
    if (!(misfit[i] < kOnlyNoise * noise)) return false;
  }
  return true;
}

}  // namespace

Model dithered_model(const Recording& data, const Vector& resolution, const Model& simplest,
                     Workers& workers) {
  std::vector<Run> runs = data.runs;
  std::vector<RowMatrix> readings(runs.size());
  for (std::size_t r = 0; r < runs.size(); ++r) {
    readings[r] = dithered(runs[r].y, resolution);
    runs[r].y = view_of(readings[r]);
    workers.checkpoint();
  }
  const Recording noisier(std::move(runs), workers);
  const NoisyOptions options{std::nullopt, simplest.causality.feedthrough, simplest.assumes_rest};
  return model_of(data, fit_noisy(noisier, options, workers), workers);
}

std::optional<Model> closer_dithered_model(const Recording& data, const Model& simplest,
                                           Workers& workers) {
  // Whether a plant settles shows at the end.
  const bool settles = settles_within(data, simplest);
  const Index rows = settles ? simplest.readings.rows() : 1 + simplest.readings.rows() / 4;
  const Eigen::ArrayXd misfit = misfit_of(data, simplest, rows);
  if (leaves_only_noise(data, misfit) || (settles && misfit.maxCoeff() < kPlainMisfit)) {
    return std::nullopt;
  }
  const double goal = (settles ? kCloserThanSettled : kCloserThanUnsettled) * misfit.sum();
  for (const double dither : kDithers) {
    try {
      Model model =
          dithered_model(data, dither * data.spread.tail(data.outputs), simplest, workers);
      const bool is_closer = misfit_of(data, model, rows).sum() < goal;
      if (!is_closer || !settles_within(data, model)) continue;
      if (settles) model.widen_to("dither", simplest.standard_error, false);
      return model;
    } catch (const NoFiniteGain&) {
      // A larger dither may still give one.
    }
  }
  return std::nullopt;
}

std::optional<Model> sharper_dithered_model(const Recording& data, const Model& simplest,
                                            Workers& workers) {
  const Matrix units = gain_units(data.spread, data.inputs);
  const auto vagueness = [&](const Model& model) {
    return model.standard_error.cwiseQuotient(units).maxCoeff();
  };
  const double dither = kDithers[0];
  const auto is_close = [&](const Model& model) {
    return misfit_of(data, model, model.readings.rows()).maxCoeff() < dither * dither;
  };
  if (vagueness(simplest) < dither / 2 || !is_close(simplest)) return std::nullopt;
  try {
    Model model = dithered_model(data, dither * data.spread.tail(data.outputs), simplest, workers);
    const bool is_sharper = 2 * vagueness(model) < vagueness(simplest);
    if (is_sharper && is_close(model) && settles_within(data, model)) return model;
  } catch (const NoFiniteGain&) {
    // The simplest model stands.
  }
  return std::nullopt;
}

}  // namespace gainloop::structures
