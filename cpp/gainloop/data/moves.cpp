#include "gainloop/data/moves.hpp"

#include <cmath>

namespace gainloop {
namespace {

constexpr Index kMostMovesOfAStepTest = 4;  // in each run

// A change carries a move on if it goes the same way and follows at once. Rounding breaks a slow
// ramp into tiny steps, which may be further apart.
constexpr double kTinyChange = 0.02;  // of the input's span
constexpr Index kPausesInARun = 20;   // the longest pause between tiny steps, as a share of the run

}  // namespace

Index count_moves(const Signal& u, const Vector& spans, Index most) {
  struct Change {
    Index row = 0;
    double size = 0;
  };
  std::vector<Change> latest(u.channels);
  Index moves = 0;
  for (Index k = 1; k < u.samples && moves < most; ++k) {
    bool starts = false;
    for (Index j = 0; j < u.channels; ++j) {
      const double size = u.at(k, j) - u.at(k - 1, j);
      if (size == 0) continue;
      const bool is_tiny = std::abs(size) < kTinyChange * spans[j];
      const bool follows = k - latest[j].row <= 1 + is_tiny * (u.samples / kPausesInARun);
      const bool goes_on = latest[j].size != 0 && (size > 0) == (latest[j].size > 0);
      starts = starts || !(follows && goes_on);
      latest[j] = {k, size};
    }
    moves += starts;
  }
  return moves;
}

Index count_moves(const Recording& data, Index most) {
  Index moves = 0;
  for (const Run& run : data.runs) moves += count_moves(run.u, data.input_spans(), most - moves);
  return moves;
}

bool is_step_test(const Recording& data) {
  const Index most = kMostMovesOfAStepTest * data.run_count();
  return count_moves(data, most + 1) <= most;
}

Index first_move(const Signal& u) {
  for (Index k = 1; k < u.samples; ++k) {
    for (Index j = 0; j < u.channels; ++j) {
      if (u.at(k, j) != u.at(0, j)) return k;
    }
  }
  return u.samples;
}

Vector samples_since_first_move(const Recording& data) {
  Vector samples = Vector::Zero(data.inputs);
  for (const Run& run : data.runs) {
    for (Index j = 0; j < data.inputs; ++j) {
      samples[j] = std::max(samples[j], double(run.u.samples - first_move(run.u.column(j))));
    }
  }
  return samples;
}

}  // namespace gainloop
