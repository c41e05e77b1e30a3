#include "gainloop/control/predictive/ladder.hpp"

#include <cmath>
#include <utility>

namespace gainloop {
namespace {

constexpr double kSwingOverJitter = 6;
// Swings in a row: that begin a trial, that do so if they grow or saturate, and that are no chance.
constexpr double kSuspectSwings = 5, kUrgentSwings = 4, kRegularSwings = 3;
// Of the swing a period earlier. The first rung also gives way to ringing that dies slowly.
constexpr double kGrowingSwing = 1.3, kSustainedSwing = 0.85;
constexpr double kShortestWindow = 16;  // steps
constexpr double kSpan = 0.5;           // horizons

// The rest are ratios of powers. A loop can only drive itself where the model is wrong, and where
// its gain is not far above 1. So these two must reach their shares of the model's answer.
constexpr double kLeastResidual = 0.1, kLeastError = 0.25;
constexpr double kHarmless = 1.5e-4;  // a residual of about 1% of the outputs' sizes
// Of the residual: to its largest, after a window and after a span; and to the one before.
constexpr double kFaded = 0.35, kChanged = 0.6, kFading = 0.85, kGrowing = 1.4;
constexpr double kWorse = 1.5;       // the error, to that before the trial
constexpr double kSteep = 2;         // the error, to the model's answer
constexpr double kAgreement = 0.06;  // the residual, to the model's answer

constexpr double kLoadSizeMargin = 1.5, kLoadPowerMargin = 2;
constexpr double kPeriodsBeforeRetry = 15;
// Horizons of calm before a climb: once the plant agrees with its model, after a known load has
// stopped, and after an oscillation that never grew.
constexpr double kAfterAgreement = 1, kAfterLoad = 2, kAfterRinging = 50;

bool may_drive_itself(const Powers& powers) {
  return powers.residual > kLeastResidual * powers.modelled &&
         powers.error > kLeastError * powers.modelled;
}

}  // namespace

Ladder::Ladder(const PredictiveCoefficients& coefficients, const SwingSettings& swings)
    : horizon_(coefficients.rungs[0].knobs.horizon), powers_(coefficients.design) {
  for (const Rung& rung : coefficients.rungs) {
    least_swings_.push_back(
        (swings.least_sizes / rung.gain_factor).cwiseMax(kSwingOverJitter * rung.jitter));
  }
}

void Ladder::judge(const SwingCounter& swings, const SwingCounter::Swing* swing,
                   const Limits& limits) {
  State& s = state_;
  s.steps += 1;
  if (swing != nullptr) {
    const Index j = swing->input;
    const double near = 0.02 * swing->size;
    s.is_saturated =
        (swing->low < limits.u_min[j] + near && swing->high > limits.u_max[j] - near) ||
        swing->size > 0.8 * swing->steps * limits.du_max[j];
    s.is_regular = swing->count >= kRegularSwings;
    s.swing_size = swing->size;
    s.swing_period = swing->period;
  }
  if (s.is_trying) {
    if (powers_.steps() < s.period * std::ceil(kShortestWindow / s.period)) return;
    review_trial(swings.is_swinging());
  } else if (swing != nullptr) {
    if (swing->count > 1 && powers_.steps() < kShortestWindow / 2 && !s.is_saturated) return;
    watch(*swing);
  } else {
    if (powers_.steps() < std::max(s.period, kShortestWindow) || swings.is_swinging()) return;
    if (s.rung > 0) climb();
    const bool is_load_due = s.load_size > 0 && s.steps > std::max(horizon_, 10 * s.period);
    if (is_load_due && powers_.in_two_windows().residual < kFaded * s.residual)
      s.load_size = s.retries = 0;
  }
  powers_.begin_window();
}

void Ladder::watch(const SwingCounter::Swing& swing) {
  State& s = state_;
  const bool is_urgent = s.is_saturated || swing.growth > kGrowingSwing;
  if (swing.count < (is_urgent ? kUrgentSwings : kSuspectSwings)) return;
  if (s.rung > 0 && swing.growth < kSustainedSwing) return;
  const Powers now = powers_.in_two_windows();
  const double harmless = std::max(powers_.of_noise(), s.is_saturated ? 0 : kHarmless);
  if (now.residual <= harmless || !may_drive_itself(now)) return;

  const bool is_load =
      s.load_size > 0 && (swing.size < s.load_size || now.residual < kLoadPowerMargin * s.residual);
  const double retry_time =
      kPeriodsBeforeRetry * std::max(s.period, horizon_ / 4) * std::pow(4, s.retries);
  if (is_load && s.steps < retry_time) return;
  s.steps = 0;
  if (!can_descend()) return;

  const bool is_like_last = swing.period < 1.5 * s.period && s.period < 1.5 * swing.period;
  s.retries = is_load || (s.load_size > 0 && is_like_last) ? s.retries + 1 : 0;
  s.has_climbed = s.has_climbed && is_like_last;
  s.is_unstable = is_urgent || s.has_climbed;
  s.period = swing.period;
  s.residual = now.residual;
  s.error = now.error;
  s.is_trying = true;
  s.first_rung = s.rung;
  s.load_size = 0;
  step_down();
}

void Ladder::review_trial(bool is_swinging) {
  State& s = state_;
  const Powers now = powers_.in_window();
  if (++s.windows == 1) {  // it still holds the answer to the moves on the rung above
    follow_growth(s.last_residual = now.residual);
    return;
  }
  const bool may_be_own = is_swinging && may_drive_itself(now);
  const bool is_growing =
      s.is_saturated || (s.is_regular && now.residual > kGrowing * s.last_residual);
  s.span_steps += powers_.steps();
  s.span_sum += powers_.steps() * now.residual;
  if (now.error < s.error && now.residual < kFaded * s.residual) {
    end_trial(true);
  } else if (may_be_own && is_growing) {
    s.is_unstable = true;
    can_descend() ? step_down() : end_trial(true);
  } else if (s.span_steps >= kSpan * horizon_) {
    review_span(now, may_be_own);
  }
}

/// A lightly damped plant rings on for long, so a load is known only by a residual that is steady.
void Ladder::review_span(const Powers& now, bool may_be_own) {
  State& s = state_;
  const double mean = std::exchange(s.span_sum, 0) / std::exchange(s.span_steps, 0);
  const double before = std::exchange(s.last_residual, mean);
  if (mean < kFading * before || (kFading * mean > before && s.spans++ == 0))
    return follow_growth(mean);
  if (now.error < s.error && mean < kChanged * s.residual) return end_trial(true);

  // A plant that is steep and then flat swings as far on every rung. But a load keeps its period.
  const bool is_steep = may_be_own && s.is_regular && now.error > kSteep * now.modelled &&
                        std::abs(s.swing_period - s.period) > 0.05 * s.period + 1;
  const bool is_retried = double(s.rung - s.first_rung) <= s.retries;
  const bool goes_on = (is_steep || is_retried) && can_descend() && now.error < kWorse * s.error;
  goes_on ? step_down() : end_trial(false);
}

/// The error to beat grows with the oscillation, since the rung above would have had that too.
void Ladder::follow_growth(double residual) {
  if (residual <= state_.residual) return;
  state_.error = std::min(state_.error * residual / state_.residual, 1e100);
  state_.residual = residual;
}

void Ladder::step_down() {
  State& s = state_;
  s.rung += 1;
  s.windows = s.spans = s.span_steps = s.span_sum = 0;
  s.load_size = std::max(s.load_size, kLoadSizeMargin * s.swing_size);
}

void Ladder::end_trial(bool was_own) {
  State& s = state_;
  if (was_own) {
    s.is_barred = s.is_unstable || (s.is_barred && s.first_rung > 0);
    s.patience = s.retries > 0 ? kAfterLoad : kAfterRinging;
    s.relapses += s.has_climbed;
    s.load_size = s.retries = 0;
  } else {
    s.rung = s.first_rung;
  }
  s.is_trying = s.has_climbed = false;
  s.steps = s.moved = s.missed = 0;
}

/// A plant at rest says nothing of its gain. So after a clear instability this waits until the
/// inputs have moved, and the plant has answered like the model. Each relapse asks for more.
void Ladder::climb() {
  State& s = state_;
  if (s.steps < horizon_) return;
  const Powers now = powers_.in_window();
  const double share = std::min(powers_.steps() / horizon_, 1.0) / 2;
  s.moved += share * (std::max(now.modelled, 1e-100) - s.moved);
  s.missed += share * (std::max(now.residual, powers_.of_noise()) - s.missed);
  const bool has_answered = now.modelled < 0.1 * s.moved;
  if (has_answered && s.missed < kAgreement * std::exp2(-2 * s.relapses) * s.moved) {
    s.is_barred = false;
    s.patience = kAfterAgreement;
  }
  if (s.is_barred ||
      s.steps < s.patience * std::max(horizon_, 8 * s.period) * std::exp2(s.relapses))
    return;
  s.rung -= 1;
  s.has_climbed = true;
  s.steps = 0;
}

void Ladder::take_over(const Ladder& other) {
  state_ = other.state_;
  restart();
  state_.first_rung = state_.rung = std::min(state_.rung, Index(least_swings_.size()) - 1);
}

void Ladder::restart() {
  if (state_.is_trying) end_trial(true);
  powers_.clear();
}

void Ladder::exchange(const Archive& archive) {
  State& s = state_;
  powers_.exchange(archive.part("powers"));
  archive.whole("rung", s.rung, Index(least_swings_.size()) - 1);
  archive.whole("first_rung", s.first_rung, Index(least_swings_.size()) - 1);
  for (const auto& [name, flag] : {std::pair("is_saturated", &s.is_saturated),
                                   {"is_regular", &s.is_regular},
                                   {"is_unstable", &s.is_unstable},
                                   {"is_trying", &s.is_trying},
                                   {"is_barred", &s.is_barred},
                                   {"has_climbed", &s.has_climbed}}) {
    archive.whole(name, *flag, true);
  }
  for (const auto& [name, value] : {std::pair("swing_size", &s.swing_size),
                                    {"swing_period", &s.swing_period},
                                    {"period", &s.period},
                                    {"residual", &s.residual},
                                    {"error", &s.error},
                                    {"windows", &s.windows},
                                    {"spans", &s.spans},
                                    {"span_steps", &s.span_steps},
                                    {"span_sum", &s.span_sum},
                                    {"last_residual", &s.last_residual},
                                    {"load_size", &s.load_size},
                                    {"retries", &s.retries},
                                    {"steps", &s.steps},
                                    {"patience", &s.patience},
                                    {"relapses", &s.relapses},
                                    {"moved", &s.moved},
                                    {"missed", &s.missed}}) {
    archive.number(name, *value, 0);
  }
}

}  // namespace gainloop
