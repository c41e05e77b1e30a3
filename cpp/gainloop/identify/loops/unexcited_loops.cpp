#include "gainloop/identify/loops/unexcited_loops.hpp"

#include "gainloop/identify/diagnostics/trace.hpp"
#include "gainloop/identify/loops/feedback.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop {
namespace {

constexpr Index kSlowStretches = 16;    // in a run; a slow move is one of the means over a stretch
constexpr Index kStartUpStretches = 2;  // left out: a start from cold would hide all that follows
constexpr double kLoggersDelay = 2;     // samples; a shorter mean delay may not be the plant's
constexpr double kPlainLoopGain = 3;    // standard errors
// Of an output's moves, what a fit may leave unexplained. Steps in the input are a sign of
// excitation, and earn it more room than noise does.
constexpr double kUnexplainedWithNoise = 0.1, kUnexplainedWithSteps = 0.25;

/// Of the means over `width` rows, from row `first` on.
double variation_of_means(const Vector& x, Index first, Index width) {
  Vector means(x.size() - first - width + 1);
  for (Index k = 0; k < means.size(); ++k) means[k] = x.segment(first + k, width).mean();
  return (means.array() - means.mean()).square().sum();
}

/// The residual's variance over the output's: of all moves or of the slow ones, whichever is more.
/// It is above 1 if a loop makes the inputs cancel disturbances.
double unexplained_share(const Vector& y, const Vector& predicted) {
  if (y.size() < kSlowStretches) return 0;
  const double range = y.maxCoeff() - y.minCoeff();
  if (range == 0) return 0;
  const Vector output = (y.array() - y[0]) / range, residual = (y - predicted) / range;
  const auto share = [&](Index first, Index width) {
    const double whole = variation_of_means(output, first, width);
    return whole > 0 ? variation_of_means(residual, first, width) / whole : 0;
  };
  const Index stretch = y.size() / kSlowStretches;
  return std::max(share(0, 1), share(kStartUpStretches * stretch, stretch));
}

}  // namespace

std::vector<Loop> find_unexcited_loops(const Recording& data, const structures::Model& fit,
                                       Workers& workers) {
  const std::vector<Feedback> feedback = find_feedback(data, workers);
  const Causality& link = fit.causality;
  const Vector delays = mean_delays(fit.response, data.input_spans());
  const auto [first, rows] = longest_traced_run(data);
  std::vector<Loop> loops;
  for (Index i = 0; i < data.outputs; ++i) {
    const double unexplained = unexplained_share(fit.readings.col(i).segment(first, rows),
                                                 fit.predicted.col(i).segment(first, rows));
    const Vector sizes = fit.gain.row(i).cwiseAbs(), errors = fit.standard_error.row(i);
    const bool is_faint = (sizes.array() < kPlainLoopGain * errors.array()).all();
    const bool has_sharp_gain = sizes.binaryExpr(errors, &is_sharp).any();
    const bool is_prompt = delays[i] < kLoggersDelay && (link.feedthrough || link.lingers) &&
                           (link.is_linked() || !has_sharp_gain);
    Index strongest = 0;
    sizes.cwiseProduct(data.spread.head(data.inputs)).maxCoeff(&strongest);

    for (Index j = 0; j < data.inputs; ++j) {
      const auto [followed, direction, is_noise_like] = feedback[j];
      const bool is_poor =
          unexplained > (is_noise_like ? kUnexplainedWithNoise : kUnexplainedWithSteps);
      // A controller opposes the plant's gain, so a gain that it seems to help is its own.
      // Outputs can foretell a periodic input too, so the fit must show a link as well.
      const bool is_reversed =
          is_noise_like && !link.feedthrough && link.is_linked() && direction * fit.gain(i, j) > 0;
      // Where a loop plainly cancels disturbances, they bias even a sharp gain.
      const bool is_opposed = direction * fit.gain(i, j) < 0 && unexplained > kUnexplainedWithSteps;
      const bool is_unexcited =
          followed == i ? (is_poor && (!has_sharp_gain || is_opposed)) || is_faint || is_reversed
                        : is_poor && is_prompt && is_noise_like && j == strongest;
      if (is_unexcited) loops.push_back({i, j});
    }
  }
  return loops;
}

}  // namespace gainloop
