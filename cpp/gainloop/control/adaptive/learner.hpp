#pragma once

#include <vector>

#include "gainloop/control/adaptive/gain_filter.hpp"
#include "gainloop/control/adaptive/model_response.hpp"
#include "gainloop/control/adaptive/prober.hpp"

namespace gainloop {

struct LearningSettings {
  Vector ranges, probe;  ///< Of the inputs, and the test moves' share of them.
  Vector scales;         ///< What the ranges do to each output.
  Matrix fit_errors;     ///< The gain's standard errors.
  Index period;          ///< The steps for which a test move is held.
};

/// Follows the gain of a curved plant. It holds each test move for a period, and compares the
/// outputs' means over the second halves of three periods in a row. Their second difference is
/// blind to a level and to a steady drift. Only the constructor and `take_over` allocate.
class Learner {
 public:
  Learner(LearningSettings settings, const ResponseSettings& response, const Vector& u);

  /// Whether a period has begun for which `adopt` has not been called.
  bool has_news() const { return has_news_; }
  bool any_departed() const;

  /// The outputs in the last period.
  const Vector& mean_readings() const { return mean_readings_; }

  /// Updates `gain` and `damping`. `slopes` is the output cost's gradient at `mean_readings`.
  void adopt(const Vector& input_prices, const Vector& output_prices, const Vector& slopes,
             const Limits& limits);

  /// The fitted gain, until some row has clearly departed from it.
  const Matrix& gain() const { return gain_; }

  /// By input, curvature to add to the costs', for that of the plant itself. Without it, a price
  /// would drive the inputs further than the gain is known.
  const Vector& damping() const { return damping_; }

  /// Moves `u` to the law's `own_input`, under which the outputs are `y`, plus the test move.
  void add_test_move(const Vector& own_input, const double* y, bool is_noisy, const Limits& limits,
                     Vector& u);

  /// What has been added, and what that has done to the outputs by now. A law must take both out,
  /// or it would undo the test move.
  const Vector& test_move() const { return prober_.offset; }
  const Vector& test_effect() const { return test_effect_; }

  /// Ends a step in which the law did not hold.
  void observe(const Vector& y, const Vector& missing, const Vector& acted,
               const ModelResponse& response);

  /// Keeps what another has learned about the same fit. If `is_continuous`, also its test move.
  void take_over(Learner& other, bool is_continuous);

  void exchange(const Archive& archive);

 private:
  // Columns for the period under way, and the two before it.
  using Periods = Eigen::Matrix<double, Eigen::Dynamic, 3>;

  void learn_row(Index i, bool is_limited);
  void end_period(const ModelResponse& response);
  void exchange_gain(const Archive& archive);

  LearningSettings settings_;
  Matrix fitted_;
  Vector noise_, no_noise_, poles_;
  std::vector<GainFilter> filters_;
  Prober prober_;

  Matrix gain_;
  Vector damping_, margins_, test_effect_;
  bool has_news_ = true, is_drawn_ = false;
  Index step_ = 0;
  double periods_ = 0;
  Periods inputs_, tests_, answers_, counts_;
  Vector mean_readings_, reading_sums_, last_readings_, unchanged_;
  Vector place_;    // the law's own input, less its jitter
  Vector heading_;  // its recent moves
  double stride_;
  Vector last_test_, test_, move_;
};

}  // namespace gainloop
