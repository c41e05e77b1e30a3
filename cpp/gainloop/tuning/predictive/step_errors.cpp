#include "gainloop/tuning/predictive/step_errors.hpp"

#include <cmath>
#include <vector>

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kErrorCellGrowth = 1.2;

/// The first `count` samples of a step response add up to count H(0) plus the integral, over half a
/// turn and divided by it, of g(w) (1 - cos(count w)), where g = (Re H - H(0)) / (1 - cos(w)). This
/// gives what Re H at each frequency counts for, with g straight between them (Filon's rule).
Eigen::RowVectorXd running_sum_weights(const Vector& w, double count) {
  const auto wave = [&](double at) { return 2 * std::pow(std::sin(count * at / 2), 2); };
  Eigen::RowVectorXd weights = Eigen::RowVectorXd::Zero(w.size());
  for (Index k = 1; k < w.size(); ++k) {
    const double from = w[k - 1], to = w[k], width = to - from;
    if (count * width < 0.3) {  // Simpson's rule, where the closed form would lose its digits
      const double middle = 2 * wave((from + to) / 2);
      weights[k - 1] += width * (wave(from) + middle) / 6;
      weights[k] += width * (wave(to) + middle) / 6;
    } else {
      const double shared = (wave(to) - wave(from)) / (count * count * width);
      weights[k - 1] += width / 2 + std::sin(count * from) / count - shared;
      weights[k] += width / 2 - std::sin(count * to) / count + shared;
    }
  }
  weights.array() /= 2 * kHalfTurn * (w.transpose() / 2).array().sin().square();
  weights[0] += count - weights.sum();
  return weights;
}

}  // namespace

StepErrors::StepErrors(const Vector& frequencies, double duration) {
  std::vector<double> edges{0};
  while (edges.back() < duration) {
    edges.push_back(std::min(std::floor(edges.back() * kErrorCellGrowth) + 1, std::ceil(duration)));
  }
  weights_.resize(Index(edges.size()) - 1, frequencies.size());
  Eigen::RowVectorXd before = Eigen::RowVectorXd::Zero(frequencies.size());
  for (Index cell = 0; cell < weights_.rows(); ++cell) {
    const Eigen::RowVectorXd after = running_sum_weights(frequencies, edges[cell + 1]);
    weights_.row(cell) = after - before;
    before = after;
  }
}

Matrix StepErrors::operator()(const FrequencyResponse& response) const {
  Matrix sums = product(weights_, response.real_parts()).cwiseAbs().colwise().sum();
  sums.resize(response.rows(), response.cols());
  return sums;
}

}  // namespace gainloop
