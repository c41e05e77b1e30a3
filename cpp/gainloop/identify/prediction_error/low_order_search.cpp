#include "gainloop/identify/prediction_error/low_order_search.hpp"

#include <cmath>

#include "gainloop/identify/prediction_error/low_order_fit.hpp"
#include "gainloop/identify/prediction_error/noise_filter.hpp"
#include "gainloop/identify/prediction_error/timing.hpp"

namespace gainloop {
namespace {

constexpr Index kHighestOrder = 12, kMostParameters = 160;
constexpr Index kLeastSearchedSamples = 4096;
constexpr double kEnoughLooks = 40;  // time constants in a run
constexpr double kSharedNoise = 2;   // how much better all outputs together may predict one
constexpr int kSeekingPasses = 3, kDescendingPasses = 12;
constexpr double kCriterionScale = 6, kVariancePrice = 4;

/// Running means over 1, 1.8, 3.3, 10, 30, ... samples, out to a tenth of the run.
Vector noise_rates(double samples) {
  const double reach = std::log(std::max(samples / 10, 3.3) / 3.3);
  const Index slow =
      std::min<Index>(kMostNoiseRates - 3, static_cast<Index>(reach / std::log(3.0) + 0.5));
  Vector rates(3 + slow);
  for (Index k = 0; k < 3; ++k) rates[k] = std::pow(0.55, double(k));
  for (Index k = 1; k <= slow; ++k)
    rates[2 + k] = rates[2] * std::exp(-reach * double(k) / double(slow));
  return rates;
}

/// Raises the order of each seed model for as long as that pays, and keeps the best fit of each
/// order.
class Search {
 public:
  Search(const FitTarget& target, const Timing& timing, bool at_rest, double budget,
         Workers& workers)
      : target_(target), timing_(timing), at_rest_(at_rest), budget_(budget), workers_(workers) {}

  /// `goal` is the mean square that a fit must come near to be of use.
  std::vector<LowOrderFit> run(const std::vector<LowOrderModel>& seeds, double goal) {
    struct Line {
      LowOrderModel model;
      int failures = 0;                // orders in a row that did not pay
      std::vector<double> excesses{};  // log(mean square / goal), by order
    };
    std::vector<Line> lines;
    for (const LowOrderModel& seed : seeds) lines.push_back({seed});
    std::vector<LowOrderFit> fits;
    double best = kInfinity;
    for (Index order = 1; order <= kHighestOrder; ++order) {
      const double best_lower = best;
      for (Line& line : lines) {
        if (line.failures == 2 || budget_ < 0 || !has_room_to_grow(line.model)) continue;
        fits.push_back(raise_order(line.model));
        line.model = fits.back().model();
        best = std::min(best, fits.back().criterion());
        line.failures = fits.back().criterion() < best_lower ? 0 : line.failures + 1;
        line.excesses.push_back(std::log(fits.back().judged_mean_square() / goal));
        if (is_hopeless(line.excesses)) line.failures = 2;
      }
    }
    return fits;
  }

 private:
  /// Whether the goal is out of reach even if the fit improved twice as fast as over the last two
  /// orders.
  static bool is_hopeless(const std::vector<double>& excesses) {
    const auto order = static_cast<Index>(excesses.size());
    if (order < 4 || excesses.back() < 1) return false;
    return excesses.back() >
           (excesses[order - 3] - excesses.back()) * double(kHighestOrder - order);
  }

  bool has_room_to_grow(const LowOrderModel& model) const {
    const Recording& data = *target_.data;
    const Index states = (model.order() + 1) * model.filter_count();
    const Index shared = (model.order() + 3) * data.inputs + states + target_.noise_rates.size();
    const Index usable = data.samples() - data.run_count() * (target_.skipped + states + 1);
    return shared <= kMostParameters && 3 * shared < usable;
  }

  /// Adds one pole in two ways and keeps the better: a fast one, with all poles fitted again under
  /// white noise, or a slow one, starting from the model as it is.
  LowOrderFit raise_order(const LowOrderModel& lower) {
    const Vector times = lower.filter_count() > 1 ? timing_.time_constants
                                                  : Vector::Constant(1, timing_.time_constant);
    LowOrderModel fast = lower, slow = lower;
    fast.noise.resize(0);
    fast.add_poles(times / double(lower.order() + 1), !at_rest_);
    LowOrderFit sought(target_, fast, workers_);
    sought.seek_poles(kSeekingPasses);
    sought.descend(kDescendingPasses);
    sought.colour_noise(kDescendingPasses);
    budget_ -= sought.work();
    if (lower.order() == 0) return sought;

    slow.add_poles((6 * times).cwiseMin(double(target_.data->longest_run())), !at_rest_);
    LowOrderFit extended(target_, slow, workers_);
    extended.descend(kDescendingPasses);
    // Fitting a noise model is costly, so skip it if this fit is behind one with white noise.
    if (sought.model().noise.size() > 0 || extended.criterion() < sought.criterion())
      extended.colour_noise(kDescendingPasses);
    budget_ -= extended.work();
    return extended.criterion() < sought.criterion() - 1 ? extended : sought;
  }

  const FitTarget& target_;
  const Timing& timing_;
  bool at_rest_;
  double budget_;
  Workers& workers_;
};

/// Models of order 0: poles shared by the inputs, the same with dead time, and poles for each
/// input.
std::vector<LowOrderModel> seed_models(const Recording& data, const Timing& timing,
                                       bool feedthrough) {
  const Index m = data.inputs;
  const LowOrderModel plain{{PoleFilter{}}, Matrix(0, m), Vector::Zero(feedthrough ? m : 0),
                            Vector(),       Vector(),     Matrix::Zero(1, data.run_count())};
  std::vector<LowOrderModel> seeds{plain};
  if (timing.delays.maxCoeff() > 0) seeds.emplace_back(plain).delays = timing.delays;
  if (m > 1) seeds.emplace_back(LowOrderModel(seeds.back())).filters.resize(m);
  return seeds;
}

void sort_by_criterion(std::vector<LowOrderFit>& fits) {
  const auto is_broken = [](const LowOrderFit& fit) { return !std::isfinite(fit.criterion()); };
  fits.erase(std::remove_if(fits.begin(), fits.end(), is_broken), fits.end());
  std::stable_sort(fits.begin(), fits.end(),
                   [](const auto& a, const auto& b) { return a.criterion() < b.criterion(); });
}

Index samples_to_skip(const Vector& delays) {
  return delays.size() > 0 ? static_cast<Index>(std::ceil(delays.maxCoeff())) : 0;
}

/// Takes the leading fits to the samples that the search left out: all of them if it used only a
/// part, else those at the start that no delay turned out to need.
std::vector<LowOrderFit> extend(const std::vector<LowOrderFit>& fits, const FitTarget& searched,
                                Workers& workers) {
  FitTarget whole = searched;
  whole.most_samples = searched.data->samples();
  const bool is_longer = whole.most_samples > searched.most_samples;
  if (!is_longer)
    whole.skipped = std::min(searched.skipped, samples_to_skip(fits.front().model().delays));
  if (!is_longer && 100 * (searched.skipped - whole.skipped) < searched.data->longest_run())
    return fits;

  std::vector<LowOrderFit> extended;
  for (const LowOrderFit& fit : fits) {
    // More samples can only call for more parameters.
    if (is_longer && !extended.empty() && fit.model().order() <= fits.front().model().order())
      continue;
    extended.emplace_back(whole, fit.model(), workers);
    const bool has_new_starts = whole.skipped != searched.skipped || whole.data->run_count() > 1;
    if (has_new_starts) extended.back().solve_weights();
    extended.back().descend(is_longer ? 3 : kDescendingPasses);
    if (!is_longer || extended.size() == 1 || extended.front().model().noise.size() > 0) {
      extended.back().colour_noise(is_longer ? 3 : kDescendingPasses);
    }
    if (extended.size() == (is_longer ? 2 : 6)) break;
  }
  return extended;
}

/// In samples * log(mean square).
double excess_over(const LowOrderFit& fit, const WindowedFit::Prediction& rival) {
  return fit.judged_samples() * std::log(fit.judged_mean_square() / rival.mean_square);
}

/// How plainly the order is too low, from 0 to 1. If it is high enough, each further parameter of
/// the rival gains about 1 by chance. If not, the small variance comes of dynamics that are left
/// out.
double underfit(const LowOrderFit& fit, const WindowedFit::Prediction& rival) {
  if (fit.model().noise.size() == 0) return 0;  // only a noise model can hide them
  const double further = std::max(double(rival.parameters) - fit.parameters(), 1.0);
  return std::clamp((excess_over(fit, rival) / further - 1) / 10, 0.0, 1.0);
}

bool predicts_as_well(const LowOrderFit& fit, const WindowedFit::Prediction& rival,
                      const RowEstimate& rivals_row) {
  // A noise model that is a little off does the gain no harm, least of all beside a vague rival.
  const double vagueness = std::sqrt(rivals_row.variance.sum()) / rivals_row.gain.norm();
  const double share = fit.model().noise.size() > 0 ? std::clamp(vagueness, 0.01, 0.3) : 0;
  const double slack = 10 + share * fit.judged_samples();
  return excess_over(fit, rival) <
         2 * (double(rival.parameters) - fit.parameters()) + fit.start_parameters() + slack;
}

}  // namespace

std::optional<Refinement> refine(const Recording& data, Index output, const WindowedFit& windowed,
                                 const StepResponse& response, Workers& workers) {
  const double longest = double(data.longest_run());
  const Timing timing = find_timing(data, output, windowed, response);
  const double delay = timing.delays.maxCoeff();
  const Index skipped = windowed.assumes_rest ? 0 : samples_to_skip(1.25 * timing.delays);
  FitTarget target{
      &data, output, skipped, windowed.judged_from, data.samples(), noise_rates(longest)};

  // The structure is chosen on a part that is long beside the plant's dynamics.
  const double enough =
      std::max(double(kLeastSearchedSamples), 40 * (timing.time_constant + delay));
  if (2 * enough < double(data.samples())) target.most_samples = static_cast<Index>(enough);
  if (target.most_samples <= 2 * target.judged_from) target.judged_from = 0;

  const double budget = 4e9 / double(data.outputs) + 2e4 * double(target.most_samples);
  // If the other outputs predict this one far better, its residual holds missed dynamics rather
  // than noise. Under feedback, even noise that only they reveal would bias a fit of this output.
  const WindowedFit::Prediction& alone = windowed.from_own_past[output];
  WindowedFit::Prediction together = windowed.from_all[output];
  const double goal = std::min(alone.mean_square, kSharedNoise * together.mean_square);
  if (!windowed.causality.feedback) together.mean_square *= kSharedNoise;

  auto fits = Search(target, timing, windowed.assumes_rest, budget, workers)
                  .run(seed_models(data, timing, windowed.causality.feedthrough), goal);
  sort_by_criterion(fits);
  if (fits.empty()) return std::nullopt;
  target.judged_from = windowed.judged_from;
  fits = extend(fits, target, workers);
  sort_by_criterion(fits);

  const RowEstimate& rough = windowed.rows[output];
  if (fits.empty() || !predicts_as_well(fits.front(), together, rough)) return std::nullopt;
  if (!windowed.causality.feedback && !predicts_as_well(fits.front(), alone, rough))
    return std::nullopt;

  // Average the models, with less weight for those with a large variance: a slow mode that the log
  // barely shows can ruin the gain.
  std::vector<RowEstimate> rows;
  std::vector<double> weights;
  for (const LowOrderFit& fit : fits) {
    rows.push_back(fit.estimate());
    const double looseness =
        std::max(rows.back().variance.sum() / rows.front().variance.sum(), 1e-300);
    const double score =
        fit.criterion() - fits.front().criterion() + kVariancePrice * std::log(looseness);
    weights.push_back(std::exp(-score / kCriterionScale) /
                      std::max(1.0, std::pow(looseness, 0.25)));
  }
  const auto best = std::max_element(weights.begin(), weights.end()) - weights.begin();
  RowEstimate row = average(rows, weights);
  // Widen the variance if the runs last few time constants: the order is then often too low.
  const double looks = double(data.samples()) / (timing.time_constant * double(data.run_count()));
  const double caution = windowed.assumes_rest ? 1 : 1 + std::pow(kEnoughLooks / looks, 2);
  row.variance *= caution;
  if (!row.variance.allFinite()) return std::nullopt;
  // After a rest, the windowed variance is too vague to stand in: a few steps hardly fix its terms.
  const double too_low = windowed.assumes_rest ? 0 : underfit(fits[best], alone);
  return Refinement{std::move(row), fits[best].steps(), rows[best].gain, caution, too_low};
}

}  // namespace gainloop
