#pragma once

#include "gainloop/control/predictive/coefficients.hpp"
#include "gainloop/models/dynamics.hpp"
#include "gainloop/tuning/target_tuning.hpp"

// The predictive law while no limit is active, on a grid of frequencies.
//
// The law acts on the residual, the reading less its model's answer to the inputs: u = Q (y - M u).
// Both Q and M are stable, so on a plant P the loop is stable if (I + Q M - Q P)^-1 is. Any plant
// can be tried that way at the cost of a product, whatever its dead time and its order.
namespace gainloop {

/// Those of `dynamics`, with fewer where nothing rings, more down to near zero, and enough to
/// follow the lag of a slow sensor.
Vector loop_frequencies(const Dynamics& dynamics, double fineness, const Problem& problem);

/// What moves the target.
struct TargetResponse {
  FrequencyResponse from_load;    ///< The estimated one, at the outputs.
  FrequencyResponse from_inputs;  ///< An error in those that their cost sees. No columns if none.
  bool is_fixed;                  ///< Whether nothing moves it.
};

/// The parts that no knob changes.
class ModelSpectrum {
 public:
  ModelSpectrum(const TransientModel& model, Vector frequencies, const Problem& problem);

  /// left (z - A)^-1 right.
  FrequencyResponse through_states(const Matrix& left, const Matrix& right) const;

  TargetResponse to_target(const TargetFeedback& feedback) const;

  const TransientModel model;
  const Vector frequencies;
  const Phasors shift, difference;  ///< z, and 1 - 1 / z.

 private:
  const Schur schur_;

 public:
  const FrequencyResponse from_states;  ///< C (z - A)^-1.
  const FrequencyResponse response;     ///< M.

  /// By output, from the residual to what a slow sensor shows of it. Empty if none is slow.
  std::vector<Phasors> sensors;
};

/// The law, under one way of choosing the target.
struct LawFeedback {
  FrequencyResponse from_residual;  ///< Q.
  FrequencyResponse from_upsets;    ///< The inputs after each upset, and then if it is told of it.
  FrequencyResponse target;         ///< From the residual.
  FrequencyResponse open;           ///< I + Q M.
  bool is_stable;                   ///< On its own model.
};

/// The observer and the planner of one rung.
class LawResponse {
 public:
  /// `missing` is an output without its sensor, or -1.
  LawResponse(const ModelSpectrum& spectrum, const KalmanFilter& filter,
              const PlanCost::Solution& plan, double gain_factor = 1, Index missing = -1);
  LawResponse(const ModelSpectrum& spectrum, const Rung& rung, Index missing = -1)
      : LawResponse(spectrum, rung.filter, rung.plan, rung.gain_factor, missing) {}

  /// `upsets` has a column for each step of the outputs whose answer is wanted. To be told of one
  /// is the same as to get a new target.
  LawFeedback feedback(const TargetResponse& target, const Matrix& upsets) const;

 private:
  const ModelSpectrum& spectrum_;
  double gain_factor_;
  FrequencyResponse load_;         // the estimated load at the outputs, from the residual
  FrequencyResponse from_target_;  // the inputs
  FrequencyResponse direct_;       // the inputs, from the residual through the estimated transient
  bool is_stable_;
};

}  // namespace gainloop
