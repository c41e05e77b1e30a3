#include "gainloop/control/channels/slow_sensors.hpp"

#include "gainloop/control/status.hpp"

namespace gainloop {
namespace {

constexpr double kGrace = 0.1;  // of the reading period

}  // namespace

SlowSensors::SlowSensors(ReadingTimes times)
    : times_(std::move(times)),
      state_(Matrix::Zero(times_.periods.size(), kFields)),
      past_(Matrix::Zero(state_.rows(), Index(times_.delays.maxCoeff()) + 2)) {}

void SlowSensors::restart() {
  state_.setZero();
  has_past_ = false;
}

void SlowSensors::receive(const double* y, double elapsed) {
  for (Index i = 0; i < state_.rows(); ++i) {
    auto own = state_.row(i);
    own[kAge] = std::min(own[kAge] + elapsed, 1e100);
    if (!is_sound(y[i])) continue;
    own[kHasRead] = own[kIsNew] = 1;
    own[kAge] = 0;
    own[kReading] = y[i];
  }
}

void SlowSensors::add_modelled(const Vector& outputs) {
  const auto own = outputs.head(past_.rows());
  if (!is_sound(own.data(), own.size())) return;
  if (!has_past_) past_.colwise() = own;
  has_past_ = true;
  newest_ = (newest_ + 1) % past_.cols();
  past_.col(newest_) = own;
}

double SlowSensors::modelled(Index i, double ago) const {
  const Index size = past_.cols(), whole = Index(ago);
  const double newer = past_(i, (newest_ + size - whole) % size);
  const double older = past_(i, (newest_ + size - whole - 1) % size);
  return newer + (ago - double(whole)) * (older - newer);
}

/// A sensor that is only late may miss no reading. The first may take a delay longer.
bool SlowSensors::is_overdue(Index i) const {
  const double period = std::max(times_.periods[i], 1.0);
  const double first = state_(i, kHasRead) == 0 ? times_.delays[i] + 1 : 0;
  return state_(i, kAge) > first + (period > 1 ? (1 + kGrace) * period : 0.99);
}

void SlowSensors::complete(Vector& y) {
  for (Index i = 0; i < y.size(); ++i) {
    auto own = state_.row(i);
    if (!is_slow(i)) continue;
    if (own[kIsNew] != 0) own[kResidual] = own[kReading] - modelled(i, times_.delays[i]);
    own[kIsNew] = 0;
    y[i] = own[kHasRead] == 0 || is_overdue(i) ? std::nan("") : modelled(i, 0) + own[kResidual];
  }
}

void SlowSensors::take_over(const SlowSensors& other, bool has_same_model) {
  if (past_.cols() != other.past_.cols()) return;
  state_ = other.state_;
  if (has_same_model) {
    past_ = other.past_, newest_ = other.newest_, has_past_ = other.has_past_;
    return;
  }
  for (Index i = 0; i < state_.rows(); ++i) {
    if (state_(i, kIsNew) == 0) state_(i, kReading) = other.modelled(i, 0) + state_(i, kResidual);
    state_(i, kIsNew) = state_(i, kHasRead);
  }
}

void SlowSensors::exchange(const Archive& archive) {
  archive.array("state", state_);
  archive.array("past", past_);
  archive.whole("newest", newest_, past_.cols() - 1);
  archive.whole("has_past", has_past_, true);
}

}  // namespace gainloop
