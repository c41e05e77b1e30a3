#include "gainloop/identify/diagnostics/lagged_inputs.hpp"

#include <cmath>

#include "gainloop/identify/diagnostics/trace.hpp"
#include "gainloop/linalg/factorisations/normal_equations.hpp"

namespace gainloop {
namespace {

// Each input comes as it is, through a lag of a quarter of the delay, through one of the whole
// delay, and from there through two more of half the delay.
constexpr Index kVersions = 5, kAsThePlantSees = 2;
constexpr Index kRowsPerVersion = 4;   // with fewer, others could explain an input by chance
constexpr double kSlowestPlant = 0.1;  // of the longest run, for the same reason
// Of an input's variance. Two steps leave this much when they are half a delay to one delay apart.
constexpr double kLeastOwnShare = 0.005;
constexpr double kPlainPart = 0.05;
constexpr double kNoMove = 1e-9;  // a sum of squares, as rounding leaves it

Vector lagged(Vector x, double rows) {
  const double pole = std::exp(-1 / rows);
  for (Index k = 1; k < x.size(); ++k) x[k] += pole * (x[k - 1] - x[k]);
  return x;
}

/// Takes out the level, and the fading of a move that was under way before the run.
void remove_start(Eigen::Ref<Matrix> run, double delay) {
  Matrix shapes = Matrix::Ones(run.rows(), 3);
  shapes.col(1) = lagged(Vector::Unit(run.rows(), 0), delay);
  shapes.col(2) = lagged(shapes.col(1), delay / 2);
  const Matrix gram = shapes.transpose() * shapes;
  run -= shapes * NormalEquations(gram, gram.diagonal()).solve(shapes.transpose() * run);
}

/// At the rows of the trace. `delay` is in those rows.
Matrix versions_of_inputs(const Recording& data, const Trace& trace, double delay) {
  Matrix versions(trace.u.rows(), kVersions * data.inputs);
  for (Index first = 0, end = 0; first < versions.rows(); first = end) {
    while (end < versions.rows() && trace.run[end] == trace.run[first]) ++end;
    auto run = versions.middleRows(first, end - first);
    for (Index j = 0; j < data.inputs; ++j) {
      const Vector u =
          (trace.u.col(j).segment(first, end - first).array() - trace.u(first, j)) / data.spread[j];
      const Vector seen = lagged(u, delay), later = lagged(seen, delay / 2);
      run.middleCols(kVersions * j, kVersions) << u, lagged(u, delay / 4), seen, later,
          lagged(later, delay / 2);
    }
    remove_start(run, delay);
  }
  return versions;
}

}  // namespace

Marks find_lagged_inputs(const Recording& data, double delay) {
  const Index m = data.inputs, count = kVersions * m;
  Marks marks = Marks::Constant(m, false);
  const Trace trace = thin(data, 1);
  if (m == 1 || trace.u.rows() < kRowsPerVersion * count) return marks;
  delay = std::fmin(delay, kSlowestPlant * double(data.longest_run())) / double(trace_stride(data));
  Matrix gram = Matrix::Zero(count, count);
  add_products(versions_of_inputs(data, trace, std::max(delay, 0.5)), gram);
  gram = gram.selfadjointView<Eigen::Lower>();

  for (Index j = 0; j < m; ++j) {
    const Index target = kVersions * j + kAsThePlantSees;
    Vector is_other = Vector::Ones(count);
    is_other.segment(kVersions * j, kVersions).setZero();
    const Vector products = gram.col(target).cwiseProduct(is_other);
    const NormalEquations equations(is_other.asDiagonal() * gram * is_other.asDiagonal(),
                                    gram.diagonal().array() + 1);
    const Vector weights = equations.solve(products);
    const double whole = gram(target, target);
    if (!(whole > kNoMove && whole - weights.dot(products) < kLeastOwnShare * whole)) continue;
    marks[j] = true;
    for (Index i = 0; i < m; ++i) {
      const auto part = Eigen::seqN(kVersions * i, kVersions);
      marks[i] =
          marks[i] || weights(part).dot(gram(part, part) * weights(part)) > kPlainPart * whole;
    }
  }
  return marks;
}

}  // namespace gainloop
