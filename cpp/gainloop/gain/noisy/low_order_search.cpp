#include "gainloop/gain/noisy/low_order_search.hpp"

#include <cmath>

#include "gainloop/gain/noisy/low_order_fit.hpp"

namespace gainloop {
namespace {

constexpr Index kHighestOrder = 12, kMostParameters = 160;
constexpr Index kLeastSearchedSamples = 8192;
constexpr int kSeekingPasses = 3, kDescendingPasses = 12;
constexpr double kCriterionScale = 4;

/// Rough times of one output, in samples, read off the windowed step response.
struct Timing {
  double time_constant;
  Vector delays;
};

Timing read_timing(const StepResponse& response, const RowEstimate& row, Index output,
                   double longest) {
  const Index m = row.gain.size();
  Timing timing{0, Vector::Zero(m)};
  double total = 0;
  for (Index j = 0; j < m; ++j) {
    Index knots = 1;
    while (knots < response.values.rows() && double(response.times[knots - 1]) < longest) ++knots;
    const Vector size = (response.values.col(output * m + j).head(knots).array() -
                         response.values(0, output * m + j))
                            .abs();
    const double peak = size.maxCoeff();
    const auto reaches = [&](double share) {
      Index k = 1;
      while (k + 1 < knots && size[k] < share * peak) ++k;
      const double part = (share * peak - size[k - 1]) / (size[k] - size[k - 1]);
      return double(response.times[k - 1]) +
             part * double(response.times[k] - response.times[k - 1]);
    };
    if (knots < 2 || !(peak > 0)) continue;
    // A first-order lag passes 20% after 0.223 time constants and 63% after one.
    const double lag = (reaches(0.632) - reaches(0.2)) / 0.777;
    if (peak * peak > 16 * row.variance[j])
      timing.delays[j] = std::floor(reaches(0.2) - 0.223 * lag + 0.25);
    timing.time_constant += peak * peak * lag;
    total += peak * peak;
  }
  timing.time_constant = std::clamp(total > 0 ? timing.time_constant / total : 0, 1.0, longest / 2);
  timing.delays = timing.delays.cwiseMax(0).cwiseMin(longest / 4);
  return timing;
}

/// Running means over 1, 3, 9, ... samples, out to a tenth of the run.
Vector noise_rates(double samples) {
  const double reach = std::log(std::max(samples / 10, 1.0));
  const Index count = std::min<Index>(8, 1 + static_cast<Index>(reach / std::log(3.0)));
  return count == 1 ? Vector::Ones(1) : Vector(Vector::LinSpaced(count, 0, -reach).array().exp());
}

/// The best fit of each order, with and without dead time, for as long as orders pay.
class Search {
 public:
  Search(const FitTarget& target, const Timing& timing, bool at_rest, double budget,
         Workers& workers)
      : target_(target), timing_(timing), at_rest_(at_rest), budget_(budget), workers_(workers) {}

  std::vector<LowOrderFit> run(const std::vector<LowOrderModel>& seeds) {
    struct Line {
      LowOrderModel model;
      double best = kInfinity;
      int failures = 0;
    };
    std::vector<Line> lines;
    for (const LowOrderModel& seed : seeds) lines.push_back({seed});
    std::vector<LowOrderFit> fits;
    for (Index order = 1; order <= kHighestOrder && has_room_for(order); ++order) {
      for (Line& line : lines) {
        if (line.failures == 2 || budget_ < 0) continue;
        fits.push_back(raise_order(line.model));
        line.model = fits.back().model();
        line.failures = fits.back().criterion() < line.best ? 0 : line.failures + 1;
        line.best = std::min(line.best, fits.back().criterion());
      }
    }
    return fits;
  }

 private:
  bool has_room_for(Index order) const {
    const Recording& data = *target_.data;
    const Index shared = (order + 2) * (data.inputs + 1) + target_.noise_rates.size();
    const Index usable = data.samples() - data.run_count() * (target_.skipped + order + 1);
    return shared <= kMostParameters && 3 * shared < usable;
  }

  /// Tries a fast pole sought afresh under white noise, and a slow one added to the model as it is.
  LowOrderFit raise_order(const LowOrderModel& lower) {
    LowOrderModel fast = lower, slow = lower;
    fast.noise.resize(0);
    fast.add_pole(timing_.time_constant / double(lower.order() + 1), !at_rest_);
    LowOrderFit sought(target_, fast, workers_);
    sought.seek_poles(kSeekingPasses);
    finish(sought);
    if (lower.order() == 0) return sought;

    slow.add_pole(std::min(6 * timing_.time_constant, double(target_.data->longest_run())),
                  !at_rest_);
    LowOrderFit extended(target_, slow, workers_);
    finish(extended);
    return extended.criterion() < sought.criterion() - 1 ? extended : sought;
  }

  void finish(LowOrderFit& fit) {
    fit.descend(kDescendingPasses);
    fit.colour_noise(kDescendingPasses);
    budget_ -= fit.work();
  }

  const FitTarget& target_;
  const Timing& timing_;
  bool at_rest_;
  double budget_;
  Workers& workers_;
};

void sort_by_criterion(std::vector<LowOrderFit>& fits) {
  const auto is_broken = [](const LowOrderFit& fit) { return !std::isfinite(fit.criterion()); };
  fits.erase(std::remove_if(fits.begin(), fits.end(), is_broken), fits.end());
  std::stable_sort(fits.begin(), fits.end(),
                   [](const auto& a, const auto& b) { return a.criterion() < b.criterion(); });
}

/// Takes the best fit to a part of the recording, and the best richer one, to all of it.
std::vector<LowOrderFit> extend(const std::vector<LowOrderFit>& fits, const FitTarget& target,
                                Workers& workers) {
  std::vector<LowOrderFit> extended;
  for (const LowOrderFit& fit : fits) {
    if (!extended.empty() && fit.model().order() <= fits.front().model().order()) continue;
    extended.emplace_back(target, fit.model(), workers);
    if (target.data->run_count() > 1) extended.back().solve_weights();
    extended.back().descend(3);
    extended.back().colour_noise(3);
    if (extended.size() == 2) break;
  }
  return extended;
}

bool predicts_as_well(const LowOrderFit& fit, const WindowedFit::Prediction& rival) {
  const double excess =
      fit.judged_samples() * std::log(fit.judged_mean_square() / rival.mean_square);
  return excess < 2 * (double(rival.parameters) - fit.parameters()) + 10;
}

}  // namespace

std::optional<Refinement> refine(const Recording& data, Index output, const WindowedFit& windowed,
                                 const StepResponse& response, Workers& workers) {
  const Index m = data.inputs;
  const double longest = double(data.longest_run());
  const Timing timing = read_timing(response, windowed.rows[output], output, longest);
  const double delay = timing.delays.maxCoeff();
  const auto skipped = static_cast<Index>(windowed.assumes_rest ? 0 : std::ceil(1.25 * delay));
  const FitTarget whole{
      &data, output, skipped, windowed.judged_from, data.samples(), noise_rates(longest)};

  // The structure is chosen on a part that is long beside the plant's dynamics.
  FitTarget part = whole;
  const double enough =
      std::max(double(kLeastSearchedSamples), 100 * (timing.time_constant + delay));
  if (2 * enough < double(data.samples())) part.most_samples = static_cast<Index>(enough);

  std::vector<LowOrderModel> seeds{{Matrix(), Vector(), Matrix(0, m),
                                    Vector::Zero(windowed.causality.feedthrough ? m : 0), Vector(),
                                    Vector(), Matrix::Zero(1, data.run_count())}};
  if (delay > 0) {
    seeds.push_back(seeds.front());
    seeds.back().delays = timing.delays;
  }
  const double budget = 4e9 / double(data.outputs) + 2e4 * double(part.most_samples);
  auto fits = Search(part, timing, windowed.assumes_rest, budget, workers).run(seeds);
  sort_by_criterion(fits);
  if (part.most_samples < whole.most_samples) fits = extend(fits, whole, workers);
  sort_by_criterion(fits);

  // Under feedback, noise that only other outputs reveal would bias a fit of this one alone.
  const auto& rival =
      (windowed.causality.feedback ? windowed.from_all : windowed.from_own_past)[output];
  if (fits.empty() || !predicts_as_well(fits.front(), rival)) return std::nullopt;

  std::vector<RowEstimate> rows;
  std::vector<double> weights;
  for (const LowOrderFit& fit : fits) {
    const double support = std::exp((fits.front().criterion() - fit.criterion()) / kCriterionScale);
    if (support < 1e-3) break;
    rows.push_back(fit.estimate());
    weights.push_back(support *
                      std::min(1.0, rows.front().variance.sum() / rows.back().variance.sum()));
  }
  RowEstimate row = average(rows, weights);
  if (!row.variance.allFinite()) return std::nullopt;
  return Refinement{std::move(row), fits.front().steps(), rows.front().gain};
}

}  // namespace gainloop
