#include "gainloop/models/settling.hpp"

#include <algorithm>
#include <cmath>

namespace gainloop {
namespace {

constexpr double kSettlingBand = 0.02;

}  // namespace

Vector settling_samples(const StepResponse& response, const Vector& spans) {
  const RowMatrix& values = response.values;
  const Index m = spans.size(), p = values.cols() / m, last = values.rows() - 1;
  if (!response.settles) return Vector::Constant(p, kInfinity);
  const Vector peaks = largest_responses(values, spans);
  Vector samples = Vector::Zero(p);
  for (Index i = 0; i < p; ++i) {
    const auto distance = [&](Index k) {
      double largest = 0;
      for (Index j = 0; j < m; ++j) {
        const double to_come = values(last, i * m + j) - values(k, i * m + j);
        largest = std::max(largest, std::abs(to_come) * spans[j]);
      }
      return largest;
    };
    const double band = kSettlingBand * peaks[i];
    Index k = last - 1;
    while (k >= 0 && distance(k) <= band) --k;
    if (k < 0) continue;
    const double inside = (band - distance(k + 1)) / (distance(k) - distance(k + 1));
    const double later = double(response.times[k + 1]);
    samples[i] = std::ceil(later - inside * (later - double(response.times[k])));
  }
  return samples;
}

Vector mean_delays(const StepResponse& response, const Vector& spans) {
  const RowMatrix& values = response.values;
  const std::vector<Index>& times = response.times;
  const Index m = spans.size(), last = values.rows() - 1;
  Vector delays(values.cols() / m);
  for (Index i = 0; i < delays.size(); ++i) {
    double area = 0, whole = 1e-300;  // the area is that between the response and its final value
    for (Index j = 0; j < m; ++j) {
      const double gain = values(last, i * m + j);
      if (gain == 0) continue;
      const auto to_come = [&](Index k) {
        return (gain - values(k, i * m + j)) * std::copysign(spans[j], gain);
      };
      whole += std::abs(gain) * spans[j];
      area += to_come(0) / 2;
      for (Index k = 1; k <= last; ++k) {
        area += double(times[k] - times[k - 1]) * (to_come(k) + to_come(k - 1)) / 2;
      }
    }
    delays[i] = std::clamp(area / whole, 0.0, double(times.back()));
  }
  return delays;
}

Vector largest_responses(const RowMatrix& values, const Vector& spans) {
  const Index m = spans.size();
  Vector peaks = Vector::Zero(values.cols() / m);
  for (Index k = 0; k < values.rows(); ++k) {
    for (Index i = 0; i < peaks.size(); ++i) {
      for (Index j = 0; j < m; ++j) {
        peaks[i] = std::max(peaks[i], std::abs(values(k, i * m + j)) * spans[j]);
      }
    }
  }
  return peaks;
}

}  // namespace gainloop
