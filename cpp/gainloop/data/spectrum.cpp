#include "gainloop/data/spectrum.hpp"

#include "gainloop/linalg/fourier_transform.hpp"

namespace gainloop {
namespace {

constexpr Index kShortestTransform = 256;
constexpr Index kOrdersOfDifferencing = 3;  // 0, 1 and 3, each in a lane of the transform

/// The signal and its differences. Even samples are the real parts and odd ones the imaginary,
/// which halves the transform.
Spectra packed_differences(const Vector& x, Index pairs) {
  Spectra packed(pairs);
  const double mean = x.mean();
  const auto change = [&](Index k) { return x[k + 1] - x[k]; };
  const auto bend = [&](Index k) { return change(k + 1) - change(k); };
  for (Index k = 0; k < x.size(); ++k) {
    PhasorLanes::Parts& lanes = k % 2 == 0 ? packed[k / 2].re : packed[k / 2].im;
    lanes[0] = x[k] - mean;
    if (k + 1 < x.size()) lanes[1] = change(k);
    if (k + 3 < x.size()) lanes[2] = bend(k + 1) - bend(k);
  }
  return packed;
}

/// Where a transform of `size` leaves each frequency, from 0 up to and including `size`.
std::vector<Index> bit_reversed_places(Index size) {
  std::vector<Index> places(size + 1, 0);
  for (Index f = 1; f < size; ++f) places[f] = places[f / 2] / 2 + f % 2 * (size / 2);
  return places;
}

}  // namespace

Vector band_densities(const Vector& signal, const Vector& edges) {
  Index pairs = kShortestTransform / 2;
  while (2 * pairs < signal.size()) pairs *= 2;
  Spectra packed = packed_differences(signal, pairs);
  FourierTransform(pairs).forward(packed.data(), pairs);
  const std::vector<Index> places = bit_reversed_places(pairs);

  const double spacing = double(EIGEN_PI) / double(pairs);
  const std::complex<double> step = std::polar(1.0, -spacing);
  std::complex<double> turn = 1;
  Vector densities = Vector::Zero(edges.size());
  for (Index band = 0, f = 1; band < edges.size(); ++band) {
    PhasorLanes::Parts sums = PhasorLanes::Parts::Zero();
    const Index first = f;
    for (; f <= pairs && double(f) * spacing <= edges[band]; ++f) {
      turn *= step;
      // Twice the transforms of the even and of the odd samples, and of them all.
      const PhasorLanes &z = packed[places[f]], &mirror = packed[places[pairs - f]];
      const PhasorLanes even{z.re + mirror.re, z.im - mirror.im};
      const PhasorLanes odd{z.im + mirror.im, mirror.re - z.re};
      const PhasorLanes all = even + odd * turn;
      const double undo = 1 / std::norm(1.0 - turn);  // the power gain of one difference
      sums +=
          (all.re.square() + all.im.square()) * PhasorLanes::Parts(1, undo, undo * undo * undo, 0);
    }
    if (f == first) continue;
    densities[band] = sums.head<kOrdersOfDifferencing>().minCoeff() / double(4 * (f - first));
  }
  return densities;
}

}  // namespace gainloop
