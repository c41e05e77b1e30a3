#include "gainloop/identify/diagnostics/residuals.hpp"

#include <algorithm>
#include <cmath>

#include "gainloop/identify/diagnostics/trace.hpp"

namespace gainloop {
namespace {

constexpr Index kFewestResiduals = 200;  // fewer correlate by chance

constexpr Index kStretches = 5;
constexpr double kDriven = 0.4;  // of the prediction's deviation; a calmer stretch shows nothing
constexpr double kFollows = 0.8, kIgnores = 0.4;  // correlations with the prediction
constexpr double kFaint = 0.2;                    // of the response in the liveliest stretch

constexpr double kLongestDelay = 0.7;  // of the rows, so that enough of them overlap
constexpr Index kFewestEchoes = 10;    // moves of an input; fewer line up with anything
// In standard deviations, which chance does not reach in some thousand tries. The correlation must
// also be so high that the late response is most of the residual.
constexpr double kPlainScore = 4.5, kPlainCorrelation = 0.65;
constexpr double kLateErrors = 2, kLateShare = 0.02;  // of the standard error, and of the gain

/// Columns with a mean of 0 and a deviation of 1. A constant one becomes zero.
struct Standardised {
  explicit Standardised(const Matrix& columns) : values(columns.rowwise() - columns.row(0)) {
    values.rowwise() -= values.colwise().mean().eval();
    deviation = values.colwise().norm() / std::sqrt(double(values.rows()));
    values.array().rowwise() /= deviation.array() + std::numeric_limits<double>::min();
  }

  Matrix values;
  Eigen::RowVectorXd deviation;
};

/// `both` holds an output and its prediction.
bool stops_following(const Matrix& both) {
  const double usual = Standardised(both).deviation[1];
  double liveliest = 0, faintest_astray = kInfinity;
  bool follows = false;
  for (Index k = 0, first = 0; k < kStretches; ++k) {
    const Index rows = both.rows() / kStretches + (k < both.rows() % kStretches);
    const Standardised stretch(both.middleRows(first, rows));
    first += rows;
    if (!(stretch.deviation[1] > kDriven * usual && stretch.deviation[0] > 0)) continue;
    const double response = stretch.deviation[0] / stretch.deviation[1];
    const double correlation = stretch.values.col(0).dot(stretch.values.col(1)) / double(rows);
    liveliest = std::max(liveliest, response);
    follows = follows || correlation > kFollows;
    if (correlation < kIgnores) faintest_astray = std::min(faintest_astray, response);
  }
  return follows && faintest_astray < kFaint * liveliest;
}

/// Of standardised columns, with a row for each delay up to a tenth of their length.
Matrix autocorrelations(const Matrix& z) {
  const Index rows = z.rows();
  Matrix result(rows / 10, z.cols());
  for (Index j = 0; j < z.cols(); ++j) {
    for (Index delay = 0; delay < result.rows(); ++delay) {
      result(delay, j) = z.col(j).tail(rows - delay).dot(z.col(j).head(rows - delay));
    }
  }
  return result / double(rows);
}

}  // namespace

std::vector<Index> find_unresponsive(const Recording& data, const structures::Model& model) {
  const RowMatrix& y = model.readings;
  if (data.run_count() > 1 || y.rows() < kFewestResiduals) return {};
  std::vector<Index> found;
  Matrix both(y.rows(), 2);
  for (Index i = 0; i < y.cols(); ++i) {
    both << y.col(i), model.predicted.col(i);
    if (stops_following(both)) found.push_back(i);
  }
  return found;
}

std::vector<LateResponse> find_late_responses(const Recording& data, const structures::Model& model,
                                              Workers& workers) {
  const auto [first, rows] = longest_traced_run(data);
  if (rows < kFewestResiduals) return {};
  const Matrix u = thin(data, 1).u.middleRows(first, rows);
  const Matrix residuals = (model.readings - model.predicted).middleRows(first, rows);
  const Index stride = trace_stride(data), first_delay = model.lag / stride / 2 + 1;
  const Index end = static_cast<Index>(kLongestDelay * double(rows));
  const Standardised causes(u), effects(residuals);
  const Eigen::RowVectorX<Index> moves =
      (u.bottomRows(rows - 1).array() != u.topRows(rows - 1).array()).colwise().count();
  // Bartlett's formula for the variance of a correlation: slow signals correlate by chance.
  const Matrix memory =
      autocorrelations(effects.values).transpose() * autocorrelations(causes.values);
  const Matrix by_chance = (2 * memory.array() - 1).max(1.0);

  std::vector<LateResponse> found;
  for (Index i = 0; i < residuals.cols(); ++i) {
    LateResponse best{i, 0, 0, 0};
    double best_score = 0, best_correlation = 0;
    for (Index delay = first_delay; delay < end; ++delay) {
      const Index overlap = rows - delay;
      for (Index j = 0; j < u.cols(); ++j) {
        if (moves[j] < kFewestEchoes) continue;
        const double sum =
            effects.values.col(i).tail(overlap).dot(causes.values.col(j).head(overlap));
        const double correlation = std::abs(sum) / double(overlap);
        const double score = correlation * std::sqrt(double(overlap) / by_chance(i, j));
        if (!(score > best_score)) continue;
        best = {i, j, delay * stride, correlation * effects.deviation[i] / causes.deviation[j]};
        best_score = score;
        best_correlation = correlation;
      }
    }
    const bool is_plain = best_score > kPlainScore && best_correlation > kPlainCorrelation;
    const double negligible = std::max(kLateErrors * model.standard_error(i, best.input),
                                       kLateShare * std::abs(model.gain(i, best.input)));
    if (is_plain && best.gain > negligible) found.push_back(best);
    workers.checkpoint();
  }
  return found;
}

}  // namespace gainloop
