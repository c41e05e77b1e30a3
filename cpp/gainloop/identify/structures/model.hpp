#pragma once

#include <string>

#include "gainloop/identify/diagnostics/resonance_bound.hpp"
#include "gainloop/identify/noisy_fit.hpp"

namespace gainloop::structures {

/// A part of the gain's error that the fit's own covariance leaves out.
struct Contribution {
  std::string name;
  Matrix error;  ///< Outputs x inputs.
  bool is_late;  ///< Only the slow end of the response is in doubt, and not the whole of it.
};

/// A fit with all that must agree with it, and the rivals that the log does not rule out.
struct Model : NoisyFit {
  explicit Model(NoisyFit fit) : NoisyFit(std::move(fit)) {}

  /// Records a contribution, unless it is zero, and adds its square to that of `standard_error`.
  /// The response's errors stay the fit's own.
  void widen(std::string name, Matrix error, bool is_late);
  /// The same, with the contribution that brings `standard_error` up to `total` where it is less.
  void widen_to(std::string name, const Matrix& total, bool is_late);

  std::vector<Contribution> contributions;

  RowMatrix readings, predicted;  ///< At the rows of the trace, less any drift that was taken out.
  ResonanceBound resonance_bound;

  std::vector<bool> drifting;  ///< By output, whether a steady drift was taken out. Empty if none.
  bool is_tail_cut = false;    ///< A faint slow tail of the response was left out.

  Vector odds_of_moving;  ///< By output, before an early step.
  Matrix creep_chance;    ///< Of a part too slow to settle within the log.
  Vector hidden_creep;    ///< By output, the share that such a part could add unseen.
  std::optional<Matrix> gain_with_drift;
  /// With feedthrough in place of feedback, or the reverse.
  std::optional<Matrix> gain_with_other_cause;
};

/// The plant looks integrating or unstable.
struct NoFiniteGain {};

/// Throws NoFiniteGain unless the gain and its errors are finite.
void require_finite(const NoisyFit& fit);

/// One fit to `data` as a model without rivals. Throws NoFiniteGain.
Model model_of(const Recording& data, NoisyFit fit, Workers& workers);

/// By output, the mean square of the simulation's error over the last `rows` of the trace, in
/// halves of the output's range.
Eigen::ArrayXd misfit_of(const Recording& data, const Model& model, Index rows);

/// Whether the response settles within the longest run.
bool settles_within(const Recording& data, const Model& model);

}  // namespace gainloop::structures
