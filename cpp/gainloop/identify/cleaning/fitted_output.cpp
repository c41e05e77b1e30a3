#include "gainloop/identify/cleaning/fitted_output.hpp"

#include "gainloop/models/prediction.hpp"

namespace gainloop::cleaning {
namespace {

constexpr double kSigmaPerMedianDeviation = 1.5;  // for Gaussian noise

}  // namespace

Vector FittedOutput::forced_response(const Rows& rows) const {
  Rows distinct = rows;
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  const RowMatrix outputs = predict(response, u, distinct, workers);
  Vector forced(static_cast<Index>(rows.size()));
  for (Index k = 0; k < forced.size(); ++k) {
    const auto place = std::lower_bound(distinct.begin(), distinct.end(), rows[k]);
    forced[k] = outputs(place - distinct.begin(), y.channel);
  }
  return forced;
}

FittedOutput::Neighbourhoods FittedOutput::around(const Rows& rows) const {
  const Index count = static_cast<Index>(rows.size());
  Rows all;  // the neighbourhoods, and then the rows themselves
  for (const Index row : rows) {
    const Index first = std::clamp<Index>(row - kNeighbours, 0, u.samples - kNeighbourhood);
    for (Index k = 0; k < kNeighbourhood; ++k) all.push_back(first + k);
  }
  const Vector readings = y.at(all);
  all.insert(all.end(), rows.begin(), rows.end());
  const Vector forced = forced_response(all);

  Neighbourhoods found{Matrix::Map(readings.data(), kNeighbourhood, count),
                       Matrix::Map(forced.data(), kNeighbourhood, count), forced.tail(count),
                       Vector(count)};
  for (Index k = 0; k < count; ++k) {
    const Vector residuals = found.readings.col(k) - found.forced.col(k);
    const double shift = median(residuals);
    found.expected[k] += shift;
    found.scatter[k] = kSigmaPerMedianDeviation * median((residuals.array() - shift).abs());
  }
  return found;
}

Vector FittedOutput::replacements(const Rows& rows) const {
  if (rows.empty() || !is_long_enough()) return y.at(rows);
  Vector values = around(rows).expected;
  for (Index k = 0; k < values.size(); ++k) {
    if (rows[k] >= u.samples) values[k] = y[rows[k]];
  }
  return values;
}

}  // namespace gainloop::cleaning
