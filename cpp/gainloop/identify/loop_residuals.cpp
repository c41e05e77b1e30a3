#include "gainloop/identify/loop_residuals.hpp"

#include <algorithm>

namespace gainloop {
namespace {

constexpr Index kSlowStretches = 16;    // in a run; a slow move is one of the means over a stretch
constexpr Index kStartUpStretches = 2;  // left out: a start from cold would hide all that follows

/// Of the means over `width` rows, from row `first` on.
double variation_of_means(const Vector& x, Index first, Index width) {
  Vector means(x.size() - first - width + 1);
  for (Index k = 0; k < means.size(); ++k) means[k] = x.segment(first + k, width).mean();
  return (means.array() - means.mean()).square().sum();
}

}  // namespace

Vector unexplained_shares(const Matrix& y, const Matrix& predicted) {
  Vector shares = Vector::Zero(y.cols());
  for (Index i = 0; i < y.cols() && y.rows() >= kSlowStretches; ++i) {
    const double range = y.col(i).maxCoeff() - y.col(i).minCoeff();
    if (range == 0) continue;
    const Vector output = (y.col(i).array() - y(0, i)) / range;
    const Vector residual = (y.col(i) - predicted.col(i)) / range;
    const auto share = [&](Index first, Index width) {
      const double whole = variation_of_means(output, first, width);
      return whole > 0 ? variation_of_means(residual, first, width) / whole : 0;
    };
    const Index stretch = y.rows() / kSlowStretches;
    shares[i] = std::max(share(0, 1), share(kStartUpStretches * stretch, stretch));
  }
  return shares;
}

}  // namespace gainloop
