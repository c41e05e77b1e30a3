#include "gainloop/identify/exact/filtered_fit.hpp"

#include <cmath>
#include <utility>

#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {
namespace {

constexpr Index kMostFilteredColumns = 640;
constexpr double kMostFilteredWork = 4e9, kSettlingInTimeConstants = 15;

/// A delay line in which all-pass sections stand for the delays. Each tap is a low-pass of what
/// reaches its section, with a gain of 1; a pole at 0 makes it a plain delay.
class Cascade {
 public:
  Cascade(Vector poles, Index lanes)
      : poles_(std::move(poles)), taps_(RowMatrix::Zero(poles_.size(), lanes)), passing_(lanes) {}

  /// sections x lanes, from the samples pushed so far.
  const RowMatrix& taps() const { return taps_; }

  void push(const double* sample) {
    std::copy_n(sample, passing_.size(), passing_.data());
    for (Index j = 0; j < poles_.size(); ++j) {
      const double pole = poles_[j];
      double *const taps = &taps_(j, 0), *const passing = passing_.data();
      for (Index lane = 0; lane < taps_.cols(); ++lane) {
        const double tap = taps[lane], next = pole * tap + (1 - pole) * passing[lane];
        taps[lane] = std::abs(next) < 1e-60 ? 0 : next;  // subnormal numbers are slow
        passing[lane] = tap + pole * (tap - passing[lane]);
      }
    }
  }

 private:
  Vector poles_;
  RowMatrix taps_;
  Vector passing_;
};

/// The factor of the columns [taps of u and taps of y less y[k], by section | u[k] | y[k]].
struct FilteredEquations {
  FilteredEquations(const Recording& data, const Theorem& form, Vector all_poles, Index budget,
                    Workers& workers);

  Vector poles;
  Index unknowns, samples = 0;
  RowMatrix factor;

  // The last run's row for its constant, and the sample from which that run is measured.
  Eigen::RowVectorXd constant_row, origin;
  double constant_pivot = 0;
};

FilteredEquations::FilteredEquations(const Recording& data, const Theorem& form, Vector all_poles,
                                     Index budget, Workers& workers)
    : poles(std::move(all_poles)),
      unknowns(poles.size() * form.channels() + form.feedthrough * form.inputs) {
  const Index m = form.inputs, p = form.outputs, c = m + p, slow = poles.size() - form.lag;
  // Each run has unknowns of its own, which come first: the filters' start, and its constant.
  const Index own = slow + 1, width = unknowns + p;
  const Eigen::RowVectorXd scale = data.magnitude.cwiseInverse();
  TriangularFactor total(width, width);
  for (Index r = data.run_count() - 1; r >= 0 && samples < budget; --r) {
    const Index end = std::min(data.runs[r].u.samples, budget - samples + form.lag + own + 1);
    if (end <= form.lag + own + 1) continue;
    TriangularFactor part(own + width, own + width);
    RowMatrix rows = part.make_rows(64), sample(1, c + 1);
    Eigen::RowVectorXd first = Eigen::RowVectorXd::Zero(c);
    Cascade cascade(poles, c + 1);  // the last lane gets an impulse
    Index filled = 0;
    for (Index k = 0; k < end; ++k) {
      data.runs[r].read(k, sample.leftCols(c));
      if (k == 0) first = sample.leftCols(c);
      sample.leftCols(c) = (sample.leftCols(c) - first).cwiseProduct(scale);
      sample(0, c) = k == 0;
      if (k > form.lag) {
        double* column = &rows(filled++, 0);
        for (Index j = form.lag; j < poles.size(); ++j) *column++ = cascade.taps()(j, c);
        *column++ = 1;
        for (Index j = 0; j < poles.size(); ++j) {
          for (Index i = 0; i < c; ++i) *column++ = cascade.taps()(j, i) - (i < m ? 0 : sample(i));
        }
        std::copy(&sample(form.feedthrough ? 0 : m), &sample(c), column);
      }
      cascade.push(sample.data());
      if (filled < rows.rows() && k + 1 < end) continue;
      part.absorb(rows, std::exchange(filled, 0));
      workers.checkpoint();
    }

    const Matrix triangle = part.matrix();
    if (r == data.run_count() - 1) {
      constant_row = triangle.row(own - 1).tail(width);
      constant_pivot = triangle(own - 1, own - 1);
      origin = first;
    }
    RowMatrix shared = total.make_rows(width);
    shared.leftCols(width) = triangle.bottomRightCorner(width, width);
    total.absorb(shared, width);
    samples += end - form.lag - own - 1;
  }
  factor = total.matrix();
}

/// At rest every tap of u is u, and every tap of y is y.
RowMatrix resting_taps(const Theorem& form, Index unknowns) {
  RowMatrix demands = RowMatrix::Zero(unknowns, form.inputs);
  for (Index row = 0; row < unknowns; row += form.channels()) {
    demands.middleRows(row, form.inputs).setIdentity();
  }
  return demands;
}

void find_offset(const Recording& data, const FilteredEquations& equations, FilteredFit& fit) {
  const Index m = data.inputs, p = data.outputs, unknowns = equations.unknowns;
  fit.offset = Vector::Zero(p);
  fit.offset_error = Vector::Constant(p, kInfinity);
  if (equations.constant_pivot == 0) return;
  const RowMatrix theta =
      LeastSquares(equations.factor, unknowns, rounding_length(equations.samples))
          .coefficients(0, p);
  const Vector size = data.magnitude.tail(p) / equations.constant_pivot;
  const Vector constant =
      equations.constant_row.tail(p) - equations.constant_row.head(unknowns).lazyProduct(theta);
  const Matrix gain = fit.rounded.gain.cwiseProduct(gain_units(data.magnitude, m));
  fit.offset = constant.cwiseProduct(size) + equations.origin.tail(p).transpose() -
               gain.lazyProduct(equations.origin.head(m).transpose());
  fit.offset_error = kEpsilon * size.cwiseAbs().cwiseProduct(theta.colwise().norm().transpose());
}

/// Simulates the step response with the least-norm predictor of y[k] from the orthonormalised taps.
/// Directions weaker than `coarseness` times the rounding error are ignored.
StepSource predicted_steps(const FilteredEquations& equations, const Matrix& stretch,
                           double coarseness) {
  const Index m = stretch.cols(), p = stretch.rows(), c = m + p, unknowns = equations.unknowns;
  const Vector poles = equations.poles;
  RowMatrix columns = equations.factor;
  Vector sizes = Vector::Ones(unknowns);
  for (Index j = 0; j < poles.size(); ++j) {
    columns.middleCols(j * c + m, p) += equations.factor.rightCols(p);
    sizes.segment(j * c, c).setConstant(std::sqrt((1 + poles[j]) / (1 - poles[j])));
  }
  columns.leftCols(unknowns).array().rowwise() *= sizes.transpose().array();
  const Matrix theta =
      sizes.asDiagonal() *
      LeastSquares(columns, unknowns, coarseness * rounding_length(equations.samples))
          .coefficients(0, p);

  return [=, cascade = Cascade(poles, c * m), now = RowMatrix::Identity(c, m).eval(),
          response = Matrix()]() mutable -> const Matrix& {
    const Eigen::Map<const Matrix> taps(cascade.taps().data(), m, poles.size() * c);
    Eigen::Map<Matrix>(&now(m, 0), m, p).noalias() = taps * theta.topRows(taps.cols());
    if (unknowns > taps.cols()) now.bottomRows(p) += theta.bottomRows(m).transpose();
    cascade.push(now.data());
    return response = now.bottomRows(p).cwiseProduct(stretch);
  };
}

}  // namespace

std::optional<FilteredFit> fit_filtered(const Recording& data, const Theorem& form, Index settling,
                                        Workers& workers) {
  std::optional<FilteredEquations> best;
  FilteredFit fit;
  double least_error = kInfinity;
  // Too few sections leave a misfit, and each one too many costs a digit.
  for (const Index slow : {3, 6, 9, 12, 16}) {
    const Index width = (form.lag + slow + 1) * form.channels();
    if (width > kMostFilteredColumns) break;
    const auto budget = static_cast<Index>(kMostFilteredWork / double(width * width));
    const double slowest =
        std::max(4.0, double(std::min(settling, budget)) / kSettlingInTimeConstants);
    Vector poles = Vector::Zero(form.lag + slow);
    for (Index j = 0; j < slow; ++j) {
      poles[form.lag + j] = std::exp(-0.5 / std::pow(slowest / 2, double(j) / double(slow - 1)));
    }
    FilteredEquations equations(data, form, poles, budget, workers);
    if (equations.samples < width + 16) break;
    auto rounded =
        solve_demands(equations.factor, resting_taps(form, equations.unknowns), equations.samples);
    if (!rounded) break;
    rounded->error *= 4;  // such a misfit is less random still than rounding
    const double error = rounded->relative_error(data);
    if (!(error < 100 * least_error)) break;
    if (error > least_error) continue;
    least_error = error;
    fit.rounded = *rounded;
    best = std::move(equations);
    if (error < 1e-12) break;
  }
  if (!best) return std::nullopt;
  find_offset(data, *best, fit);
  const Matrix stretch = gain_units(data.magnitude.cwiseQuotient(data.spread), data.inputs);
  for (const double coarseness : {1.0, 1e2, 1e4, 1e6}) {
    fit.steps.emplace_back([=] { return predicted_steps(*best, stretch, coarseness); });
  }
  return fit;
}

}  // namespace gainloop
