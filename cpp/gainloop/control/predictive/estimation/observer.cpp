#include "gainloop/control/predictive/estimation/observer.hpp"

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kGuess = 1e-9;  // readings: what a stand-in counts for
constexpr double kAbsurd = 1e6;  // output sizes: no state of the plant explains such an error

Vector zeros_for(Index rows) { return Vector::Zero(PackedMatrix::padded(rows)); }

/// Stacks C A^t for times up to twice the horizon, with each row divided by its output's size.
Matrix forecasts(const TransientModel& model, const Vector& sizes, double horizon) {
  std::vector<Index> times{0};
  while (static_cast<double>(times.back()) < 2 * horizon) times.push_back(times.back() * 9 / 8 + 1);
  const Index p = model.C.rows(), count = static_cast<Index>(times.size());
  Matrix rows(count * p, model.A.rows()),
      sight = model.C.transpose() * sizes.cwiseInverse().asDiagonal();
  for (Index k = 0; k < count; ++k) {
    if (k > 0) sight = power_times(model.A.transpose(), times[k] - times[k - 1], sight);
    rows.middleRows(k * p, p) = sight.transpose();
  }
  return rows;
}

}  // namespace

Observer::Observer(const PredictiveCoefficients& coefficients, const Matrix& disturbance_gain)
    : model_(coefficients.design.model),
      A_(model_.A),
      B_(model_.B),
      C_(model_.C),
      gain_(model_.gain),
      disturbance_B_(coefficients.disturbance_B),
      disturbance_gain_(disturbance_gain),
      absurd_errors_(kAbsurd * coefficients.design.output_sizes),
      horizon_(coefficients.rungs[0].knobs.horizon),
      readings_(Vector::Zero(model_.C.rows())),
      next_readings_(readings_),
      settled_(zeros_for(model_.C.rows())),
      transient_(zeros_for(model_.A.rows())),
      next_settled_(settled_),
      next_transient_(transient_),
      errors_(settled_),
      present_transient_(transient_),
      correction_(model_.B.cols()),
      test_move_(Vector::Zero(model_.B.cols())),
      test_transient_(transient_),
      system_(readings_.size(), readings_.size() + 1) {
  unread_.reserve(readings_.size());
  for (const Rung& rung : coefficients.rungs) {
    const KalmanFilter& filter = rung.filter;
    gains_.push_back({PackedMatrix(filter.settled_gain),
                      PackedMatrix(product(model_.A, filter.transient_gain)), filter.attention,
                      filter.precision});
  }
}

void Observer::reset() {
  for (Vector* part : {&readings_, &settled_, &transient_, &test_move_, &test_transient_}) {
    part->setZero();
  }
}

/// A running mean that has ended does not begin again under a calmer filter.
void Observer::set_rung(Index rung) {
  for (Index i = 0; i < readings_.size(); ++i) {
    if (readings_[i] * gains_[rung_].attention[i] < 1) continue;
    readings_[i] = std::max(readings_[i], std::ceil(1 / gains_[rung].attention[i]));
  }
  rung_ = rung;
}

void Observer::expect(Vector& y) {
  C_.add_product(transient_.data(), settled_.data(), errors_.data());
  y = errors_.head(y.size());
}

void Observer::add_move(const Vector& move) {
  gain_.add_product(move.data(), settled_.data());
  B_.add_product(move.data(), transient_.data());
}

void Observer::set_state(const Vector& outputs, const Vector& transient) {
  // `advance` has left the state before the step's move in next_settled_ and next_transient_.
  C_.multiply(transient.data(), errors_.data());
  const Index p = outputs.size();
  settled_.head(p) += outputs - errors_.head(p) - next_settled_.head(p);
  A_.add_product(transient.data(), transient_.data());
  transient_ -= next_transient_;
}

void Observer::add_correction(const Vector& move, double factor, Vector& transient) {
  correction_ = factor * move;
  gain_.add_product(correction_.data(), next_settled_.data());
  B_.add_product(correction_.data(), transient.data());
}

void Observer::catch_up(Index periods, const Situation& situation) {
  const auto decay = [&](Vector& transient) {
    A_.multiply(transient.data(), present_transient_.data());
    transient = (present_transient_.array().abs() < 1e-100).select(0, present_transient_);
  };
  for (Index k = 0; k < periods; ++k) {
    decay(transient_);
    if (situation.learner != nullptr) decay(test_transient_);
  }
  if (situation.y == nullptr) return;
  const Index p = readings_.size();
  Vector& gaps = next_readings_;  // free until `predict`
  C_.add_product(transient_.data(), settled_.data(), errors_.data());
  if (situation.extra_transient != nullptr) errors_.head(p) += *situation.extra_transient;
  for (Index i = 0; i < p; ++i) gaps[i] = readings_[i] < 1 ? 0 : situation.y[i] - errors_[i];
  if (!(gaps.array().abs() < absurd_errors_.array()).all()) return;

  // The filter is linear, so its corrections can be run apart from the forecast.
  next_settled_.setZero();
  next_transient_.setZero();
  for (Index k = 1; k <= periods; ++k) {
    C_.add_product(next_transient_.data(), next_settled_.data(), errors_.data());
    for (Index i = 0; i < p; ++i) {
      errors_[i] =
          situation.missing[i] != 0 ? 0 : gaps[i] * double(k) / double(periods + 1) - errors_[i];
    }
    if (situation.missing.any()) infer_missing_errors(situation.missing);
    decay(next_transient_);
    gains_[rung_].to_settled.add_product(errors_.data(), next_settled_.data());
    gains_[rung_].to_transient.add_product(errors_.data(), next_transient_.data());
  }
  settled_ += next_settled_;
  transient_ += next_transient_;
}

void Observer::predict(const Situation& situation, double gain_factor) {
  const ActuatorMonitor& actuators = situation.actuators;
  const Vector& attention = gains_[rung_].attention;
  assign(next_settled_, settled_);
  assign(present_transient_, transient_);
  if (!actuators.is_idle())
    add_correction(actuators.past_correction(), gain_factor, present_transient_);
  A_.multiply(present_transient_.data(), next_transient_.data());
  for (Index i = 0; i < readings_.size(); ++i) {
    const bool is_read = situation.y != nullptr && situation.missing[i] == 0;
    const double count = readings_[i];
    next_readings_[i] = is_read ? count : count / (1 + count * attention[i] * attention[i]);
  }
  if (situation.y != nullptr) correct(situation);
  if (!actuators.is_idle())
    add_correction(actuators.present_correction(), gain_factor, next_transient_);
  if (situation.disturbance_change.size() == 0) return;
  disturbance_gain_.add_product(situation.disturbance_change.data(), next_settled_.data());
  disturbance_B_.add_product(situation.disturbance_change.data(), next_transient_.data());
}

void Observer::correct(const Situation& situation) {
  const double* const y = situation.y;
  const Vector& missing = situation.missing;
  const Gains& gains = gains_[rung_];
  const Index p = model_.C.rows();
  C_.add_product(present_transient_.data(), next_settled_.data(), errors_.data());
  if (situation.extra_transient != nullptr) errors_.head(p) += *situation.extra_transient;
  bool is_plausible = true;
  for (Index i = 0; i < p; ++i) {
    errors_[i] = missing[i] == 0 || readings_[i] == 0 ? y[i] - errors_[i] : 0;
    is_plausible = is_plausible && std::abs(errors_[i]) < absurd_errors_[i];
  }
  if (!is_plausible) {  // so start afresh
    next_settled_.head(p) = Eigen::Map<const Vector>(y, p);
    next_transient_.setZero();
    next_readings_ = (1 - missing.array()).max(kGuess);
    return;
  }
  for (Index i = 0; i < p; ++i) {
    // A running mean, as far as the filter does not do that already.
    const double left = 1 - readings_[i] * gains.attention[i];
    if (left <= 0) continue;
    const double share = left / (1 + readings_[i]);
    next_settled_[i] += share * errors_[i];
    errors_[i] -= share * errors_[i];
    next_readings_[i] = std::max(next_readings_[i] + 1 - missing[i], kGuess);
  }
  if (any_of(missing)) infer_missing_errors(missing);
  gains.to_settled.add_product(errors_.data(), next_settled_.data());
  gains.to_transient.add_product(errors_.data(), next_transient_.data());
}

/// Sets the errors of missing readings, which are zero, to their expectation given the others.
/// The filter's usual gain then makes the update that skips those readings.
void Observer::infer_missing_errors(const Vector& missing) {
  const Index p = missing.size();
  const Matrix& precision = gains_[rung_].precision;
  unread_.clear();
  for (Index i = 0; i < p; ++i) {
    if (missing[i] != 0) unread_.push_back(i);
  }
  const Index n = static_cast<Index>(unread_.size());
  for (Index a = 0; a < n; ++a) {
    for (Index b = 0; b < n; ++b) system_(b, a) = precision(unread_[b], unread_[a]);
    system_(a, n) = -precision.col(unread_[a]).dot(errors_.head(p));
  }
  // Gaussian elimination. The matrix is positive definite, so it needs no pivoting.
  for (Index a = 0; a < n; ++a) {
    for (Index b = a + 1; b <= n; ++b) {
      system_(a, b) /= system_(a, a);
      system_.col(b).segment(a + 1, n - a - 1) -=
          system_(a, b) * system_.col(a).segment(a + 1, n - a - 1);
    }
  }
  for (Index a = n - 1; a >= 0; --a) {
    system_.col(n).head(a) -= system_(a, n) * system_.col(a).head(a);
    errors_[unread_[a]] = std::isfinite(system_(a, n)) ? system_(a, n) : 0;
  }
}

void Observer::advance(const Vector& move) {
  readings_.swap(next_readings_);
  gain_.add_product(move.data(), next_settled_.data(), settled_.data());
  B_.add_product(move.data(), next_transient_.data(), transient_.data());
  // A transient that dies away would otherwise become subnormal, and a hundred times slower.
  for (double& value : transient_) value = std::abs(value) < 1e-100 ? 0 : value;
}

const Vector& Observer::own_transient() {
  return present_transient_ = next_transient_ - test_transient_;
}

void Observer::follow_test_move(const Vector& test_move) {
  test_move_ = test_move - test_move_;
  present_transient_ = (test_transient_.array().abs() < 1e-100).select(0, test_transient_);
  B_.add_product(test_move_.data(), present_transient_.data());
  A_.multiply(present_transient_.data(), test_transient_.data());
  test_move_ = test_move;
}

void Observer::take_over(const Observer& other) {
  test_move_ = other.test_move_;
  readings_ = other.readings_;
  settled_ = other.settled_;
  const Index n = model_.A.rows(), other_n = other.model_.A.rows();
  if (n == other_n && model_.A == other.model_.A && model_.C == other.model_.C) {
    transient_ = other.transient_;
    test_transient_ = other.test_transient_;
    return;
  }
  const Vector sizes = absurd_errors_ / kAbsurd;
  const Matrix own = forecasts(model_, sizes, horizon_);
  const Matrix wanted =
      product(forecasts(other.model_, sizes, horizon_), other.transient_.head(other_n));
  Matrix gram = product(own.transpose(), own);
  gram.diagonal().array() += 1e-8 * gram.trace();
  if (n > 0) transient_.head(n) = product(inverse(gram), product(own.transpose(), wanted));
}

void Observer::exchange(const Archive& archive, Index rung) {
  rung_ = rung;
  archive.array("readings", readings_);
  archive.require(readings_.minCoeff() >= 0, "readings");
  archive.array("settled", settled_);
  archive.array("transient", transient_);
  archive.array("test_move", test_move_);
  archive.array("test_transient", test_transient_);
}

}  // namespace gainloop
