#include "gainloop/data/windows.hpp"

#include "gainloop/linalg/elementwise.hpp"

namespace gainloop {
namespace {

constexpr Index kScannedRows = 64;  // they stay in the nearest cache

}  // namespace

Windows::Windows(const Recording& data, Index width, bool differenced, bool last_input_unused)
    : data_(data),
      width_(width),
      depth_((width + data.channels() - 1) / data.channels() + differenced),
      differenced_(differenced),
      scale_(data.magnitude.cwiseInverse()),
      starts_{0} {
  for (const Run& run : data.runs) {
    const Index samples = last_input_unused ? run.y.samples : run.u.samples;
    starts_.push_back(starts_.back() + std::max<Index>(0, samples - depth_ + 1));
  }
}

/// Up to `most` windows from `first` on; fewer where the run ends.
Windows::Block Windows::load(Index first, Index most, RowMatrix& buffer) const {
  const Index run = std::upper_bound(starts_.begin(), starts_.end(), first) - starts_.begin() - 1;
  const Index rows = std::min(most, starts_[run + 1] - first);
  buffer.resize(rows + depth_ - 1, data_.channels());
  data_.runs[run].read(first - starts_[run], buffer);
  const Index channels = buffer.cols(), scaled = buffer.rows() - differenced_;
  double* const values = buffer.data();
  if (differenced_) {
    for (Index i = 0; i < scaled * channels; ++i) values[i] = values[i + channels] - values[i];
  }
  for (Index j = 0; j + 4 <= channels; j += 4) {
    const Eigen::Array4d scale = scale_.segment<4>(j);
    for (Index k = 0; k < scaled; ++k)
      Eigen::Map<Eigen::Array4d>(values + k * channels + j) *= scale;
  }
  for (Index j = channels / 4 * 4; j < channels; ++j) buffer.col(j).head(scaled) *= scale_[j];
  return {buffer.data(), rows, width_, Eigen::OuterStride<>(buffer.cols())};
}

void Windows::scan(Index first, Index end, Workers& workers,
                   const std::function<void(const Block&)>& visit) const {
  RowMatrix buffer;
  for (Index blocks = 1; first < end; ++blocks) {
    const Block block = load(first, std::min<Index>(end - first, kScannedRows), buffer);
    visit(block);
    first += block.rows();
    if (blocks % 4 == 0) workers.checkpoint();
  }
}

RowMatrix Windows::sample(Index rows) const {
  rows = std::min(rows, count());
  RowMatrix chosen(rows, width_);
  if (rows == 0) return chosen;
  RowMatrix buffer;
  // A short log is read whole, which is quicker than a window at a time.
  const bool is_short = data_.run_count() == 1 && count() <= 4 * rows;
  const Block all = load(0, is_short ? count() : 1, buffer);
  for (Index i = 0; i < rows; ++i) {
    // One window from each stratum, at an offset that does not fall in step with a held input.
    const Index first = count() * i / rows, size = count() * (i + 1) / rows - first;
    const double turns = 0.6180339887498949 * double(i), offset = turns - double(Index(turns));
    const Index window = first + static_cast<Index>(offset * double(size));
    copy_values(is_short ? all.row(window).data() : load(window, 1, buffer).data(), width_,
                chosen.row(i).data());
  }
  return chosen;
}

TriangularFactor Windows::factor(Index end, Index columns, Index pivots, const Arrange& arrange,
                                 Workers& workers) const {
  const double size = double(columns * pivots);
  const Index parts =
      std::min(Workers::parts(size * double(end), size), std::max<Index>(1, end / (4 * pivots)));
  std::vector<TriangularFactor> factors(parts, TriangularFactor(columns, pivots));
  workers.run(parts, [&](Index part) {
    RowMatrix rows = factors[part].make_rows(64);
    Index filled = 0;
    scan(end * part / parts, end * (part + 1) / parts, workers, [&](const Block& block) {
      for (Index k = 0; k < block.rows(); ++k) {
        arrange(block.row(k).data(), rows.row(filled++).data());
        if (filled < rows.rows()) continue;
        factors[part].absorb(rows, filled);
        filled = 0;
        workers.checkpoint();
      }
    });
    factors[part].absorb(rows, filled);
  });
  for (Index part = 1; part < parts; ++part) factors[0].absorb(factors[part]);
  return std::move(factors[0]);
}

RowMatrix Windows::factor(Index end, Workers& workers) const {
  const auto copy = [this](const double* window, double* row) { std::copy_n(window, width_, row); };
  return factor(end, width_, width_, copy, workers).matrix();
}

}  // namespace gainloop
