#include "gainloop/control/cost.hpp"

#include <algorithm>
#include <cmath>

namespace gainloop {
namespace {

double excess(const HingeTerm& term, Index i, double z) {
  return z - std::clamp(z, term.low[i], term.high[i]);
}

}  // namespace

double Cost::value(const double* z) const {
  const Eigen::Map<const Vector> point(z, channels());
  double total = price.dot(point);
  for (const QuadraticTerm& term : quadratics) {
    const Vector error = point - term.target;
    total += term.weight.cols() == 1 ? term.weight.col(0).dot(error.cwiseAbs2())
                                     : error.dot(term.weight * error);
  }
  for (const HingeTerm& term : hinges) {
    for (Index i = 0; i < channels(); ++i) {
      const double distance = std::abs(excess(term, i, z[i]));
      const double curved = std::min(distance, term.delta[i]);
      total += term.weight[i] * curved * (2 * distance - curved);
    }
  }
  for (const CustomTerm& term : customs) total += term.value(z);
  return total;
}

CostCurvature Cost::curvature() const {
  CostCurvature result{Matrix::Zero(channels(), channels()), Vector::Zero(channels()), price,
                       hinges.empty() && customs.empty()};
  for (const QuadraticTerm& term : quadratics) {
    if (term.weight.cols() == 1) {
      result.smooth.diagonal() += 2 * term.weight.col(0);
    } else {
      result.smooth += 2 * term.weight;
    }
  }
  for (const HingeTerm& term : hinges) {
    const auto is_closed = term.high.cwiseMin(-term.low).array() < kInfinity;
    result.hinged.array() += is_closed.select(2 * term.weight.array(), 0);
  }
  for (const CustomTerm& term : customs) result.smooth.diagonal().array() += term.smoothness;
  return result;
}

EIGEN_DONT_INLINE void Cost::gradient(const double* z, double* result) const {
  Eigen::Map<Vector> sum(result, channels());
  const Eigen::Map<const Vector> point(z, channels());
  sum = price;
  for (const QuadraticTerm& term : quadratics) {
    if (term.weight.cols() == 1) {
      sum += 2 * term.weight.col(0).cwiseProduct(point - term.target);
    } else {
      for (Index i = 0; i < channels(); ++i)
        sum += 2 * (z[i] - term.target[i]) * term.weight.col(i);
    }
  }
  for (const HingeTerm& term : hinges) {
    for (Index i = 0; i < channels(); ++i) {
      sum[i] +=
          2 * term.weight[i] * std::clamp(excess(term, i, z[i]), -term.delta[i], term.delta[i]);
    }
  }
  for (const CustomTerm& term : customs) term.gradient(z, result);
}

void Cost::set_target(const double* target) {
  const Eigen::Map<const Vector> values(target, channels());
  for (QuadraticTerm& term : quadratics) term.target = values;
  for (HingeTerm& term : hinges) {
    if (term.has_target) term.low = term.high = values;
  }
}

}  // namespace gainloop
