#include "gainloop/control/predictive/output_powers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace gainloop {

namespace {

constexpr double kTrendTime = 0.25;  // horizons
// A loop keeps a slow output within about this share of its first response.
constexpr double kSlowSize = 0.2;

}  // namespace

OutputPowers::OutputPowers(const PredictiveDesign& design, double horizon)
    : weights_((design.output_sizes.array() * (1 - (1 - kSlowSize) * design.is_slow.array()))
                   .square()
                   .inverse()),
      noise_(weights_.dot(design.noise.cwiseAbs2())),
      leaks_(design.is_slow / std::max(kTrendTime * horizon, 2.0)),
      trends_(Matrix::Zero(weights_.size(), 2)),
      aims_(Vector::Zero(weights_.size())),
      origins_(Matrix::Zero(weights_.size(), kSignals)),
      values_(origins_),
      present_{origins_, origins_},
      last_(present_) {}

void OutputPowers::add(const Vector& readings, const Vector& missing, const Vector& modelled,
                       const Vector& settled, bool is_reachable) {
  const bool is_first = present_.steps + last_.steps == 0;
  present_.steps += 1;
  if (is_reachable || is_first) {
    double jump = 0;
    for (Index i = 0; i < aims_.size(); ++i) {
      const double change = settled[i] - std::exchange(aims_[i], settled[i]);
      jump += weights_[i] * change * change;
    }
    if (!is_first && jump < 1e100) present_.jump = std::max(present_.jump, jump);
  }
  for (Index i = 0; i < weights_.size(); ++i) {
    double signals[] = {readings[i] - modelled[i], modelled[i], readings[i] - settled[i]};
    const bool is_read = missing[i] == 0 &&
                         std::abs(signals[0]) + std::abs(signals[1]) + std::abs(signals[2]) < 1e70;
    for (Index s = 0; leaks_[i] > 0 && is_read && s < trends_.cols(); ++s) {
      trends_(i, s) += (is_first ? 1 : leaks_[i]) * (signals[s] - trends_(i, s));
      signals[s] -= trends_(i, s);
    }
    for (Index s = 0, k = i; s < kSignals; ++s, k += weights_.size()) {
      if (is_read && is_first) origins_(k) = signals[s];
      const double value = values_(k) = is_read ? signals[s] - origins_(k) : values_(k);
      present_.sums(k) += value;
      present_.squares(k) += value * value;
    }
  }
}

Powers OutputPowers::powers(double weight_of_last) const {
  const double steps = std::max(present_.steps + weight_of_last * last_.steps, 2.0);
  const auto variance = [&](Index s, double noise) {
    const auto sums = present_.sums.col(s) + weight_of_last * last_.sums.col(s);
    const auto squares = present_.squares.col(s) + weight_of_last * last_.squares.col(s);
    const double total = weights_.dot(squares - sums.cwiseAbs2() / steps) / (steps - 1) - noise;
    return total > 0 ? std::min(total, 1e100) : 0;
  };
  return {variance(0, noise_), variance(1, 0), variance(2, noise_)};
}

void OutputPowers::begin_window() {
  const double steps = last_.steps = present_.steps;
  last_.squares = present_.squares + values_.cwiseProduct(steps * values_ - 2 * present_.sums);
  last_.sums = present_.sums - steps * values_;
  origins_ += values_;
  for (Matrix* part : {&values_, &present_.sums, &present_.squares}) part->setZero();
  present_.steps = 0;
  last_.jump = std::exchange(present_.jump, 0);
}

void OutputPowers::clear() {
  begin_window();
  begin_window();
}

void OutputPowers::exchange(const Archive& archive) {
  archive.array("origins", origins_);
  archive.array("values", values_);
  archive.array("trends", trends_);
  archive.array("aims", aims_);
  for (const auto& [name, window] : {std::pair("present", &present_), {"last", &last_}}) {
    archive.part(name).array("sums", window->sums);
    archive.part(name).array("squares", window->squares);
    archive.part(name).number("steps", window->steps, 0);
    archive.part(name).number("jump", window->jump, 0);
  }
}

}  // namespace gainloop
