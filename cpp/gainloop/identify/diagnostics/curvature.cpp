#include "gainloop/identify/diagnostics/curvature.hpp"

#include <optional>

#include "gainloop/identify/diagnostics/staircase.hpp"
#include "gainloop/linalg/factorisations/truncated_svd.hpp"
#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

constexpr Index kMostCurveSamples = 1 << 17, kMostMeans = 512;  // these bound the work
constexpr Index kSpareMeans = 30, kMeansPerInput = 12;          // three for each weight
constexpr double kAlikeRegressors = 1e-4;  // those that differ by less count as one
// The curved part must be this share of the straight one, RMS, as it is where the gain changes by
// 40% either way. It must also explain half of what the straight one leaves, which a drift does
// not.
constexpr double kLeastBend = 0.1, kLeastExplained = 0.5;
constexpr double kLeastRoom = 0.9 * kLeastBend;  // likewise, of single samples

/// A run as means over blocks of samples. x is the input, scaled to run from -1 to 1.
struct PowerMeans {
  PowerMeans(const Run& run, Index samples, Index length);

  Vector lowest, half_span;  // of the inputs
  Matrix x, squares, cubes, y;
};

PowerMeans::PowerMeans(const Run& run, Index samples, Index length)
    : lowest(run.u.channels),
      half_span(run.u.channels),
      x(samples / length, run.u.channels),
      squares(x.rows(), x.cols()),
      cubes(x.rows(), x.cols()),
      y(x.rows(), run.y.channels) {
  Eigen::ArrayXd values(samples);
  const Eigen::Map<const Eigen::ArrayXXd> by_block(values.data(), length, x.rows());
  for (Index j = 0; j < x.cols(); ++j) {
    run.u.read_channel(j, 0, samples, values.data());
    lowest[j] = values.minCoeff();
    const double span = values.maxCoeff() - lowest[j];
    half_span[j] = span > 0 ? span / 2 : 1;
    values = (values - lowest[j]) / half_span[j] - 1;
    x.col(j) = by_block.colwise().sum();
    squares.col(j) = by_block.square().colwise().sum();
    cubes.col(j) = by_block.cube().colwise().sum();
  }
  for (Index i = 0; i < y.cols(); ++i) {
    run.y.read_channel(i, 0, samples, values.data());
    y.col(i) = by_block.colwise().sum();
  }
  for (Matrix* sums : {&x, &squares, &cubes, &y}) *sums /= double(length);
}

/// By column, the response to `inputs` from rest at their first row.
Matrix superpose(const Matrix& inputs, const Matrix& steps, const Vector& gain) {
  const Index rows = inputs.rows();
  Matrix outputs(rows, inputs.cols());
  for (Index j = 0; j < inputs.cols(); ++j) {
    outputs.col(j).setConstant(inputs(0, j) * gain[j]);
    for (Index k = 1; k < rows; ++k) {
      const double move = inputs(k, j) - inputs(k - 1, j);
      if (move != 0) outputs.col(j).tail(rows - k) += move * steps.col(j).head(rows - k);
    }
  }
  return outputs;
}

Vector rate_of_change(const Vector& z) {
  const Index n = z.size();
  Vector rate(n);
  rate << z[1] - z[0], (z.tail(n - 2) - z.head(n - 2)) / 2, z[n - 1] - z[n - 2];
  return rate;
}

/// By input, the coefficients of x, x^2 and x^3 as multiples of its gain. Nothing if the output
/// is straight. `steps` and `gain` are in units of x.
std::optional<Matrix> fit_cubic(const PowerMeans& means, Index output, const Matrix& steps,
                                const Vector& gain) {
  const Index rows = steps.rows(), m = steps.cols();
  const Vector readings = means.y.col(output).array() - means.y.col(output).mean();
  const auto regress = [&](const Matrix& columns) {
    const Vector weights = truncated_least_squares(columns, readings, kAlikeRegressors);
    return std::pair(weights, (readings - columns * weights).squaredNorm());
  };

  const Matrix driven = superpose(means.x, steps, gain);
  const Vector linear = driven.rowwise().sum();
  // The last of these allow for the start, for a drift, and for a time scale that is off.
  Matrix straight(rows, 2 * m + 3);
  straight << driven, steps.rowwise() - gain.transpose(), Vector::Ones(rows),
      Vector::LinSpaced(rows, 0, 1), rate_of_change(linear);
  const double before = regress(straight).second;
  const double needed = std::max((kLeastBend * (linear.array() - linear.mean())).square().sum(),
                                 kLeastExplained * before);
  if (before < needed) return std::nullopt;

  // Powers of the prediction are taken at a peak of 1, so that no unit makes them overflow.
  const double peak = linear.cwiseAbs().maxCoeff() + std::numeric_limits<double>::min();
  const Eigen::ArrayXd own = linear / peak, share = gain / peak;
  Matrix bent(rows, straight.cols() + 2 * m + 2);
  bent << superpose(means.squares, steps, gain), superpose(means.cubes, steps, gain),
      (peak * own.square()).matrix(), (peak * own.cube()).matrix(), straight;
  const auto [weights, after] = regress(bent);
  if (!(before - after >= needed)) return std::nullopt;

  Matrix cubic(m, 3);
  cubic << weights.segment(2 * m + 2, m), weights.head(m) + weights[2 * m] * share.matrix(),
      weights.segment(m, m) + weights[2 * m + 1] * share.square().matrix();
  return cubic;
}

/// Finds the input whose slope changes most, over five of its levels. `gain` is the output's row.
Curvature describe_cubic(const PowerMeans& means, Index output, const Matrix& cubic,
                         const Vector& gain) {
  const Eigen::RowVectorXd x = Eigen::RowVectorXd::LinSpaced(5, -1, 1);
  Matrix derivatives(3, x.size());
  derivatives << Eigen::RowVectorXd::Ones(x.size()), 2 * x, 3 * x.cwiseAbs2();
  const Matrix slopes = cubic * derivatives;
  const Vector ranges = slopes.rowwise().maxCoeff() - slopes.rowwise().minCoeff();
  Index j, least, most;
  ranges.cwiseProduct(gain.cwiseAbs()).cwiseProduct(means.half_span).maxCoeff(&j);
  slopes.row(j).minCoeff(&least);
  slopes.row(j).maxCoeff(&most);
  const auto point = [&](Index k) {
    return std::pair(means.lowest[j] + means.half_span[j] * (1 + x[k]), slopes(j, k) * gain[j]);
  };
  return {output, j, {point(std::min(least, most)), point(std::max(least, most))}};
}

/// Block means blur a quick plant, and the powers of a periodic input can make up for that. So the
/// model itself must leave room for a bend.
bool leaves_room(const structures::Model& model, Index output) {
  const auto predicted = model.predicted.col(output).array();
  const Vector left = model.readings.col(output).array() - predicted;
  const Vector straight = predicted - predicted.mean();
  return left.stableNorm() > kLeastRoom * straight.stableNorm();
}

std::vector<Curvature> fit_cubics(const Run& run, const StepResponse& response, const Matrix& gain,
                                  const std::vector<Index>& outputs, Workers& workers) {
  const Index m = run.u.channels, samples = std::min(run.u.samples, kMostCurveSamples);
  const Index length = 1 + (samples - 1) / kMostMeans, rows = samples / length;
  if (outputs.empty() || rows < kSpareMeans + kMeansPerInput * m) return {};
  const PowerMeans means(run, samples, length);

  // The step response from one block mean to another is that of a little later in the block.
  std::vector<Index> starts(rows), later(rows);
  for (Index k = 0; k < rows; ++k) {
    starts[k] = k * length;
    later[k] = starts[k] + length / 3;
  }
  const RowMatrix steps = (interpolate(response, starts) + interpolate(response, later)) / 2;

  std::vector<Curvature> found;
  for (const Index i : outputs) {
    const Vector row = gain.row(i);
    const auto cubic =
        fit_cubic(means, i, steps.middleCols(i * m, m) * means.half_span.asDiagonal(),
                  row.cwiseProduct(means.half_span));
    if (cubic) found.push_back(describe_cubic(means, i, *cubic, row));
    workers.checkpoint();
  }
  return found;
}

}  // namespace

std::vector<Curvature> find_curvature(const Recording& data, const Survey& experiment,
                                      const structures::Model& model, Workers& workers) {
  std::vector<Curvature> found;
  std::vector<Index> others;
  const Staircase staircase(data.longest());
  for (Index i = 0; i < data.outputs; ++i) {
    if (const auto curve = staircase.curvature(i, 2 * data.spread[data.inputs + i])) {
      found.push_back(*curve);
    } else if (experiment.moves > 1 && model.response.settles && leaves_room(model, i)) {
      others.push_back(i);
    }
  }
  const auto fitted = fit_cubics(data.longest(), model.response, model.gain, others, workers);
  found.insert(found.end(), fitted.begin(), fitted.end());
  return found;
}

}  // namespace gainloop
