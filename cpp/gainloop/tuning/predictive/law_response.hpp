#pragma once

#include <memory>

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
  ModelSpectrum(const TransientModel& model, Vector frequencies, const Problem& problem,
                const TargetFeedback& holding);

  /// left (z - A)^-1 right is from_modes(left) * to_modes(right). The modes are those of A's Schur
  /// form.
  FrequencyResponse from_modes(const Matrix& left) const;
  ComplexMatrix to_modes(const Matrix& right) const;

  TargetResponse to_target(const TargetFeedback& feedback) const;

  const TransientModel model;
  const Vector frequencies;
  const Phasors shift, difference;  ///< z, and 1 - 1 / z.

 private:
  const Schur schur_;

 public:
  const FrequencyResponse from_states;  ///< (1 - 1 / z) C (z - A)^-1.
  const FrequencyResponse response;     ///< M.
  const TargetResponse holding;         ///< While the target holds every output that it can.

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

/// The observer. Its signals are multiplied by 1 - 1 / z, which takes out the integrator.
struct ObserverResponse {
  /// `missing` is an output without its sensor, or -1.
  ObserverResponse(const ModelSpectrum& spectrum, const KalmanFilter& filter, Index missing = -1);

  /// From the residual.
  FrequencyResponse target(const TargetResponse& to_target) const;

  const Matrix to_settled, to_transient;  ///< From the prediction errors.
  const InverseResponse errors;           ///< The prediction errors, from the residual.
  const FrequencyResponse held_target;    ///< For the spectrum's `holding`.
};

/// The first move of the plan, from_transient * transient + from_distance * (target - u).
struct PlanResponse {
  PlanResponse(const ModelSpectrum& spectrum, const PlanCost::Solution& plan);

  const Matrix at_once, from_distance;
  const FrequencyResponse from_modes;  ///< From what drives the transient.
  const InverseResponse inputs;        ///< From the moves that are asked for.
};

/// The observer and the planner of one rung. A search shares each between several laws.
class LawResponse {
 public:
  LawResponse(const ModelSpectrum& spectrum, std::shared_ptr<const ObserverResponse> observer,
              std::shared_ptr<const PlanResponse> plan, double gain_factor = 1);
  LawResponse(const ModelSpectrum& spectrum, const Rung& rung);

  /// Costs nothing, since no stored response depends on it.
  void set_gain_factor(double factor) { gain_factor_ = factor; }

  /// `upsets` has a column for each step of the outputs whose answer is wanted. To be told of one
  /// is the same as to get a new target.
  LawFeedback feedback(const TargetResponse& target, const Matrix& upsets) const;

 private:
  const ModelSpectrum& spectrum_;
  std::shared_ptr<const ObserverResponse> observer_;
  std::shared_ptr<const PlanResponse> plan_;
  double gain_factor_;
  FrequencyResponse direct_;  // the moves, from the residual through the estimated transient
};

}  // namespace gainloop
