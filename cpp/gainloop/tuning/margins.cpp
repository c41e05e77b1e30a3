#include "gainloop/tuning/margins.hpp"

#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/predictive/law_response.hpp"

namespace gainloop {
namespace {

constexpr double kFineness = 4;

/// Lowers `margins` to those of one loop.
void add_loop(const Vector& w, const Phasors& sensitivity, Margins& margins) {
  const Phasors loop = sensitivity.inverse() - 1;
  const Eigen::ArrayXd sizes = loop.abs2().sqrt(), closed = (1 - sensitivity).abs2().sqrt();
  const auto between = [](auto from, auto to, double share) { return from + share * (to - from); };
  const auto add_crossing = [&](double real) {
    if (real < 0 && real > -1) margins.gain = std::min(margins.gain, -1 / real);
  };
  add_crossing(loop[w.size() - 1].real());
  const double cutoff = closed[0] / std::sqrt(2.0);
  bool has_fallen = closed[0] < 1e-3;
  for (Index k = 1; k < w.size(); ++k) {
    const Complex from = loop[k - 1], to = loop[k];
    if (from.imag() * to.imag() < 0) {
      const double share = from.imag() / (from - to).imag();
      add_crossing(
          std::copysign(between(sizes[k - 1], sizes[k], share), between(from, to, share).real()));
    }
    if ((sizes[k - 1] > 1) != (sizes[k] > 1)) {
      const double share = (1 - sizes[k - 1]) / (sizes[k] - sizes[k - 1]);
      const double phase = kHalfTurn + std::arg(between(from, to, share));
      margins.delay = std::min(margins.delay, phase / between(w[k - 1], w[k], share));
    }
    if (!has_fallen && (closed[k] < cutoff || k + 1 == w.size())) {
      const double share =
          closed[k] < cutoff ? (cutoff - closed[k - 1]) / (closed[k] - closed[k - 1]) : 1;
      margins.bandwidth = std::min(margins.bandwidth, between(w[k - 1], w[k], share));
      has_fallen = true;
    }
  }
  margins.peak_sensitivity =
      std::max(margins.peak_sensitivity, std::sqrt(sensitivity.abs2().maxCoeff()));
}

/// Of I + C P, where the law is u = -C y: the matrix to invert, and what multiplies its inverse.
struct ReturnDifference {
  FrequencyResponse closed, open;
};

ReturnDifference predictive_loop(const PredictiveCoefficients& law, Index rung,
                                 const Problem& problem, const TargetFeedback& target,
                                 const Vector& w, const FrequencyResponse& plant) {
  const ModelSpectrum spectrum(law.design.model, w, problem, target);
  const LawFeedback feedback =
      LawResponse(spectrum, law.rungs[rung]).feedback(spectrum.holding, Matrix(plant.rows(), 0));
  return {feedback.open - feedback.from_residual * plant, feedback.open};
}

ReturnDifference gradient_loop(const TargetFeedback& law, const Vector& w,
                               const FrequencyResponse& plant) {
  const Phasors back = shift_less_one(w).conjugate();
  const Index m = plant.cols();
  const FrequencyResponse open = FrequencyResponse(-back, Matrix::Identity(m, m)) +
                                 FrequencyResponse(back + 1, law.from_inputs);
  return {open + law.from_outputs * plant, open};
}

}  // namespace

Margins margins_of(const Vector& frequencies, const FrequencyResponse& sensitivity) {
  Margins margins{kInfinity, kInfinity,   0,
                  kInfinity, frequencies, ComplexMatrix(frequencies.size(), sensitivity.rows())};
  for (Index j = 0; j < sensitivity.rows(); ++j) {
    margins.sensitivity.col(j) = sensitivity(j, j);
    add_loop(frequencies, sensitivity(j, j), margins);
  }
  if (margins.bandwidth == kInfinity) margins.bandwidth = 0;
  return margins;
}

Margins margins_of(const Model& fitted, const Problem& problem, const Coefficients& coefficients,
                   Index rung) {
  const Model model = first_response(fitted, coefficients.first_response_time);
  if (!model.settles()) throw Error("Margins need the dynamics of a stable plant.");
  const Vector w =
      loop_frequencies(detailed_dynamics(model), model.gain.size() > 200 ? 1 : kFineness, problem);
  FrequencyResponse plant = loop_response(model, w);
  const auto& predictive = coefficients.predictive;
  for (Index i = 0; !predictive && problem.reading_times && i < plant.rows(); ++i) {
    const Phasors sensor = shift_less_one(-problem.reading_times->lags()[i] * w) + 1;
    for (Index j = 0; j < plant.cols(); ++j) plant.set(i, j, plant(i, j) * sensor);
  }
  const TargetFeedback law =
      predictive && predictive->design.is_free_level.any()
          ? holding_feedback(model, problem, predictive->design, predictive->rungs[0].knobs.horizon)
          : free_feedback(model.gain, problem, coefficients.gradient);
  const auto [closed, open] = predictive
                                  ? predictive_loop(*predictive, rung, problem, law, w, plant)
                                  : gradient_loop(law, w, plant);
  // A faint leak keeps an input that nothing moves from counting as unstable.
  const auto is_stable_at = [&, &closed = closed, &open = open](double factor) {
    const FrequencyResponse leak(Phasors::Constant(w.size(), 100 * w[0]),
                                 Matrix::Identity(closed.rows(), closed.rows()));
    return InverseResponse(open + scaled(closed - open, Phasors::Constant(w.size(), factor)) + leak)
        .is_stable();
  };
  Margins margins = margins_of(w, InverseResponse(closed).times(open));
  if (is_stable_at(1)) return margins;

  double stable = -30, unstable = 0;  // logarithms of a factor on every input
  while (unstable - stable > 1e-3) {
    const double middle = (stable + unstable) / 2;
    (is_stable_at(std::exp(middle)) ? stable : unstable) = middle;
  }
  margins.gain = std::exp(stable);
  margins.delay = 0;
  margins.peak_sensitivity = kInfinity;
  return margins;
}

}  // namespace gainloop
