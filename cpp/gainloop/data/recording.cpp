#include "gainloop/data/recording.hpp"

#include <cstring>

namespace gainloop {
namespace {

struct Range {
  Vector lowest, highest;
};

Range range_between(const Run& run, Index first, Index end, Workers& workers) {
  using Group = Eigen::Array4d;  // of channels, whose extremes stay in registers
  const Index channels = run.u.channels + run.y.channels, width = (channels + 3) / 4 * 4;
  RowMatrix block = RowMatrix::Zero(std::min<Index>(end - first, 64), width);
  Eigen::ArrayXd lowest = Eigen::ArrayXd::Constant(width, kInfinity), highest = -lowest;
  Eigen::ArrayXd poison = Eigen::ArrayXd::Zero(width);  // stays zero unless a value is not finite
  for (Index blocks = 0; first < end; first += block.rows()) {
    const Index count = std::min(block.rows(), end - first);
    run.read(first, block.topRows(count));
    for (Index j = 0; j < width; j += 4) {
      Group low = lowest.segment<4>(j), high = highest.segment<4>(j), zero = Group::Zero();
      for (Index k = 0; k < count; ++k) {
        const Group sample = Eigen::Map<const Group>(&block(k, j));
        low = low.min(sample);
        high = high.max(sample);
        zero += sample - sample;
      }
      lowest.segment<4>(j) = low;
      highest.segment<4>(j) = high;
      poison.segment<4>(j) += zero;
    }
    if (++blocks % 16 == 0) workers.checkpoint();
  }
  return {(lowest + poison).head(channels), (highest + poison).head(channels)};
}

template <class Number>
void gather(const char* from, Index step, Index count, double* values, Index stride) {
  const auto at = [=](Index k) -> double {
    return *reinterpret_cast<const Number*>(from + k * step);
  };
  Index k = 0;
  for (; stride == 1 && k + 4 <= count; k += 4) {
    Eigen::Array4d::Map(values + k) = Eigen::Array4d(at(k), at(k + 1), at(k + 2), at(k + 3));
  }
  for (; k < count; ++k) values[k * stride] = at(k);
}

}  // namespace

void Signal::read_channel(Index channel, Index first, Index count, double* values,
                          Index stride) const {
  if (first < 0 || first + count > samples) {
    for (Index k = 0; k < count; ++k) values[k * stride] = at(first + k, channel);
    return;
  }
  const char* const from = data + first * sample_stride + channel * channel_stride;
  (is_float ? gather<float> : gather<double>)(from, sample_stride, count, values, stride);
}

void Signal::read(Index first, Index count, double* values, Index stride) const {
  const bool is_packed = !is_float && channel_stride == sizeof(double) && channels >= 4;
  if (!is_packed) {
    for (Index j = 0; j < channels; ++j) read_channel(j, first, count, values + j, stride);
    return;
  }
  // Copies of a fixed size are inlined; a call for each sample would cost more than the copy.
  const auto copy = [width = channels](const char* sample, double* row) {
    const auto* const from = reinterpret_cast<const double*>(sample);
    Index j = 0;
    for (; j + 8 <= width; j += 8) std::memcpy(row + j, from + j, 8 * sizeof(double));
    if (j + 4 < width) std::memcpy(row + j, from + j, 4 * sizeof(double));
    std::memcpy(row + width - 4, from + width - 4, 4 * sizeof(double));
  };
  const char* const start = data;
  const Index last = samples - 1, step = sample_stride;
  for (Index k = first; k < first + count; ++k, values += stride) {
    copy(start + std::clamp<Index>(k, 0, last) * step, values);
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

const Run& Recording::longest() const {
  const auto is_shorter = [](const Run& a, const Run& b) { return a.u.samples < b.u.samples; };
  return *std::max_element(runs.begin(), runs.end(), is_shorter);
}

}  // namespace gainloop
