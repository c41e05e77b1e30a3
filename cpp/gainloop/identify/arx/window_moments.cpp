#include "gainloop/identify/arx/window_moments.hpp"

#include "gainloop/linalg/factorisations/normal_equations.hpp"
#include "gainloop/linalg/lagged_products.hpp"

namespace gainloop {
namespace {

constexpr Index kBlockRows = 128;

// Lagged products pay where there are many windows, and the run is long beside them.
constexpr Index kManyWindows = 16, kFewestHorizons = 4;
constexpr Index kMostLaggedProducts = 1 << 20;  // bounds their memory to about 50 MB

/// Sums over some samples of one run: of the columns, and of their products.
struct ColumnSums {
  explicit ColumnSums(Index size) : products(Matrix::Zero(size, size)), sums(Vector::Zero(size)) {}

  void add(const ColumnSums& other, double sign = 1) {
    products += sign * other.products;
    sums += sign * other.sums;
  }

  Matrix products;
  Vector sums;
};

/// The columns of WindowMoments in one run.
class WindowColumns {
 public:
  WindowColumns(const Recording& data, Index run, const std::vector<Index>& edges, Workers& workers)
      : run_(data.runs[run]),
        edges_(edges),
        workers_(workers),
        channels_(data.channels()),
        blocks_(static_cast<Index>(edges.size())),
        horizon_(edges.back()),
        centre_(data.centre(run)),
        scale_(data.spread.cwiseInverse()) {}

  ColumnSums between(Index first, Index end) const {
    const Index rows = end - first, size = channels_ * blocks_;
    if (blocks_ > kManyWindows && rows >= kFewestHorizons * horizon_ &&
        channels_ * channels_ * horizon_ <= kMostLaggedProducts) {
      return by_lags(first, end);
    }
    const double entries = double(size * size);
    const Index parts = std::min(Workers::parts(entries * double(rows) / 2, entries),
                                 2 * std::max<Index>(1, rows / (4 * horizon_ + 2048)));
    std::vector<ColumnSums> pieces(parts, ColumnSums(size));
    workers_.run(parts, [&](Index i) {
      add_rows(first + rows * i / parts, first + rows * (i + 1) / parts, end, pieces[i]);
    });
    for (Index i = 1; i < parts; ++i) pieces[0].add(pieces[i]);
    return std::move(pieces[0]);
  }

 private:
  Index nearest_lag(Index block) const { return block == 0 ? 0 : edges_[block - 1] + 1; }
  Index width(Index block) const { return edges_[block] + 1 - nearest_lag(block); }

  void read(Index first, Eigen::Ref<RowMatrix> rows) const {
    run_.read(first, rows);
    for (Index j = 0; j < channels_; ++j) {
      rows.col(j) = (rows.col(j).array() - centre_[j]) * scale_[j];
    }
  }

  /// Row i becomes the sum of samples first ... first + i - 1, less those from `cut` on.
  void write_running_sums(Index first, Index cut, Matrix& running) const {
    const Index m = run_.u.channels, count = std::min(running.rows() - 1, cut - first);
    for (Index j = 0; j < channels_; ++j) {
      double* const values = &running(1, j);
      (j < m ? run_.u : run_.y).read_channel(j < m ? j : j - m, first, count, values);
      const double centre = centre_[j], scale = scale_[j];
      double sum = running(0, j) = 0;
      for (Index k = 0; k < count; ++k) values[k] = sum += (values[k] - centre) * scale;
      std::fill(values + count, values + running.rows() - 1, sum);
    }
  }

  /// Adds rows first ... end - 1, for signals that are zero from sample `cut` on.
  void add_rows(Index first, Index end, Index cut, ColumnSums& total) const {
    const Index c = channels_, stretch = std::max(horizon_, 32 * kBlockRows);
    Matrix running, columns(kBlockRows, c * blocks_);
    for (Index live = 0; first < end; first += stretch) {
      // Starting afresh bounds the rounding of the running sums.
      const Index rows = std::min(stretch, end - first);
      running.resize(horizon_ + rows + 1, c);
      write_running_sums(first - horizon_, cut, running);
      for (Index done = 0; done < rows; done += kBlockRows) {
        const Index count = std::min(kBlockRows, rows - done), now = horizon_ + done;
        while (first + done - edges_[live] >= cut) ++live;  // nearer windows hold only zeros
        for (Index b = live; b < blocks_; ++b) {
          columns.block(0, b * c, count, c) = (running.middleRows(now + 1 - nearest_lag(b), count) -
                                               running.middleRows(now - edges_[b], count)) *
                                              (1 / double(width(b)));
        }
        const auto block = columns.topRightCorner(count, (blocks_ - live) * c);
        add_products(block, total.products.bottomRightCorner(block.cols(), block.cols()));
        total.sums.tail(block.cols()) += block.colwise().sum();
        workers_.checkpoint();
      }
    }
  }

  /// Adds what the samples before `cut` alone put into the rows from `cut` on. It is cheap, because
  /// only the few wide windows reach far.
  void add_overhang(Index cut, ColumnSums& total) const {
    add_rows(cut, cut + horizon_, cut, total);
  }

  /// The mean of `lagged` over the pairs of one lag in block `far` and one in block `near`. Pairs
  /// within one block count in one order only, and those of equal lags count half.
  Matrix mean_over_lags(const Matrix& lagged, Index far, Index near) const {
    const Index least = nearest_lag(far) - edges_[near], most = edges_[far] - nearest_lag(near);
    const Index from = std::max<Index>(least, 0), count = most + 1 - from;
    const Index narrower = std::min(width(far), width(near));
    Vector pairs(count);
    for (Index lag = from; lag <= most; ++lag) {
      pairs[lag - from] = double(std::min({lag - least + 1, most - lag + 1, narrower}));
    }
    if (far == near) pairs[0] /= 2;
    const Vector sums = lagged.middleRows(from, count).transpose() * pairs;
    return sums.reshaped(channels_, channels_) / double(width(far) * width(near));
  }

  /// Over all rows of signals that stop at some sample, the product of two windows depends only on
  /// the differences of their lags. The rows that are wanted are those of signals that stop at
  /// `end`, less those of signals that stop at `first`, each without its overhang.
  ColumnSums by_lags(Index first, Index end) const {
    const Index c = channels_;
    std::vector<ColumnSums> overhangs(2, ColumnSums(c * blocks_));
    Vector sum;
    in_parts(3, [&](Index part) {
      if (part == 2) sum = sum_between(first, end);
      if (part < 2) add_overhang(part == 0 ? first : end, overhangs[part]);
    });
    ColumnSums total = std::move(overhangs[0]);
    total.add(overhangs[1], -1);
    total.sums += sum.replicate(blocks_, 1);

    const auto reader = [this](Index from, Eigen::Ref<RowMatrix> rows) { read(from, rows); };
    const Matrix lagged = lagged_products(reader, c, first, end, horizon_, workers_);
    in_parts(blocks_, [&](Index part) {
      const Index far = blocks_ - 1 - part;  // the widest first
      for (Index near = 0; near <= far; ++near) {
        const Matrix mean = mean_over_lags(lagged, far, near);
        total.products.block(far * c, near * c, c, c) += mean;
        if (near == far) total.products.block(far * c, far * c, c, c) += mean.transpose();
      }
    });
    return total;
  }

  /// In threads if they pay.
  void in_parts(Index count, const std::function<void(Index)>& task) const {
    constexpr Index kHorizonWorthAThread = 4096;
    if (horizon_ >= kHorizonWorthAThread) return workers_.run(count, task);
    for (Index part = 0; part < count; ++part) task(part);
  }

  Vector sum_between(Index first, Index end) const {
    Vector sum = Vector::Zero(channels_);
    RowMatrix rows(kBlockRows, channels_);
    for (; first < end; first += kBlockRows) {
      const auto block = rows.topRows(std::min(kBlockRows, end - first));
      read(first, block);
      sum += block.colwise().sum().transpose();
      if (first % (64 * kBlockRows) < kBlockRows) workers_.checkpoint();
    }
    return sum;
  }

  const Run& run_;
  const std::vector<Index>& edges_;
  Workers& workers_;
  Index channels_, blocks_, horizon_;
  Vector centre_, scale_;
};

}  // namespace

WindowMoments WindowMoments::between(const Recording& data, const std::vector<Index>& edges,
                                     Index first, Index end, Workers& workers) {
  const Index size = data.channels() * static_cast<Index>(edges.size());
  WindowMoments total{Matrix::Zero(size, size), Matrix::Zero(size, data.run_count()),
                      Vector::Zero(data.run_count())};
  for (Index r = 0; r < data.run_count(); ++r) {
    const Index rows = std::min(end, data.runs[r].u.samples) - first;
    if (rows <= 0) continue;
    const ColumnSums run = WindowColumns(data, r, edges, workers).between(first, first + rows);
    total.products += run.products;
    total.sums.col(r) = run.sums;
    total.counts[r] = double(rows);
  }
  return total;
}

WindowMoments& WindowMoments::operator+=(const WindowMoments& other) {
  const Index size = other.products.rows();
  products.topLeftCorner(size, size) += other.products;
  sums.topRows(size) += other.sums;
  counts += other.counts;
  return *this;
}

WindowGram::WindowGram(const WindowMoments& moments, std::vector<Index> edges)
    : edges_(std::move(edges)),
      gram_(moments.products.selfadjointView<Eigen::Lower>()),
      freedom_((moments.counts.array() - 1).max(0).sum()) {
  const Matrix means = moments.sums * moments.counts.cwiseMax(1).cwiseInverse().asDiagonal();
  gram_.noalias() -= means * moments.sums.transpose();
}

double WindowGram::share(const Term& term, Index block) const {
  if (term.end == term.first + 1) return 1;
  return double(edges_[block] - edges_[block - 1]) /
         double(edges_[term.end - 1] - edges_[term.first - 1]);
}

Matrix WindowGram::products(const std::vector<Term>& left, const std::vector<Term>& right) const {
  const Index c = channels();
  Matrix result = Matrix::Zero(static_cast<Index>(left.size()), static_cast<Index>(right.size()));
  Vector column(gram_.rows());
  for (Index j = 0; j < result.cols(); ++j) {
    column.setZero();
    for (Index b = right[j].first; b < right[j].end; ++b) {
      column += share(right[j], b) * gram_.col(b * c + right[j].channel);
    }
    for (Index i = 0; i < result.rows(); ++i) {
      for (Index b = left[i].first; b < left[i].end; ++b) {
        result(i, j) += share(left[i], b) * column[b * c + left[i].channel];
      }
    }
  }
  return result;
}

Vector WindowGram::on_columns(const std::vector<Term>& terms, const Vector& coefficients) const {
  Vector columns = Vector::Zero(gram_.rows());
  for (Index i = 0; i < coefficients.size(); ++i) {
    for (Index b = terms[i].first; b < terms[i].end; ++b) {
      columns[b * channels() + terms[i].channel] += share(terms[i], b) * coefficients[i];
    }
  }
  return columns;
}

}  // namespace gainloop
