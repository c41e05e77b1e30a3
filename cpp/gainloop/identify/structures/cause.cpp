#include "gainloop/identify/structures/cause.hpp"

namespace gainloop::structures {
namespace {

// Shares of an output's surprise, which the same row's inputs explain.
constexpr double kPlainFeedthrough = 0.25;
constexpr double kFaintLink = 0.05;  // feedthrough this faint would hardly change the gain

/// Positive if the response within the first sample has the signs of `gain`, on the whole. Feedback
/// that is mistaken for feedthrough has the opposite signs.
double agreement(const Recording& data, const StepResponse& response, const Matrix& gain) {
  const Index m = data.inputs;
  double sum = 0;
  for (Index i = 0; i < data.outputs; ++i) {
    for (Index j = 0; j < m; ++j) {
      const double unit = data.spread[j] / data.spread[m + i];
      sum += (response.values(0, i * m + j) * unit) * (gain(i, j) * unit);
    }
  }
  return sum;
}

}  // namespace

Model with_likelier_cause(const Recording& data, const NoisyFit& plain, bool has_smooth_input,
                          Workers& workers) {
  const Causality& link = plain.causality;
  const bool is_controller_like = link.lingers && has_smooth_input && link.instant > 0;
  if (!link.in_doubt && !is_controller_like) return model_of(data, plain, workers);

  const NoisyFit other = fit_noisy(data, {std::nullopt, !link.feedthrough}, workers);
  require_finite(plain);
  require_finite(other);
  const NoisyFit& direct = link.feedthrough ? plain : other;
  const NoisyFit& fed_back = link.feedthrough ? other : plain;
  if (is_controller_like && link.instant > kPlainFeedthrough && direct.response.settles &&
      agreement(data, direct.response, direct.gain) > 0) {
    return model_of(data, direct, workers);
  }

  const bool is_opposed = is_controller_like && agreement(data, direct.response, fed_back.gain) < 0;
  Model model = model_of(data, is_opposed ? fed_back : plain, workers);
  const bool is_decided = is_opposed && link.instant < kFaintLink;
  if (!is_decided && (link.in_doubt || link.feedthrough)) {
    model.gain_with_other_cause = (is_opposed ? direct : other).gain;
  }
  return model;
}

}  // namespace gainloop::structures
