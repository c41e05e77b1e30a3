#include "gainloop/control/predictive/predictive_law.hpp"

namespace gainloop {

PredictiveLaw::PredictiveLaw(const PredictiveCoefficients& coefficients,
                             const GradientSettings& optimum, const Matrix& disturbance_gain,
                             bool goes_on_blind)
    : observer_(coefficients, disturbance_gain),
      optimum_(optimum),
      free_optimum_(optimum),
      saturation_(coefficients, optimum),
      free_levels_(coefficients.design, coefficients.rungs[0].knobs.horizon),
      goes_on_blind_(goes_on_blind),
      has_slow_output_(coefficients.design.is_slow.any()),
      gain_(optimum.gain),
      steady_limits_(optimum.limits),
      stretched_limits_(optimum.limits),
      settled_(Vector::Zero(PackedMatrix::padded(optimum.gain.rows()))) {
  const Knobs* planned = nullptr;
  for (const Rung& rung : coefficients.rungs) {
    if (!planned || planned->move_time != rung.knobs.move_time ||
        planned->horizon != rung.knobs.horizon) {
      planners_.emplace_back(coefficients.design, rung, optimum.limits);
      planned = &rung.knobs;
    }
    rungs_.push_back({planners_.size() - 1, rung.gain_factor});
  }
}

void PredictiveLaw::reset(const GradientSettings& optimum, const Vector& u) {
  optimum_ = free_optimum_ = GradientLaw(optimum);
  observer_.reset();
  saturation_.reset();
  free_levels_.reset();
  planner().forget();
  target_ = before_ = own_input_ = last_target_ = multipliers_ = distance_ = move_ = unmade_ = u;
}

void PredictiveLaw::prepare(const PreviewModel& preview,
                            const PredictiveCoefficients& coefficients) {
  preview_inputs_ = preview.inputs;
  for (std::size_t k = 0; k < rungs_.size(); ++k) {
    if (k > 0 && rungs_[k].planner == rungs_[k - 1].planner) continue;
    planners_[rungs_[k].planner].prepare(preview, coefficients.design, coefficients.rungs[k]);
  }
}

void PredictiveLaw::add_move(const Vector& move) {
  const double factor = rungs_[rung_].gain_factor;
  observer_.add_move(move_ = factor * move);
  target_ -= (factor - 1) * move;
}

void PredictiveLaw::set_rung(Index rung, const Vector& u) {
  if (rung == rung_) return;
  planner().forget();
  if (has_slow_output_) {
    // Smaller moves must still bring the inputs all the way back to their balance. So their present
    // distance from it counts as stronger too.
    const double ratio = rungs_[rung].gain_factor / rungs_[rung_].gain_factor;
    move_ = (1 - ratio) * (target_ - u);
    observer_.add_move(move_);
    target_ -= move_;
  }
  rung_ = rung;
  observer_.set_rung(rung);
}

Status PredictiveLaw::step(const Situation& situation, Vector& u, Vector& wishes) {
  const Limits& limits = situation.limits;
  Learner* const learner = situation.learner;
  const double factor = rungs_[rung_].gain_factor;
  observer_.predict(situation, factor);
  assign(before_, u), assign(own_input_, u);
  if (learner != nullptr) own_input_ -= learner->test_move();
  const bool can_plan = situation.y != nullptr || (goes_on_blind_ && observer_.has_read());
  Status status = can_plan ? choose_move(situation, wishes) : Status::kBadMeasurement;
  if (has_held(status)) {
    limits.hold(u);
    unmade_ = (factor - 1) * (u - before_);
  } else {
    for (Index j = 0; j < u.size(); ++j) {
      const double from = own_input_[j];
      double move = move_[j];
      if (factor != 1) {  // a limit that the plan has reached is met exactly
        const double least = stretched_limits_.least_move(j, from),
                     most = stretched_limits_.most_move(j, from);
        move = move == least  ? limits.least_move(j, from)
               : move == most ? limits.most_move(j, from)
                              : move / factor;
      }
      if (limits.apply(j, move, own_input_[j]) && status == Status::kOk) status = Status::kLimited;
      unmade_[j] = (factor - 1) * (own_input_[j] - from);
    }
    if (learner == nullptr) assign(u, own_input_);
    if (learner != nullptr) learner->add_test_move(own_input_, settled_.data(), false, limits, u);
  }
  assign_difference(move_, u, before_);
  if (factor != 1) move_ += unmade_, target_ -= unmade_;
  observer_.advance(move_);
  if (learner != nullptr) observer_.follow_test_move(learner->test_move());
  return situation.y == nullptr ? Status::kBadMeasurement : status;
}

Status PredictiveLaw::choose_move(const Situation& situation, Vector& wishes) {
  // The target goes on from the last one. Where many inputs are optimal, it then stays put.
  settle_at_target();
  if (!is_sound(settled_.data(), steady_limits_.y_min.size())) return Status::kBadMeasurement;
  const auto set_steady_limits = [&](const Limits& limits) {
    limits.at_rest(own_input_, steady_limits_);
    if (situation.preview != nullptr && has_slow_output_) open_passing_limits(*situation.preview);
    if (free_levels_.any())
      free_levels_.choose(situation.y, settled_, situation.output_cost, steady_limits_);
  };
  if (situation.actuators.any_stuck()) {
    set_steady_limits(stretched(situation.free_limits));
    wishes = target_;
    free_optimum_.step(settled_.data(), steady_limits_, wishes);
    wishes += (1 / rungs_[rung_].gain_factor - 1) * (wishes - own_input_);
  }
  const Limits& limits = stretched(situation.limits);
  set_steady_limits(limits);
  assign(last_target_, target_);
  const Status status = optimum_.step(settled_.data(), steady_limits_, target_);
  if (has_held(status)) return status;
  free_levels_.keep();
  settle_at_target();
  const bool is_saturated = saturation_.find(last_target_, target_, steady_limits_);
  if (is_saturated) {
    optimum_.limit_prices(last_target_, target_, multipliers_);
    saturation_.weigh(multipliers_, settled_, steady_limits_);
  }
  const Vector& transient = situation.learner ? observer_.own_transient() : observer_.transient();
  const bool is_limited = planner().plan(transient, settled_, target_, own_input_, limits,
                                         is_saturated ? &saturation_ : nullptr, situation, move_);
  if (!is_sound(move_.data(), move_.size())) return Status::kBadMeasurement;
  return status == Status::kOk && is_limited ? Status::kLimited : status;
}

/// A kiln that cannot cool looks as if it would overshoot for ever, and the price of that would
/// keep its heater off. But its target is about to rise. So an input that the preview leads away
/// from a limit may be taken to settle beyond it. The plan still keeps every limit.
void PredictiveLaw::open_passing_limits(const Matrix& preview) {
  for (Index j = 0; j < target_.size(); ++j) {
    if (steady_limits_.u_min[j] == steady_limits_.u_max[j]) continue;
    double move = 0;
    for (Index k = 0; k < preview.rows(); ++k) {
      move += preview_inputs_(j, k) * preview.row(k).head(preview.cols() - 1).sum();
    }
    if (move > 0) steady_limits_.u_min[j] = -kInfinity;
    if (move < 0) steady_limits_.u_max[j] = kInfinity;
  }
}

/// A stronger input is the fitted one with more room to move.
const Limits& PredictiveLaw::stretched(const Limits& limits) {
  const double factor = rungs_[rung_].gain_factor;
  if (factor == 1) return limits;
  stretched_limits_ = limits;
  stretched_limits_.u_min = own_input_ + factor * (limits.u_min - own_input_);
  stretched_limits_.u_max = own_input_ + factor * (limits.u_max - own_input_);
  stretched_limits_.du_max *= factor;
  return stretched_limits_;
}

void PredictiveLaw::settle_at_target() {
  assign_difference(distance_, target_, before_);
  gain_.add_product(distance_.data(), observer_.settled().data(), settled_.data());
}

void PredictiveLaw::set_gain(const Matrix& gain, const Vector& damping) {
  gain_.assign(gain);
  observer_.set_gain(gain);
  for_each_law([&](GradientLaw& law) { law.set_gain(gain, damping); });
}

void PredictiveLaw::take_over(const PredictiveLaw& other) {
  rung_ = std::min(other.rung_, Index(rungs_.size()) - 1);
  observer_.set_rung(rung_);
  observer_.take_over(other.observer_);
  free_levels_.take_over(other.free_levels_);
  target_ = other.target_;
}

void PredictiveLaw::exchange(const Archive& archive) {
  archive.whole("rung", rung_, Index(rungs_.size()) - 1);
  observer_.exchange(archive.part("observer"), rung_);
  optimum_.exchange(archive.part("optimum"));
  free_optimum_.exchange(archive.part("free_optimum"));
  for (std::size_t k = 0; k < planners_.size(); ++k) {
    planners_[k].exchange(archive.part(k == 0 ? "planner" : "planner" + std::to_string(k)));
  }
  saturation_.exchange(archive.part("saturation"));
  free_levels_.exchange(archive.part("free_levels"));
  archive.array("target", target_);
}

}  // namespace gainloop
