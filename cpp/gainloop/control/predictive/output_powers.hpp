#pragma once

#include "gainloop/control/predictive/settings.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Variances over some steps, less the sensors' noise. Each output counts by its size.
struct Powers {
  double residual;  ///< Of the readings, less the model's answer to the inputs.
  double modelled;  ///< Of that answer.
  double error;     ///< Of the readings, less where the law means them to settle.
};

/// Measures the Powers in windows of time that the caller ends. Only the constructor allocates.
///
/// A load ramps the residual of a slow output, and the answer to it the model. Both are therefore
/// high-passed, which turns a ramp into a constant.
class OutputPowers {
 public:
  OutputPowers(const PredictiveDesign& design, double horizon);

  /// A reading that is `missing` counts as unchanged. `is_reachable` says that no input's limit has
  /// decided `settled`.
  void add(const Vector& readings, const Vector& missing, const Vector& modelled,
           const Vector& settled, bool is_reachable);

  /// Of the present window.
  double steps() const { return present_.steps; }
  Powers in_window() const { return powers(0); }

  Powers in_two_windows() const { return powers(1); }

  /// The square of the largest jump of a reachable `settled` in those two, as for a new target.
  double largest_jump() const { return std::max(present_.jump, last_.jump); }

  double of_noise() const { return noise_; }

  void begin_window();
  void clear();
  void exchange(const Archive& archive);

 private:
  static constexpr Index kSignals = 3;

  struct Window {
    Matrix sums, squares;  // outputs by signals
    double steps = 0, jump = 0;
  };

  Powers powers(double weight_of_last) const;

  Vector weights_;
  double noise_;
  Vector leaks_;  // of the high-pass filters; zero for an output that has none
  Matrix trends_;
  Vector aims_;              // the last reachable `settled`
  Matrix origins_, values_;  // the second are measured from the first, to keep their digits
  Window present_, last_;
};

}  // namespace gainloop
