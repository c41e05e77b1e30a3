#pragma once

#include "gainloop/control/predictive/settings.hpp"
#include "gainloop/control/situation.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// A steady Kalman filter on a TransientModel. Disturbances are random walks at the inputs and at
/// the outputs: with the first alone it would invert the plant, and with the second alone a load
/// would be rejected only at the open loop's pace.
struct KalmanFilter {
  KalmanFilter(const PredictiveDesign& design, const Knobs& knobs);

  Matrix settled_gain, transient_gain;  ///< From the prediction errors to each part of the state.
  Vector attention;  ///< By output, the share of an error that the estimate takes up at once.
  Matrix precision;  ///< The inverse covariance of the prediction errors.
};

/// Estimates where the outputs will settle if the inputs stay as they are, and how they get there.
///
/// A step calls `predict`, which only fills `settled` and `transient`, and then `advance`. Only the
/// constructor and `take_over` allocate.
class Observer {
 public:
  Observer(const PredictiveSettings& settings, const Matrix& disturbance_gain);

  /// The state at the next sample if no input moves. The plant is taken to be at rest at the first
  /// reading.
  void predict(const Situation& situation);
  const Vector& settled() const { return next_settled_; }
  const Vector& transient() const { return next_transient_; }

  bool has_read() const { return readings_.any(); }

  /// Makes that the present state, with the effect of `move`.
  void advance(const Vector& move);

  /// `transient` without the part that test moves have caused. It needs the next call in every
  /// step.
  const Vector& own_transient();
  void follow_test_move(const Vector& test_move);

  /// The transient stays the fitted one. Situation has the rest of it.
  void set_gain(const Matrix& gain) { gain_.assign(gain); }

  /// Carries on from another observer's forecast, as closely as this model can.
  void take_over(const Observer& other);

  void exchange(const Archive& archive);

 private:
  Observer(const PredictiveSettings& settings, const Matrix& disturbance_gain,
           const KalmanFilter& filter);
  void correct(const Situation& situation);
  void infer_missing_errors(const Vector& missing);
  void add_move(const Vector& move, Vector& settled, Vector& transient) const;

  TransientModel model_;
  PackedMatrix A_, B_, C_, gain_, disturbance_B_, disturbance_gain_, settled_gain_, transient_gain_;
  Vector absurd_errors_;
  double horizon_;

  /// By output, how many readings its settled value rests on, until the filter's own gain is the
  /// larger. Without this, a slow filter would keep the first reading's noise for long. It
  /// falls while the sensor is dead, so that its return is taken for news and not for a sudden
  /// load.
  Vector readings_, next_readings_, attention_;
  Vector settled_, transient_, next_settled_, next_transient_, errors_;
  Vector present_transient_;
  Vector test_move_, test_transient_;  // the second is already one step ahead
  Matrix precision_, system_;
  std::vector<Index> unread_;
};

}  // namespace gainloop
