#include "gainloop/tuning/predictive/ladder_tuning.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "gainloop/tuning/predictive/knob_search.hpp"

namespace gainloop {
namespace {

// The last rung has 2 to this power times the gain margin of the first. A large plant gets there in
// half as many rungs, since each may hold a solver.
constexpr Index kDoublings = 6;
constexpr double kLargeWork = 5e8, kWorkWorthAThread = 3e6;
// An integrator's loop needs phase to spare, since more dead time takes it away on every rung.
constexpr double kRungPeak = 2, kRungPeakIfSlow = 1.35;
// From the third rung on. The second only halves the moves, since a higher gain is the usual cause.
constexpr double kPeakFarFromFit = 2.5;
constexpr double kCalmStep = 1.5;
constexpr double kSafeAtResonance = 0.5;  // the loop's gain there, on the last rung
constexpr Index kMostSensorsTried = 12;
constexpr double kMarginWithoutSensor = 1.5;

struct Demands {
  double gain_margin, peak_sensitivity, gain_at_resonance;
};

/// Also sets the rung's jitter, and gives its gain margin.
bool meets(const PlantFamily& family, const LawResponse& law, Rung& rung, const Demands& demands,
           double& gain_margin, Workers& workers) {
  const LawFeedback feedback = family.holding(law);
  rung.jitter = family.jitter(feedback.from_residual);
  const Margins margins = family.margins(feedback);
  gain_margin = margins.gain;
  std::atomic<bool> is_met = margins.gain >= demands.gain_margin &&
                             margins.peak_sensitivity <= demands.peak_sensitivity &&
                             family.gain_at_moved_resonance(feedback) <= demands.gain_at_resonance;
  const auto check = [&](Index part) {
    const bool is_sound =
        !is_met || (part == 0 ? family.is_stable(feedback)
                              : (rung.gain_factor <= 2 ||
                                 family.peak_far_from_fit(feedback) <= kPeakFarFromFit) &&
                                    family.bears_gain(law, feedback, rung.gain_factor));
    if (!is_sound) is_met = false;
  };
  if (is_met && family.work() > kWorkWorthAThread) {
    workers.run(2, check);
  } else {
    check(1), check(0);
  }
  return is_met;
}

/// Smaller moves leave an integrator's loop too little phase, and slowing the plan and the observer
/// alike does not bring that back. A longer integral time does: the observer learns loads more
/// slowly by `factor`, and follows the readings almost as closely as before.
Knobs with_longer_integral_time(const Knobs& knobs, double factor) {
  // In a Kalman filter for a ramp, the gain on the slope is about agility / horizon. The square of
  // the gain on the level is twice that, plus the upsets' variance.
  const auto from_loads = [&](double agility) { return 2 * agility / knobs.horizon; };
  const double level_gain_squared =
      (knobs.agility * knobs.agility * knobs.upset_share + from_loads(knobs.agility)) /
      std::sqrt(factor);
  const double agility = knobs.agility / factor;
  return {knobs.move_time, agility,
          (level_gain_squared - from_loads(agility)) / (agility * agility), knobs.horizon};
}

/// Smaller moves cost least, and are the very cure for a gain that has grown. But a loop that
/// relies on its high gain then needs calmer knobs too. Calm enough knobs make any loop safe.
/// `law` and `gain_margin` come as those of the rung above, and leave as those of the result.
Rung rung_below(const PlantFamily& family, const Rung& above, double ratio, const Demands& demands,
                std::optional<LawResponse>& law, double& gain_margin, Workers& workers) {
  Rung rung = above;
  rung.gain_factor *= ratio;
  law->set_gain_factor(rung.gain_factor);
  for (double calm = kCalmStep;
       !meets(family, *law, rung, demands, gain_margin, workers) && calm < 1e6;
       calm *= std::max(kCalmStep, std::sqrt(calm))) {
    workers.checkpoint();
    const auto calmed = family.design().is_slow.any() ? with_longer_integral_time : slowed;
    rung = Rung(family.design(), calmed(above.knobs, calm), {}, rung.gain_factor);
    law.emplace(family.spectrum(), rung);
  }
  return rung;
}

}  // namespace

std::vector<Rung> tune_rungs(const PlantFamily& family, const Knobs& top, Workers& workers) {
  const Index stride = family.work() > kLargeWork ? 2 : 1;
  const double ratio = std::exp2(double(stride));
  std::vector<Rung> rungs{Rung(family.design(), top, {})};
  std::optional<LawResponse> law(std::in_place, family.spectrum(), rungs[0]);
  const LawFeedback feedback = family.holding(*law);
  rungs[0].jitter = family.jitter(feedback.from_residual);
  double gain_margin = family.margins(feedback).gain;  // of the last rung
  for (Index left = kDoublings - stride; left >= 0; left -= stride) {
    workers.reach(0.95 - 0.15 * double(left + stride) / kDoublings);
    const Demands demands{0.9 * ratio * std::clamp(gain_margin, 1.0, 1e6),
                          family.design().is_slow.any() ? kRungPeakIfSlow : kRungPeak,
                          kSafeAtResonance * std::exp2(double(left))};
    rungs.push_back(rung_below(family, rungs.back(), ratio, demands, law, gain_margin, workers));
  }
  return rungs;
}

/// Of many sensors, it tries those on which the observer relies most.
Vector rungs_without_sensor(const PlantFamily& family, const std::vector<Rung>& rungs,
                            Workers& workers) {
  const Vector& attention = rungs[0].filter.attention;
  Vector first_safe = Vector::Zero(attention.size());
  std::vector<Index> order(attention.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return attention[a] > attention[b]; });
  order.resize(order.size() > 1 ? std::min(attention.size(), kMostSensorsTried) : 0);
  const ModelSpectrum& spectrum = family.spectrum();
  for (std::size_t k = 0; k < rungs.size() && !order.empty(); ++k) {
    const auto plan = std::make_shared<PlanResponse>(spectrum, rungs[k].plan);
    workers.run(Index(order.size()), [&](Index tried) {
      const auto observer =
          std::make_shared<ObserverResponse>(spectrum, rungs[k].filter, order[tried]);
      const LawResponse law(spectrum, observer, plan, rungs[k].gain_factor);
      first_safe[order[tried]] +=
          !(family.margins(family.holding(law)).gain >= kMarginWithoutSensor);
    });
    const auto is_safe = [&](Index sensor) { return first_safe[sensor] == double(k); };
    order.erase(std::remove_if(order.begin(), order.end(), is_safe), order.end());
  }
  return first_safe;
}

}  // namespace gainloop
