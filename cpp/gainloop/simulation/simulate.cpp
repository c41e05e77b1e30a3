#include "gainloop/simulation/simulate.hpp"

#include "gainloop/simulation/lookahead.hpp"

namespace gainloop {
namespace {

constexpr Index kStepsInPiece = 512;

/// Writes the forcing into `x` and `y`, and calls step(k) to complete each row. Returns the first k
/// for which that gives false, or the number of rows.
///
/// The first write to fresh memory costs about as much as the arithmetic. So a second thread does
/// that, along with the forcing.
template <class Step>
Index for_each_step(const Plant& plant, const Signal& w, Rows x, Rows y, Workers& workers,
                    Step step) {
  const Index steps = y.rows(), pieces = (steps + kStepsInPiece - 1) / kStepsInPiece;
  const auto end_of = [&](Index piece) { return std::min((piece + 1) * kStepsInPiece, steps); };
  Lookahead forced(pieces, workers.has_threads() && pieces > 4, [&](Index piece) {
    Forcing forcing(plant);
    Vector disturbance(w.channels);
    for (Index k = piece * kStepsInPiece; k < end_of(piece); ++k) {
      w.read(k, 1, disturbance.data(), 0);
      forcing.write(disturbance.data(), y.row(k).data(), x.row(k + 1).data());
    }
  });
  for (Index piece = 0; piece < pieces; ++piece) {
    workers.checkpoint();
    forced.await(piece);
    for (Index k = piece * kStepsInPiece; k < end_of(piece); ++k) {
      if (!step(k)) return k;
    }
  }
  return steps;
}

}  // namespace

Index simulate(const Plant& plant, Controller& controller, const Signal& w, const Signal& d,
               bool delayed, Rows x, Rows u, Rows y, Workers& workers) {
  Motion motion(plant);
  Vector measured(d.channels);
  const Index made = for_each_step(plant, w, x, y, workers, [&](Index k) {
    motion.measure(x.row(k).data(), controller.u().data(), y.row(k).data());
    if (delayed) u.row(k) = controller.u();
    if (d.channels > 0) d.read(k, 1, measured.data(), 0);
    controller.step(y.row(k).data(), d.channels > 0 ? measured.data() : nullptr);
    if (!delayed) u.row(k) = controller.u();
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
