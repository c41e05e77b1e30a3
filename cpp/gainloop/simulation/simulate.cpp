#include "gainloop/simulation/simulate.hpp"

namespace gainloop {
namespace {

constexpr Index kStepsInPiece = 32;

/// Writes the forcing into `x` and `y`, and calls step(k) to complete each row. Returns the first k
/// for which that gives false, or the number of rows. The forcing goes some rows ahead, since its
/// products need not wait for each other.
template <class Step>
Index for_each_step(const Plant& plant, const Signal& w, Rows x, Rows y, Workers& workers,
                    Step step) {
  Forcing forcing(plant);
  RowMatrix disturbances(kStepsInPiece, w.channels);
  for (Index first = 0; first < y.rows(); first += kStepsInPiece) {
    const Index count = std::min(kStepsInPiece, y.rows() - first);
    w.read(first, count, disturbances.data(), w.channels);
    for (Index k = first; k < first + count; ++k) {
      forcing.write(disturbances.row(k - first).data(), y.row(k).data(), x.row(k + 1).data());
    }
    for (Index k = first; k < first + count; ++k) {
      if (!step(k)) return k;
    }
    if (first % (8 * kStepsInPiece) == 0) workers.checkpoint();
  }
  return y.rows();
}

}  // namespace

Index simulate(const Plant& plant, Controller& controller, const Signal& w, const Signal& d,
               bool delayed, Rows x, Rows u, Rows y, Workers& workers) {
  Motion motion(plant);
  Vector measured(d.channels);
  const Index made = for_each_step(plant, w, x, y, workers, [&](Index k) {
    motion.measure(x.row(k).data(), controller.u().data(), y.row(k).data());
    if (delayed) std::copy_n(controller.u().data(), u.cols(), u.row(k).data());
    if (d.channels > 0) d.read(k, 1, measured.data(), 0);
    controller.step(y.row(k).data(), d.channels > 0 ? measured.data() : nullptr);
    if (!delayed) std::copy_n(controller.u().data(), u.cols(), u.row(k).data());
    motion.advance(u.row(k).data(), x.row(k + 1).data());
    return !has_held(controller.status());
  });
  if (made == u.rows()) return made;
  for (Rows* rows : {&x, &u, &y}) rows->bottomRows(rows->rows() - made).setConstant(kInfinity);
  return made;
}

void respond(const Plant& plant, const Signal& u, const Signal& w, Rows x, Rows y,
             Workers& workers) {
  Motion motion(plant);
  Vector input(u.channels);
  for_each_step(plant, w, x, y, workers, [&](Index k) {
    u.read(k, 1, input.data(), 0);
    motion.measure(x.row(k).data(), input.data(), y.row(k).data());
    motion.advance(input.data(), x.row(k + 1).data());
    return true;
  });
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
