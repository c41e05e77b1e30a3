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
constexpr double kWorse = 1.5;    // the error, to that before the trial
constexpr double kSteep = 2;      // the error, to the model's answer
constexpr double kNewTarget = 5;  // the square of a jump, to the error; it then explains the swing
constexpr double kAgreement = 0.06;  // the residual, to the model's answer

// Of an oscillation's residual to the background: that begins a trial, and that no load explains.
constexpr double kStandsOut = 20, kBeyondLoads = 100;
constexpr double kLeastBackground = kHarmless / kBeyondLoads;

// An oscillation that does not stand out is tried after so many swings and periods, or at once if a
// climb has brought it back. Each such trial comes four times later, and goes a rung deeper.
constexpr double kPersistentSwings = 10, kPeriodsBeforeRetry = 15, kMostRetries = 5;

// In horizons. Each relapse multiplies the wait before a climb.
constexpr double kPatienceWithLoads = 4, kPatience = 20, kRelapse = 8;
constexpr double kBackgroundMemory = 5, kClimbMemory = 40, kWorstMemory = 30;

bool may_drive_itself(const Powers& powers) {
  return powers.residual > kLeastResidual * powers.modelled &&
         powers.error > kLeastError * powers.modelled;
}

}  // namespace

Ladder::Ladder(const PredictiveCoefficients& coefficients, const SwingSettings& swings)
    : horizon_(coefficients.rungs[0].knobs.horizon),
      has_slow_output_(coefficients.design.is_slow.any()),
      powers_(coefficients.design, horizon_) {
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
    const bool is_saturated =
        (swing->low < limits.u_min[j] + near && swing->high > limits.u_max[j] - near) ||
        swing->size > 0.8 * swing->steps * limits.du_max[j];
    s.saturated_swings = is_saturated ? s.saturated_swings + 1 : 0;
    s.is_regular = swing->count >= kRegularSwings;
    s.swing_period = swing->period;
  }
  if (s.is_trying) {
    if (powers_.steps() < s.period * std::ceil(kShortestWindow / s.period)) return;
    review_trial(swings.count() > 0);
  } else {
    // While the inputs swing, a window is about half a period.
    const double longest =
        swings.count() > 1 ? kInfinity : std::max({s.period, kShortestWindow, horizon_ / 4});
    const double shortest = swing != nullptr && swing->count > 1 ? kShortestWindow / 2 : 0;
    if (powers_.steps() < (swing != nullptr ? shortest : longest)) return;
    if (swing != nullptr) watch(*swing);
    if (!s.is_trying) recover();
  }
  powers_.begin_window();
}

void Ladder::watch(const SwingCounter::Swing& swing) {
  State& s = state_;
  const bool is_violent = s.saturated_swings >= kRegularSwings;
  const bool is_urgent = s.saturated_swings > 0 || swing.growth > kGrowingSwing;
  if (swing.count < (is_urgent ? kUrgentSwings : kSuspectSwings)) return;
  if (s.rung > 0 && swing.growth < kSustainedSwing) return;
  const Powers now = powers_.in_two_windows();
  const double harmless = std::max(powers_.of_noise(), is_violent ? 0 : kHarmless);
  if (now.residual <= harmless || !may_drive_itself(now)) return;
  if (powers_.largest_jump() > kNewTarget * now.error) return;

  const bool is_like_last = swing.period < 1.5 * s.period && s.period < 1.5 * swing.period;
  const bool is_back = s.has_climbed && is_like_last;
  const bool stands_out = now.residual > kStandsOut * s.background;
  const double delays =
      s.saturated_swings >= kPersistentSwings ? std::min(s.retries, 1.0) : s.retries;
  const double retry_time =
      kPeriodsBeforeRetry * std::max(s.period, horizon_ / 4) * std::pow(4, delays);
  const bool is_due =
      (is_back && s.retries == 0) || (swing.count >= kPersistentSwings && s.steps >= retry_time);
  if (!(stands_out || is_due) || !can_descend()) return;

  s.retries = stands_out ? 0 : std::min(s.retries + 1, kMostRetries);
  const bool is_no_load =
      now.residual > kBeyondLoads * s.background || s.saturated_swings >= kPersistentSwings;
  s.has_climbed = is_back && is_no_load;
  s.is_unstable = is_urgent || s.has_climbed;
  s.is_violent = is_violent;
  s.period = swing.period;
  s.residual = now.residual;
  s.error = now.error;
  s.is_trying = true;
  s.first_rung = s.rung;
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
  const double earlier = has_slow_output_ ? s.residual : s.last_residual;
  const bool is_growing =
      s.saturated_swings > 1 || (s.is_regular && now.residual > kGrowing * earlier);
  s.span_steps += powers_.steps();
  s.span_sum += powers_.steps() * now.residual;
  if (now.error < s.error && now.residual < kFaded * s.residual) {
    end_trial(true);
  } else if (may_be_own && is_growing) {
    s.is_unstable = s.is_violent = true;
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
                        std::abs(s.swing_period - s.period) > 0.1 * s.period + 1;
  const bool is_retried = double(s.rung - s.first_rung) <= s.retries;
  const bool is_suspect =
      (is_steep || (s.is_violent && may_be_own)) && (!has_slow_output_ || s.saturated_swings > 0);
  const bool goes_on = (is_suspect || is_retried) && can_descend() && now.error < kWorse * s.error;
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
}

void Ladder::end_trial(bool was_own) {
  State& s = state_;
  if (was_own) {
    s.was_unstable = s.is_unstable || (s.was_unstable && s.first_rung > 0);
    s.worst = std::max(s.residual, s.first_rung > 0 ? s.worst : 0);
    s.agrees = false;
    s.moved = s.missed = 0;
    s.relapses += s.has_climbed;
  } else {
    s.rung = s.first_rung;
    s.background = std::max(s.background, s.last_residual);
  }
  s.is_trying = s.has_climbed = false;
  s.steps = 0;
}

/// A plant at rest says nothing of its gain. So after a clear instability it climbs only once the
/// plant has answered a move like the model. If loads keep the residual as large as it was, the
/// trial was misled, and it goes straight back.
void Ladder::recover() {
  State& s = state_;
  const double horizons = s.steps / std::max(horizon_, 8 * s.period);
  const Powers now = powers_.in_two_windows();
  const auto share = [&](double memory) { return std::min(powers_.steps() / memory, 0.5); };
  if (s.has_climbed && horizons > kClimbMemory) {
    s.relapses = std::max(s.relapses - 1, 0.0);
    s.has_climbed = false;
  }
  if (s.rung > 0 && s.steps < horizon_) return;  // the oscillation is still dying away

  // The background is a geometric mean, so that rare events count for little.
  const double since = s.rung > 0 ? s.steps - horizon_ + powers_.steps() : kInfinity;
  const double least = std::max(kLeastBackground, powers_.of_noise() / kStandsOut);
  const auto follow = [&](double& mean, double memory) {
    mean = std::max(mean, least);
    mean *=
        std::pow(std::max(now.residual, least) / mean, share(std::min(since, memory * horizon_)));
  };
  follow(s.background, kBackgroundMemory);
  follow(s.recent, 1);
  if (s.background * kBeyondLoads < s.residual) s.retries = 0;
  if (s.rung == 0) return;

  s.moved += share(horizon_) * (std::max(now.modelled, 1e-100) - s.moved);
  s.missed += share(horizon_) * (std::max(now.residual, powers_.of_noise() / 4) - s.missed);
  if (s.background > kHarmless) s.worst *= 1 - share(kWorstMemory * horizon_);
  const double backoff = std::pow(kRelapse, s.relapses);
  s.agrees |= s.missed < kAgreement / backoff * s.moved;
  const bool was_load = s.background * kBeyondLoads > s.worst && s.recent > kFading * s.background;
  if (was_load && s.steps > kPatienceWithLoads * backoff * horizon_) {
    s.rung = 0;
  } else if (horizons > (s.agrees ? 1 : s.was_unstable ? kInfinity : kPatience * backoff)) {
    s.rung -= 1;
  } else {
    return;
  }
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
  for (const auto& [name, flag] : {std::pair("is_regular", &s.is_regular),
                                   {"is_unstable", &s.is_unstable},
                                   {"is_trying", &s.is_trying},
                                   {"agrees", &s.agrees},
                                   {"was_unstable", &s.was_unstable},
                                   {"is_violent", &s.is_violent},
                                   {"has_climbed", &s.has_climbed}}) {
    archive.whole(name, *flag, true);
  }
  for (const auto& [name, value] : {std::pair("swing_period", &s.swing_period),
                                    {"period", &s.period},
                                    {"residual", &s.residual},
                                    {"error", &s.error},
                                    {"windows", &s.windows},
                                    {"spans", &s.spans},
                                    {"span_steps", &s.span_steps},
                                    {"span_sum", &s.span_sum},
                                    {"last_residual", &s.last_residual},
                                    {"retries", &s.retries},
                                    {"steps", &s.steps},
                                    {"background", &s.background},
                                    {"recent", &s.recent},
                                    {"worst", &s.worst},
                                    {"saturated_swings", &s.saturated_swings},
                                    {"relapses", &s.relapses},
                                    {"moved", &s.moved},
                                    {"missed", &s.missed}}) {
    archive.number(name, *value, 0);
  }
}

}  // namespace gainloop
