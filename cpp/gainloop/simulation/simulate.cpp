#include "gainloop/simulation/simulate.hpp"

namespace gainloop {

Index simulate(const Plant& plant, Controller& controller, const Signal& w, bool delayed, Rows x,
               Rows u, Rows y, Workers& workers) {
  PlantState state(plant, x.row(0));
  Vector disturbance(w.channels);
  const double* const input = controller.u().data();
  for (Index k = 0; k < u.rows(); ++k) {
    std::copy_n(state.measure(input), y.cols(), &y(k, 0));
    if (delayed) std::copy_n(input, u.cols(), &u(k, 0));
    controller.step(&y(k, 0));
    if (has_held(controller.status())) {
      for (Rows* rows : {&x, &u, &y}) rows->bottomRows(rows->rows() - k).setConstant(kInfinity);
      return k;
    }
    if (!delayed) std::copy_n(input, u.cols(), &u(k, 0));
    w.read(k, 1, disturbance.data(), 0);
    state.advance(&u(k, 0), disturbance.data());
    std::copy_n(state.x(), x.cols(), &x(k + 1, 0));
    if (k % 256 == 0) workers.checkpoint();
  }
  return u.rows();
}

void respond(const Plant& plant, const Signal& u, const Signal& w, Rows x, Rows y,
             Workers& workers) {
  PlantState state(plant, x.row(0));
  Vector input(u.channels), disturbance(w.channels);
  for (Index k = 0; k < y.rows(); ++k) {
    u.read(k, 1, input.data(), 0);
    w.read(k, 1, disturbance.data(), 0);
    std::copy_n(state.measure(input.data()), y.cols(), &y(k, 0));
    state.advance(input.data(), disturbance.data());
    std::copy_n(state.x(), x.cols(), &x(k + 1, 0));
    if (k % 256 == 0) workers.checkpoint();
  }
}

void settle(Controller& controller, const Matrix& gain, const RowMatrix& offsets, Rows u,
            Workers& workers) {
  constexpr Index kMostSteps = 200'000;
  Vector before(u.cols()), y(gain.rows());
  for (Index row = 0; row < u.rows(); ++row) {
    controller.set_input(u.row(row));
    double last_move = kInfinity, travelled = 0;
    for (Index step = 0;; ++step) {
      before = controller.u();
      y = offsets.row(row);
      y.noalias() += gain * before;
      controller.step(y.data());
      if (step == kMostSteps || has_held(controller.status())) {
        throw Error(
            "The costs have no minimum that could be found. Bound them with limits on the inputs, "
            "or add a Quadratic cost.");
      }
      // Rounding leaves a small move that no longer shrinks.
      const double move = (controller.u() - before).norm();
      if (step == 0) travelled = move;
      const double size = controller.u().norm() + travelled;
      if (move <= 1e-14 * size || (move >= last_move && move < 1e-7 * size)) break;
      last_move = move;
      workers.checkpoint();
    }
    u.row(row) = controller.u();
  }
}

}  // namespace gainloop
