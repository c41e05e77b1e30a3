#include "gainloop/identify/loops/feedback.hpp"

#include <cmath>
#include <map>
#include <numeric>

#include "gainloop/linalg/factorisations/normal_equations.hpp"
#include "gainloop/linalg/quantile.hpp"

namespace gainloop {
namespace {

// The past is read as means over windows, whose edges are these many rows back. The inputs'
// windows are the finer ones, so that the outputs do not merely stand in for old inputs.
constexpr Index kInputEdges[] = {1, 2, 3, 4, 5, 7, 10, 14, 20, 30, 45, 70, 110};
constexpr Index kOutputEdges[] = {1, 2, 3, 5, 10, 20, 45, 110};
constexpr Index kRecentWindows = 3;  // of an output, which give the direction

constexpr Index kFewestTestedRows = 64, kMostTestedRows = 8192, kMostInputWindows = 128;
constexpr double kPlainFeedback = 3.1;  // standard deviations, which chance passes once in 1000
constexpr double kJumpKurtosis = 12;    // noise has 3, and a jump in every 12th row has at least 12
// A sweep's periods differ by this factor, and each lies within this share of its neighbours' mean.
constexpr double kSweptBand = 1.5, kEvenSweep = 0.05;

/// The means of each column of `values` over its first `windows` windows, from row `first` on.
/// Those of one column are side by side.
Matrix past_means(const Matrix& values, const Index* edges, Index windows, Index first) {
  const Index rows = values.rows() - first;
  Matrix means(rows, values.cols() * windows);
  Vector totals = Vector::Zero(values.rows() + 1);
  for (Index c = 0; c < values.cols(); ++c) {
    for (Index k = 0; k < values.rows(); ++k) totals[k + 1] = totals[k] + values(k, c);
    for (Index w = 0; w < windows; ++w) {
      const Index near = edges[w], far = edges[w + 1];
      means.col(c * windows + w) =
          (totals.segment(first + 1 - near, rows) - totals.segment(first + 1 - far, rows)) /
          double(far - near);
    }
  }
  means.rowwise() -= means.colwise().mean().eval();
  return means;
}

NormalEquations equations_of(const Matrix& regressors) {
  Matrix gram = Matrix::Zero(regressors.cols(), regressors.cols());
  add_products(regressors, gram);
  return {gram, gram.diagonal().array() + 1e-12};
}

Matrix residual_of(const Matrix& targets, const Matrix& regressors) {
  return targets - regressors * equations_of(regressors).solve(regressors.transpose() * targets);
}

/// What the inputs' past leaves unexplained of the present channels, and of the outputs' past.
class Innovations {
 public:
  /// Reads `rows` samples, `stride` apart, that end with sample `last`.
  Innovations(const Recording& data, const Run& run, Index rows, Index stride, Index last)
      : inputs_(data.inputs) {
    const Index m = data.inputs, start = last - (rows - 1) * stride;
    Matrix values(rows, data.channels());
    for (Index c = 0; c < values.cols(); ++c) {
      for (Index k = 0; k < rows; ++k) {
        values(k, c) =
            c < m ? run.u.at(start + k * stride, c) : run.y.at(start + k * stride, c - m);
      }
      values.col(c).array() -= values.col(c).mean();
      if (data.spread[c] > 0) values.col(c) /= data.spread[c];
    }

    const Index affordable = std::max<Index>(std::min(rows / 4, kMostInputWindows) / m, 1);
    const Index input_windows = std::min(windows_within(kInputEdges, rows / 8), affordable);
    const Index reach = kInputEdges[input_windows];
    windows_ = windows_within(kOutputEdges, reach);
    const Matrix past = past_means(values.leftCols(m), kInputEdges, input_windows, reach);
    const Matrix present = values.bottomRows(rows - reach);
    present_ = residual_of(present.rowwise() - present.colwise().mean(), past);
    output_past_ = residual_of(
        past_means(values.rightCols(data.outputs), kOutputEdges, windows_, reach), past);
  }

  /// By input, the output that foretells most of it.
  std::vector<Index> likeliest_outputs() const {
    Matrix explained(present_.cols() - inputs_, inputs_);
    for (Index i = 0; i < explained.rows(); ++i) {
      const Matrix past = past_of(i);
      const Matrix parts = equations_of(past).whiten(past.transpose() * present_.leftCols(inputs_));
      explained.row(i) = parts.colwise().squaredNorm();
    }
    std::vector<Index> best(inputs_);
    for (Index j = 0; j < inputs_; ++j) explained.col(j).maxCoeff(&best[j]);
    return best;
  }

  /// Score tests that take their variance from the scores, as a switch or a step is far from
  /// Gaussian. `threshold` is in standard deviations.
  Feedback test(Index input, Index output, double threshold) const {
    const Vector moves = present_.col(input);
    const Matrix past = past_of(output), scores = moves.asDiagonal() * past;
    const auto sign_of_link = [&](const Vector& x) {
      const double link = moves.cwiseProduct(x).normalized().sum();
      return (link > threshold) - (link < -threshold);
    };
    int direction = sign_of_link(past.leftCols(std::min(windows_, kRecentWindows)).rowwise().sum());
    // Past outputs also tell of a moving set point, which the input follows. The answer to the
    // latest reading then goes the other way.
    const Vector reading = present_.col(inputs_ + output);
    if (sign_of_link(residual_of(reading, past)) == -direction) direction = 0;

    // Wilson and Hilferty's cube root makes a chi-square nearly normal.
    const Matrix totals = scores.colwise().sum().transpose();
    const double chi_square = equations_of(scores).whiten(totals).squaredNorm();
    const double variance = 2 / (9 * double(windows_));
    const double evidence =
        (std::cbrt(chi_square / double(windows_)) - 1 + variance) / std::sqrt(variance);
    const bool is_shown = direction != 0 || evidence > threshold;

    const double kurtosis =
        double(moves.size()) * moves.normalized().array().square().square().sum();
    return {is_shown ? output : -1, direction, kurtosis < kJumpKurtosis};
  }

 private:
  template <std::size_t N>
  static Index windows_within(const Index (&edges)[N], Index reach) {
    return std::upper_bound(edges, edges + N, reach) - edges - 1;
  }

  Matrix past_of(Index output) const {
    return output_past_.middleCols(output * windows_, windows_);
  }

  Matrix present_, output_past_;
  Index inputs_, windows_;  // the latter of each output
};

/// The longest period on whose ticks all moves of an input fall, and the last tick. Between ticks
/// the input is held, which outputs would seem to foretell.
std::pair<Index, Index> clock_of(const Signal& u, Index input) {
  Index period = 0, first_move = 0;
  for (Index k = 1; k < u.samples && period != 1; ++k) {
    if (u.at(k, input) == u.at(k - 1, input)) continue;
    if (first_move == 0) first_move = k;
    period = std::gcd(period, k - first_move);
  }
  period = std::max<Index>(period, 1);
  return {period, u.samples - 1 - (u.samples - 1 - first_move) % period};
}

/// Whether an input swings about its mean at a frequency that changes smoothly. A linear plant's
/// outputs tell where the sweep has got to, and so foretell it without any loop.
bool is_swept_sine(const Signal& u, Index input, double spread) {
  double mean = 0;
  for (Index k = 0; k < u.samples; ++k) mean += u.at(k, input) / double(u.samples);
  std::vector<double> crossings, periods, bends;
  double side = 0, latest = 0;
  for (Index k = 1; k < u.samples; ++k) {
    const double before = u.at(k - 1, input) - mean, now = u.at(k, input) - mean;
    if ((before > 0) != (now > 0)) latest = double(k) - now / (now - before);
    if (std::abs(now) < kEvenSweep * spread || side * now > 0) continue;
    side = std::copysign(1.0, now);
    crossings.push_back(latest);
    const std::size_t n = crossings.size();
    if (n > 2) periods.push_back(latest - crossings[n - 3]);
    if (n > 4)
      bends.push_back(std::abs((periods[n - 3] + periods[n - 5]) / periods[n - 4] / 2 - 1));
  }
  return bends.size() >= 8 && quantile(bends, 0.75) < kEvenSweep &&
         quantile(periods, 0.9) > kSweptBand * quantile(periods, 0.1);
}

}  // namespace

std::vector<Feedback> find_feedback(const Recording& data, Workers& workers) {
  const Run& run = data.longest();
  std::map<std::pair<Index, Index>, std::vector<Index>> inputs_by_clock;
  for (Index j = 0; j < data.inputs; ++j) {
    if (!is_swept_sine(run.u, j, data.spread[j])) inputs_by_clock[clock_of(run.u, j)].push_back(j);
  }

  std::vector<Feedback> found(data.inputs);
  for (const auto& [clock, inputs] : inputs_by_clock) {
    const auto [period, last_tick] = clock;
    const Index ticks = last_tick / period + 1, rows = std::min(ticks, kMostTestedRows);
    if (rows < std::max(kFewestTestedRows, 4 * data.inputs)) continue;

    // A quick loop shows in consecutive ticks, and a slow one in a thinned copy of a long run.
    std::vector<Index> strides{period};
    if (ticks >= 2 * rows) strides.push_back(ticks / rows * period);
    const double tests = double(data.inputs * data.outputs) * double(strides.size());
    const double threshold = std::sqrt(kPlainFeedback * kPlainFeedback + 2 * std::log(tests));

    for (const Index stride : strides) {
      const Innovations innovations(data, run, rows, stride, last_tick);
      const std::vector<Index> outputs = innovations.likeliest_outputs();
      for (const Index j : inputs) {
        workers.checkpoint();
        const Feedback feedback = innovations.test(j, outputs[j], threshold);
        if (stride == period) found[j] = feedback;
        // A thinned copy gives no direction: the outputs also tell of the inputs that it leaves
        // out.
        if (found[j].output < 0) found[j].output = feedback.output;
      }
    }
  }
  return found;
}

bool follows_a_programme(const Recording& data, Workers& workers) {
  const Signal& u = data.longest().u;
  for (Index j = 0; j < data.inputs; ++j) {
    Index changes = 0;
    for (Index k = 1; k < u.samples; ++k) changes += u.at(k, j) != u.at(k - 1, j);
    const bool is_held =
        kJumpKurtosis * double(changes) < double(u.samples) || clock_of(u, j).first > 1;
    if (!is_held && !is_swept_sine(u, j, data.spread[j])) return false;
  }
  const std::vector<Feedback> all = find_feedback(data, workers);
  return std::all_of(all.begin(), all.end(), [](const Feedback& each) { return each.output < 0; });
}

}  // namespace gainloop
