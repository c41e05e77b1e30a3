#include "gainloop/identify/exact/regression.hpp"

#include <cmath>

namespace gainloop {
namespace {

// Beyond this, coefficients are fitting noise with the last digits of a smooth input.
constexpr double kLargestTerms = 1e5;

/// Where y[k] lies in a window. The next input is just before it, or with feedthrough just after.
Index target_of(const Theorem& form) { return form.lag * form.channels() + form.inputs; }

constexpr Index kRowsAbreast = 4;

/// The largest residuals of `Width` outputs from `first` on. A few windows at a time stay in
/// registers: a general matrix product would spend as long on copying its operands.
template <int Width>
auto worst_residuals(const Windows::Block& windows, const RowMatrix& theta, Index first) {
  using Outputs = Eigen::Array<double, Width, 1>;
  using OutputsAt = Eigen::Map<const Outputs>;
  Outputs worst = Outputs::Zero();
  for (Index k = 0; k < windows.rows(); k += kRowsAbreast) {
    const double* window[kRowsAbreast];
    Outputs residual[kRowsAbreast];
    for (Index i = 0; i < kRowsAbreast; ++i) {
      window[i] = windows.row(std::min(k + i, windows.rows() - 1)).data();
      residual[i] = OutputsAt(window[i] + windows.cols() - theta.cols() + first);
    }
    for (Index term = 0; term < theta.rows(); ++term) {
      const Outputs coefficients = OutputsAt(&theta(term, first));
      for (Index i = 0; i < kRowsAbreast; ++i) residual[i] -= window[i][term] * coefficients;
    }
    for (Index i = 0; i < kRowsAbreast; ++i) worst = worst.max(residual[i].abs());
  }
  return worst;
}

/// Whether the outputs at the end of each window are what `theta` makes of the rest.
bool fits_within(const Windows::Block& windows, const RowMatrix& theta,
                 const Eigen::ArrayXd& allowed) {
  Index first = 0;
  bool fits = true;
  const auto check = [&](const auto& worst) {
    fits = fits && !(worst > allowed.segment(first, worst.size())).any();
    first += worst.size();
  };
  const auto left = [&] { return theta.cols() - first; };
  while (left() >= 8 && left() != 12) check(worst_residuals<8>(windows, theta, first));
  if (left() == 12) check(worst_residuals<12>(windows, theta, first));
  if (left() >= 4) check(worst_residuals<4>(windows, theta, first));
  if (left() >= 2) check(worst_residuals<2>(windows, theta, first));
  if (left() >= 1) check(worst_residuals<1>(windows, theta, first));
  return fits;
}

}  // namespace

Windows Regression::windows(const Recording& data, const Theorem& form) {
  return {data, form.constraints() + form.channels(), form.differenced, false};
}

Index Regression::sample_size(const Theorem& form) {
  return 5 * form.constraints() / 4 + form.inputs + 12;
}

Regression::Regression(const Theorem& form, const RowMatrix& rows, Index count) : form_(form) {
  const Index m = form.inputs, p = form.outputs, first = target_of(form) - form.constraints();
  const LeastSquares solver(rows, form.constraints(), rounding_length(count));
  const Index spare = count - solver.rank();
  const double scale = 1 / std::sqrt(double(std::max<Index>(spare, 1)));
  theta_ = solver.coefficients(first, p);
  terms_ = (1 + theta_.colwise().squaredNorm().array()).sqrt().min(kLargestTerms);
  surprise_ = scale * solver.leftover().middleCols(form.feedthrough ? p : 0, m);
  const Eigen::RowVectorXd noise = scale * solver.leftover().middleCols(first, p).colwise().norm();
  misfit_ = spare >= m + 4 ? noise.cwiseQuotient(terms_).maxCoeff() : kInfinity;
}

bool Regression::inputs_are_free() const {
  const Index m = form_.inputs;
  return LeastSquares(surprise_, m, 1e4 * std::max(misfit_, kEpsilon)).rank() == m;
}

bool Regression::holds_everywhere(const Recording& data, Workers& workers) const {
  const Index p = form_.outputs;
  const Windows all(data, target_of(form_) + p, form_.differenced, !form_.feedthrough);
  const Eigen::ArrayXd allowed = 100 * std::max(misfit_, kEpsilon) * terms_.transpose();
  const Index count = all.count(), parts = Workers::parts(double(count * theta_.size()), 1);
  std::atomic<bool> holds{true};
  workers.run(parts, [&](Index part) {
    all.scan(count * part / parts, count * (part + 1) / parts, workers, [&](const auto& block) {
      if (holds && !fits_within(block, theta_, allowed)) holds = false;
    });
  });
  return holds;
}

Recursion Regression::recursion(const Recording& data) const {
  const Index m = form_.inputs, p = form_.outputs, c = form_.channels(), lag = form_.lag;
  const Vector stretch = data.magnitude.cwiseQuotient(data.spread);
  const Matrix units = stretch.tail(p) * stretch.cwiseInverse().transpose();
  Recursion result{{0}, Matrix::Zero(p, m), Matrix(p, lag * c)};
  for (Index w = 0; w < lag; ++w) {
    result.edges.push_back(w + 1);
    result.past.middleCols(w * c, c) =
        theta_.middleRows((lag - 1 - w) * c, c).transpose().cwiseProduct(units);
  }
  if (form_.feedthrough) {
    result.direct = theta_.bottomRows(m).transpose().cwiseProduct(units.leftCols(m));
  }
  return result;
}

}  // namespace gainloop
