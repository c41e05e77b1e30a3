#include "gainloop/gain/noisy/low_order_fit.hpp"

#include <cmath>

#include "gainloop/base/normal_equations.hpp"
#include "gainloop/base/random.hpp"

namespace gainloop {
namespace {

constexpr double kRoundingSquare = 1e-24;  // a mean square that is as good as zero
constexpr double kWorthAStep = 0.2;        // in samples * log(mean square)
constexpr double kNoisePrice = 2.5;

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

/// Damps the poles and delays alone, and holds a delay at 0 that would go below it.
Vector LowOrderFit::bounded_step(double damping) const {
  const auto at = model_.positions();
  Vector added = Vector::Zero(at.end);
  added.segment(at.poles, at.noise - at.poles) =
      damping * here_->sizes.segment(at.poles, at.noise - at.poles);
  const Vector step = best_step(*here_, at.end, added);
  bool is_held = false;
  for (Index j = 0; j < model_.delays.size(); ++j) {
    if (model_.delays[j] > 1e-6 || step[at.delays + j] >= 0) continue;
    added[at.delays + j] = 1e12 * here_->sizes[at.delays + j];
    is_held = true;
  }
  return is_held ? best_step(*here_, at.end, added) : step;
}

void LowOrderFit::descend(int most_passes) {
  const auto at = model_.positions();
  if (!here_) here_ = linearise(model_, PoleSignal::kModelled);
  double damping = 1e-8;
  for (int pass = 0; pass < most_passes && damping < 1e3;) {
    const Vector step = bounded_step(damping);
    const auto error = here_->gram.rightCols<1>();
    const double squares = error[at.end] + kRoundingSquare * here_->samples;
    if (here_->samples * step.dot(error.head(at.end)) < kWorthAStep * squares) {
      model_ = moved(*here_, step).value_or(model_);
      break;
    }
    if (auto model = moved(*here_, step)) {
      ++pass;
      Linearisation there = linearise(*model, PoleSignal::kModelled);
      // Weights are judged at their best, which widens the valleys (variable projection).
      if (promised_misfit(there, at.poles) <
          promised_misfit(*here_, at.poles) + 0.1 * kWorthAStep) {
        model_ = std::move(*model);
        here_ = std::move(there);
        damping /= 10;
        continue;
      }
    }
    damping = std::max(20 * damping, 1e-6);
  }
}

void LowOrderFit::colour_noise(int most_passes) {
  if (model_.noise.size() > 0) return;
  LowOrderFit coloured = *this;
  coloured.model_.noise = Vector::Zero(target_.noise_rates.size());
  coloured.here_ = coloured.linearise(coloured.model_, PoleSignal::kModelled);
  const auto at = coloured.model_.positions();
  const double gained =
      promised_misfit(*coloured.here_, at.noise) - promised_misfit(*coloured.here_, at.end);
  work_ = coloured.work_;
  if (gained < kNoisePrice * double(target_.noise_rates.size())) return;
  coloured.descend(most_passes);
  *this = std::move(coloured);
}

double LowOrderFit::parameters() const {
  return double(model_.positions().end) + here_->start_parameters;
}

double LowOrderFit::criterion() const {
  // Initial states hardly touch the gain, so like the noise model they come cheaper.
  const double nuisance = double(model_.noise.size()) + here_->start_parameters;
  const double crowding = here_->samples / std::max(here_->samples - parameters() - 1, 1.0);
  return promised_misfit(*here_, model_.positions().poles) +
         crowding * (kParameterPrice * (parameters() - nuisance) + kNoisePrice * nuisance);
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
  const NormalEquations equations = equations_of(*here_, count);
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
