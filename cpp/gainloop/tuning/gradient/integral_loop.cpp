#include "gainloop/tuning/gradient/integral_loop.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace gainloop {
namespace {

/// The largest of reach(k), which is at most the norm of L's Hermitian part at frequency k. So the
/// frequencies are tried in the order of that norm, until it is too small or `enough` is passed.
template <class Reach>
double furthest(const FrequencyResponse& loop, double enough, Workers& workers, Reach reach) {
  Vector ceilings = Vector::Zero(loop.frequencies());
  for (Index j = 0; j < loop.cols(); ++j) {
    for (Index i = 0; i < loop.rows(); ++i) {
      ceilings.array() += (loop(i, j) + loop(j, i).conjugate()).abs2() / 4;
    }
  }
  require_finite(ceilings.allFinite());
  std::vector<Index> order(ceilings.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return ceilings[a] > ceilings[b]; });
  double bound = 0;
  for (const Index k : order) {
    if (std::sqrt(ceilings[k]) <= bound || bound > enough) break;
    workers.checkpoint();
    bound = std::max(bound, reach(k));
  }
  return bound;
}

/// -(L + L*) / 2 as a real symmetric matrix, with each eigenvalue twice.
Matrix real_form(const ComplexMatrix& loop) {
  const Matrix real = loop.real(), imaginary = loop.imag();
  Matrix both(2 * real.rows(), 2 * real.rows());
  both << real, -imaginary, imaginary, real;
  return -(both + both.transpose()) / 2;
}

}  // namespace

PlantSpectrum::PlantSpectrum(const Dynamics& dynamics, double fineness)
    : frequencies(dynamics.frequencies(fineness)),
      integrator(shift_less_one(frequencies).inverse()),
      delayed(dynamics.frequency_response(frequencies)),
      immediate(delayed + scaled(delayed + Matrix(-dynamics.unpack(dynamics.values.row(0))),
                                 shift_less_one(frequencies))) {}

std::array<FrequencyResponse, 2> PlantSpectrum::loops(const Matrix& direct, const Matrix& left,
                                                      const Matrix& right) const {
  return {scaled(left * delayed * right + direct, integrator),
          scaled(left * immediate * right + direct, integrator)};
}

double circle_bound(const FrequencyResponse& loop, Workers& workers) {
  return furthest(loop, kInfinity, workers,
                  [&](Index k) { return symmetric_eigenvalues(real_form(loop.at(k))).maxCoeff(); });
}

double eigenvalue_bound(const FrequencyResponse& loop, double enough, Workers& workers) {
  return furthest(loop, enough, workers,
                  [&](Index k) { return -eigenvalues(loop.at(k)).real().minCoeff(); });
}

double first_unstable_rate(const FrequencyResponse& loop, Workers& workers) {
  double leftmost = 0;
  ComplexVector before = eigenvalues(loop.at(0));
  for (Index k = 1; k < loop.frequencies(); ++k) {
    workers.checkpoint();
    const ComplexVector now = eigenvalues(loop.at(k));
    for (const Complex from : before) {
      const Complex to = *std::min_element(now.begin(), now.end(), [&](Complex a, Complex b) {
        return std::abs(a - from) < std::abs(b - from);
      });
      if (from.imag() * to.imag() >= 0) continue;
      leftmost = std::min(leftmost, (from + from.imag() / (from - to).imag() * (to - from)).real());
    }
    before = now;
  }
  for (const Complex last : before) {
    if (std::abs(last.imag()) <= 1e-8 * std::abs(last)) leftmost = std::min(leftmost, last.real());
  }
  return leftmost < 0 ? -1 / leftmost : kInfinity;
}

}  // namespace gainloop
