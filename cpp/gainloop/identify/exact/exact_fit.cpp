#include "gainloop/identify/exact/exact_fit.hpp"

#include <cmath>
#include <memory>

#include "gainloop/data/moves.hpp"
#include "gainloop/identify/exact/filtered_fit.hpp"
#include "gainloop/identify/exact/regression.hpp"
#include "gainloop/identify/loops/control_law.hpp"

namespace gainloop {
namespace {

using Outcome = ExactSearch::Outcome;

// Of a Regression's misfit.
constexpr double kPlainlyRounding = 8 * kEpsilon;
constexpr double kPossiblyRounding = 1e-12;  // hidden states may be far larger than the outputs
constexpr double kLargestUsefulError = 1e-4, kGoodEnoughError = 2e-11;  // of the gain
constexpr double kSameChange = 1e-10;                                   // of an output's magnitude
constexpr Index kLongestLag = 64, kMostSearchedColumns = 320;

/// A few windows are enough to detect noise, but a fit to them must be checked on all the others.
double misfit_of(const Recording& data, const Theorem& form, Workers& workers) {
  const Windows windows = Regression::windows(data, form);
  if (windows.count() == 0) return kInfinity;
  const RowMatrix rows = windows.sample(Regression::sample_size(form));
  const Regression sampled(form, rows, rows.rows());
  if (!(sampled.misfit() < kPossiblyRounding) || sampled.holds_everywhere(data, workers)) {
    return sampled.misfit();
  }
  return Regression(form, windows.factor(windows.count(), workers), windows.count()).misfit();
}

/// The constant that the recursion needs at the end of the last run that is long enough.
Vector last_constant(const Recording& data, const Recursion& recursion) {
  Index r = data.run_count() - 1;
  while (data.runs[r].u.samples <= recursion.windows()) --r;
  RowMatrix window(recursion.windows() + 1, data.channels());
  data.runs[r].read(data.runs[r].u.samples - window.rows(), window);
  window = window.colwise().reverse().eval() * data.spread.cwiseInverse().asDiagonal();
  const Eigen::Map<const Vector> newest_first(window.data(), window.size());
  return newest_first.segment(data.inputs, data.outputs) -
         recursion.direct * newest_first.head(data.inputs) -
         recursion.past * newest_first.tail(recursion.past.cols());
}

StepSource steps_of(const Recursion& recursion) {
  return [steps = std::make_shared<RecursionSteps>(recursion)]() -> const Matrix& {
    return steps->next();
  };
}

/// A form that every window obeys, and the gain that it gives, if any.
struct Candidate {
  Outcome outcome = Outcome::kNoExactFit;
  std::optional<Recursion> recursion{};
  std::optional<RoundedGain> rounded{};
  double error = kInfinity;
};

/// The gain is G = Y M. The recursion's fixed point is the same, but loses twice as many digits to
/// sensors that nearly repeat each other.
Candidate judge(const Recording& data, const Theorem& form, const Regression& regression,
                const RowMatrix& rows, Index count, Workers& workers) {
  if (!regression.holds_everywhere(data, workers)) return {};
  if (!regression.inputs_are_free()) return {Outcome::kNotExciting};
  const auto rounded = solve_demands(form.columns(rows), form.demands(), count);
  return {Outcome::kFound, regression.recursion(data), rounded,
          rounded ? rounded->relative_error(data) : kInfinity};
}

/// Any valid M gives the same gain, so some of the windows serve if the rest agree with them.
Candidate solve_plainly(const Recording& data, const Theorem& form, double tolerance,
                        Workers& workers) {
  const Windows windows = Regression::windows(data, form);
  const Index count = windows.count(), enough = Regression::sample_size(form);
  if (count == 0) return {};
  const RowMatrix rows = windows.sample(std::clamp<Index>(count / (32 * enough), 1, 16) * enough);
  const Regression sampled(form, rows, rows.rows());
  if (!(sampled.misfit() < tolerance)) return {};
  Candidate candidate = judge(data, form, sampled, rows, rows.rows(), workers);
  if (rows.rows() == count || candidate.error < kGoodEnoughError) return candidate;

  const RowMatrix factor = windows.factor(count, workers);
  const Regression whole(form, factor, count);
  if (!(whole.misfit() < tolerance)) return {};
  return judge(data, form, whole, factor, count, workers);
}

Index settling_samples(const Recording& data, const Recursion& recursion, Workers& workers) {
  const StepResponse rough = tabulate(steps_of(recursion), recursion.fixed_point().gain,
                                      recursion.windows(), data.longest_run(), workers);
  return rough.settles ? rough.times.back() : data.longest_run();
}

/// Whether the outputs plainly rest somewhere else than at the gain times the inputs.
bool shows_offset(const Recording& data, const FilteredFit& fit) {
  const Vector sizes = data.magnitude.tail(data.outputs);
  const Vector doubt = fit.offset_error + fit.rounded.error.rowwise().sum().cwiseProduct(sizes);
  return (fit.offset.cwiseAbs() - 100 * doubt - 1e-12 * sizes).maxCoeff() > 0;
}

Vector offset_of(const Recording& data, const Recursion& recursion, const FilteredFit* filtered) {
  const Index p = data.outputs;
  const Matrix settle = recursion.fixed_point().settle;
  Vector offset = (settle * last_constant(data, recursion)).cwiseProduct(data.spread.tail(p));
  const Vector rounding = kEpsilon * settle.rowwise().norm().cwiseProduct(data.magnitude.tail(p));
  for (Index i = 0; i < p && filtered; ++i) {
    if (!(rounding[i] < filtered->offset_error[i])) offset[i] = filtered->offset[i];
  }
  return offset;
}

ExactSearch attempt(const Recording& data, const Theorem& form, double tolerance,
                    Workers& workers) {
  const Candidate plain = solve_plainly(data, form, tolerance, workers);
  if (!plain.recursion) return {plain.outcome, {}};
  const Recursion& recursion = *plain.recursion;
  const bool is_precise = plain.error < kGoodEnoughError;
  const bool is_stable = is_precise && recursion.is_proven_stable();
  std::optional<FilteredFit> filtered;
  if (!is_stable) {
    filtered = fit_filtered(data, form, settling_samples(data, recursion, workers), workers);
  }
  const double filtered_error = filtered ? filtered->rounded.relative_error(data) : kInfinity;
  const bool is_filtered = filtered_error < plain.error;
  if (is_filtered && !form.differenced && shows_offset(data, *filtered)) {
    return {Outcome::kNoExactFit, {}};
  }
  const double error = is_filtered ? filtered_error : plain.error;
  if (!(error < kLargestUsefulError)) {
    const bool has_rest = recursion.fixed_point().settle.norm() < 1e8;
    return {has_rest ? Outcome::kNotExciting : Outcome::kNoSteadyState, {}};
  }

  const RoundedGain& rounded = is_filtered ? filtered->rounded : *plain.rounded;
  const Matrix units = gain_units(data.magnitude, data.inputs);
  ExactFit fit{rounded.gain.cwiseProduct(units),
               (rounded.error + kEpsilon * rounded.gain.cwiseAbs()).cwiseProduct(units),
               Vector::Zero(data.outputs),
               form,
               is_stable,
               filtered ? filtered->steps : std::vector<StepMaker>(),
               data.spread};
  fit.steps.insert(is_filtered ? fit.steps.end() : fit.steps.begin(),
                   [recursion] { return steps_of(recursion); });
  if (form.differenced) fit.offset = offset_of(data, recursion, is_filtered ? &*filtered : nullptr);
  return {Outcome::kFound, std::move(fit), error};
}

/// The shortest lag at which `form` fits to what may be rounding.
std::optional<Index> shortest_lag(const Recording& data, Theorem form, Workers& workers) {
  const Index by_samples = (data.samples() - 2 * form.inputs - 8) / (form.channels() + 1);
  const Index by_size = std::clamp(kMostSearchedColumns / form.channels(), Index{2}, kLongestLag);
  const Index longest = std::clamp(by_samples, Index{1}, by_size);
  const auto fits = [&](Index lag) {
    form.lag = lag;
    return misfit_of(data, form, workers) < kPossiblyRounding;
  };
  Index too_short = 0, enough = 1;
  while (!fits(enough)) {
    if (enough == longest) return std::nullopt;
    too_short = enough;
    enough = std::min(4 * enough, longest);
  }
  while (enough - too_short > 1) {
    const Index middle = (enough + too_short) / 2;
    (fits(middle) ? enough : too_short) = middle;
  }
  return enough;
}

/// Whether the readings move from the start, but so seldom by more than the fit's feedthrough that
/// its lag can match any values, noise included. A sensor that freezes gives such a log. So does a
/// P controller whose set point steps a few times.
bool has_few_surprises(const Recording& data, const ExactFit& fit) {
  const Index m = data.inputs, lag = fit.form.lag;
  const Matrix direct = fit.steps.front()()().cwiseProduct(gain_units(data.spread, m));
  Index early = 0, surprises = 0;
  for (const Run& run : data.runs) {
    for (Index k = 1; k < run.u.samples; ++k) {
      bool is_surprise = false;
      for (Index i = 0; i < data.outputs; ++i) {
        double change = run.y.at(k, i) - run.y.at(k - 1, i), rounding = 0;
        for (Index j = 0; j < m && fit.form.feedthrough; ++j) {
          const double answer = direct(i, j) * (run.u.at(k, j) - run.u.at(k - 1, j));
          change -= answer;
          if (answer != 0) rounding = kSameChange * data.magnitude[m + i];
        }
        is_surprise = is_surprise || std::abs(change) > rounding;
      }
      early += k <= lag && first_move(run.y.rows(k - 1, k + 1)) == 1;
      if ((surprises += is_surprise) > 2 * lag + 2) return false;
    }
  }
  return 2 * early > lag && data.samples() > 2 * surprises;
}

}  // namespace

bool ExactFit::may_be_a_law(const Recording& data, Workers& workers) const {
  constexpr double kNoGain = 1e-6;
  const Matrix least = kNoGain * gain_units(spread, form.inputs);
  const Index entries = (gain.array().abs() > least.array()).rowwise().count().minCoeff();
  return form.feedthrough ||
         (entries <= Index{form.differenced} && !find_control_laws(data, workers).empty());
}

StepResponse ExactFit::step_response(Workers& workers) const {
  const double work = double(form.constraints() * gain.size());
  const auto most_samples = static_cast<Index>(std::clamp(2e9 / work, 2e4, 4e6));
  const Matrix final_value = gain.cwiseQuotient(gain_units(spread, form.inputs));
  StepResponse response;
  for (auto make = steps.begin(); make != steps.end() && !response.settles; ++make) {
    response = tabulate((*make)(), final_value, form.lag, most_samples, workers);
  }
  restore_units(spread, form.inputs, response.values);
  return response;
}

ExactSearch find_exact_fit(const Recording& data, const ExactOptions& options, Workers& workers) {
  std::vector<Theorem> forms;
  for (const bool differenced : {false, true}) {
    for (const bool feedthrough : {false, true}) {
      if (options.differenced.value_or(differenced) == differenced &&
          options.feedthrough.value_or(feedthrough) == feedthrough) {
        forms.push_back(
            {data.inputs, data.outputs, options.lag.value_or(1), differenced, feedthrough});
      }
    }
  }
  ExactSearch result = attempt(data, forms.front(), kPlainlyRounding, workers);
  if (result.fit) return result;

  Theorem widest = forms.back();
  if (!options.lag) widest.lag = shortest_lag(data, widest, workers).value_or(1);
  // Accept a misfit as rounding error only when a longer lag no longer lowers it.
  double misfit = misfit_of(data, widest, workers);
  while (misfit > kPlainlyRounding && misfit < kPossiblyRounding) {
    Theorem longer = widest;
    ++longer.lag;
    const double lower = misfit_of(data, longer, workers);
    if (!(lower < misfit / 4)) break;
    if (options.lag) return {Outcome::kNoExactFit, {}};
    widest = longer;
    misfit = lower;
  }

  // A simpler form can pass by imitating a constant with a slow pole, and then loses digits.
  const double tolerance = std::min(8 * std::max(misfit, kPlainlyRounding), kPossiblyRounding);
  for (Theorem form : forms) {
    form.lag = widest.lag;
    if (result.fit && form.feedthrough != result.fit->form.feedthrough) continue;
    ExactSearch next = attempt(data, form, tolerance, workers);
    if (result.fit ? next.relative_error < result.relative_error / 100
                   : next.outcome != Outcome::kNoExactFit) {
      result = std::move(next);
    }
    if (result.relative_error < kGoodEnoughError) break;
  }
  if (result.fit && widest.lag > 1 && has_few_surprises(data, *result.fit)) {
    return {Outcome::kNoExactFit, {}};
  }
  return result;
}

}  // namespace gainloop
