#pragma once

#include <optional>
#include <vector>

#include "gainloop/identify/arx/window_moments.hpp"
#include "gainloop/linalg/factorisations/normal_equations.hpp"

namespace gainloop {

/// The finest windows in use: single samples, then widening ones. They reach `horizon` if given,
/// else as far back as the recording can afford.
std::vector<Index> finest_edges(const Recording& data, std::optional<Index> horizon);

/// A choice of regressors: windows made of the finest ones, over all outputs or just one.
struct Layout {
  std::vector<Index> cuts;  ///< Positions in the finest edges, rising from 0.
  std::optional<Index> only_output;

  /// u[k] if there is `feedthrough`, then the windows, nearest first.
  std::vector<Term> terms(Index inputs, Index outputs, bool feedthrough) const;

  bool operator==(const Layout& other) const {
    return cuts == other.cuts && only_output == other.only_output;
  }
};

/// `count` channels from `first` on, at sample k itself.
std::vector<Term> present_terms(Index first, Index count);

/// Least squares of `targets` on `terms`, and on every leading part of them.
class NestedFit {
 public:
  NestedFit(const WindowGram& gram, const std::vector<Term>& terms,
            const std::vector<Term>& targets);

  /// The residual sum of squares of one target after the first `terms` terms.
  double squares(Index target, Index terms) const;

  /// The target's part along each term, once the terms are made orthonormal in order.
  Vector explained(Index target) const { return explained_.col(target); }
  Vector coefficients(Index target) const { return equations.colour(explained_.col(target)); }

  NormalEquations equations;

 private:
  Matrix explained_;
  Vector total_;
  double least_squares_;
};

struct RankedLayout {
  Layout layout;
  double criterion;  ///< AICc.
  double pooled;     ///< Its mean over all the outputs that the layout serves.
  double squares;
};

/// For each output, the layouts that predict it, best first.
/// With `whole_horizon`, only those that reach the last edge.
std::vector<std::vector<RankedLayout>> rank_layouts(const WindowGram& gram, Index inputs,
                                                    bool feedthrough, bool whole_horizon,
                                                    Workers& workers);

}  // namespace gainloop
