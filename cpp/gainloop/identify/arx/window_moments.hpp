#pragma once

#include <vector>

#include "gainloop/data/recording.hpp"

namespace gainloop {

/// A regressor: the mean of one channel over blocks first ... end - 1 of a WindowGram.
struct Term {
  Index channel, first, end;
};

/// Sums over samples k of the products of these columns, with channels divided by their spread:
/// block 0 is [u[k], y[k]], and block w + 1 their mean over the samples that lie
/// edges[w] + 1 ... edges[w + 1] back. Before its start a run is taken to hold its first sample.
struct WindowMoments {
  /// Over the samples from `first` up to `end` of every run.
  static WindowMoments between(const Recording& data, const std::vector<Index>& edges, Index first,
                               Index end, Workers& workers);

  /// `other` may lack the furthest windows, whose moments then mean nothing any more.
  WindowMoments& operator+=(const WindowMoments& other);

  Matrix products;  ///< The lower triangle.
  Matrix sums;      ///< columns x runs.
  Vector counts;    ///< By run.
};

/// The moments about each run's own means. One Gram matrix serves every coarser set of windows.
class WindowGram {
 public:
  WindowGram(const WindowMoments& moments, std::vector<Index> edges);

  Index channels() const { return gram_.rows() / static_cast<Index>(edges_.size()); }
  const std::vector<Index>& edges() const { return edges_; }
  const Matrix& matrix() const { return gram_; }

  /// The number of samples, less one for each run's mean.
  double freedom() const { return freedom_; }

  Matrix products(const std::vector<Term>& left, const std::vector<Term>& right) const;

  /// Spreads one coefficient for each term over the columns.
  Vector on_columns(const std::vector<Term>& terms, const Vector& coefficients) const;

 private:
  double share(const Term& term, Index block) const;

  std::vector<Index> edges_;
  Matrix gram_;
  double freedom_;
};

}  // namespace gainloop
