#include "gainloop/identify/arx/feedthrough.hpp"

#include <cmath>

namespace gainloop {
namespace {

/// The largest share of a target's residual that `extra` explains beyond `known`; 0 unless that is
/// more than chance would give, `sigmas` standard deviations out, for one of `tests` targets.
double added_share(const WindowGram& gram, std::vector<Term> known, const std::vector<Term>& extra,
                   const std::vector<Term>& targets, double sigmas, Index tests) {
  const auto before = static_cast<Index>(known.size()), added = static_cast<Index>(extra.size());
  known.insert(known.end(), extra.begin(), extra.end());
  const NestedFit fit(gram, known, targets);
  const double chance =
      std::pow(std::sqrt(double(added)) + sigmas, 2) + 2 * std::log(double(tests));
  double largest = 0;
  for (Index i = 0; i < static_cast<Index>(targets.size()); ++i) {
    const double ratio = fit.squares(i, before + added) / fit.squares(i, before);
    const double evidence = -(gram.freedom() - double(before + added)) * std::log(ratio);
    if (evidence > chance) largest = std::max(largest, 1 - ratio);
  }
  return largest;
}

std::vector<Term> finest_terms(Index first_channel, Index channels, Index windows) {
  std::vector<Term> terms;
  for (Index w = 1; w <= windows; ++w) {
    for (Index i = 0; i < channels; ++i) terms.push_back({first_channel + i, w, w + 1});
  }
  return terms;
}

}  // namespace

Causality judge_causality(const WindowGram& gram, Index inputs,
                          const std::vector<std::vector<RankedLayout>>& ranked) {
  const Index outputs = gram.channels() - inputs;
  const Index windows = static_cast<Index>(gram.edges().size()) - 1;
  const std::vector<Term> present_inputs = present_terms(0, inputs);

  double instant = 0;
  for (Index i = 0; i < outputs; ++i) {
    instant =
        std::max(instant, added_share(gram, ranked[i].front().layout.terms(inputs, outputs, false),
                                      present_inputs, present_terms(inputs + i, 1), 2.5, outputs));
  }

  // Past outputs carry information on old inputs, so proving feedback needs those inputs in the
  // regression too.
  const auto recent_outputs = finest_terms(inputs, outputs, std::min<Index>(windows, 2));
  const auto foretold = [&](Index input_windows) {
    return added_share(gram, finest_terms(0, inputs, input_windows), recent_outputs, present_inputs,
                       3, inputs);
  };
  const double proven = foretold(windows), suggested = foretold(1);

  const bool lingers =
      added_share(gram, {}, finest_terms(0, inputs, 1), present_inputs, 3, inputs) > 0.2;

  Causality verdict{proven > 0.1 * instant, false, false, instant, lingers};
  if (verdict.feedback || instant == 0) return verdict;
  // Do not count a weak same-sample link as feedthrough if the input changes slowly: a thermostat's
  // rare switches look like that in these linear tests. Little is lost, since with such an input
  // any true feedthrough also shows one sample later.
  const bool is_faint = lingers && instant < 0.25;
  verdict.feedthrough = !is_faint && instant > suggested;
  verdict.in_doubt = !verdict.feedthrough || proven > 0;
  return verdict;
}

}  // namespace gainloop
