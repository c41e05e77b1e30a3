#pragma once

#include <array>

#include "gainloop/linalg/workers.hpp"
#include "gainloop/models/dynamics.hpp"

// How fast an integrating loop may be. The loop is u[k+1] = u[k] - rate K(z) u[k], and it is judged
// by L = K / (z - 1).
namespace gainloop {

/// The plant on a grid of frequencies, under both timings.
struct PlantSpectrum {
  explicit PlantSpectrum(const Dynamics& dynamics, double fineness = 1);

  /// L for K = direct + left P right, under each timing. The paper's comes first.
  std::array<FrequencyResponse, 2> loops(const Matrix& direct, const Matrix& left,
                                         const Matrix& right) const;

  Vector frequencies;
  Phasors integrator;           ///< 1 / (z - 1).
  FrequencyResponse delayed;    ///< P, for an input that acts one sample after its reading.
  FrequencyResponse immediate;  ///< z P, but for the feedthrough, which cannot come any sooner.
};

/// The largest eigenvalue of -(L + L*) / 2 over all frequencies. Rates below its inverse are
/// stable, also when parts of the loop saturate.
double circle_bound(const FrequencyResponse& loop, Workers& workers);

/// How far left L's eigenvalues reach, or any value above `enough` if they pass that. Rates below
/// its inverse are stable while nothing saturates.
double eigenvalue_bound(const FrequencyResponse& loop, double enough, Workers& workers);

/// By Nyquist's criterion, the least rate at which an eigenvalue of rate * L passes through -1.
double first_unstable_rate(const FrequencyResponse& loop, Workers& workers);

}  // namespace gainloop
