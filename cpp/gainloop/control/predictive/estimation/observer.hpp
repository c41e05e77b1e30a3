#pragma once

#include "gainloop/control/predictive/coefficients.hpp"
#include "gainloop/control/situation.hpp"
#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {

/// Estimates where the outputs will settle if the inputs stay as they are, and how they get there.
///
/// A step calls `predict`, which only fills `settled` and `transient`, and then `advance`. Only the
/// constructor and `take_over` allocate.
class Observer {
 public:
  Observer(const PredictiveCoefficients& coefficients, const Matrix& disturbance_gain);

  /// Forgets every reading.
  void reset();

  /// Goes on from the same state with the filter of another rung.
  void set_rung(Index rung);

  /// Before `predict`, if so many more periods than one have passed. The filter takes the outputs'
  /// distance from its forecast to have grown evenly meanwhile, which keeps it stable at any gap.
  void catch_up(Index periods, const Situation& situation);

  /// The state at the next sample if no input moves. The plant is taken to be at rest at the first
  /// reading. `gain_factor` is the rung's.
  void predict(const Situation& situation, double gain_factor);
  const Vector& settled() const { return next_settled_; }
  const Vector& transient() const { return next_transient_; }

  // Between steps: the next readings, and the outputs at rest if no input moves.
  void expect(Vector& y);
  const Vector& will_settle_at() const { return settled_; }

  bool has_read() const { return readings_.any(); }

  /// Makes that the present state, with the effect of `move`.
  void advance(const Vector& move);

  /// Between steps: as if the inputs had made this further `move` in the last one.
  void add_move(const Vector& move);

  /// Replaces the state after a step. `outputs` and `transient` are those at that step's reading.
  void set_state(const Vector& outputs, const Vector& transient);

  /// `transient` without the part that test moves have caused. It needs the next call in every
  /// step.
  const Vector& own_transient();
  void follow_test_move(const Vector& test_move);

  /// The transient stays the fitted one. Situation has the rest of it.
  void set_gain(const Matrix& gain) { gain_.assign(gain); }

  /// Carries on from another observer's forecast, as closely as this model can.
  void take_over(const Observer& other);

  /// `rung` is the present one.
  void exchange(const Archive& archive, Index rung);

 private:
  struct Gains {
    PackedMatrix to_settled, to_transient;  // the second is already one step ahead
    Vector attention;
    Matrix precision;
  };

  void correct(const Situation& situation);
  void infer_missing_errors(const Vector& missing);
  void add_correction(const Vector& move, double factor, Vector& transient);

  TransientModel model_;
  PackedMatrix A_, B_, C_, gain_, disturbance_B_, disturbance_gain_;
  std::vector<Gains> gains_;
  Index rung_ = 0;
  Vector absurd_errors_;
  double horizon_;

  /// By output, how many readings its settled value rests on, until the filter's own gain is the
  /// larger. Without this, a slow filter would keep the first reading's noise for long. It
  /// falls while the sensor is dead, so that its return is taken for news and not for a sudden
  /// load.
  Vector readings_, next_readings_;
  Vector settled_, transient_, next_settled_, next_transient_, errors_;
  Vector present_transient_, correction_;
  Vector test_move_, test_transient_;  // the second is already one step ahead
  Matrix system_;
  std::vector<Index> unread_;
};

}  // namespace gainloop
