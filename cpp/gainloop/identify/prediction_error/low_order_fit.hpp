#pragma once

#include <optional>

#include "gainloop/identify/arx/estimate.hpp"
#include "gainloop/identify/prediction_error/linearisation.hpp"

namespace gainloop {

/// A model of one structure on its way to the least prediction error.
class LowOrderFit {
 public:
  LowOrderFit(FitTarget target, LowOrderModel start, Workers& workers);

  /// Solves for the parameters that enter linearly.
  void solve_weights();

  /// Steiglitz-McBride steps, which need no good starting poles.
  void seek_poles(int passes);

  /// Levenberg-Marquardt steps on all parameters until they stop paying.
  void descend(int most_passes);

  /// Adds a noise model if the errors are not white, and descends again.
  void colour_noise(int most_passes);

  const LowOrderModel& model() const { return model_; }

  /// The multiply-adds spent so far.
  double work() const { return work_; }

  // The rest is valid after `descend`.

  /// Lower is better, among fits to the same target.
  double criterion() const;

  double parameters() const;
  double start_parameters() const { return here_->start_parameters; }
  double judged_samples() const { return here_->judged_samples; }
  double judged_mean_square() const;
  RowEstimate estimate() const;
  StepDraws steps() const;

 private:
  Linearisation linearise(const LowOrderModel& model, PoleSignal signal);
  std::optional<LowOrderModel> moved(const Linearisation& from, const Vector& step) const;
  struct Step {
    Vector change;
    double promise;  // the fall in samples * log(mean square)
  };
  Step bounded_step(double damping) const;
  double noise_parameters() const;
  double noise_variance() const;

  FitTarget target_;
  LowOrderModel model_;
  Workers* workers_;
  std::optional<Linearisation> here_;
  double work_ = 0;
};

}  // namespace gainloop
