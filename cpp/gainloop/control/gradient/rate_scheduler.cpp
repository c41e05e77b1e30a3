#include "gainloop/control/gradient/rate_scheduler.hpp"

#include <cmath>
#include <cstdint>

namespace gainloop {
namespace {

constexpr Index kCacheSize = 64;
constexpr double kMostCredit = 32, kCreditPerStep = 1.0 / 256;
constexpr int kSettlingIterations = 4, kMeasuringIterations = 6;

/// Positive, exact in a double, and the same whatever the order of the rows.
double key_of(const std::vector<Index>& rows) {
  std::uint64_t key = 0;
  for (const Index row : rows) {
    const std::uint64_t bits = static_cast<std::uint64_t>(row + 1) * 0x9e3779b97f4a7c15ULL;
    key += (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9ULL;
  }
  return static_cast<double>((key >> 12) + 1);
}

Index slot_of(double key) { return static_cast<Index>(key) % kCacheSize; }

}  // namespace

RateScheduler::RateScheduler(SchedulerSettings scheduler, Index rows)
    : settings_(std::move(scheduler)),
      shifts_(rows),
      change_(PackedMatrix::padded(settings_.sensitivity.rows())),
      input_(settings_.sensitivity.rows(), 2),
      output_(2 * settings_.sensitivity.cols(), 2) {
  memory_.credit = kMostCredit;
  memory_.cache = Matrix::Zero(2, settings_.transients.empty() ? 0 : kCacheSize);
  memory_.sensitivity = settings_.sensitivity;
}

double RateScheduler::scale(MoveProblem& problem) {
  if (settings_.transients.empty()) return 1;
  Memory& now = memory_;
  now.credit = std::min(now.credit + kCreditPerStep, kMostCredit);

  const std::vector<Index>& working = problem.solver().working();
  const auto on_output = [&](Index row) { return problem.rows()[row].on_output(); };
  if (settings_.every_set || std::any_of(working.begin(), working.end(), on_output)) {
    const double key = key_of(working);
    if (now.cache(0, slot_of(key)) == key) {
      now.ceiling = now.cache(1, slot_of(key));
    } else if (now.frequencies_left == 0 && now.credit >= 1) {
      begin_stability_check(problem, key);
    }
  } else {
    now.ceiling = 1;
  }
  if (now.frequencies_left > 0) continue_stability_check();
  return now.scale = std::min(now.scale * (1 + settings_.recovery), now.ceiling);
}

void RateScheduler::begin_stability_check(MoveProblem& problem, double key) {
  Matrix& J = memory_.sensitivity;
  for (Index i = 0; i < J.cols(); ++i) {
    for (const Index r : problem.solver().working()) {
      const MoveProblem::Row& row = problem.rows()[r];
      shifts_[r] = row.on_output() && row.channel == i ? -row.rate : 0;
    }
    change_.setZero();
    change_.head(J.rows()) = settings_.sensitivity.col(i);
    problem.solver().respond(shifts_, change_);
    J.col(i) = change_.head(J.rows());
  }
  memory_.key = key;
  memory_.allowed = 1;
  memory_.credit -= 1;
  memory_.frequencies_left = static_cast<Index>(settings_.transients.size());
}

void RateScheduler::continue_stability_check() {
  Memory& now = memory_;
  const double radius = spectral_radius(*(settings_.transients.end() - now.frequencies_left));
  if (radius * now.allowed > settings_.allowed_gain) {
    now.allowed = std::max(settings_.allowed_gain / radius, 1e-9);
  }
  now.ceiling = std::min(now.ceiling, now.allowed);
  if (--now.frequencies_left == 0) now.cache.col(slot_of(now.key)) << now.key, now.allowed;
}

/// By power iteration, which is blind to the channels' units.
double RateScheduler::spectral_radius(const Matrix& transient) {
  const Matrix& J = memory_.sensitivity;
  const Index p = J.cols();
  for (Index j = 0; j < input_.rows(); ++j)
    input_.row(j) << 1 / (1.5 + double(j % 3)), double(j % 2);
  double growth = 0;
  for (int iteration = 0; iteration < kSettlingIterations + kMeasuringIterations; ++iteration) {
    for (const Index part : {0, 1}) output_.col(part).noalias() = transient * input_.col(part);
    output_.col(0).head(p) -= output_.col(1).tail(p);
    output_.col(1).head(p) += output_.col(0).tail(p);
    for (const Index part : {0, 1}) input_.col(part).noalias() = J * output_.col(part).head(p);
    const double length = input_.norm();
    if (!(length > 0)) return 0;
    input_ *= 1 / length;
    if (iteration >= kSettlingIterations) growth += std::log(length);
  }
  return std::exp(growth / kMeasuringIterations);
}

void RateScheduler::restore(const Memory& memory) {
  const auto is_share = [](double value) { return value > 0 && value <= 1; };
  const bool fits = is_share(memory.scale) && is_share(memory.ceiling) &&
                    is_share(memory.allowed) && memory.key >= 0 && memory.key <= 0x1p52 &&
                    memory.frequencies_left >= 0 &&
                    memory.frequencies_left <= static_cast<Index>(settings_.transients.size()) &&
                    memory.cache.rows() == 2 && memory.cache.cols() == memory_.cache.cols() &&
                    memory.sensitivity.rows() == memory_.sensitivity.rows() &&
                    memory.sensitivity.cols() == memory_.sensitivity.cols();
  if (!fits) throw Error("The scheduler's state does not fit the controller's tuning.");
  memory_ = memory;
}

}  // namespace gainloop
