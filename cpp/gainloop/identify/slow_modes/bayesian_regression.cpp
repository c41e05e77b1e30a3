#include "gainloop/identify/slow_modes/bayesian_regression.hpp"

#include <Eigen/Cholesky>
#include <cmath>

namespace gainloop {
namespace {

// Columns are of order one. What is left below this is the error of a tabulated response. It is
// smooth, so white noise of this variance is taken to lie over it.
constexpr double kLeastVariance = 1e-8;

/// Turns the noise's share of the columns white, by the innovations algorithm. Returns the log of
/// the chance that this costs. A random walk starts from zero, since it has no level of its own.
double whiten(RowMatrix& columns, NoiseShape noise) {
  const auto [pole, zero] = noise;
  const Index rows = columns.rows();
  Vector variances(rows);
  variances[0] = pole < 1 ? 1 + (pole - zero) * (pole - zero) / (1 - pole * pole) : 1;
  for (Index k = rows - 1; k > 0; --k) columns.row(k) -= pole * columns.row(k - 1);
  for (Index k = 1; k < rows; ++k) {
    const double carried = zero / variances[k - 1];
    columns.row(k) += carried * columns.row(k - 1);
    variances[k] = 1 + zero * (zero - carried);
  }
  columns.array().colwise() *= variances.array().rsqrt();
  return -variances.array().log().sum() / 2;
}

/// What `whiten` multiplies the variance of a white noise by.
double whitening_gain(NoiseShape noise) {
  return 1 + std::pow(noise.pole - noise.zero, 2) / (1 - noise.zero * noise.zero);
}

/// The factor of the weights' posterior precision, and the log of the chance that they cost.
std::pair<Eigen::LLT<Matrix>, double> factored(Matrix products, const Vector& ridges) {
  products.diagonal() += ridges;
  const Eigen::LLT<Matrix> factor(products);
  const auto diagonal = factor.matrixLLT().diagonal().array();
  return {factor, (ridges.array().sqrt() / diagonal).log().sum()};
}

}  // namespace

void Regressors::append(const Regressors& more) {
  const Index total = count() + more.count();
  columns.conservativeResize(more.columns.rows(), total);
  gains.conservativeResize(more.gains.rows(), total);
  sizes.conservativeResize(total);
  columns.rightCols(more.count()) = more.columns;
  gains.rightCols(more.count()) = more.gains;
  sizes.tail(more.count()) = more.sizes;
}

BayesianRegression::BayesianRegression(const Vector& target, const Vector& residual,
                                       const Regressors& common, const Regressors& optional,
                                       NoiseShape noise)
    : freedom_(double(target.size() - 1)), least_variance_(kLeastVariance * whitening_gain(noise)) {
  const Index k = common.count(), n = optional.count();
  RowMatrix columns(target.size(), k + n + 2);
  columns << common.columns, optional.columns, target, residual;
  const double log_noise = whiten(columns, noise);
  Matrix products = Matrix::Zero(columns.cols(), columns.cols());
  products.selfadjointView<Eigen::Lower>().rankUpdate(columns.transpose());
  const Matrix of_common = products.topLeftCorner(k, k);

  const double squares = products(k + n + 1, k + n + 1);
  const Vector slight = Vector::Constant(k, 0.01 * squares / freedom_ + least_variance_);
  const Vector explained = factored(of_common, slight)
                               .first.matrixL()
                               .solve(products.bottomRows(1).leftCols(k).transpose());
  const double variance =
      std::max((squares - explained.squaredNorm()) / (freedom_ - double(k)), least_variance_);
  ridges_ = variance / optional.sizes.array().square();

  const auto [factor, log_cost] = factored(of_common, variance / common.sizes.array().square());
  const Matrix along = factor.matrixL().solve(products.block(k, 0, n + 1, k).transpose());
  const Matrix absorbed = common.gains * factor.matrixU().solve(along);
  products_ = products.block(k, k, n + 1, n + 1).selfadjointView<Eigen::Lower>();
  products_.noalias() -= along.transpose() * along;
  gains_ = optional.gains - absorbed.leftCols(n);
  common_gain_ = absorbed.col(n);
  log_common_ = log_cost + log_noise;
  common_variance_ = factor.matrixL().solve(common.gains.transpose()).colwise().squaredNorm();
}

Posterior BayesianRegression::with(const std::vector<Index>& chosen) const {
  const Index last = products_.cols() - 1;
  const auto [factor, log_cost] = factored(products_(chosen, chosen), ridges_(chosen));
  Matrix along(Index(chosen.size()), gains_.rows() + 1);
  along << gains_(Eigen::placeholders::all, chosen).transpose(), products_.col(last)(chosen);
  if (!chosen.empty()) factor.matrixL().solveInPlace(along);
  const auto to_gain = along.leftCols(gains_.rows()).transpose();
  const auto weights = along.col(gains_.rows());
  const double squares =
      std::max(products_(last, last) - weights.squaredNorm(), 0.0) + least_variance_ * freedom_;
  const Vector added = to_gain.rowwise().squaredNorm() * squares / freedom_;
  return {log_common_ + log_cost - freedom_ / 2 * std::log(squares),
          common_gain_ + to_gain * weights, added + common_variance_ * squares / freedom_, added};
}

}  // namespace gainloop
