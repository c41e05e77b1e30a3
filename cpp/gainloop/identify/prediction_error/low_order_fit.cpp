#include "gainloop/identify/prediction_error/low_order_fit.hpp"

#include <cmath>

#include "gainloop/linalg/factorisations/normal_equations.hpp"
#include "gainloop/linalg/random.hpp"
#include "gainloop/qp/active_set.hpp"

namespace gainloop {
namespace {

constexpr double kRoundingSquare = 1e-24;  // a mean square that is as good as zero
constexpr double kWorthAStep = 0.2;        // in samples * log(mean square)

// The penalty per parameter, in samples * log(mean square), between AIC's 2 and BIC's. Parameters
// of the noise and the initial state hardly affect the gain, so their penalty is lower.
constexpr double kParameterPrice = 4, kNuisancePrice = 3, kColourPrice = 12;

// The fastest running means of the noise may have any weight. The rest must be positive, as they
// are for any sum of white noise and drifts: a free fit claims that there is no slow noise at all.
constexpr Index kFreeNoiseWeights = 3;
constexpr double kMostNoiseWeight = 0.9999;

NormalEquations equations_of(const Linearisation& at, Index free, const Vector& damping = {}) {
  Matrix gram = at.gram.topLeftCorner(free, free);
  if (damping.size() > 0) gram.diagonal() += damping;
  return NormalEquations(gram, at.sizes.head(free).cwiseMax(1e-12 * at.samples));
}

/// The best step of the first `free` parameters.
Vector best_step(const Linearisation& at, Index free, const Vector& damping = {}) {
  Vector step = Vector::Zero(at.sizes.size());
  step.head(free) = equations_of(at, free, damping).solve(at.gram.rightCols<1>().head(free));
  return step;
}

/// samples * log(mean square) that the best step of the first `free` parameters promises.
double promised_misfit(const Linearisation& at, Index free) {
  const auto error = at.gram.rightCols<1>();
  const double squares = error[error.size() - 1];
  const double left = squares - equations_of(at, free).whiten(error.head(free)).squaredNorm();
  return at.samples *
         std::log(std::max(left, 1e-12 * std::abs(squares)) / at.samples + kRoundingSquare);
}

}  // namespace

LowOrderFit::LowOrderFit(FitTarget target, LowOrderModel start, Workers& workers)
    : target_(std::move(target)), model_(std::move(start)), workers_(&workers) {}

Linearisation LowOrderFit::linearise(const LowOrderModel& model, PoleSignal signal) {
  Linearisation result(target_, model, signal, *workers_);
  const double columns = double(result.gram.rows() + model.starts.rows());
  work_ += result.samples * columns * (columns / 2 + 16);
  return result;
}

std::optional<LowOrderModel> LowOrderFit::moved(const Linearisation& from,
                                                const Vector& step) const {
  LowOrderModel model = model_;
  Vector left(step.size() + 1);
  left << -step, 1;
  for (Index r = 0; r < model.starts.cols(); ++r) model.starts.col(r) += from.start_steps[r] * left;
  if (!step.allFinite() || !model.move(step)) return std::nullopt;
  model.delays = model.delays.cwiseMax(0).cwiseMin(double(target_.data->longest_run()) / 2);
  return model;
}

void LowOrderFit::solve_weights() {
  const Linearisation at = linearise(model_, PoleSignal::kModelled);
  model_ = moved(at, best_step(at, model_.positions().poles)).value_or(model_);
}

void LowOrderFit::seek_poles(int passes) {
  const auto positions = model_.positions();
  if (model_.filter_count() > 1) solve_weights();  // or all filters would see the same signal
  for (int pass = 0; pass < passes; ++pass) {
    const Linearisation at = linearise(model_, PoleSignal::kMeasured);
    const Vector cautious = best_step(at, positions.poles);
    const Vector bold = best_step(at, positions.delays);
    for (const double share : {1.0, 0.7, 0.4, 0.1, 0.0}) {
      if (auto model = moved(at, cautious + share * (bold - cautious))) {
        model_ = std::move(*model);
        break;
      }
    }
  }
}

/// Damps the poles and delays alone, and keeps the delays and the noise model within their bounds.
LowOrderFit::Step LowOrderFit::bounded_step(double damping) const {
  const auto at = model_.positions();
  const Index delays = model_.delays.size(), noises = model_.noise.size();
  Vector added = Vector::Zero(at.end);
  added.segment(at.poles, at.noise - at.poles) =
      damping * here_->sizes.segment(at.poles, at.noise - at.poles);
  const NormalEquations equations = equations_of(*here_, at.end, added);
  const Vector unbounded = equations.whiten(here_->gram.rightCols<1>().head(at.end));

  Vector white = Vector::Zero(PackedMatrix::padded(at.end));
  white.head(at.end) = unbounded;
  if (delays + noises > 0) {
    Matrix bounded = Matrix::Zero(at.end, delays + noises + 1);
    bounded.bottomRows(delays + noises).setIdentity();
    bounded.rightCols<1>().tail(noises).setOnes();
    const Vector none = Vector::Constant(bounded.cols(), kInfinity);
    ActiveSet bounds(Matrix::Identity(at.end, at.end), equations.whiten(bounded).transpose(),
                     Vector::Zero(bounded.cols()), none);
    bounds.lower << -model_.delays, -model_.noise, -kInfinity;
    bounds.lower.segment(delays, std::min(noises, kFreeNoiseWeights)).setConstant(-kInfinity);
    bounds.upper = none;
    bounds.upper[delays + noises] = std::max(kMostNoiseWeight - model_.noise.sum(), 0.0);
    if (!bounds.solve(white)) white.setZero();
  }
  const double gained = unbounded.squaredNorm() - (unbounded - white.head(at.end)).squaredNorm();
  const double squares = here_->gram(at.end, at.end) + kRoundingSquare * here_->samples;
  return {equations.colour(white.head(at.end)), here_->samples * gained / squares};
}

void LowOrderFit::descend(int most_passes) {
  const auto at = model_.positions();
  if (!here_) here_ = linearise(model_, PoleSignal::kModelled);
  double caution = 1;
  for (int pass = 0; pass < most_passes && caution < 1e12;) {
    // Always damp a little, as a weak prior against steps that change the response completely.
    const double misfit = promised_misfit(*here_, at.poles);
    const Step step =
        bounded_step(caution * 25 * std::exp(misfit / here_->samples) / here_->samples);
    if (step.promise < kWorthAStep) break;
    if (auto model = moved(*here_, step.change)) {
      ++pass;
      Linearisation there = linearise(*model, PoleSignal::kModelled);
      // Judge the step with the linear weights at their optimum (variable projection), which lets
      // longer steps succeed.
      const double gained = misfit - promised_misfit(there, at.poles);
      if (gained > -0.1 * kWorthAStep) {
        model_ = std::move(*model);
        here_ = std::move(there);
        caution = std::max(caution / 5, 1.0);
        if (gained < kWorthAStep && pass > 2) break;
        continue;
      }
    }
    caution *= 30;
  }
  model_ = moved(*here_, best_step(*here_, at.poles)).value_or(model_);
}

void LowOrderFit::colour_noise(int most_passes) {
  if (model_.noise.size() > 0) return;
  LowOrderFit coloured = *this;
  coloured.model_.noise = Vector::Zero(target_.noise_rates.size());
  coloured.here_ = coloured.linearise(coloured.model_, PoleSignal::kModelled);
  work_ = coloured.work_;
  if (coloured.bounded_step(1).promise < kColourPrice) return;
  coloured.descend(most_passes);
  *this = std::move(coloured);
}

double LowOrderFit::noise_parameters() const {
  return double((model_.noise.array().abs() > 1e-9).count());
}

double LowOrderFit::parameters() const {
  const auto delays = (model_.delays.array() > 1e-6).count();
  return double(model_.positions().delays + delays) + noise_parameters() + here_->start_parameters;
}

double LowOrderFit::criterion() const {
  const double nuisance = noise_parameters() + here_->start_parameters;
  const double crowding = here_->samples / std::max(here_->samples - parameters() - 1, 1.0);
  return promised_misfit(*here_, model_.positions().poles) +
         crowding * (kParameterPrice * (parameters() - nuisance) + kNuisancePrice * nuisance);
}

double LowOrderFit::judged_mean_square() const {
  return here_->judged_squares / here_->judged_samples + kRoundingSquare;
}

double LowOrderFit::noise_variance() const {
  const double misfit = promised_misfit(*here_, model_.positions().poles);
  return std::exp(misfit / here_->samples) * here_->samples /
         std::max(here_->samples - parameters(), 1.0);
}

RowEstimate LowOrderFit::estimate() const {
  const Recording& data = *target_.data;
  const Index m = data.inputs, last = data.run_count() - 1;
  const NormalEquations equations = equations_of(*here_, model_.positions().end);
  const Matrix gradient = model_.gain_gradient();
  const Vector variance = noise_variance() * equations.whiten(gradient).colwise().squaredNorm() +
                          equations.unseen(gradient).colwise().squaredNorm();

  RowMatrix origin(1, data.channels());
  data.runs[last].read(0, origin);
  const Vector centre = (data.centre(last) - origin.transpose()).cwiseQuotient(data.spread);
  const Vector gain = model_.gain();
  return {gain, variance,
          model_.starts(0, last) + gain.dot(centre.head(m)) - centre[m + target_.output]};
}

StepDraws LowOrderFit::steps() const {
  const Index count = model_.positions().end;
  // The weights can make up for any change of a delay, but only up to the next whole sample. So the
  // data may seem to leave a delay free, and it is held to within about a quarter.
  Vector prior = Vector::Zero(count);
  prior.segment(model_.positions().delays, model_.delays.size()) =
      noise_variance() * (model_.delays / 4).cwiseMax(1).cwiseAbs2().cwiseInverse();
  const NormalEquations equations = equations_of(*here_, count, prior);
  std::vector<LowOrderModel> models(kDraws + 1, model_);
  NormalSource random(1, static_cast<std::uint64_t>(target_.output));
  Vector white(count);
  for (Index draw = 1; draw <= kDraws; ++draw) {
    random.fill(white);
    const Vector nudge = kNudge * std::sqrt(noise_variance()) * equations.colour(white);
    if (!models[draw].move(nudge)) models[draw] = model_;
  }
  return [models](Index draw) { return models[draw].steps(); };
}

}  // namespace gainloop
