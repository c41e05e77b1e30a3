#include "gainloop/qp/working_factor.hpp"

#include <cmath>

#include "gainloop/linalg/packed_matrix.hpp"

namespace gainloop {
namespace {

using Four = Eigen::Array4d;

double inverse_root_of(double pivot) { return pivot > 0 ? 1 / std::sqrt(pivot) : 0; }

}  // namespace

WorkingFactor::WorkingFactor(Index most_rows)
    : panels_(panel_start(PackedMatrix::padded(most_rows))),
      inverse_roots_(PackedMatrix::padded(most_rows)) {}

void WorkingFactor::refactor(const Matrix& gram, const std::vector<Index>& rows, Index from) {
  size_ = static_cast<Index>(rows.size());
  // The last row also fills the places that are left in its panel.
  const auto row_at = [&](Index position) { return rows[std::min(position, size_ - 1)]; };
  for (Index first = from / 4 * 4; first < size_; first += 4) {
    double* const panel = &panels_[panel_start(first)];
    const double *g0 = &gram(0, row_at(first)), *g1 = &gram(0, row_at(first + 1)),
                 *g2 = &gram(0, row_at(first + 2)), *g3 = &gram(0, row_at(first + 3));
    const auto products = [&](Index position) {
      const Index row = row_at(position);
      return Four(g0[row], g1[row], g2[row], g3[row]);
    };
    for (Index column = 0; column <= first; column += 4) {
      const double* other = &panels_[panel_start(column)];
      Four a = products(column), b = products(column + 1), c = products(column + 2),
           d = products(column + 3);
      for (Index k = 0; k < column; ++k, other += 4) {
        const Four own = Four::Map(panel + 4 * k);
        a -= own * other[0];
        b -= own * other[1];
        c -= own * other[2];
        d -= own * other[3];
      }
      double* const inverse = &inverse_roots_[column];
      if (column < first) {
        a *= inverse[0];
        b = (b - a * other[1]) * inverse[1];
        c = (c - a * other[2] - b * other[6]) * inverse[2];
        d = (d - a * other[3] - b * other[7] - c * other[11]) * inverse[3];
      } else {
        a *= inverse[0] = inverse_root_of(a[0]);
        b -= a * a[1];
        b *= inverse[1] = first + 1 < size_ ? inverse_root_of(b[1]) : 0;
        c = c - a * a[2] - b * b[2];
        c *= inverse[2] = first + 2 < size_ ? inverse_root_of(c[2]) : 0;
        d = d - a * a[3] - b * b[3] - c * c[3];
        inverse[3] = first + 3 < size_ ? inverse_root_of(d[3]) : 0;
      }
      Four::Map(panel + 4 * column) = a;
      Four::Map(panel + 4 * column + 4) = b;
      Four::Map(panel + 4 * column + 8) = c;
      Four::Map(panel + 4 * column + 12) = d;
    }
  }
}

void WorkingFactor::divide(double* values) const {
  const Index end = PackedMatrix::padded(size_);
  for (Index i = size_; i < end; ++i) values[i] = 0;
  for (Index first = 0; first < end; first += 4) {
    const double* panel = &panels_[panel_start(first)];
    Four even = Four::Zero(), odd = even;
    for (Index k = 0; k < first; k += 2, panel += 8) {
      even += Four::Map(panel) * values[k];
      odd += Four::Map(panel + 4) * values[k + 1];
    }
    even += odd;
    const double* const inverse = &inverse_roots_[first];
    double* const x = values + first;
    const double a = x[0] = (x[0] - even[0]) * inverse[0];
    const double b = x[1] = (x[1] - even[1] - panel[1] * a) * inverse[1];
    const double c = x[2] = (x[2] - even[2] - panel[2] * a - panel[6] * b) * inverse[2];
    x[3] = (x[3] - even[3] - panel[3] * a - panel[7] * b - panel[11] * c) * inverse[3];
  }
  for (Index first = end - 4; first >= 0; first -= 4) {
    const double* const panel = &panels_[panel_start(first)];
    const double *const block = panel + 4 * first, *const inverse = &inverse_roots_[first];
    double* const x = values + first;
    const double d = x[3] *= inverse[3];
    const double c = x[2] = (x[2] - block[11] * d) * inverse[2];
    const double b = x[1] = (x[1] - block[7] * d - block[6] * c) * inverse[1];
    const double a = x[0] = (x[0] - block[3] * d - block[2] * c - block[1] * b) * inverse[0];
    for (Index k = 0; k < first; ++k) {
      const double* const column = panel + 4 * k;
      values[k] = values[k] - column[3] * d - column[2] * c - column[1] * b - column[0] * a;
    }
  }
}

}  // namespace gainloop
