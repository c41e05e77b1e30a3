#include "gainloop/identify/structures/model.hpp"

#include <cmath>
#include <numeric>

#include "gainloop/identify/diagnostics/trace.hpp"
#include "gainloop/models/prediction.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop::structures {
namespace {

constexpr Index kFewestFittedRows = 20;  // beyond two lags; a shorter run does not enter a fit

/// The offset at which the fit's prediction of a run has the mean of its readings.
Vector offset_in(const Run& run, const NoisyFit& fit, Workers& workers) {
  std::vector<Index> samples(run.u.samples);
  std::iota(samples.begin(), samples.end(), 0);
  const RowMatrix driven = predict(fit.response, run.u, samples, workers);
  Vector offset = Vector::Zero(run.y.channels);
  for (Index i = 0; i < offset.size(); ++i) {
    for (const Index k : samples) offset[i] += run.y.at(k, i) - driven(k, i);
    offset[i] /= double(run.u.samples);
    for (Index j = 0; j < run.u.channels; ++j) offset[i] -= fit.gain(i, j) * run.u.at(0, j);
  }
  return offset;
}

}  // namespace

void Model::widen(std::string name, Matrix error, bool is_late) {
  if ((error.array() == 0).all()) return;
  for (Index entry = 0; entry < error.size(); ++entry) {
    standard_error(entry) = std::hypot(standard_error(entry), error(entry));
  }
  contributions.push_back({std::move(name), std::move(error), is_late});
}

void Model::widen_to(std::string name, const Matrix& total, bool is_late) {
  Matrix error = total;
  for (Index entry = 0; entry < error.size(); ++entry) {
    const double share = standard_error(entry) / total(entry);  // squares could overflow
    error(entry) = share < 1 - 1e-9 ? total(entry) * std::sqrt(1 - share * share) : 0;
  }
  widen(std::move(name), std::move(error), is_late);
}

void require_finite(const NoisyFit& fit) {
  if (!fit.gain.allFinite() || !fit.standard_error.allFinite()) throw NoFiniteGain{};
}

Model model_of(const Recording& data, NoisyFit fit, Workers& workers) {
  require_finite(fit);
  Model model(std::move(fit));
  const Run& last = data.runs.back();
  if (data.run_count() > 1 && last.u.samples < 2 * model.lag + kFewestFittedRows) {
    model.offset = offset_in(last, model, workers);
  }
  model.readings = thin(data, 1).y;
  model.predicted = predict_trace(data, model, workers);
  model.resonance_bound = bound_resonances(data, model.readings - model.predicted, workers);
  model.odds_of_moving.setZero(data.outputs);
  model.creep_chance.setZero(data.outputs, data.inputs);
  model.hidden_creep.setZero(data.outputs);
  return model;
}

Eigen::ArrayXd misfit_of(const Recording& data, const Model& model, Index rows) {
  const Vector scales = data.spread.tail(data.outputs).cwiseInverse();
  const Matrix errors = (model.readings - model.predicted).bottomRows(rows) * scales.asDiagonal();
  return errors.array().square().colwise().mean();
}

bool settles_within(const Recording& data, const Model& model) {
  const Vector samples = settling_samples(model.response, data.input_spans());
  return samples.maxCoeff() <= double(data.longest_run());
}

}  // namespace gainloop::structures
