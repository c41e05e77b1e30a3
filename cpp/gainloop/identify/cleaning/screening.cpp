#include "gainloop/identify/cleaning/screening.hpp"

#include "gainloop/identify/requirements.hpp"

namespace gainloop::cleaning {
namespace {

constexpr int kRepairRounds = 3;
constexpr double kPlainlySharper = 3;  // times

/// None if too little is left.
std::optional<NoisyFit> fit_repaired(const Repaired& repaired, const NoisyOptions& options,
                                     Workers& workers) {
  if (repaired.runs.empty()) return std::nullopt;
  const Recording data(repaired.runs, workers);
  if (!has_enough_samples(data, 1, true) || still_channel(data)) return std::nullopt;
  return fit_noisy(data, options, workers);
}

Faults joined(Faults faults, const Faults& more) {
  faults.insert(faults.end(), more.begin(), more.end());
  return faults;
}

/// Finds input values that were logged but never applied. Removing them shrinks a standard error,
/// or lifts a gain that they had flattened out of its error. Removing a real move would do neither.
Faults find_input_dropouts(const Recording& raw, const Faults& known, const NoisyOptions& options,
                           Workers& workers) {
  const Faults suspects = find_input_outliers(raw, known, workers);
  if (suspects.empty()) return {};
  const auto fit_without = [&](const Faults& faults) {
    return fit_repaired(repair(raw, faults, nullptr, workers), options, workers);
  };
  const std::optional<NoisyFit> kept = fit_without(known);
  if (!kept) return {};
  const std::optional<NoisyFit> removed = fit_without(joined(known, suspects));
  if (!removed) return {};

  Faults dropouts;
  for (const Fault& suspect : suspects) {
    const Index j = suspect.channel;
    const Eigen::ArrayXd before = kept->standard_error.col(j),
                         after = removed->standard_error.col(j);
    const Eigen::ArrayXd was = (kept->gain.col(j).array().abs() / before).max(1);
    const Eigen::ArrayXd is = removed->gain.col(j).array().abs() / after;
    if ((kPlainlySharper * after < before || is > kPlainlySharper * was).any()) {
      dropouts.push_back(suspect);
    }
  }
  return dropouts;
}

bool agrees_with(const NoisyFit& fit, const Matrix& gain) {
  return ((fit.gain - gain).array().abs() < fit.standard_error.array()).all();
}

}  // namespace

Screening screen(const Recording& raw, const Survey& experiment, std::optional<bool> feedthrough,
                 Workers& workers) {
  const NoisyOptions options{std::nullopt, feedthrough};
  const Faults sentinels = find_sentinels(raw, workers);
  Screening result;
  result.faults = joined(sentinels, find_input_dropouts(raw, sentinels, options, workers));
  const auto refit = [&](const StepResponse* guide) {
    result.data = {};  // so that there is only ever one copy of the log
    result.data = repair(raw, result.faults, guide, workers);
    result.fit = fit_repaired(result.data, options, workers);
  };
  if (result.faults.empty()) {
    result.fit = fit_noisy(raw, options, workers);
  } else {
    refit(nullptr);
  }

  for (int round = 1; round < kRepairRounds && result.fit; ++round) {
    const StepResponse& response = result.fit->response;
    const Faults found = find_sensor_faults(raw, experiment, response, result.faults, workers);
    result.faults = joined(std::move(result.faults), found);
    if (result.faults.empty()) break;
    const Matrix earlier = result.fit->gain;
    refit(found.empty() ? &response : nullptr);  // a fit that a fault disturbed must not fill gaps
    if (result.fit && agrees_with(*result.fit, earlier)) break;
  }
  result.is_minor = are_minor_spikes(raw, result.faults);
  return result;
}

}  // namespace gainloop::cleaning
