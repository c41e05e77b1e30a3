#include "gainloop/data/hankel.hpp"

#include <cmath>

#include "gainloop/data/windows.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {
namespace {

LeastSquares factorised(const Windows& windows, Index count, Workers& workers) {
  constexpr double kRounding = 1e-11;  // of one entry, with room for sin(w k) at large k
  const RowMatrix rows = windows.factor(count, workers);
  return LeastSquares(rows, rows.cols(), kRounding * rows.colwise().norm().maxCoeff());
}

}  // namespace

bool write_hankel(const Signal& z, Index depth, double* columns, Workers& workers) {
  const Index count = z.samples - depth + 1, height = z.channels * depth;
  const Index parts = std::min(count, Workers::parts(32.0 * double(count * height), 1));
  std::atomic<bool> finite{true};
  workers.run(parts, [&](Index part) {
    const Index end = count * (part + 1) / parts, most = std::max<Index>(depth, 128);
    Vector buffer((most + depth) * z.channels);
    for (Index first = count * part / parts; first < end; first += most) {
      const Index block = std::min(most, end - first), samples = block + depth - 1;
      z.read(first, samples, buffer.data(), z.channels);
      if ((0.0 * buffer.head(samples * z.channels)).sum() != 0) finite = false;
      for (Index k = 0; k < block; ++k) {
        std::copy_n(&buffer[k * z.channels], height, columns + (first + k) * height);
      }
    }
  });
  return finite;
}

bool has_full_hankel_rank(const Recording& data, Index depth, Workers& workers) {
  const Windows windows(data, depth * data.channels(), false, false);
  if (windows.count() < windows.width()) return false;
  // Rank only grows with more windows, and a rich signal reaches it early.
  for (Index count = 2 * windows.width();; count *= 8) {
    count = std::min(count, windows.count());
    if (factorised(windows, count, workers).rank() == windows.width()) return true;
    if (count == windows.count()) return false;
  }
}

SpanTest distance_from_span(const Recording& data, const RowMatrix& candidate, Workers& workers) {
  const Windows windows(data, candidate.size(), false, false);
  const LeastSquares span = factorised(windows, windows.count(), workers);
  const RowMatrix scaled = candidate * data.magnitude.cwiseInverse().asDiagonal();
  const Vector target = Eigen::Map<const Vector>(scaled.data(), scaled.size()).stableNormalized();
  return {span.combine(target).unreachable[0], span.rank()};
}

}  // namespace gainloop
