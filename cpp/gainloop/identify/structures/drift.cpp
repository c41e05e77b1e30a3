#include "gainloop/identify/structures/drift.hpp"

#include <cmath>

#include "gainloop/data/adjusted.hpp"

namespace gainloop::structures {
namespace {

constexpr double kPlainDrift = 5;    // standard errors
constexpr double kPlainlyWorse = 4;  // times the misfit

}  // namespace

Drift fit_drift(const Recording& data, bool feedthrough, Workers& workers) {
  const Index m = data.inputs;
  const RowMatrix u = with_time(data.runs[0].u);
  const Recording timed({{view_of(u), data.runs[0].y}}, workers);
  const NoisyFit fit = fit_noisy(timed, {std::nullopt, feedthrough}, workers);
  Drift drift{fit.gain.leftCols(m), fit.standard_error.leftCols(m), {}, Vector(data.outputs)};
  for (Index i = 0; i < data.outputs; ++i) {
    drift.is_plain.push_back(std::abs(fit.gain(i, m)) > kPlainDrift * fit.standard_error(i, m));
    drift.slopes[i] = drift.is_plain[i] ? fit.gain(i, m) : 0;
  }
  return drift;
}

std::optional<Model> model_without_drift(const Recording& data, const Drift& drift,
                                         bool feedthrough, Workers& workers) {
  if (std::count(drift.is_plain.begin(), drift.is_plain.end(), true) == 0) return std::nullopt;
  const Run& run = data.runs[0];
  const RowMatrix y = without_drift(run.y, drift.slopes, run.u.samples - 1);
  const Recording steady({{run.u, view_of(y)}}, workers);
  Model model = model_of(steady, fit_noisy(steady, {std::nullopt, feedthrough}, workers), workers);
  model.widen_to("drift", drift.standard_error, true);
  model.drifting = drift.is_plain;
  return model;
}

bool is_rival(const Recording& data, const Drift& drift, const Model& model, Workers& workers) {
  try {
    const auto steady = model_without_drift(data, drift, model.causality.feedthrough, workers);
    const Index rows = model.readings.rows();
    return steady && misfit_of(data, *steady, rows).sum() <
                         kPlainlyWorse * misfit_of(data, model, rows).sum();
  } catch (const NoFiniteGain&) {
    return false;
  }
}

Matrix allowing_for(const Drift& drift, const Marks& inputs, Matrix gain) {
  for (Index i = 0; i < gain.rows(); ++i) {
    for (Index j = 0; j < gain.cols(); ++j) {
      if (drift.is_plain[i] && inputs[j]) gain(i, j) = drift.gain(i, j);
    }
  }
  return gain;
}

}  // namespace gainloop::structures
