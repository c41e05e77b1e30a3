#include "gainloop/simulation/simulate.hpp"

namespace gainloop {
namespace {

constexpr Index kStepsBetweenCheckpoints = 256;

}  // namespace

Index simulate(const Plant& plant, Controller& controller, const Signal& w, const Signal& d,
               bool delayed, Rows x, Rows u, Rows y, Workers& workers) {
  MovingPlant moving(plant);
  Vector measured(d.channels);
  const auto apply_input = [&](Index k) {
    const double* const input = controller.u().data();
    for (Index j = 0; j < u.cols(); ++j) u(k, j) = moving.u()[j] = input[j];
  };
  std::copy_n(x.data(), x.cols(), moving.x());
  for (Index k = 0; k < u.rows(); ++k) {
    if (delayed) apply_input(k);
    w.read(k, 1, moving.w(), 0);
    moving.measure(y.row(k).data());
    if (d.channels > 0) d.read(k, 1, measured.data(), 0);
    controller.step(y.row(k).data(), d.channels > 0 ? measured.data() : nullptr);
    if (has_held(controller.status())) {
      for (Rows* rows : {&x, &u, &y}) rows->bottomRows(rows->rows() - k).setConstant(kInfinity);
      return k;
    }
    if (!delayed) apply_input(k);
    moving.advance();
    std::copy_n(moving.x(), x.cols(), x.row(k + 1).data());
    if (k % kStepsBetweenCheckpoints == 0) workers.checkpoint();
  }
  return u.rows();
}

void respond(const Plant& plant, const Vector& first_state, const Signal& u, const Signal& w,
             Rows y, Workers& workers) {
  MovingPlant moving(plant);
  std::copy(first_state.begin(), first_state.end(), moving.x());
  for (Index k = 0; k < y.rows(); ++k) {
    u.read(k, 1, moving.u(), 0);
    w.read(k, 1, moving.w(), 0);
    moving.measure(y.row(k).data());
    moving.advance();
    if (k % kStepsBetweenCheckpoints == 0) workers.checkpoint();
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
