#include "gainloop/identify/arx/layouts.hpp"

#include <cmath>

namespace gainloop {
namespace {

constexpr Index kLongestHorizon = 16384, kMostColumns = 1536;

/// Limits the horizon, so that only a small part of the recording lacks a full past.
bool is_affordable(const Recording& data, Index horizon) {
  Index lost = 0;
  for (const Run& run : data.runs) lost += std::min(horizon, run.u.samples);
  return horizon <= kLongestHorizon && 6 * lost <= data.samples();
}

/// 1, 2, ... `singles`, then by factors of 3/2 and 4/3 in turn, and of 2 far back.
Index next_edge(Index edge, Index singles) {
  if (edge < singles) return edge + 1;
  if (edge >= 1024 || singles == 1) return 2 * edge;
  return edge % 3 == 0 ? edge / 3 * 4 : edge / 2 * 3;
}

/// Coarser and coarser ways to cut the whole horizon.
std::vector<std::vector<Index>> cut_families(const std::vector<Index>& edges) {
  const Index last = static_cast<Index>(edges.size()) - 1;
  std::vector<std::vector<Index>> families;
  for (const auto& [singles, widening] :
       {std::pair{16, 1.3}, {8, 1.3}, {1, 1.3}, {1, 1.9}, {1, 2.9}}) {
    std::vector<Index> cuts{0};
    for (Index i = 1; i <= last; ++i) {
      const bool is_wide = double(edges[i]) >= widening * double(edges[cuts.back()]);
      if (edges[i] <= singles || is_wide || i == last) cuts.push_back(i);
    }
    if (families.empty() || cuts != families.back()) families.push_back(cuts);
  }
  return families;
}

double aicc(double squares, double samples, double terms) {
  return samples * std::log(squares / samples) +
         samples * (samples + terms) / (samples - terms - 2);
}

}  // namespace

std::vector<Index> finest_edges(const Recording& data, std::optional<Index> horizon) {
  const Index most_windows = std::max<Index>(
      1, std::min(kMostColumns / data.channels(), data.samples() / (3 * data.inputs + 3)));
  std::vector<Index> edges;
  for (const Index singles : {16, 8, 2, 1}) {
    edges = {0, 1};
    while (edges.back() != horizon) {
      const Index edge = next_edge(edges.back(), singles);
      if (!horizon && !is_affordable(data, edge)) break;
      edges.push_back(std::min(edge, horizon.value_or(edge)));
    }
    if (static_cast<Index>(edges.size()) <= most_windows + 1) return edges;
  }
  edges.resize(most_windows + 1);
  if (horizon) edges.back() = *horizon;
  return edges;
}

std::vector<Term> present_terms(Index first, Index count) {
  std::vector<Term> terms;
  for (Index channel = first; channel < first + count; ++channel) terms.push_back({channel, 0, 1});
  return terms;
}

std::vector<Term> Layout::terms(Index inputs, Index outputs, bool feedthrough) const {
  std::vector<Term> all = present_terms(0, feedthrough ? inputs : 0);
  for (std::size_t w = 0; w + 1 < cuts.size(); ++w) {
    for (Index channel = 0; channel < inputs + outputs; ++channel) {
      if (channel < inputs || !only_output || channel == inputs + *only_output) {
        all.push_back({channel, cuts[w] + 1, cuts[w + 1] + 1});
      }
    }
  }
  return all;
}

NestedFit::NestedFit(const WindowGram& gram, const std::vector<Term>& terms,
                     const std::vector<Term>& targets)
    : equations(gram.products(terms, terms),
                Vector::Constant(static_cast<Index>(terms.size()), gram.freedom())),
      explained_(equations.whiten(gram.products(terms, targets))),
      total_(gram.products(targets, targets).diagonal()),
      least_squares_(1e-14 * gram.freedom()) {}

double NestedFit::squares(Index target, Index terms) const {
  return std::max(total_[target] - explained_.col(target).head(terms).squaredNorm(),
                  least_squares_);
}

std::vector<std::vector<RankedLayout>> rank_layouts(const WindowGram& gram, Index inputs,
                                                    bool feedthrough, bool whole_horizon,
                                                    Workers& workers) {
  const Index outputs = gram.channels() - inputs, direct = feedthrough ? inputs : 0;
  std::vector<Layout> longest;
  for (const auto& cuts : cut_families(gram.edges())) {
    if (outputs > 1) longest.push_back({cuts, std::nullopt});
    for (Index i = 0; i < outputs; ++i) longest.push_back({cuts, i});
  }

  std::vector<std::vector<RankedLayout>> ranked(outputs);
  for (const Layout& family : longest) {
    workers.checkpoint();
    const Index first = family.only_output.value_or(0), count = family.only_output ? 1 : outputs;
    const Index all_windows = static_cast<Index>(family.cuts.size()) - 1;
    const Index affordable = (static_cast<Index>(gram.freedom()) / 2 - direct) / (inputs + count);
    const Index windows = std::min(all_windows, affordable);
    if (windows < (whole_horizon ? all_windows : 1)) continue;

    Layout layout = family;
    layout.cuts.resize(windows + 1);
    const NestedFit fit(gram, layout.terms(inputs, outputs, feedthrough),
                        present_terms(inputs + first, count));
    for (Index w = windows; w >= (whole_horizon ? windows : 1); --w) {
      layout.cuts.resize(w + 1);
      const Index terms = direct + w * (inputs + count);
      const auto criterion = [&](Index i) {
        return aicc(fit.squares(i, terms), gram.freedom(), double(terms));
      };
      double pooled = 0;
      for (Index i = 0; i < count; ++i) pooled += criterion(i) / double(count);
      for (Index i = 0; i < count; ++i) {
        auto& list = ranked[first + i];
        const auto is_same = [&](const RankedLayout& other) { return other.layout == layout; };
        if (std::any_of(list.begin(), list.end(), is_same)) continue;
        list.push_back({layout, criterion(i), pooled, fit.squares(i, terms)});
      }
    }
  }
  for (auto& list : ranked) {
    if (list.empty()) {
      throw Error("The log has too few samples for this fit. Record for longer, or lower `lag`.");
    }
    std::stable_sort(list.begin(), list.end(),
                     [](const auto& a, const auto& b) { return a.criterion < b.criterion; });
  }
  return ranked;
}

}  // namespace gainloop
