#include "gainloop/models/model.hpp"

#include <Eigen/SparseCore>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"
#include "gainloop/models/integration.hpp"
#include "gainloop/models/step_response.hpp"

namespace gainloop {
namespace {

constexpr Index kMostSamples = 10'000'000;

/// By output, the largest response at times that double. The gain alone may be near zero.
Vector rough_sizes(const Plant& plant, const Matrix& gain, const Vector& spans) {
  Matrix power = plant.A, state = plant.B, peaks = gain.cwiseAbs().cwiseMax(plant.D.cwiseAbs());
  for (Index time = 1; time < kMostSamples && power.norm() > 1e-100; time *= 2) {
    peaks = peaks.cwiseMax((product(plant.C, state) + plant.D).cwiseAbs());
    state += product(power, state);
    power = product(power, power);
  }
  require_finite(gain.allFinite());
  const Vector sizes = peaks * spans;
  return (sizes.array() > 0).select(sizes, 1.0);
}

/// The `part` of the state that integrates gives each entry a slope, unless that is only rounding.
Matrix slope_of(const Plant& plant, const Matrix& part) {
  const Matrix slope = product(plant.C, product(part, plant.B));
  const Matrix terms = product(plant.C.cwiseAbs(), product(part.cwiseAbs(), plant.B.cwiseAbs()));
  const Matrix others = plant.C.rowwise().norm() * plant.B.colwise().norm();
  return (slope.array().abs() > 1e-9 * terms.array() + 1e-15 * others.array()).select(slope, 0);
}

}  // namespace

double Model::settling_steps() const {
  return settles() ? dynamics->settling_samples(input_spans).maxCoeff() : 0;
}

Model model_of(Plant plant, const Vector& input_spans, const Vector& noise, Workers& workers) {
  const Index n = plant.A.rows(), m = plant.B.cols(), p = plant.C.rows();
  if (plant.A.cols() != n || plant.B.rows() != n || plant.C.cols() != n || plant.D.rows() != p ||
      plant.D.cols() != m || plant.offset.size() != p || input_spans.size() != m ||
      noise.size() != p) {
    throw Error("The sizes of the plant's matrices, the inputs' spans and the noise do not agree.");
  }
  const Matrix part = integrating_part(plant.A);
  Matrix slope = Matrix::Zero(p, m);
  if (part.any()) {  // what is left of the plant is stable
    slope = slope_of(plant, part);
    plant.A -= part;
    plant.B -= product(part, plant.B);
  }
  const Matrix rest = product(inverse(Matrix::Identity(n, n) - plant.A), plant.B);
  const Matrix gain = product(plant.C, rest) + plant.D;
  const Matrix scales =
      rough_sizes(plant, gain.cwiseAbs() + slope.cwiseAbs(), input_spans).cwiseInverse() *
      input_spans.transpose();

  // Delay lines are mostly zeros.
  const Eigen::SparseMatrix<double> A = plant.A.sparseView();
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
  if (!slope.any())
    return {gain, 0 * gain, input_spans, dynamics, noise, plant.offset, std::nullopt};

  dynamics.values += product(dynamics.times, Dynamics::pack(slope));
  dynamics.slope = slope;
  dynamics.slope_errors = 0 * slope;
  const Matrix infinite = (slope.array() != 0).select(kInfinity * slope.cwiseSign(), gain);
  return {infinite, 0 * gain, input_spans, dynamics, noise, std::nullopt, std::nullopt};
}

}  // namespace gainloop
