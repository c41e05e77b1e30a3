#include "gainloop/data/recording.hpp"

#include <cstring>

namespace gainloop {
namespace {

struct Range {
  Vector lowest, highest;
};

Range range_between(const Run& run, Index first, Index end, Workers& workers) {
  const Index channels = run.u.channels + run.y.channels;
  RowMatrix block(std::min<Index>(end - first, 256), channels);
  Range range{Vector::Constant(channels, kInfinity), Vector::Constant(channels, -kInfinity)};
  Vector poison = Vector::Zero(channels);  // stays zero unless a value is not finite
  for (; first < end; first += block.rows()) {
    run.read(std::min(first, end - block.rows()), block);
    for (Index k = 0; k < block.rows(); ++k) {
      const auto sample = block.row(k).transpose();
      range.lowest = range.lowest.cwiseMin(sample);
      range.highest = range.highest.cwiseMax(sample);
      poison += 0.0 * sample;
    }
    workers.checkpoint();
  }
  return {range.lowest + poison, range.highest + poison};
}

}  // namespace

void Signal::read(Index first, Index count, double* rows, Index stride) const {
  const bool packed = !is_float && channel_stride == sizeof(double) && channels >= 4;
  for (Index k = first; k < first + count; ++k, rows += stride) {
    if (packed) {
      const char* const row = data + std::clamp<Index>(k, 0, samples - 1) * sample_stride;
      const auto* const from = reinterpret_cast<const double*>(row);
      Index done = 0;
      // Copies of a fixed size are inlined; a call for each sample would cost more than the copy.
      for (; done + 4 <= channels; done += 4)
        std::memcpy(rows + done, from + done, 4 * sizeof(double));
      std::memcpy(rows + channels - 4, from + channels - 4, 4 * sizeof(double));
    } else {
      for (Index channel = 0; channel < channels; ++channel) rows[channel] = at(k, channel);
    }
  }
}

void Run::read(Index first, Eigen::Ref<RowMatrix> rows) const {
  u.read(first, rows.rows(), rows.data(), rows.outerStride());
  y.read(first, rows.rows(), rows.data() + u.channels, rows.outerStride());
}

Recording::Recording(std::vector<Run> stretches, Workers& workers)
    : runs(std::move(stretches)),
      inputs(runs.at(0).u.channels),
      outputs(runs.at(0).y.channels),
      lowest(Matrix::Constant(channels(), run_count(), kInfinity)),
      highest(-lowest) {
  for (Index r = 0; r < run_count(); ++r) {
    const Index rows = std::max(runs[r].u.samples, runs[r].y.samples);
    const Index parts = std::min(rows, Workers::parts(8.0 * double(rows * channels()), 1));
    std::vector<Range> ranges(parts);
    workers.run(parts, [&](Index i) {
      ranges[i] = range_between(runs[r], rows * i / parts, rows * (i + 1) / parts, workers);
    });
    for (const Range& range : ranges) {
      lowest.col(r) = lowest.col(r).cwiseMin<Eigen::PropagateNaN>(range.lowest);
      highest.col(r) = highest.col(r).cwiseMax<Eigen::PropagateNaN>(range.highest);
    }
  }
  spread = (0.5 * highest - 0.5 * lowest).rowwise().maxCoeff();
  magnitude = highest.cwiseMax(-lowest).rowwise().maxCoeff();
  magnitude = (magnitude.array() > 0).select(magnitude, 1.0);
}

Index Recording::samples() const {
  Index total = 0;
  for (const Run& run : runs) total += run.u.samples;
  return total;
}

Index Recording::longest_run() const {
  Index longest = 0;
  for (const Run& run : runs) longest = std::max(longest, run.u.samples);
  return longest;
}

}  // namespace gainloop
