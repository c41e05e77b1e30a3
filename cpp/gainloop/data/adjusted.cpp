#include "gainloop/data/adjusted.hpp"

#include "gainloop/linalg/random.hpp"

namespace gainloop {

Signal view_of(const RowMatrix& rows) {
  constexpr Index kCell = sizeof(double);
  return {reinterpret_cast<const char*>(rows.data()),
          rows.rows(),
          rows.cols(),
          kCell * rows.cols(),
          kCell,
          false};
}

RowMatrix copy_of(const Signal& signal, Index further_channels) {
  RowMatrix rows(signal.samples, signal.channels + further_channels);
  signal.read(0, signal.samples, rows.data(), rows.cols());
  return rows;
}

RowMatrix dithered(const Signal& y, const Vector& resolution) {
  RowMatrix rows = copy_of(y);
  NormalSource noise(0, 0);
  for (Index k = 0; k < rows.rows(); ++k) {
    for (Index i = 0; i < rows.cols(); ++i)
      rows(k, i) += resolution[i] / std::sqrt(12) * noise.next();
  }
  return rows;
}

RowMatrix with_time(const Signal& u) {
  RowMatrix rows = copy_of(u, 1);
  for (Index k = 0; k < rows.rows(); ++k) rows(k, u.channels) = double(k + 1 - u.samples);
  return rows;
}

RowMatrix without_drift(const Signal& y, const Vector& slopes, Index last) {
  RowMatrix rows = copy_of(y);
  for (Index k = 0; k < rows.rows(); ++k) rows.row(k) -= double(k - last) * slopes.transpose();
  return rows;
}

}  // namespace gainloop
