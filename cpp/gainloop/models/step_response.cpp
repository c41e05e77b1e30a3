#include "gainloop/models/step_response.hpp"

#include <algorithm>

#include "gainloop/data/recording.hpp"

namespace gainloop {
namespace {

using Entries = Eigen::ArrayXXd;

constexpr double kLineError = 3e-4, kArrived = 1e-6, kNearlyArrived = 0.01;  // of an entry's peak
// Lines are held to the peak, or to this many times the response so far. So a plant that nearly
// integrates keeps its dead time.
constexpr double kPeakAhead = 30;
constexpr double kDiverged = 1e9;
constexpr Index kMostKnots = 8192, kMostValues = 4'000'000;

Eigen::RowVectorXd by_rows(const Matrix& response) {
  return response.reshaped<Eigen::RowMajor>().transpose();
}

}  // namespace

StepResponse tabulate(const StepSource& source, const Matrix& final_value, Index memory,
                      Index most_samples, Workers& workers) {
  const Index most_knots = std::clamp(kMostValues / final_value.size(), Index{64}, kMostKnots);
  StepResponse table{{0}, {}, false};
  std::vector<Matrix> knots{source()};
  Entries previous = knots[0].array(), slope = previous, tolerance = previous;
  Entries peak = previous.abs().max(1e-4), reached = previous.abs().max(1e-5);
  if (final_value.allFinite()) peak = peak.max(final_value.array().abs().min(1.0));

  // The slopes from the last knot that pass close enough to every sample since.
  Entries least = Entries::Constant(peak.rows(), peak.cols(), -kInfinity), most = -least;
  Index time = 0, last_away = 0, last_far = 0;
  while (time < most_samples && time < last_away + std::max(memory, time / 8) + 1) {
    const auto value = source().array();
    if (!(value.abs() < kDiverged).all()) {
      last_far = time;
      break;
    }
    ++time;
    peak = peak.max(value.abs());
    slope = (value - knots.back().array()) * (1 / double(time - table.times.back()));
    const bool has_room = static_cast<Index>(knots.size()) < most_knots;
    if (has_room && (slope < least || slope > most).any()) {
      table.times.push_back(time - 1);
      knots.emplace_back(previous.matrix());
      slope = value - previous;
      least.setConstant(-kInfinity);
      most.setConstant(kInfinity);
    }
    reached = reached.max(value.abs());
    tolerance = peak.min(kPeakAhead * reached) * (kLineError / double(time - table.times.back()));
    least = least.max(slope - tolerance);
    most = most.min(slope + tolerance);
    previous = value;

    const double away =
        ((value - final_value.array()).abs() / peak).maxCoeff<Eigen::PropagateNaN>();
    if (!(away < kArrived)) last_away = time;
    if (!(away < kNearlyArrived)) last_far = time;
    // Having stayed put for so long, it could only be moved by a mode that is an artefact of the
    // fit.
    if (time > 5 * last_far + 2 * memory && away < 0.1 * kNearlyArrived) break;
    if (time % 256 == 0) workers.checkpoint();
  }

  table.settles = time - last_far > time / 8;
  table.times.push_back(std::max(time, table.times.back() + 1));
  knots.emplace_back(table.settles ? final_value : Matrix(previous.matrix()));
  table.values.resize(static_cast<Index>(knots.size()), final_value.size());
  for (Index k = 0; k < table.values.rows(); ++k) table.values.row(k) = by_rows(knots[k]);
  return table;
}

RowMatrix sample_at(const StepSource& source, const std::vector<Index>& times, Workers& workers) {
  RowMatrix values;
  Index row = 0;
  for (Index time = 0; time <= times.back(); ++time) {
    const Matrix& response = source();
    if (time == 0) values.resize(static_cast<Index>(times.size()), response.size());
    if (time == times[row]) values.row(row++) = by_rows(response);
    if (time % 256 == 0) workers.checkpoint();
  }
  return values;
}

void restore_units(const Vector& sizes, Index inputs, RowMatrix& values) {
  values.array().rowwise() *= by_rows(gain_units(sizes, inputs)).array();
}

}  // namespace gainloop
