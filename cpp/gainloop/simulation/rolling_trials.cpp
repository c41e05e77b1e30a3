#include "gainloop/simulation/rolling_trials.hpp"

#include "gainloop/identify/online/rolling_gain.hpp"
#include "gainloop/linalg/random.hpp"

namespace gainloop {
namespace {

/// Squaring the Gram matrix leaves only its leading eigenvectors.
double spectral_norm(const Matrix& matrix) {
  const Matrix gram = matrix.transpose() * matrix;
  if (gram.trace() == 0) return 0;
  Matrix power = gram / gram.trace();
  for (int squarings = 0; squarings < 30 && power.squaredNorm() < 1 - 1e-9; ++squarings) {
    power = power * power;
    power /= power.trace();
  }
  return std::sqrt(gram.cwiseProduct(power).sum());
}

}  // namespace

RollingTrials::Results RollingTrials::run(Index first_trial, Index trials, Workers& workers) const {
  Results results{RowMatrix(trials, static_cast<Index>(readings.size())),
                  RowMatrix(trials, deviations.size())};
  workers.run(trials, [&](Index trial) {
    NormalSource random(seed, static_cast<std::uint64_t>(first_trial + trial));
    MovingPlant moving(plant);
    RollingGain rolling({gain.cols(), gain.rows(), 1, true, !plant.D.isZero(0)}, window);
    Vector u(gain.cols()), w(mean.size()), y(gain.rows());
    Index reading = 0;
    for (Index k = 0; k < deviations.size(); ++k) {
      random.fill(u);
      random.fill(w);
      w = mean + deviations[k] * w;
      results.disturbances(trial, k) = w.norm();
      std::copy(u.begin(), u.end(), moving.u());
      std::copy(w.begin(), w.end(), moving.w());
      moving.measure(y.data());
      rolling.push(u.data(), y.data());
      moving.advance();
      if (reading == results.errors.cols() || k != readings[reading]) continue;
      const auto& solution = rolling.solution();
      results.errors(trial, reading++) = solution ? spectral_norm(solution->gain - gain) : NAN;
      workers.checkpoint();
    }
  });
  return results;
}

}  // namespace gainloop
