#pragma once

#include "gainloop/control/controller.hpp"
#include "gainloop/tuning/tune.hpp"

namespace gainloop {

inline Vector all_of(Index count, double value) { return Vector::Constant(count, value); }

/// Each output is one lag of 8 samples, behind `delay` samples of dead time.
inline Plant lags(const Matrix& gain, Index delay) {
  const Index p = gain.rows(), m = gain.cols(), n = p * (1 + delay);
  const double pole = std::exp(-1.0 / 8);
  Plant plant{Matrix::Zero(n, n), Matrix::Zero(n, m), Matrix::Zero(p, n), Matrix::Zero(p, m),
              Matrix(n, 0),       Matrix(p, 0),       Vector::Zero(p)};
  plant.A.topLeftCorner(p, p).diagonal().setConstant(pole);
  plant.A.bottomLeftCorner(n - p, n - p).setIdentity();
  plant.B.topRows(p) = (1 - pole) * gain;
  plant.C.rightCols(p).setIdentity();
  return plant;
}

/// A controller that is to hold each output of a known plant at 1, with inputs from -3 to 3.
struct TestLoop {
  explicit TestLoop(const Plant& plant, Law law = Law::kPredictive)
      : model(model_of(plant, all_of(plant.B.cols(), 6), all_of(plant.C.rows(), 0.02), workers)),
        problem(empty_problem(model.inputs(), model.outputs())) {
    problem.law = law;
    problem.output_cost.quadratics.push_back(
        {all_of(model.outputs(), 1), all_of(model.outputs(), 1)});
    problem.limits.u_min.setConstant(-3);
    problem.limits.u_max.setConstant(3);
  }

  void tune_now() { coefficients = tune(model, problem, workers).coefficients; }
  Controller controller() const { return {coefficients, problem, all_of(model.inputs(), 0)}; }

  Workers workers{1, [] {}};
  Model model;
  Problem problem;
  std::shared_ptr<const Coefficients> coefficients;
};

/// The outputs, a row for each step, with `load` on every input.
inline Matrix closed_loop(const Plant& plant, Controller& controller, Index steps,
                          double load = 0) {
  Matrix outputs(steps, plant.C.rows());
  Vector state = Vector::Zero(plant.A.rows());
  for (Index k = 0; k < steps; ++k) {
    const Vector y = plant.C * state;
    outputs.row(k) = y;
    controller.step(y.data());
    state = plant.A * state + plant.B * Vector(controller.u().array() + load);
  }
  return outputs;
}

}  // namespace gainloop
