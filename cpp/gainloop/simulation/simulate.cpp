#include "gainloop/simulation/simulate.hpp"

namespace gainloop {

Index simulate(const Plant& plant, Controller& controller, const Signal& w, const Signal& d,
               bool delayed, Rows x, Rows u, Rows y, Workers& workers) {
  PlantState state(plant, x.row(0));
  Vector disturbance(w.channels), measured(d.channels);
  const double* const input = controller.u().data();
  for (Index k = 0; k < u.rows(); ++k) {
    w.read(k, 1, disturbance.data(), 0);
    d.read(k, 1, measured.data(), 0);
    std::copy_n(state.measure(input, disturbance.data()), y.cols(), &y(k, 0));
    if (delayed) std::copy_n(input, u.cols(), &u(k, 0));
    controller.step(&y(k, 0), d.channels > 0 ? measured.data() : nullptr);
    if (has_held(controller.status())) {
      for (Rows* rows : {&x, &u, &y}) rows->bottomRows(rows->rows() - k).setConstant(kInfinity);
      return k;
    }
    if (!delayed) std::copy_n(input, u.cols(), &u(k, 0));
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
    std::copy_n(state.measure(input.data(), disturbance.data()), y.cols(), &y(k, 0));
    state.advance(input.data(), disturbance.data());
    std::copy_n(state.x(), x.cols(), &x(k + 1, 0));
    if (k % 256 == 0) workers.checkpoint();
  }
}

void settle(const GradientSettings& settings, const RowMatrix& offsets, Rows u, Workers& workers) {
  constexpr Index kMostSteps = 200'000;
  GradientLaw law(settings);
  Vector input(u.cols()), before(u.cols()), y(offsets.cols());
  for (Index row = 0; row < u.rows(); ++row) {
    input = u.row(row);
    double last_move = kInfinity, travelled = 0;
    for (Index step = 0;; ++step) {
      before = input;
      y = offsets.row(row);
      y.noalias() += settings.gain * before;
      if (step == kMostSteps || !is_sound(y.data(), y.size()) ||
          has_held(law.step(y.data(), settings.limits, input))) {
        throw Error(
            "The costs have no minimum that could be found. Bound them with limits on the inputs, "
            "or add a Quadratic cost.");
      }
      // Rounding leaves a small move that no longer shrinks.
      const double move = (input - before).norm();
      if (step == 0) travelled = move;
      const double size = input.norm() + travelled;
      if (move <= 1e-14 * size || (move >= last_move && move < 1e-7 * size)) break;
      last_move = move;
      workers.checkpoint();
    }
    u.row(row) = input;
  }
}

}  // namespace gainloop
