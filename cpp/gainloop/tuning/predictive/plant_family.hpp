#pragma once

#include <vector>

#include "gainloop/tuning/margins.hpp"
#include "gainloop/tuning/predictive/law_response.hpp"
#include "gainloop/tuning/predictive/step_errors.hpp"

namespace gainloop {

/// The fitted plant and those around it, on which the predictive law must do well.
class PlantFamily {
 public:
  /// One plant, and what is asked of the loop on it.
  struct Member {
    double gain, stretch;  ///< Factors on every input, and on time.
    double delay;          ///< Extra steps.
    double weight;         ///< Of its error in the score.
    double most_peak;      ///< Of the sensitivity at any one input.
    double skew = 1;       ///< A further factor on every other input, and a divisor for the rest.
  };

  /// `doubt` is two standard errors of the response, over its size. It widens the family, and
  /// past a tenth the responses at those errors join it.
  PlantFamily(const Model& model, const Problem& problem, const PredictiveDesign& design,
              double horizon, double doubt);

  const PredictiveDesign& design() const { return design_; }
  const ModelSpectrum& spectrum() const { return spectrum_; }

  /// About the multiplications of one `score`.
  double work() const;

  /// While the target holds every output that it can.
  LawFeedback holding(const LawResponse& law) const {
    return law.feedback(spectrum_.holding, upsets_);
  }

  /// The weighted absolute error after a load, an upset and a new target, and from the noise. It is
  /// summed over the members, and rises steeply once a bound on a peak or on the jitter is passed.
  /// Infinite if any loop is unstable, or once it is heading above `bar`.
  double score(const LawResponse& law, double bar) const;

  /// On every member.
  bool is_stable(const LawFeedback& feedback) const;

  /// The highest peak of the sensitivity on plants whose dynamics are far from the fitted ones.
  /// Infinite if any of those loops is unstable.
  double peak_far_from_fit(const LawFeedback& feedback) const;

  /// Whether it is stable with the fitted gain times `factor`, whichever limits are active.
  /// `held` is what `holding` gives.
  bool bears_gain(const LawResponse& law, const LawFeedback& held, double factor) const;

  /// The error after the events on the fitted plant alone.
  double fitted_error(const LawFeedback& feedback, const StepErrors& errors) const;

  /// On the fitted plant. The gain margin is 0 if that loop is unstable.
  Margins margins(const LawFeedback& feedback) const;

  /// By input, the deviation that the sensors' noise causes.
  Vector jitter(const FrequencyResponse& from_residual) const;

  /// The loop's gain at the highest resonance, were that to move to any frequency near its own.
  double gain_at_moved_resonance(const LawFeedback& feedback) const;

 private:
  /// How large a peak from each input to each output the log could have missed at one frequency.
  struct UnseenPeak {
    Index frequency;  // its place in the grid
    Matrix size;
  };

  class Loops;

  const FrequencyResponse& stretched(double stretch) const;
  double excess(const LawFeedback& feedback) const;
  double noise_error(const LawFeedback& feedback) const;

  const PredictiveDesign& design_;
  double horizon_, target_size_;
  std::vector<Member> members_;  // the first is the fitted plant
  std::vector<Member> far_members_;
  ModelSpectrum spectrum_;
  std::vector<std::pair<double, FrequencyResponse>> stretched_;
  std::vector<FrequencyResponse> plausible_;  // the other responses that the log allows
  std::vector<TargetResponse> constrained_;
  std::vector<UnseenPeak> unseen_peaks_;
  Matrix events_, upsets_;  // moves of the inputs, one a column, and their first effects
  StepErrors errors_;
  Vector most_jitter_, bandwidths_, weights_, noise_;
};

}  // namespace gainloop
