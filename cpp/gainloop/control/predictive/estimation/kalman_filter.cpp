#include "gainloop/control/predictive/estimation/kalman_filter.hpp"

#include <cmath>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {

KalmanFilter::KalmanFilter(const PredictiveDesign& design, const Knobs& knobs) {
  const TransientModel& model = design.model;
  const Index p = model.C.rows(), n = model.A.rows();
  // The settled outputs are divided by their sizes, and the readings by their noise.
  const Vector& sizes = design.output_sizes;
  const Vector clarity = sizes.cwiseQuotient(design.noise);
  const double typical = std::exp(clarity.array().log().mean());
  Matrix A = Matrix::Identity(p + n, p + n), C(p, p + n), loads(p + n, model.B.cols());
  A.bottomRightCorner(n, n) = model.A;
  C << Matrix(clarity.asDiagonal()), design.noise.cwiseInverse().asDiagonal() * model.C;
  loads << sizes.cwiseInverse().asDiagonal() * model.gain, model.B;
  loads = loads * design.input_sizes.asDiagonal();
  Matrix wander = product(loads, loads.transpose());
  wander.diagonal().head(p).array() += knobs.upset_share;
  wander *= std::pow(knobs.agility / typical, 2);

  const Matrix seen = product(solve_riccati(A, C, wander), C.transpose());
  precision = inverse(product(C, seen) + Matrix::Identity(p, p));
  const Matrix gain = product(seen, precision) * design.noise.cwiseInverse().asDiagonal();
  settled_gain = sizes.asDiagonal() * gain.topRows(p);
  transient_gain = gain.bottomRows(n);
  attention = (1 - precision.diagonal().array()).max(1e-9);
  precision.array() /= (design.noise * design.noise.transpose()).array();
}

}  // namespace gainloop
