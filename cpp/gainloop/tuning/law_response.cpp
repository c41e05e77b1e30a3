#include "gainloop/tuning/law_response.hpp"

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

ModelSpectrum::ModelSpectrum(const TransientModel& own, Vector grid, const Problem& problem)
    : model(own),
      frequencies(std::move(grid)),
      shift(shift_less_one(frequencies) + 1),
      difference(-shift_less_one(frequencies).conjugate()),
      schur_(schur(model.A)),
      from_states(through_states(model.C, Matrix::Identity(model.A.rows(), model.A.rows()))),
      response(FrequencyResponse(shift.conjugate(), model.gain) +
               scaled(from_states * model.B, difference)) {
  if (!problem.reading_times) return;
  // A held reading is taken for a pure delay. That it also smooths is made up for by aliasing.
  for (const double lag : problem.reading_times->lags()) {
    sensors.emplace_back(shift_less_one(-lag * frequencies) + 1);
  }
}

FrequencyResponse ModelSpectrum::through_states(const Matrix& left, const Matrix& right) const {
  const ComplexMatrix before = ComplexMatrix(left.cast<Complex>()) * schur_.basis;
  const ComplexMatrix after =
      ComplexMatrix(schur_.basis.adjoint()) * ComplexMatrix(right.cast<Complex>());
  return FrequencyResponse::resolvent(before, schur_.triangle, shift) * after;
}

TargetResponse ModelSpectrum::to_target(const TargetFeedback& feedback) const {
  const Index p = model.gain.rows(), m = model.gain.cols();
  const Matrix share = product(feedback.from_outputs, model.gain) + feedback.from_inputs;
  FrequencyResponse both = FrequencyResponse(-Phasors::Ones(shift.size()), feedback.from_outputs)
                               .beside(FrequencyResponse(shift.conjugate(), feedback.from_inputs));
  divide(FrequencyResponse(difference, Matrix::Identity(m, m)) +
             FrequencyResponse(shift.conjugate(), share),
         both);
  return {both.columns(0, p), both.columns(p, feedback.from_inputs.any() ? m : 0),
          !feedback.from_outputs.any()};
}

LawResponse::LawResponse(const ModelSpectrum& spectrum, const KalmanFilter& filter,
                         const PlanCost::Solution& plan, double gain_factor, Index missing)
    : spectrum_(spectrum),
      gain_factor_(gain_factor),
      load_(0, 0, 0),
      from_target_(0, 0, 0),
      direct_(0, 0, 0) {
  const TransientModel& model = spectrum.model;
  const Phasors &z = spectrum.shift, &difference = spectrum.difference;
  const Index p = model.C.rows(), m = model.B.cols(), n = model.A.rows();
  const Matrix inferred = without_reading(filter, missing);
  const Matrix to_settled = product(filter.settled_gain, inferred);
  const Matrix to_transient = product(model.A, product(filter.transient_gain, inferred));

  // The first move is from_transient * transient + from_distance * (target - u).
  const Matrix from_transient = plan.from_transient.topRows(m);
  const Matrix at_once = Matrix::Identity(m, m) + product(from_transient, model.B);
  const Matrix from_distance = at_once + plan.from_distance.topRows(m);
  Matrix drives(n, m + p);
  drives << model.B, to_transient;
  const FrequencyResponse planned =
      scaled(spectrum.through_states(from_transient, drives), z * difference);

  // From the prediction errors to the residual, and then to the load and to the moves. Each is
  // multiplied by 1 - 1 / z, which takes out the integrator.
  FrequencyResponse residual = scaled(spectrum.from_states * to_transient, difference);
  residual.add(difference, Matrix::Identity(p, p)).add(z.conjugate(), to_settled);
  FrequencyResponse both = FrequencyResponse(Phasors::Ones(z.size()), to_settled.transpose())
                               .beside(planned.columns(m, p).transposed());
  const bool is_observer_stable = divide(residual.transposed(), both);
  load_ = both.columns(0, p).transposed();

  FrequencyResponse moves = FrequencyResponse(difference, at_once) - planned.columns(0, m);
  moves.add(z.conjugate(), from_distance);
  both = FrequencyResponse(Phasors::Ones(z.size()), from_distance)
             .beside(both.columns(p, m).transposed());
  is_stable_ = divide(std::move(moves), both) && is_observer_stable;
  from_target_ = both.columns(0, m);
  direct_ = both.columns(m, p);
}

LawFeedback LawResponse::feedback(const TargetResponse& to_target, const Matrix& upsets) const {
  const Index m = direct_.rows(), p = direct_.cols();
  const Matrix identity = Matrix::Identity(m, m);
  const Phasors share = Phasors::Constant(direct_.frequencies(), 1 / gain_factor_);
  FrequencyResponse target = to_target.is_fixed ? to_target.from_load : to_target.from_load * load_;
  FrequencyResponse inputs = to_target.is_fixed ? direct_ : from_target_ * target + direct_;
  FrequencyResponse if_told = from_target_ * (to_target.from_load * upsets);
  bool is_stable = is_stable_;
  if (gain_factor_ != 1 && to_target.from_inputs.cols() > 0) {  // their cost sees only the share
    FrequencyResponse both = inputs.beside(if_told);
    is_stable &= divide(scaled(from_target_ * to_target.from_inputs, share - 1) + identity, both);
    inputs = both.columns(0, p), if_told = both.columns(p, upsets.cols());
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
