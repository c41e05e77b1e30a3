#include "gainloop/control/predictive/closed_loop.hpp"

#include <cmath>
#include <utility>

#include "gainloop/linalg/least_squares.hpp"
#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr Index kSamplesPerOctave = 12;
constexpr double kScoredHorizons = 3, kWatchedHorizons = 60;
constexpr double kLongestTravel = 3;  // in input sizes; a slow, steady approach stays below it
// Beside a load. How fast a new target is reached depends more on the limits than on the knobs.
constexpr double kUpsetSize = 0.12, kTargetSize = 0.07;
constexpr double kQuietHorizons = 5;  // of noise alone, for each set of events

}  // namespace

ClosedLoop::ClosedLoop(const PredictiveDesign& design, const KalmanFilter& filter,
                       const PlanCost::Solution& plan, const Scenario& scenario)
    : design_(design) {
  const TransientModel &model = design.model, &plant = scenario.plant;
  const Index p = model.C.rows(), m = model.B.cols(), n = model.A.rows(), plant_n = plant.A.rows();
  const Index states = 2 * p + plant_n + n + 2 * m;

  // Each signal is a matrix, which gives it as a linear function of [state, noise].
  Index next = 0;
  const auto signal = [&](Index size) {
    Matrix rows = Matrix::Zero(size, states + p);
    rows.middleCols(std::exchange(next, next + size), size).setIdentity();
    return rows;
  };
  const Matrix level = signal(p), motion = signal(plant_n);  // the plant's own state
  Matrix settled = signal(p), transient = signal(n), distance = signal(m);
  const Matrix u = signal(m), noise = signal(p);

  const Matrix y = level + product(plant.C, motion);
  const Matrix errors = y + noise - settled - product(model.C, transient);
  settled += product(filter.settled_gain, errors);
  transient = product(model.A, transient + product(filter.transient_gain, errors));
  distance -= product(scenario.from_outputs, settled + product(model.gain, distance)) +
              product(scenario.from_inputs, u + distance);
  const Matrix move =
      distance + product(plan.from_distance.topRows(m), distance) +
      product(plan.from_transient.topRows(m), transient + product(model.B, distance));

  Matrix after(states, states + p);
  after << level + product(plant.gain, move), product(plant.A, motion) + product(plant.B, move),
      settled + product(model.gain, move), transient + product(model.B, move), distance - move,
      u + move;
  transition_ = after.leftCols(states);
  from_noise_ = after.rightCols(p);
  to_outputs_ = y.leftCols(states);
  to_moves_ = design.input_sizes.cwiseInverse().asDiagonal() * move.leftCols(states);

  // A new target is an upset that the observer knows of.
  const auto sizes = design.input_sizes.asDiagonal();
  events_ = Matrix::Zero(states, 3 * m);
  events_.topRows(p) << plant.gain * sizes, kUpsetSize * model.gain * sizes,
      kTargetSize * model.gain * sizes;
  events_.block(p, 0, plant_n, m) = plant.B * sizes;
  events_.block(p + plant_n, 2 * m, p, m) = kTargetSize * model.gain * sizes;
}

ClosedLoop::Behaviour ClosedLoop::behaviour(double horizon) const {
  const Index m = to_moves_.rows(), p = to_outputs_.rows(), events = events_.cols();
  const Vector weights = design_.weight.diagonal().cwiseSqrt();
  Matrix states(transition_.rows(), events + p), leap = transition_;
  states << events_, from_noise_ * design_.noise.asDiagonal();
  Behaviour result{0, 0, Vector::Zero(m), Vector::Zero(m)};
  Vector variances = Vector::Zero(p);
  double time = 0, stride = 1;
  for (Index sample = 1; time < kScoredHorizons * horizon; ++sample, time += stride) {
    const double width = std::min(stride, kScoredHorizons * horizon - time);
    const Matrix errors = product(to_outputs_, states);
    result.event_error += width * weights.dot(errors.leftCols(events).cwiseAbs().rowwise().sum());
    variances += width * errors.rightCols(p).rowwise().squaredNorm();
    const Matrix inputs = states.bottomRightCorner(2 * m, p);  // the target's distance, then u
    result.jitter += width * inputs.bottomRows(m).rowwise().squaredNorm();
    result.target_jitter +=
        width * (inputs.topRows(m) + inputs.bottomRows(m)).rowwise().squaredNorm();
    if (sample > kSamplesPerOctave && sample % kSamplesPerOctave == 0) {
      leap = product(leap, leap);
      stride *= 2;
    }
    states = product(leap, states);
  }
  result.jitter = result.jitter.cwiseSqrt();
  result.target_jitter = result.target_jitter.cwiseSqrt();
  result.noise_error = kQuietHorizons * horizon * double(m) * weights.dot(variances.cwiseSqrt());

  if (!(result.event_error < kInfinity && moves_die_away(leap, stride, horizon)))
    result.event_error = kInfinity;
  return result;
}

bool ClosedLoop::is_stable(double horizon) const { return moves_die_away(transition_, 1, horizon); }

/// Poles at 1 are harmless where they belong to errors that no input can remove. So the test is
/// that the moves die away, fast enough to have a finite sum. `leap` advances by `stride` samples.
bool ClosedLoop::moves_die_away(Matrix leap, double stride, double horizon) const {
  for (; stride < kWatchedHorizons * horizon; stride *= 2) leap = product(leap, leap);
  const Matrix late_moves = product(product(to_moves_, leap), events_);
  return late_moves.cwiseAbs().maxCoeff<Eigen::PropagateNaN>() * stride < kLongestTravel;
}

/// (z - M)^-1 = (conj(z) - M) (M^2 - 2 cos(w) M + 1)^-1 keeps the arithmetic real.
Matrix ClosedLoop::sensor_gain(double frequency) const {
  const Matrix& M = transition_;
  const Index m = to_moves_.rows();
  const Matrix quadratic =
      product(M, M) - 2 * std::cos(frequency) * M + Matrix::Identity(M.rows(), M.rows());
  const Matrix solved = product(inverse(quadratic), from_noise_);
  const Matrix real = std::cos(frequency) * solved.bottomRows(m) - product(M.bottomRows(m), solved);
  return (real.cwiseAbs2() + (std::sin(frequency) * solved.bottomRows(m)).cwiseAbs2()).cwiseSqrt();
}

}  // namespace gainloop
