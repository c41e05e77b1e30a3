#include "gainloop/linalg/lagged_products.hpp"

#include <algorithm>

#include "gainloop/linalg/fourier_transform.hpp"

namespace gainloop {
namespace {

constexpr Index kSamplesPerRead = 256;
constexpr Index kSizeWorthAThread = 8192;  // of a transform

/// Writes samples first ... end - 1 to one `part` of the start of the `groups` of channels.
void place_samples(const SampleReader& read, Index channels, Index first, Index end,
                   PhasorLanes::Parts PhasorLanes::* part, std::vector<Spectra>& groups) {
  RowMatrix rows = RowMatrix::Zero(kSamplesPerRead, Index(groups.size()) * kSignalsAbreast);
  for (Index done = 0; first + done < end; done += kSamplesPerRead) {
    const Index count = std::min(kSamplesPerRead, end - first - done);
    read(first + done, rows.topLeftCorner(count, channels));
    for (Index g = 0; g < Index(groups.size()); ++g) {
      for (Index k = 0; k < count; ++k) {
        groups[g][done + k].*part = rows.row(k).segment<kSignalsAbreast>(g * kSignalsAbreast);
      }
    }
  }
}

/// Adds the cross-spectra of `present` with one lane of a segment that has the one before it as
/// its past. That lies half a transform earlier, which turns the sign of the odd frequencies.
void add_cross_spectra(const Spectra& present, const Spectra& segment, const Spectra& before,
                       Index lane, Spectra& sums) {
  const std::size_t size = sums.size();
  for (std::size_t f = 0; f < size; ++f) {
    const double sign = f < size / 2 ? 1 : -1;
    const std::complex<double> lagging(segment[f].re[lane] + sign * before[f].re[lane],
                                       segment[f].im[lane] + sign * before[f].im[lane]);
    sums[f] = sums[f] + present[f] * std::conj(lagging);
  }
}

}  // namespace

/// The first half of the samples is the real part of a complex signal, and the second half its
/// imaginary part. The real part of that signal's lagged products is the sum over both halves.
Matrix lagged_products(const SampleReader& read, Index channels, Index first, Index end,
                       Index horizon, Workers& workers) {
  Index length = 1;  // of a segment, which is padded to twice that
  while (length < horizon) length *= 2;
  const Index size = 2 * length, middle = end - (end - first) / 2;
  const Index groups = (channels + kSignalsAbreast - 1) / kSignalsAbreast;
  const FourierTransform transform(size);
  std::vector<Spectra> segment(groups), before(groups), sums(channels * groups);
  const auto for_pairs = [&](const std::function<void(Index)>& task) {
    if (size >= kSizeWorthAThread) return workers.run(channels * groups, task);
    for (Index pair = 0; pair < channels * groups; ++pair) task(pair);
    workers.checkpoint();
  };
  for (Index done = -length; first + done < middle; done += length) {
    segment.swap(before);
    for (Spectra& group : segment) group.assign(size, {});
    place_samples(read, channels, first + done, std::min(first + done + length, middle),
                  &PhasorLanes::re, segment);
    place_samples(read, channels, middle + done, std::min(middle + done + length, end),
                  &PhasorLanes::im, segment);
    for (Spectra& group : segment) transform.forward(group.data(), size);
    if (done < 0) continue;
    for_pairs([&](Index pair) {
      const Index i = pair % channels, own = i / kSignalsAbreast;
      sums[pair].resize(size);
      add_cross_spectra(segment[pair / channels], segment[own], before[own], i % kSignalsAbreast,
                        sums[pair]);
    });
  }

  segment.clear();
  before.clear();
  Matrix products(horizon + 1, channels * channels);
  for_pairs([&](Index pair) {
    transform.backward(sums[pair].data(), size);
    const Index i = pair % channels, first_j = pair / channels * kSignalsAbreast;
    for (Index j = first_j; j < std::min(first_j + kSignalsAbreast, channels); ++j) {
      double* const column = &products(0, i + channels * j);
      const double scale = 1 / double(size);
      for (Index lag = 0; lag <= horizon; ++lag)
        column[lag] = scale * sums[pair][lag].re[j - first_j];
    }
  });
  return products;
}

}  // namespace gainloop
