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

RateScheduler::RateScheduler(SchedulerSettings settings, Index rows)
    : settings_(std::move(settings)),
      credit_(kMostCredit),
      cache_(Matrix::Zero(2, settings_.transients.empty() ? 0 : kCacheSize)),
      sensitivity_(settings_.sensitivity),
      shifts_(rows),
      change_(PackedMatrix::padded(sensitivity_.rows())),
      input_(sensitivity_.rows(), 2),
      output_(2 * sensitivity_.cols(), 2) {}

double RateScheduler::update(MoveProblem& problem) {
  if (settings_.transients.empty()) return 1;
  credit_ = std::min(credit_ + kCreditPerStep, kMostCredit);

  const std::vector<Index>& working = problem.solver().working();
  const auto on_output = [&](Index row) { return problem.rows()[row].on_output(); };
  if (settings_.every_set || std::any_of(working.begin(), working.end(), on_output)) {
    const double key = key_of(working);
    if (cache_(0, slot_of(key)) == key) {
      ceiling_ = cache_(1, slot_of(key));
    } else if (frequencies_left_ == 0 && credit_ >= 1) {
      begin_stability_check(problem, key);
    }
  } else {
    ceiling_ = 1;
  }
  if (frequencies_left_ > 0) continue_stability_check();
  return scale_ = std::min(scale_ * (1 + settings_.recovery), ceiling_);
}

void RateScheduler::begin_stability_check(MoveProblem& problem, double key) {
  Matrix& J = sensitivity_;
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
  key_ = key;
  allowed_ = 1;
  credit_ -= 1;
  frequencies_left_ = static_cast<Index>(settings_.transients.size());
}

void RateScheduler::continue_stability_check() {
  const double radius = spectral_radius(*(settings_.transients.end() - frequencies_left_));
  if (radius * allowed_ > settings_.allowed_gain) {
    allowed_ = std::max(settings_.allowed_gain / radius, 1e-9);
  }
  ceiling_ = std::min(ceiling_, allowed_);
  if (--frequencies_left_ == 0) cache_.col(slot_of(key_)) << key_, allowed_;
}

/// By power iteration, which is blind to the channels' units.
double RateScheduler::spectral_radius(const Matrix& transient) {
  const Matrix& J = sensitivity_;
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

void RateScheduler::exchange(const Archive& archive) {
  constexpr double kTiny = std::numeric_limits<double>::min();
  archive.number("scale", scale_, kTiny, 1);
  archive.number("ceiling", ceiling_, kTiny, 1);
  archive.number("credit", credit_);
  archive.array("cache", cache_);
  archive.whole("frequencies_left", frequencies_left_, Index(settings_.transients.size()));
  archive.number("key", key_, 0, 0x1p52);
  archive.number("allowed", allowed_, kTiny, 1);
  archive.array("sensitivity", sensitivity_);
}

}  // namespace gainloop
