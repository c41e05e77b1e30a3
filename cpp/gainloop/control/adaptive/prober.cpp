#include "gainloop/control/adaptive/prober.hpp"

#include "gainloop/linalg/random.hpp"

namespace gainloop {
namespace {

constexpr double kCompliance = 1e-6;  // of output limits, so that two never contradict each other
constexpr double kNoiseDeviations = 3, kShareOfViolation = 0.1;
// Standard normal quantiles. One move in four is free to leave the limits. One in five repeats the
// last, since a strict rhythm could be that of a load.
constexpr double kFreeAbove = 0.67, kRepeatAbove = 0.84;
constexpr int kAttempts = 4;
constexpr double kUsefulChange = 0.8;  // sizes

/// Negative if the limit is plainly broken.
double room(double distance, double noise) {
  return std::copysign(std::max(std::abs(distance) - kNoiseDeviations * noise, 0.0), distance);
}

Matrix identity_above(const Matrix& gain) {
  Matrix rows = Matrix::Identity(gain.cols() + gain.rows(), gain.cols());
  rows.bottomRows(gain.rows()) = gain;
  return rows;
}

Vector soft_outputs(Index inputs, const Vector& scales) {
  Vector compliance = Vector::Zero(inputs + scales.size());
  compliance.tail(scales.size()) = kCompliance * scales.cwiseAbs2();
  return compliance;
}

}  // namespace

Prober::Prober(Vector shares, const Vector& ranges, const Vector& scales, const Matrix& gain)
    : offset(Vector::Zero(shares.size())),
      shares_(std::move(shares)),
      ranges_(ranges),
      sizes_(shares_.cwiseProduct(ranges)),
      metric_(ranges.cwiseAbs2().asDiagonal()),
      rows_(identity_above(gain)),
      solver_(metric_, rows_, soft_outputs(gain.cols(), scales),
              Vector::Constant(rows_.rows(), kInfinity)),
      wish_(offset),
      room_below_(rows_.rows()),
      room_above_(rows_.rows()),
      projected_(PackedMatrix::padded(offset.size())),
      result_(offset),
      best_(offset) {}

void Prober::set_gain(const Matrix& gain) {
  rows_.bottomRows(gain.rows()) = gain;
  solver_.set_problem(metric_, rows_);
}

void Prober::survey(const Vector& u, const double* y, const Vector& noise, const Limits& limits) {
  const Index m = u.size();
  for (Index j = 0; j < m; ++j) {
    sizes_[j] = shares_[j] * limits.narrowed(j, ranges_[j]);
    const double size = limits.du_max[j] > 0 ? sizes_[j] : 0;
    room_below_[j] = std::clamp(u[j] - limits.u_min[j], 0.0, size);
    room_above_[j] = std::clamp(limits.u_max[j] - u[j], 0.0, size);
  }
  for (Index i = 0; i < noise.size(); ++i) {
    room_below_[m + i] = room(y[i] - limits.y_min[i], noise[i]);
    room_above_[m + i] = room(limits.y_max[i] - y[i], noise[i]);
  }
}

/// Fills `result_` with the offset nearest the wish.
void Prober::project(const Vector* margins) {
  const Index m = wish_.size();
  for (Index row = 0; row < rows_.rows(); ++row) {
    const double margin = margins != nullptr && row >= m ? (*margins)[row - m] : 0;
    // Most moves help to mend a broken limit. The rest may add to it, since a wrong gain may be
    // what breaks it.
    const auto left = [&](double room) {
      return (room < 0 && !mends_limits_ ? -kShareOfViolation * room : room) - margin;
    };
    double below = left(room_below_[row]), above = left(room_above_[row]);
    if (is_along_limits_) {
      const double nearest = std::abs(std::min(below, above));
      below = std::min(below, nearest);
      above = std::min(above, nearest);
    }
    const double overlap = std::min(below + above, 0.0) / 2;
    solver_.lower[row] = overlap - below;
    solver_.upper[row] = std::max(above - overlap, overlap - below);
  }
  projected_.setZero();
  projected_.head(m) = wish_;
  if (!solver_.solve(projected_)) projected_.setZero();
  result_ = projected_.head(m).cwiseMax(-room_below_.head(m)).cwiseMin(room_above_.head(m));
}

const Vector& Prober::draw(double number) {
  NormalSource random(0, static_cast<std::uint64_t>(number));
  if (random.next() < kRepeatAbove) {
    // At a corner of the limits there is no way along them.
    mends_limits_ = random.next() < kFreeAbove || number == 0;
    const int draws_along = mends_limits_ ? kAttempts : 0;
    double most = -1;
    bool is_best_along = false;
    for (int k = 0; k < draws_along + kAttempts && most < kUsefulChange; ++k) {
      is_along_limits_ = k < draws_along;
      for (Index j = 0; j < wish_.size(); ++j) {
        wish_[j] = k % 2 == 1 ? -wish_[j] : std::copysign(sizes_[j], random.next());
      }
      project(nullptr);
      const double change =
          ((result_ - offset).array() / (sizes_.array() + 1e-300)).matrix().norm();
      if (change <= most) continue;
      most = change;
      best_ = wish_;
      is_best_along = is_along_limits_;
    }
    wish_ = best_;
    is_along_limits_ = is_best_along;
  }
  project(nullptr);
  return result_;
}

const Vector& Prober::place(const Vector& margins, const Limits& limits) {
  project(&margins);
  // Under rate limits it goes in a straight line, which keeps to the other limits.
  double share = 1;
  for (Index j = 0; j < offset.size(); ++j) {
    const double change = std::abs(result_[j] - offset[j]), most = limits.du_max[j] / 2;
    if (most > 0 && share * change > most) share = most / change;
  }
  result_ += (1 - share) * (offset - result_);
  result_ =
      result_.cwiseMax(-room_below_.head(offset.size())).cwiseMin(room_above_.head(offset.size()));
  return result_;
}

void Prober::exchange(const Archive& archive) {
  archive.array("offset", offset);
  archive.array("wish", wish_);
  archive.whole("mends_limits", mends_limits_, true);
  archive.whole("is_along_limits", is_along_limits_, true);
  solver_.exchange(archive);
}

}  // namespace gainloop
