#include "gainloop/models/integration.hpp"

#include "gainloop/data/adjusted.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr int kSquarings = 24;  // a mode that lasts longer than 2^24 samples counts as integrating

/// Adds the running sum of one column of a table, over `lag`.
void undo_filter(const Vector& times, double lag, RowMatrix& table, Index entry) {
  double sum = 0, before = table(0, entry);
  for (Index k = 1; k < times.size(); ++k) {
    const double width = times[k] - times[k - 1], now = table(k, entry);
    sum += width * before + (now - before) * (width - 1) / 2;
    table(k, entry) += sum / lag;
    before = now;
  }
}

}  // namespace

RowMatrix high_passed(const Signal& y, const Marks& integrating, double lag) {
  RowMatrix rows = copy_of(y);
  for (Index i = 0; i < rows.cols(); ++i) {
    double filtered = 0;
    for (Index k = 0; integrating[i] && k < rows.rows(); ++k) {
      rows(k, i) = filtered = (1 - 1 / lag) * filtered + (y.at(k, i) - y.at(k - 1, i));
    }
  }
  return rows;
}

Dynamics integrated(Dynamics filtered, const Marks& integrating, double lag) {
  const Index last = filtered.knots() - 1;
  const Vector shares = integrating.cast<double>() / lag;
  Dynamics result = std::move(filtered);
  result.slope = shares.asDiagonal() * result.unpack(result.values.row(last));
  result.slope_errors = shares.asDiagonal() * result.unpack(result.errors.row(last));
  result.errors_with_gain = RowMatrix(result.with_gain());
  for (Index entry = 0; entry < result.values.cols(); ++entry) {
    if (!integrating[entry / result.inputs]) continue;
    for (RowMatrix* table : {&result.values, &result.errors, &result.errors_with_gain}) {
      undo_filter(result.times, lag, *table, entry);
    }
  }
  return result;
}

Matrix integrating_part(const Matrix& A) {
  Matrix power = A, half = A;
  for (int squaring = 0; squaring < kSquarings && power.norm() > 1e-100; ++squaring) {
    half.swap(power);
    power = product(half, half);
  }
  const double size = power.norm();
  if (size < 1e-3) return 0 * A;
  const bool has_limit = size < 1e100 && (power - half).norm() < 0.01 * size &&
                         (product(A, power) - power).norm() < 1e-6 * size;
  if (!has_limit) {
    throw Error(
        "The plant is not stable: it runs away, rings for ever or integrates twice, or it takes "
        "millions of samples to settle. Close an inner loop around it, or sample it more slowly.");
  }
  for (int pass = 0; pass < 4; ++pass) {  // takes each eigenvalue to 0 or to 1
    half = product(power, power);
    power = 3 * half - 2 * product(half, power);
  }
  return power;
}

}  // namespace gainloop
