#include "gainloop/identify/sparse_readings.hpp"

#include "gainloop/identify/online/rough_model.hpp"
#include "gainloop/linalg/random.hpp"

namespace gainloop {
namespace {

constexpr int kRefits = 100;

/// Straight between the given samples, and level beyond them.
Vector joined(const std::vector<Index>& samples, const Vector& values, Index count) {
  Vector result(count);
  std::size_t next = 0;
  for (Index k = 0; k < count; ++k) {
    while (next < samples.size() && samples[next] < k) ++next;
    const Index to = Index(std::min(next, samples.size() - 1)), from = Index(next) - (next > 0);
    const double gap = double(samples[to] - samples[from]);
    result[k] = values[from] +
                (gap > 0 ? double(k - samples[from]) / gap : 0) * (values[to] - values[from]);
  }
  return result;
}

/// Less their mean under a triangle of that half width.
Vector quick_part(const Vector& values, Index width) {
  Vector smooth = values;
  for (int pass = 0; pass < 2; ++pass) {
    double sum = 0;
    const Vector before = smooth;
    for (Index k = 0; k < values.size(); ++k) {
      smooth[k] = (sum += before[k] - (k >= width ? before[k - width] : 0)) / double(width);
    }
    smooth.reverseInPlace();
  }
  return values - smooth;
}

}  // namespace

FilledOutput fill_between_readings(const RowMatrix& u, const Vector& y, const Marks& is_read,
                                   Workers& workers) {
  const Index count = u.rows();
  std::vector<Index> samples;
  RoughModel model(u.cols(), 1);
  for (Index k = 0; k < count; ++k) {
    if (is_read[k]) {
      samples.push_back(k);
      model.observe(Vector::Constant(1, y[k] - y[samples[0]]));
    }
    model.apply((u.row(k) - u.row(0)).transpose());
    if (k % 256 == 0) workers.checkpoint();
  }
  const Index readings = Index(samples.size());
  if (readings < 3) return {y, 1};
  for (int round = 0; round < kRefits; ++round) model.refit(), workers.checkpoint();

  Vector modelled(count), residuals(readings), drawn(count);
  for (Index k = 0; k < count; ++k) {
    modelled[k] = model.drift(0, k - count);
    for (Index j = 0; j < u.cols(); ++j) modelled[k] += model.effect(0, j, k - count, {});
    if (k % 256 == 0) workers.checkpoint();
  }
  for (Index n = 0; n < readings; ++n) residuals[n] = y[samples[n]] - modelled[samples[n]];
  const double spacing = double(count) / double(readings);
  const Vector steps = residuals.tail(readings - 1) - residuals.head(readings - 1);
  const double noise = std::sqrt(steps.squaredNorm() / double(2 * steps.size()));
  NormalSource(0, std::uint64_t(readings)).fill(drawn);
  return {
      modelled + joined(samples, residuals, count) +
          noise * std::sqrt(spacing) * quick_part(drawn, std::max<Index>(std::llround(spacing), 2)),
      spacing};
}

}  // namespace gainloop
