#include "gainloop/tuning/predictive/law_response.hpp"

#include <vector>

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kLagTurn = 0.3, kLagPoints = 150;  // radians from one point to the next

/// The filter's gain times this skips a reading, as Observer::infer_missing_errors does.
Matrix without_reading(const KalmanFilter& filter, Index missing) {
  Matrix inferred = Matrix::Identity(filter.precision.rows(), filter.precision.rows());
  if (missing < 0) return inferred;
  inferred.row(missing) = -filter.precision.row(missing) / filter.precision(missing, missing);
  inferred(missing, missing) = 0;
  return inferred;
}

/// From the prediction errors to the residual.
FrequencyResponse residual_of(const ModelSpectrum& spectrum, const Matrix& to_settled,
                              const Matrix& to_transient) {
  FrequencyResponse residual = spectrum.from_states * to_transient;
  residual.add(spectrum.difference, Matrix::Identity(residual.rows(), residual.rows()))
      .add(spectrum.shift.conjugate(), to_settled);
  return residual;
}

}  // namespace

Vector loop_frequencies(const Dynamics& dynamics, double fineness, const Problem& problem) {
  const Vector fine = dynamics.frequencies(fineness);
  std::vector<double> grid{1e-7 * fine[0]};
  while (1.3 * grid.back() < fine[0]) {
    grid.push_back(grid.back() * (grid.back() < 0.01 * fine[0] ? 2.5 : 1.3));
  }
  for (const double w : fine) {
    if (w * dynamics.duration() > 1 || w > 1.15 * grid.back() || w == kHalfTurn) grid.push_back(w);
  }
  const Vector own = Eigen::Map<const Vector>(grid.data(), Index(grid.size()));
  const double lag = sensor_lag(problem);
  if (lag < dynamics.duration() / 8) return own;
  const double highest = std::min(kLagPoints * kLagTurn / lag, 0.99 * kHalfTurn);
  const Vector even =
      Vector::LinSpaced(Index(highest * lag / kLagTurn) + 2, kLagTurn / lag / 4, highest);
  const Vector low = (Eigen::ArrayXd::LinSpaced(16, -12, -0.5).exp() * even[0]).matrix();
  return sorted_union(sorted_union(own, low), even.cwiseMin(highest));
}

ModelSpectrum::ModelSpectrum(const TransientModel& own, Vector grid, const Problem& problem,
                             const TargetFeedback& held)
    : model(own),
      frequencies(std::move(grid)),
      shift(shift_less_one(frequencies) + 1),
      difference(-shift_less_one(frequencies).conjugate()),
      schur_(schur(model.A)),
      from_states(scaled(from_modes(model.C), difference) * ComplexMatrix(schur_.basis.adjoint())),
      response(FrequencyResponse(shift.conjugate(), model.gain) + from_states * model.B),
      holding(to_target(held)) {
  if (!problem.reading_times) return;
  // A held reading is taken for a pure delay. That it also smooths is made up for by aliasing.
  for (const double lag : problem.reading_times->lags()) {
    sensors.emplace_back(shift_less_one(-lag * frequencies) + 1);
  }
}

FrequencyResponse ModelSpectrum::from_modes(const Matrix& left) const {
  const ComplexMatrix before = ComplexMatrix(left.cast<Complex>()) * schur_.basis;
  return FrequencyResponse::resolvent(before, schur_.triangle, shift);
}

ComplexMatrix ModelSpectrum::to_modes(const Matrix& right) const {
  return ComplexMatrix(schur_.basis.adjoint()) * ComplexMatrix(right.cast<Complex>());
}

TargetResponse ModelSpectrum::to_target(const TargetFeedback& feedback) const {
  const Index m = model.gain.cols();
  const Matrix share = product(feedback.from_outputs, model.gain) + feedback.from_inputs;
  const InverseResponse target(FrequencyResponse(difference, Matrix::Identity(m, m)) +
                               FrequencyResponse(shift.conjugate(), share));
  const Matrix from_inputs = feedback.from_inputs.leftCols(feedback.from_inputs.any() ? m : 0);
  return {target.times(FrequencyResponse(-Phasors::Ones(shift.size()), feedback.from_outputs)),
          target.times(FrequencyResponse(shift.conjugate(), from_inputs)),
          !feedback.from_outputs.any()};
}

ObserverResponse::ObserverResponse(const ModelSpectrum& spectrum, const KalmanFilter& filter,
                                   Index missing)
    : to_settled(product(filter.settled_gain, without_reading(filter, missing))),
      to_transient(product(spectrum.model.A,
                           product(filter.transient_gain, without_reading(filter, missing)))),
      errors(residual_of(spectrum, to_settled, to_transient)),
      held_target(target(spectrum.holding)) {}

FrequencyResponse ObserverResponse::target(const TargetResponse& to_target) const {
  return to_target.is_fixed ? to_target.from_load : errors.after(to_target.from_load * to_settled);
}

PlanResponse::PlanResponse(const ModelSpectrum& spectrum, const PlanCost::Solution& plan)
    : at_once(Matrix::Identity(spectrum.model.B.cols(), spectrum.model.B.cols()) +
              product(plan.from_transient.topRows(spectrum.model.B.cols()), spectrum.model.B)),
      from_distance(at_once + plan.from_distance.topRows(at_once.rows())),
      from_modes(scaled(spectrum.from_modes(plan.from_transient.topRows(at_once.rows())),
                        spectrum.shift * spectrum.difference)),
      inputs((from_modes * spectrum.to_modes(-spectrum.model.B))
                 .add(spectrum.difference, at_once)
                 .add(spectrum.shift.conjugate(), from_distance)) {}

LawResponse::LawResponse(const ModelSpectrum& spectrum,
                         std::shared_ptr<const ObserverResponse> observer,
                         std::shared_ptr<const PlanResponse> plan, double gain_factor)
    : spectrum_(spectrum),
      observer_(std::move(observer)),
      plan_(std::move(plan)),
      gain_factor_(gain_factor),
      direct_(
          observer_->errors.after(plan_->from_modes * spectrum.to_modes(observer_->to_transient))) {
}

LawResponse::LawResponse(const ModelSpectrum& spectrum, const Rung& rung)
    : LawResponse(spectrum, std::make_shared<ObserverResponse>(spectrum, rung.filter),
                  std::make_shared<PlanResponse>(spectrum, rung.plan), rung.gain_factor) {}

LawFeedback LawResponse::feedback(const TargetResponse& to_target, const Matrix& upsets) const {
  const Index m = direct_.rows(), p = direct_.cols();
  const Matrix identity = Matrix::Identity(m, m);
  const Phasors share = Phasors::Constant(direct_.frequencies(), 1 / gain_factor_);
  const auto following = [&](const FrequencyResponse& target) {
    return plan_->inputs.times(plan_->from_distance * target);
  };
  FrequencyResponse target =
      &to_target == &spectrum_.holding ? observer_->held_target : observer_->target(to_target);
  FrequencyResponse inputs =
      plan_->inputs.times(to_target.is_fixed ? direct_ : plan_->from_distance * target + direct_);
  FrequencyResponse if_told = following(to_target.from_load * upsets);
  bool is_stable = observer_->errors.is_stable() && plan_->inputs.is_stable();
  if (gain_factor_ != 1 && to_target.from_inputs.cols() > 0) {  // their cost sees only the share
    const InverseResponse loop(scaled(following(to_target.from_inputs), share - 1) + identity);
    is_stable &= loop.is_stable();
    inputs = loop.times(std::move(inputs)), if_told = loop.times(std::move(if_told));
  }
  FrequencyResponse open = inputs * spectrum_.response + identity;
  if (gain_factor_ != 1) inputs *= share, if_told *= share, target *= share;

  if (!spectrum_.sensors.empty()) {
    // Between readings the law sees its model's answer at once, and the rest only late.
    const FrequencyResponse prompt = inputs;
    for (Index i = 0; i < p; ++i) {
      for (Index j = 0; j < m; ++j) inputs.set(j, i, prompt(j, i) * spectrum_.sensors[i]);
    }
    open += (inputs - prompt) * spectrum_.response;
  }
  FrequencyResponse from_upsets = (inputs * upsets).beside(if_told);
  return {std::move(inputs), std::move(from_upsets), std::move(target), std::move(open), is_stable};
}

}  // namespace gainloop
