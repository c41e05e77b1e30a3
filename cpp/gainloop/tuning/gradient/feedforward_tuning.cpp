#include "gainloop/tuning/gradient/feedforward_tuning.hpp"

#include "gainloop/tuning/gradient/preconditioner.hpp"

namespace gainloop {
namespace {

constexpr double kMostDeferred = 0.5;
constexpr double kWorthwhile = 0.5;  // deferring must cut the squared error to this share
constexpr Index kTimeConstants = 30;

}  // namespace

FeedforwardCoefficients tune_feedforward(const Model& model, const Problem& problem) {
  const DisturbanceModel& disturbance = *model.disturbance;
  const Index m = model.inputs(), r = disturbance.gain.cols();
  const Matrix root = metric_root(model, problem.input_cost.curvature(),
                                  problem.output_cost.curvature(), problem.limits);
  FeedforwardCoefficients result{root * root.transpose(), Vector::Zero(r), Vector::Zero(r)};
  if (!model.settles()) return result;

  const Vector& spans = model.input_spans;
  const Vector scales = model.dynamics->output_sizes(spans).cwiseInverse();
  const Matrix moves =
      spans.asDiagonal() * least_squares(scales.asDiagonal() * model.gain * spans.asDiagonal(),
                                         scales.asDiagonal() * disturbance.gain);
  const Dynamics both = model.dynamics->beside(disturbance.dynamics);
  const Vector w = both.frequencies();
  const FrequencyResponse response = both.frequency_response(w);
  const FrequencyResponse answers = response.columns(0, m) * moves;
  const FrequencyResponse errors =
      response.columns(m, r) - answers + Matrix(model.gain * moves - disturbance.gain);

  // By Parseval's theorem, with the spectrum of a step.
  const Phasors difference = -shift_less_one(w).conjugate();
  const Eigen::ArrayXd weights = trapezoid_weights(w).array() / difference.abs2();
  const Vector logs = Vector::LinSpaced(kTimeConstants, std::log(0.3), std::log(both.duration()));
  for (Index k = 0; k < r; ++k) {
    Phasors overlaps = Phasors::Zero(w.size());
    Eigen::ArrayXd energies = Eigen::ArrayXd::Zero(w.size());
    double at_once = 0;
    for (Index i = 0; i < model.outputs(); ++i) {
      const double square = scales[i] * scales[i];
      overlaps += square * errors(i, k).conjugate() * answers(i, k);
      energies += square * answers(i, k).abs2();
      at_once += square * (weights * errors(i, k).abs2()).sum();
    }
    double best_saving = (1 - kWorthwhile) * at_once;
    for (const double log_time : logs) {
      const double decay = std::exp(-std::exp(-log_time));
      const Phasors high_pass = difference / (1 - decay + decay * difference);
      const double overlap = (weights * (high_pass * overlaps).real()).sum();
      const double energy = (weights * high_pass.abs2() * energies).sum();
      const double share = std::clamp(-overlap / (energy + 1e-300), 0.0, kMostDeferred);
      const double saving = -share * (2 * overlap + share * energy);
      if (!(saving > best_saving)) continue;
      best_saving = saving;
      result.deferred[k] = share;
      result.decay[k] = decay;
    }
  }
  return result;
}

}  // namespace gainloop
