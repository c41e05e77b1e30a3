#include "gainloop/identify/diagnostics/resonance_bound.hpp"

#include <cmath>

#include "gainloop/data/spectrum.hpp"

namespace gainloop {
namespace {

// These keep the cost from growing with the log.
constexpr Index kLongestSegment = 16384, kSegmentProbeStride = 127;
constexpr Index kMostSpectrumRuns = 16;
constexpr Index kShortestSpectrumRun = 16;
constexpr Index kHalfOctaves = 24;        // bands, down from the highest frequency
constexpr double kRollOff = 0.1;          // of an input's spectrum, beside its best
constexpr double kResonanceWidth = 0.05;  // as a share of its frequency
constexpr double kDetectablePeak = 5;     // standard errors
constexpr double kLeastEnergy = 1e-24;    // of an input over its spread; less is rounding

double variance_of(const Vector& values) {
  return (values.array() - values.mean()).square().mean();
}

/// The segment of a long input that has the largest variance, divided by `spread`.
Vector most_excited_segment(const Signal& u, Index input, double spread) {
  constexpr Index kShift = kLongestSegment / 2;
  const auto read = [&](Index first, Index stride) {
    const Index length = std::min(kLongestSegment, u.samples - first);
    Vector values((length + stride - 1) / stride);
    const double origin = u.at(first, input), scale = 1 / spread;
    for (Index k = 0; k < values.size(); ++k) {
      values[k] = (u.at(first + k * stride, input) - origin) * scale;
    }
    return values;
  };
  Index best = 0;
  double largest = 0;
  for (Index first = 0; first < u.samples - kShift; first += kShift) {
    const double variance = variance_of(read(first, kSegmentProbeStride));
    if (variance <= largest) continue;
    best = first;
    largest = variance;
  }
  return read(best, 1);
}

/// The inputs of the longest runs.
std::vector<Signal> inputs_worth_a_spectrum(const Recording& data) {
  std::vector<std::pair<Index, Index>> lengths;
  for (Index r = 0; r < data.run_count(); ++r) {
    const Index length = data.runs[r].u.samples;
    if (length >= kShortestSpectrumRun) lengths.emplace_back(length, r);
  }
  std::sort(lengths.begin(), lengths.end());
  std::vector<Signal> inputs;
  for (; !lengths.empty() && Index(inputs.size()) < kMostSpectrumRuns; lengths.pop_back()) {
    inputs.push_back(data.runs[lengths.back().second].u);
  }
  return inputs;
}

/// Of white noise, from the changes between rows, which a slow misfit hardly affects.
double noise_in(const RowMatrix& residuals, Index output, double spread) {
  Vector changes(residuals.rows() - 1);
  for (Index k = 0; k < changes.size(); ++k) {
    changes[k] = (residuals(k + 1, output) - residuals(k, output)) / spread;
  }
  return spread * std::sqrt(variance_of(changes) / 2);
}

}  // namespace

ResonanceBound bound_resonances(const Recording& data, const RowMatrix& residuals,
                                Workers& workers) {
  constexpr double kPi = double(EIGEN_PI);
  Vector edges(kHalfOctaves);
  for (Index b = 0; b < kHalfOctaves; ++b) {
    edges[b] = kPi / std::pow(2.0, double(kHalfOctaves - 1 - b) / 2);
  }
  // A band counts if a segment holds more than two of its periods.
  const double lowest = 4 * kPi / double(std::min(data.longest_run(), kLongestSegment));
  const Index bands = (edges.array() > lowest).count();
  ResonanceBound bound{edges.tail(bands), Vector(data.outputs),
                       RowMatrix::Zero(bands, data.inputs)};
  for (Index i = 0; i < data.outputs; ++i) {
    bound.noise[i] = noise_in(residuals, i, data.spread[data.inputs + i]);
  }
  if (bands == 0) return bound;

  const std::vector<Signal> runs = inputs_worth_a_spectrum(data);
  for (Index j = 0; j < data.inputs; ++j) {
    Vector density = Vector::Zero(bands);
    for (const Signal& u : runs) {
      density += band_densities(most_excited_segment(u, j, data.spread[j]), edges).tail(bands);
      workers.checkpoint();
    }
    const double rolled_off = kRollOff * density.maxCoeff();
    for (Index b = bands - 1; b >= 0 && density[b] < rolled_off; --b) {
      const double energy = density[b] * kResonanceWidth / kPi * bound.frequencies[b];
      bound.weakness(b, j) = kDetectablePeak / std::sqrt(energy + kLeastEnergy) / data.spread[j];
    }
  }
  return bound;
}

}  // namespace gainloop
