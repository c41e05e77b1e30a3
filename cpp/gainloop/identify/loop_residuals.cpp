#include "gainloop/identify/loop_residuals.hpp"

#include <algorithm>

namespace gainloop {
namespace {

constexpr Index kSlowStretches = 16;    // in a run; a slow move is one of the means over a stretch
constexpr Index kStartUpStretches = 2;  // left out: a start from cold would hide all that follows

double slow_variation(const Vector& x) {
  const Index width = std::max<Index>(x.size() / kSlowStretches, 1);
  const Index first = kStartUpStretches * width;
  Vector means(x.size() - first - width + 1);
  for (Index k = 0; k < means.size(); ++k) means[k] = x.segment(first + k, width).mean();
  return (means.array() - means.mean()).square().sum();
}

}  // namespace

Vector slow_residual_shares(const Matrix& y, const Matrix& predicted) {
  Vector shares = Vector::Zero(y.cols());
  for (Index i = 0; i < y.cols() && y.rows() >= kSlowStretches; ++i) {
    const double range = y.col(i).maxCoeff() - y.col(i).minCoeff();
    if (range == 0) continue;
    const double whole = slow_variation((y.col(i).array() - y(0, i)) / range);
    if (whole > 0) shares[i] = slow_variation((y.col(i) - predicted.col(i)) / range) / whole;
  }
  return shares;
}

}  // namespace gainloop
