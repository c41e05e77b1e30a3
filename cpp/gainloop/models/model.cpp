#include "gainloop/models/model.hpp"

#include <Eigen/SparseCore>

#include "gainloop/linalg/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {
namespace {

constexpr Index kMostSamples = 10'000'000;

/// By output, the largest response at times that double. The gain alone may be near zero.
Vector rough_sizes(const Plant& plant, const Matrix& gain, const Vector& spans) {
  Matrix power = plant.A, state = plant.B, peaks = gain.cwiseAbs().cwiseMax(plant.D.cwiseAbs());
  for (Index time = 1; time < kMostSamples && power.norm() > 0; time *= 2) {
    peaks = peaks.cwiseMax((product(plant.C, state) + plant.D).cwiseAbs());
    state += product(power, state);
    power = product(power, power);
  }
  if (!(power.cwiseAbs().array() < 1e-3).all() || !gain.allFinite()) {
    throw Error(
        "The plant is not stable, or takes millions of samples to settle. Close an inner loop "
        "around it, or sample it more slowly.");
  }
  const Vector sizes = peaks * spans;
  return (sizes.array() > 0).select(sizes, 1.0);
}

}  // namespace

double Model::settling_steps() const {
  return settles() ? dynamics->settling_samples(input_spans).maxCoeff() : 0;
}

Model model_of(const Plant& plant, const Vector& input_spans, const Vector& noise,
               Workers& workers) {
  const Index n = plant.A.rows(), m = plant.B.cols(), p = plant.C.rows();
  if (plant.A.cols() != n || plant.B.rows() != n || plant.C.cols() != n || plant.D.rows() != p ||
      plant.D.cols() != m || plant.offset.size() != p || input_spans.size() != m ||
      noise.size() != p) {
    throw Error("The sizes of the plant's matrices, the inputs' spans and the noise do not agree.");
  }
  const Matrix rest = product(inverse(Matrix::Identity(n, n) - plant.A), plant.B);
  const Matrix gain = product(plant.C, rest) + plant.D;
  const Matrix scales =
      rough_sizes(plant, gain, input_spans).cwiseInverse() * input_spans.transpose();

  const Eigen::SparseMatrix<double> A = plant.A.sparseView();  // delay lines are mostly zeros
  Matrix state = Matrix::Zero(n, m), response;
  const StepSource source = [&]() -> const Matrix& {
    response = (plant.C.lazyProduct(state) + plant.D).cwiseProduct(scales);
    state = Matrix(A * state) + plant.B;
    return response;
  };
  const StepResponse table = tabulate(source, gain.cwiseProduct(scales), n, kMostSamples, workers);
  Dynamics dynamics{Vector(table.values.rows()),
                    table.values * Dynamics::pack(scales.cwiseInverse()).asDiagonal(),
                    0 * table.values,
                    m,
                    table.settles,
                    std::nullopt};
  std::copy(table.times.begin(), table.times.end(), dynamics.times.begin());
  if (table.settles) dynamics.values.bottomRows(1) = Dynamics::pack(gain);
  return {gain, 0 * gain, input_spans, dynamics, noise, plant.offset, std::nullopt};
}

}  // namespace gainloop
