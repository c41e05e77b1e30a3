#include "gainloop/identify/arx/window_moments.hpp"

#include "gainloop/linalg/normal_equations.hpp"

namespace gainloop {
namespace {

constexpr Index kBlockRows = 256;

/// Adds samples first ... end - 1 of one run.
void accumulate(const Recording& data, Index run, const std::vector<Index>& edges, Index first,
                Index end, Matrix& products, Vector& sums, Workers& workers) {
  const Index c = data.channels(), horizon = edges.back(), blocks = products.rows() / c;
  const Index stretch = std::max(horizon, 16 * kBlockRows);
  const Eigen::RowVectorXd centre = data.centre(run), scale = data.spread.cwiseInverse();
  RowMatrix running, columns(std::min(kBlockRows, end - first), products.rows());
  for (; first < end; first += stretch) {
    // Row horizon + i is the sum up to sample first + i - 1. Starting afresh bounds its rounding.
    const Index rows = std::min(stretch, end - first);
    running.resize(horizon + rows + 1, c);
    running.row(0).setZero();
    data.runs[run].read(first - horizon, running.bottomRows(horizon + rows));
    for (Index k = 1; k < running.rows(); ++k) {
      running.row(k) = running.row(k - 1) + (running.row(k) - centre).cwiseProduct(scale);
    }
    for (Index done = 0; done < rows; done += kBlockRows) {
      const Index count = std::min(kBlockRows, rows - done), now = horizon + done;
      for (Index b = 0; b < blocks; ++b) {
        const Index near = b == 0 ? -1 : edges[b - 1], far = edges[b];
        columns.block(0, b * c, count, c) =
            (running.middleRows(now - near, count) - running.middleRows(now - far, count)) *
            (1 / double(far - near));
      }
      add_products(columns.topRows(count), products);
      for (Index k = 0; k < count; ++k) sums += columns.row(k).transpose();
      workers.checkpoint();
    }
  }
}

}  // namespace

WindowMoments WindowMoments::between(const Recording& data, const std::vector<Index>& edges,
                                     Index first, Index end, Workers& workers) {
  const Index size = data.channels() * static_cast<Index>(edges.size());
  WindowMoments total{Matrix::Zero(size, size), Matrix::Zero(size, data.run_count()),
                      Vector::Zero(data.run_count())};
  for (Index r = 0; r < data.run_count(); ++r) {
    const Index rows = std::min(end, data.runs[r].u.samples) - first;
    if (rows <= 0) continue;
    const double entries = double(size * size);
    const Index parts = std::min(Workers::parts(entries * double(rows) / 2, entries),
                                 2 * std::max<Index>(1, rows / (4 * edges.back() + 2048)));
    std::vector<Matrix> products(parts, Matrix::Zero(size, size));
    std::vector<Vector> sums(parts, Vector::Zero(size));
    workers.run(parts, [&](Index i) {
      accumulate(data, r, edges, first + rows * i / parts, first + rows * (i + 1) / parts,
                 products[i], sums[i], workers);
    });
    for (Index i = 0; i < parts; ++i) {
      total.products += products[i];
      total.sums.col(r) += sums[i];
    }
    total.counts[r] = double(rows);
  }
  return total;
}

WindowMoments& WindowMoments::operator+=(const WindowMoments& other) {
  products += other.products;
  sums += other.sums;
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
