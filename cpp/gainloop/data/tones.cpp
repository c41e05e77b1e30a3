#include "gainloop/data/tones.hpp"

#include <cmath>

#include "gainloop/data/survey.hpp"
#include "gainloop/linalg/bisection.hpp"

namespace gainloop {
namespace {

constexpr Index kToneDepth = 32, kMostTones = 8;  // the depth is twice the rank of so many tones
constexpr Index kFewestToneRows = 2 * kToneDepth, kMostToneRows = 16384;
constexpr Index kToneSpeedRows = 4096;  // enough to measure how fast a signal moves
constexpr double kToneFloor = 3e-3;     // of the largest singular value; less is rounding in a log
constexpr double kFullBand = 1.6;       // standard deviations in a sample; white noise moves by 1.4
constexpr Index kMostStepLevels = 12;   // a rounded sinusoid has more
// Over a fifth of a run, a sinusoid moves by more than this share of half its range.
constexpr double kLastRest = 0.2, kRestingBand = 0.01;
constexpr std::size_t kMostTonalRuns = 4;  // different tones in more runs add up to a rich input

/// The stride at which a rich signal would fill the whole band, so that a smooth one shows as rich
/// too. It is 0 for a signal that is made of steps.
Index full_band_stride(const Signal& u, Index input, double spread) {
  const Index spacing = 1 + u.samples / kToneSpeedRows, count = (u.samples - 2) / spacing + 1;
  Eigen::ArrayXd levels(count), changes(count);
  for (Index k = 0; k < count; ++k) {
    levels[k] = (u.at(k * spacing, input) - u.at(0, input)) / spread;
    changes[k] = (u.at(k * spacing + 1, input) - u.at(k * spacing, input)) / spread;
  }
  const Index moves = (changes != 0).count();
  if (moves == 0) return 0;
  if (2 * moves < count && has_few_levels(u, input, u.samples - 1, spacing, kMostStepLevels))
    return 0;
  const double stride =
      kFullBand * std::sqrt((levels - levels.mean()).square().sum() / changes.square().sum());
  const double samples = double(u.samples);
  return static_cast<Index>(
      std::min(std::max({1.0, samples / kMostToneRows, stride}), samples / kFewestToneRows));
}

/// H H' for the Hankel matrix H of `x`. Each entry follows from the one before it on its diagonal.
Matrix hankel_products(const Vector& x) {
  const Index columns = x.size() - kToneDepth + 1;
  Matrix products(kToneDepth, kToneDepth);
  for (Index shift = 0; shift < kToneDepth; ++shift) {
    double sum = x.head(columns).dot(x.segment(shift, columns));
    for (Index i = 0, j = shift; j < kToneDepth; ++i, ++j) {
      if (i > 0) sum += x[i + columns - 1] * x[j + columns - 1] - x[i - 1] * x[j - 1];
      products(i, j) = products(j, i) = sum;
    }
  }
  return products;
}

/// Whether the input ends in a long rest, as a smooth step does and a sinusoid does not.
bool comes_to_rest(const Signal& u, Index input, double spread) {
  const double last = u.at(u.samples - 1, input);
  for (Index k = u.samples - Index(kLastRest * double(u.samples)); k < u.samples; ++k) {
    if (std::abs(u.at(k, input) - last) > kRestingBand * spread) return false;
  }
  return true;
}

/// Each sinusoid adds two to the rank of a Hankel matrix, however the signal is decimated.
bool is_few_sinusoids(const Signal& u, Index input, double spread) {
  const Index stride = !comes_to_rest(u, input, spread) ? full_band_stride(u, input, spread) : 0;
  if (stride == 0) return false;
  Vector x((u.samples - 1) / stride + 1);
  for (Index k = 0; k < x.size(); ++k) x[k] = (u.at(k * stride, input) - u.at(0, input)) / spread;
  x.array() -= x.mean();
  const EigenvalueBisection spectrum(hankel_products(x));
  const double largest = spectrum.largest();
  return largest > 0 &&
         spectrum.count_above(kToneFloor * kToneFloor * largest) <= 2 * kMostTones + 1;
}

}  // namespace

Marks tonal_inputs(const Recording& data, Workers& workers) {
  std::vector<Signal> runs;
  for (const Run& run : data.runs) {
    if (run.u.samples >= kFewestToneRows) runs.push_back(run.u);
  }
  Marks tonal = Marks::Constant(data.inputs, false);
  if (runs.empty() || runs.size() > kMostTonalRuns) return tonal;
  for (Index j = 0; j < data.inputs; ++j) {
    tonal[j] = std::all_of(runs.begin(), runs.end(),
                           [&](const Signal& u) { return is_few_sinusoids(u, j, data.spread[j]); });
    workers.checkpoint();
  }
  return tonal;
}

}  // namespace gainloop
