#include "gainloop/models/reduction/realisation.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/linalg/random.hpp"

namespace gainloop {
namespace {

constexpr Index kMostCells = 200, kFewestCells = 12;
constexpr double kMostRows = 900;     // of the Hankel matrix: the geometric mean of its two sides
constexpr double kCellGrowth = 0.25;  // the widest cell, as a share of its age
constexpr Index kLevelsTried = 16, kOrdersTried = 8;
constexpr double kBlurs[] = {0, 0.02, 0.05, 0.12, 0.3};
constexpr double kRough = 0.03;  // an error past this is worth a blur

Vector vector_of(const std::vector<double>& values) {
  return Eigen::Map<const Vector>(values.data(), Index(values.size()));
}

Vector geometric(double first, double last, Index count) {
  return Vector::LinSpaced(count, std::log(first), std::log(last)).array().exp();
}

/// The knot at or before `time`, but not the last.
Index knot_before(const Vector& times, double time) {
  return std::upper_bound(times.begin() + 1, times.end() - 1, time) - times.begin() - 1;
}

/// Cells are as fine as the knots that are still to come, or coarser if they are too many.
Vector cell_edges(const Dynamics& dynamics) {
  const Index most = std::clamp(Index(kMostRows / std::sqrt(double(dynamics.values.cols()))),
                                kFewestCells, kMostCells);
  const Vector finest = dynamics.finest_spacings();
  for (double coarseness = 1, growth = kCellGrowth;; coarseness *= 1.5, growth *= 1.1) {
    std::vector<double> edges{0};
    while (edges.back() < dynamics.duration() && Index(edges.size()) <= most) {
      const double now = edges.back(),
                   wanted = coarseness * finest[knot_before(dynamics.times, now)];
      edges.push_back(now + std::max(1.0, std::floor(std::min(wanted, 1 + growth * now))));
    }
    if (edges.back() >= dynamics.duration()) return vector_of(edges);
  }
}

/// Block (a, b) sums the impulse response at i + j + 1 + shift, for i in cell a and j in cell b.
/// That is a second difference of the step response's running sum.
Matrix cell_hankel(const Dynamics& dynamics, const Vector& edges, double shift) {
  const Vector& times = dynamics.times;
  const RowMatrix transient = dynamics.values.rowwise() - dynamics.values.row(dynamics.knots() - 1);
  RowMatrix sums = 0 * transient;
  const auto sum_from = [&](Index k, double part) {
    const double share = part * (part - 1) / 2 / (times[k + 1] - times[k]);
    return sums.row(k) + (part - share) * transient.row(k) + share * transient.row(k + 1);
  };
  for (Index k = 1; k < sums.rows(); ++k) sums.row(k) = sum_from(k - 1, times[k] - times[k - 1]);

  const Index cells = edges.size() - 1, p = dynamics.outputs(), m = dynamics.inputs;
  Matrix hankel(cells * p, cells * m);
  RowMatrix running(cells + 1, p * m), before = running, block(1, p * m);
  for (Index a = 0; a <= cells; ++a, running.swap(before)) {
    for (Index b = 0; b <= cells; ++b) {
      const double time = std::min(edges[a] + edges[b] + shift, dynamics.duration());
      const Index k = knot_before(times, time);
      running.row(b) = sum_from(k, time - times[k]);
      if (a == 0 || b == 0) continue;
      block = (running.row(b) - running.row(b - 1) - before.row(b) + before.row(b - 1)) /
              std::sqrt((edges[a] - edges[a - 1]) * (edges[b] - edges[b - 1]));
      hankel.block((a - 1) * p, (b - 1) * m, p, m) = Eigen::Map<RowMatrix>(block.data(), p, m);
    }
  }
  return hankel;
}

struct SingularVectors {
  Matrix left, right;
  Vector strengths;  // falling
};

/// Through the smaller Gram matrix, which keeps the digits that matter here. A large one is first
/// projected on its leading subspace.
SingularVectors leading_singular_vectors(const Matrix& matrix, Index most) {
  if (matrix.rows() < matrix.cols()) {
    const SingularVectors turned = leading_singular_vectors(matrix.transpose(), most);
    return {turned.right, turned.left, turned.strengths};
  }
  const Matrix gram = product(matrix.transpose(), matrix);
  const Index width = 2 * most + 10;
  SymmetricEigen eigen;
  if (gram.rows() <= 2 * width) {
    eigen = symmetric_eigen(gram);
  } else {
    NormalSource random(0, 0);
    Matrix basis(gram.rows(), width);
    for (double& entry : basis.reshaped()) entry = random.next();
    for (int pass = 0; pass < 4; ++pass) basis = orthonormal_basis(product(gram, basis));
    eigen = symmetric_eigen(product(basis.transpose(), product(gram, basis)));
    eigen.vectors = product(basis, eigen.vectors);
  }
  const Index kept = std::min(most, (eigen.values.array() > 1e-10).count());
  const Vector strengths = eigen.values.tail(kept).reverse().cwiseSqrt();
  const Matrix right = eigen.vectors.rightCols(kept).rowwise().reverse();
  return {product(matrix, right) * strengths.cwiseInverse().asDiagonal(), right, strengths};
}

/// Whether every mode of A falls by more than `rate` a sample.
bool decays_at(Matrix A, double rate) {
  A /= 1 - rate;
  for (int squaring = 0; squaring < 64 && A.norm() < 1e30; ++squaring, A = product(A, A)) {
    if (A.norm() < 1) return true;
  }
  return false;
}

/// The largest miss of the step response. Infinite if the model is unstable.
double largest_miss(const Realisation& model, const Dynamics& dynamics) {
  if (!decays_at(model.A, 0.1 / dynamics.duration())) return kInfinity;
  // Knots crowd where the response bends. The other times look between them.
  Vector knots = Vector::LinSpaced(100, 1, double(dynamics.knots() - 1));
  for (double& knot : knots) knot = dynamics.times[Index(knot)];
  const Vector times = sorted_union(knots, geometric(1, dynamics.duration(), 40).array().round());
  const RowMatrix wanted = dynamics.interpolate(dynamics.values, times);
  const Matrix gain = dynamics.unpack(dynamics.values.row(dynamics.knots() - 1));

  const Index n = model.A.rows();
  Matrix to_come = n == 0 ? model.B : product(inverse(Matrix::Identity(n, n) - model.A), model.B);
  std::vector<Matrix> powers{model.A};
  double miss = 0;
  for (Index k = 0; k < times.size(); ++k) {
    Index gap = Index(times[k]) - (k > 0 ? Index(times[k - 1]) : 0);
    for (std::size_t bit = 0; gap > 0; ++bit, gap /= 2) {
      if (bit == powers.size()) powers.push_back(product(powers.back(), powers.back()));
      if (gap % 2 == 1) to_come = product(powers[bit], to_come);
    }
    const Matrix error = gain - product(model.C, to_come) - dynamics.unpack(wanted.row(k));
    miss = std::max(miss, error.cwiseAbs().maxCoeff());
  }
  return miss;
}

/// The smallest truncation of the balanced realisation that is good enough, or else the best; and
/// its error. The response's entries are of order one.
std::pair<Realisation, double> truncated(const Dynamics& dynamics, double tolerance,
                                         Index most_states, Workers& workers) {
  const Vector edges = cell_edges(dynamics);
  const Matrix now = cell_hankel(dynamics, edges, 0);
  const auto [left, right, strengths] = leading_singular_vectors(now, most_states);
  const Vector scales = strengths.cwiseSqrt().cwiseInverse();
  const Matrix to_states = scales.asDiagonal() * left.transpose();
  const Matrix from_states = right * scales.asDiagonal();
  const Matrix A = product(to_states, product(cell_hankel(dynamics, edges, 1), from_states));
  const Matrix B = product(to_states, now.leftCols(dynamics.inputs));
  const Matrix C = product(now.topRows(dynamics.outputs()), from_states);

  Vector orders = geometric(0.3, tolerance / 10, kLevelsTried);
  for (double& level : orders) level = double((strengths.array() > level).count());
  const Vector spaced = (geometric(1, orders.maxCoeff() + 1, kOrdersTried).array() + 1e-9).floor();
  std::pair<Realisation, double> best{{}, kInfinity};
  for (const double order : sorted_union(orders, spaced.array() - 1)) {
    workers.checkpoint();
    const Index n = Index(order);
    const Realisation model{A.topLeftCorner(n, n), B.topRows(n), C.leftCols(n)};
    if (const double error = largest_miss(model, dynamics); error < 0.7 * best.second) {
      best = {model, error};
    }
    if (best.second <= tolerance) break;
  }
  return best;
}

/// Smoothed by a Gaussian over the logarithm of time, with a deviation of `blur`.
Dynamics blurred(const Dynamics& dynamics, double blur) {
  constexpr Index kReach = 32, kPerDeviation = 8;
  const double spacing = blur / kPerDeviation;
  const Index count = Index(std::ceil((std::log(dynamics.duration()) + 5 * blur) / spacing));
  const Vector offsets = Vector::LinSpaced(count + 2 * kReach, -kReach, double(count + kReach - 1));
  const Vector grid = (spacing * offsets).array().exp();
  Eigen::RowVectorXd weights =
      (-(offsets.head(2 * kReach + 1) / kPerDeviation).array().square() / 2).exp();
  weights /= weights.sum();

  const RowMatrix fine = dynamics.interpolate(dynamics.values, grid);
  Dynamics smooth{
      Vector::Zero(count + 1), RowMatrix(count + 1, fine.cols()), {}, dynamics.inputs, true, {}};
  smooth.times.tail(count) = grid.segment(kReach, count);
  smooth.values.row(0) = dynamics.values.row(0);
  for (Index k = 0; k < count; ++k) {
    smooth.values.row(k + 1) = weights * fine.middleRows(k, weights.size());
  }

  // Cells follow the knots, so those on straight stretches are dropped.
  const Vector times = sorted_union(smooth.times.array().ceil(), Vector());
  const RowMatrix values = smooth.interpolate(smooth.values, times);
  const auto slope = [&](Index k) {
    return (values.row(k + 1) - values.row(k)) / (times[k + 1] - times[k]);
  };
  std::vector<double> kept{0};
  double bends = 0;
  for (Index k = 1; k + 1 < times.size(); ++k) {
    const double bend = (slope(k) - slope(k - 1)).cwiseAbs().maxCoeff() * (times[k + 1] - times[k]);
    const double before = std::floor(bends);
    if (std::floor(bends += std::sqrt(bend / 2e-4)) > before) kept.push_back(times[k]);
  }
  kept.push_back(times[times.size() - 1]);
  return {vector_of(kept),
          smooth.interpolate(smooth.values, vector_of(kept)),
          {},
          dynamics.inputs,
          true,
          {}};
}

}  // namespace

Realisation realise(const Dynamics& dynamics, const Vector& spans, const Vector& sizes,
                    double tolerance, Index most_states, Workers& workers) {
  const Eigen::RowVectorXd scales = Dynamics::pack(sizes.cwiseInverse() * spans.transpose());
  const Dynamics unit{
      dynamics.times, dynamics.values * scales.asDiagonal(), {}, dynamics.inputs, true, {}};
  require_finite(unit.values.allFinite() && sizes.allFinite());
  Realisation best;
  double least_error = kInfinity;
  for (const double blur : kBlurs) {
    const auto [model, error] =
        truncated(blur > 0 ? blurred(unit, blur) : unit, tolerance, most_states, workers);
    if (error < 0.5 * least_error) {
      best = {model.A, model.B * spans.cwiseInverse().asDiagonal(), sizes.asDiagonal() * model.C,
              blur};
      least_error = error;
    }
    if (least_error < kRough) break;
  }
  return best;
}

}  // namespace gainloop
