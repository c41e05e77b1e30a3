#include "gainloop/models/dynamics.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop {
namespace {

constexpr double kMostFrequencies = 4000;
constexpr double kTiny = std::numeric_limits<double>::min();

StepResponse table_of(const Dynamics& dynamics) {
  const Eigen::VectorX<Index> samples = dynamics.times.cast<Index>();
  return {{samples.begin(), samples.end()}, dynamics.values, dynamics.settles};
}

}  // namespace

Vector sorted_union(const Vector& first, const Vector& second) {
  Vector both(first.size() + second.size());
  both << first, second;
  std::sort(both.begin(), both.end());
  return both.head(std::unique(both.begin(), both.end()) - both.begin());
}

Matrix Dynamics::unpack(const Eigen::RowVectorXd& row) const {
  return Eigen::Map<const RowMatrix>(row.data(), outputs(), inputs);
}

Eigen::RowVectorXd Dynamics::pack(const Matrix& matrix) {
  return Eigen::Map<const Eigen::RowVectorXd>(RowMatrix(matrix).data(), matrix.size());
}

RowMatrix Dynamics::interpolate(const RowMatrix& table, const Vector& when) const {
  RowMatrix rows(when.size(), table.cols());
  for (Index k = 0; k < when.size(); ++k) {
    const Index after = std::upper_bound(times.begin() + 1, times.end(), when[k]) - times.begin();
    const double past = when[k] - times[after - 1];
    rows.row(k) = table.row(after - 1);
    if (after == knots() || past <= 0) continue;
    const double share = past / (times[after] - times[after - 1]);
    rows.row(k) = (1 - share) * rows.row(k) + share * table.row(after);
  }
  return rows;
}

RowMatrix Dynamics::at(const Vector& when) const {
  RowMatrix rows = interpolate(values, when);
  if (integrates()) rows += product((when.array() - duration()).max(0), pack(slope));
  return rows;
}

Dynamics Dynamics::less_slope() const {
  Dynamics rest{times, values, 0 * values, inputs, settles, std::nullopt};
  if (integrates()) rest.values -= product(times, pack(slope));
  return rest;
}

Matrix Dynamics::peaks() const { return unpack(values.cwiseAbs().colwise().maxCoeff()); }

Vector Dynamics::output_sizes(const Vector& spans) const {
  const Vector sizes = Matrix(peaks() * spans.asDiagonal()).rowwise().norm();
  return (sizes.array() > 0).select(sizes, 1.0);
}

Vector Dynamics::settling_samples(const Vector& spans) const {
  return gainloop::settling_samples(table_of(*this), spans);
}

Vector Dynamics::mean_delays(const Vector& spans) const {
  return gainloop::mean_delays(table_of(*this), spans);
}

Dynamics Dynamics::resampled(double ratio) const {
  if (ratio == 1) return *this;
  const Vector scaled = times / ratio;
  const Vector whole = sorted_union(scaled.array().floor(), scaled.array().ceil());
  Dynamics result{whole,
                  at(whole * ratio),
                  interpolate(errors, whole * ratio),
                  inputs,
                  settles,
                  resonance_bound,
                  interpolate(with_gain(), whole * ratio),
                  ratio * slope,
                  ratio * slope_errors};
  if (resonance_bound) result.resonance_bound->frequencies *= ratio;
  return result;
}

Dynamics Dynamics::ending_at(const Matrix& gain, const Vector& spans) const {
  Dynamics result = *this;
  const Index last = knots() - 1;
  if (values.row(last) == pack(gain)) return result;
  for (Index i = 0; i < outputs(); ++i) {
    const Matrix own = values.middleCols(i * inputs, inputs) * spans.asDiagonal();
    const Eigen::RowVectorXd wanted = gain.row(i).cwiseProduct(spans.transpose());
    // The slack leaves an output without gain as it is.
    const double slack = 1e-6 * own.cwiseAbs2().colwise().maxCoeff().sum() + kTiny;
    const double factor =
        (own.row(last).dot(wanted) + slack) / (own.row(last).squaredNorm() + slack);

    // The remaining difference is spread over time, in proportion to how far each entry has moved.
    // An entry that never moves follows the other entries of its output.
    Matrix moved = own.cwiseAbs();
    for (Index k = 1; k <= last; ++k) {
      moved.row(k) = moved.row(k - 1) + (own.row(k) - own.row(k - 1)).cwiseAbs();
    }
    const Vector others = 1e-3 * moved.rowwise().sum().array() + kTiny;
    for (Index j = 0; j < inputs; ++j) {
      const Vector share = (moved.col(j) + others) / (moved(last, j) + others[last]);
      auto entry = result.values.col(i * inputs + j);
      entry *= factor;
      entry += (gain(i, j) - entry[last]) * share;
    }
  }
  require_finite(result.values.allFinite());
  return result;
}

Dynamics Dynamics::beside(const Dynamics& other) const {
  const Vector both = sorted_union(times, other.times);
  const RowMatrix left = at(both), right = other.at(both);
  const Index width = inputs + other.inputs;
  RowMatrix table(both.size(), outputs() * width);
  for (Index i = 0; i < outputs(); ++i) {
    table.middleCols(i * width, inputs) = left.middleCols(i * inputs, inputs);
    table.middleCols(i * width + inputs, other.inputs) =
        right.middleCols(i * other.inputs, other.inputs);
  }
  Dynamics result{both, table, 0 * table, width, settles && other.settles, std::nullopt};
  if (!integrates() && !other.integrates()) return result;
  result.slope = result.slope_errors = Matrix::Zero(outputs(), width);
  if (integrates()) result.slope.leftCols(inputs) = slope;
  if (other.integrates()) result.slope.rightCols(other.inputs) = other.slope;
  return result;
}

Vector Dynamics::finest_spacings() const {
  Vector finest = times.tail(knots() - 1) - times.head(knots() - 1);
  for (Index k = finest.size() - 2; k >= 0; --k) finest[k] = std::min(finest[k], finest[k + 1]);
  return finest;
}

Vector Dynamics::frequencies(double fineness) const {
  const Vector finest = finest_spacings();
  std::vector<double> grid{0.01 / duration()};
  while (grid.back() < kHalfTurn) {
    // Longer ringing needs a finer grid. It lasts only while the knots can resolve it.
    const double w = grid.back(), resolved = std::max(1.0, 0.5 / w);
    const double ringing =
        times[std::upper_bound(finest.begin(), finest.end(), resolved) - finest.begin()];
    const double spacing = std::max(1.5 / std::max(ringing, 1.0), 10 * w / kMostFrequencies);
    grid.push_back(std::min(w + std::min(0.08 * w, spacing) / fineness, kHalfTurn));
  }
  return Eigen::Map<const Vector>(grid.data(), Index(grid.size()));
}

/// The impulse response is constant between knots, so each stretch is a geometric series.
FrequencyResponse Dynamics::frequency_response(const Vector& frequencies) const {
  constexpr Index kStretchesAtOnce = 256;
  const Index count = frequencies.size();
  const Vector half_sines = (frequencies / 2).array().sin();
  Matrix parts = Matrix::Zero(2 * count, values.cols());  // the real above the imaginary
  for (Index first = 0; first + 1 < knots(); first += kStretchesAtOnce) {
    const Index stretches = std::min(kStretchesAtOnce, knots() - 1 - first);
    Matrix series(2 * count, stretches);
    for (Index s = 0; s < stretches; ++s) {
      const double width = times[first + s + 1] - times[first + s];
      const double middle = times[first + s] + (width + 1) / 2;
      for (Index k = 0; k < count; ++k) {
        const double w = frequencies[k];
        const double size = width == 1 ? 1 : std::sin(w * width / 2) / (width * half_sines[k]);
        series(k, s) = size * std::cos(w * middle);
        series(count + k, s) = -size * std::sin(w * middle);
      }
    }
    parts += product(series,
                     values.middleRows(first + 1, stretches) - values.middleRows(first, stretches));
  }
  FrequencyResponse response(count, outputs(), inputs);
  for (Index entry = 0; entry < values.cols(); ++entry) {
    Phasors own(count);
    own.real() = parts.col(entry).head(count).array() + values(0, entry);
    own.imag() = parts.col(entry).tail(count).array();
    response.set(entry / inputs, entry % inputs, own);
  }
  return response;
}

FrequencyResponse Dynamics::loop_response(const Vector& frequencies) const {
  return frequency_response(frequencies) +
         FrequencyResponse(shift_less_one(frequencies).conjugate(), unpack(values.row(0)));
}

}  // namespace gainloop
