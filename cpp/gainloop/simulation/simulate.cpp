#include "gainloop/simulation/simulate.hpp"

namespace gainloop {
namespace {

constexpr Index kStepsBetweenCheckpoints = 256;

/// Rows of doubles, which `simulate` is given by Python, need no call.
EIGEN_ALWAYS_INLINE void read_row(const Signal& signal, Index k, double* row) {
  if (signal.is_float || signal.channel_stride != sizeof(double)) return signal.read(k, 1, row, 0);
  copy_values(reinterpret_cast<const double*>(signal.data + k * signal.sample_stride),
              signal.channels, row);
}

}  // namespace

GAINLOOP_FLATTEN Index simulate(const Plant& plant, Controller& controller, const Signal& w,
                                const Signal& d, bool delayed, Rows x, Rows u, Rows y,
                                Workers& workers) {
  MovingPlant moving(plant);
  Vector measured(d.channels), seen(y.cols());
  const auto& times = controller.problem().reading_times;
  const auto readings = [&](Index k) {
    if (!times) return y.row(k).data();
    for (Index i = 0; i < seen.size(); ++i) {
      const bool is_due = k % std::max<Index>(Index(times->periods[i]), 1) == 0;
      seen[i] =
          is_due ? y(std::max<Index>(k - std::llround(times->delays[i]), 0), i) : std::nan("");
    }
    return seen.data();
  };
  const auto apply_input = [&](Index k) {
    const double* const input = controller.u().data();
    copy_values(input, u.cols(), moving.u());
    copy_values(input, u.cols(), u.row(k).data());
  };
  const auto advance = [&](Index k) {
    moving.advance();
    copy_values(moving.x(), x.cols(), x.row(k + 1).data());
  };
  std::copy_n(x.data(), x.cols(), moving.x());
  for (Index k = 0; k < u.rows(); ++k) {
    if (delayed) apply_input(k);
    read_row(w, k, moving.w());
    moving.measure(y.row(k).data());
    if (delayed) advance(k);  // The processor can then overlap this product with the readings'.
    if (d.channels > 0) d.read(k, 1, measured.data(), 0);
    controller.step(readings(k), d.channels > 0 ? measured.data() : nullptr);
    if (has_held(controller.status())) {
      for (Rows* rows : {&x, &u, &y}) rows->bottomRows(rows->rows() - k).setConstant(kInfinity);
      return k;
    }
    if (!delayed) apply_input(k), advance(k);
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

}  // namespace gainloop
