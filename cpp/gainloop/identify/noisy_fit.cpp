#include "gainloop/identify/noisy_fit.hpp"

#include <cmath>

#include "gainloop/identify/arx/start.hpp"
#include "gainloop/identify/prediction_error/low_order_search.hpp"

namespace gainloop {
namespace {

constexpr double kRunaway = 1.5;      // times the finite response; blur and noise give less
constexpr double kLevelledOff = 0.2;  // of a response, in its second half; a ramp has 0.5
constexpr Index kDrawParts = 2;       // each takes a thread, and a table of the response
constexpr double kVague = 0.25;       // an error that says little, as a share of an output's moves

using Refinements = std::vector<std::optional<Refinement>>;

/// The weight of the low-order fit against the windowed one. Both saw the same noise, so the more
/// precise one gets nearly all. The factor corrects the windowed variance, which tends to be too
/// high, against the low-order one, which tends to be too low.
double share_of(const RowEstimate& refined, const RowEstimate& windowed) {
  const double ratio = 1.5 * refined.variance.cwiseQuotient(windowed.variance).mean();
  return std::isfinite(ratio) ? 1 / (1 + ratio * ratio) : 0;
}

RowEstimate blend(const RowEstimate& refined, const RowEstimate& windowed, double share) {
  if (share > 0.999) return refined;
  RowEstimate row = average({refined, windowed}, {share, 1 - share});
  row.variance *= 1 - share * (1 - share);  // their errors are about half correlated
  return row;
}

/// Moves the estimate towards a low-order fit that has the larger variance, and widens its error.
/// Such a fit has usually found a slow mode that the windows are too short to see, so the windowed
/// variance is too small. The shift fades when the low-order variance is many times larger.
void heed_slow_modes(const Refinement& refined, const RowEstimate& windowed, double share,
                     RowEstimate& row) {
  const double wildness = refined.row.variance.cwiseQuotient(windowed.variance).mean() / 30;
  if (!std::isfinite(wildness)) return;
  const double more = 0.6 * (1 - share) / (refined.caution * (1 + wildness * wildness));
  row.gain += more * (refined.row.gain - row.gain);
  row.level += more * (refined.row.level - row.level);
  row.variance =
      row.variance.cwiseMax((refined.row.variance / refined.caution).cwiseMin(36 * row.variance));
}

/// A model whose order is too low leaves dynamics out, and so seems precise. Its variance moves
/// towards the windowed one, which assumes no order, but not towards one that says nothing.
void allow_for_underfit(const Refinement& refined, const RowEstimate& windowed, RowEstimate& row) {
  const Vector goal = windowed.variance.cwiseMin(kVague * kVague);
  row.variance += refined.underfit * (goal - row.variance).cwiseMax(0);
}

/// The largest magnitude in one output's columns of a response.
double peak_of(const Eigen::Ref<const RowMatrix>& values, Index output, Index inputs) {
  return values.middleCols(output * inputs, inputs).cwiseAbs().maxCoeff();
}

/// Whether an output's windowed response runs away although its finite response levels off. Wide
/// windows blur a long dead time, and the fit can make up for that with a pole that the plant
/// lacks. The dead time and the lag cannot be read from such a response.
bool has_false_pole(const StepResponse& windowed, const StepResponse& finite, Index output,
                    Index inputs) {
  Index half = finite.values.rows() - 1;
  while (2 * finite.times[half] > finite.times.back()) --half;
  const RowMatrix late = finite.values.bottomRows(1) - finite.values.row(half);
  const double size = peak_of(finite.values, output, inputs);
  return peak_of(windowed.values, output, inputs) > kRunaway * size &&
         peak_of(late, output, inputs) < kLevelledOff * size;
}

/// The windowed response, with the rows of refined outputs replaced.
StepSource combined_steps(const WindowedFit& windowed, const Refinements& refinements, Index draw) {
  std::vector<StepSource> rows;
  StepSource all;
  for (const auto& refinement : refinements) {
    rows.push_back(refinement ? refinement->steps(draw) : StepSource());
    if (!refinement && !all) all = windowed.steps(draw);
  }
  Matrix response(static_cast<Index>(rows.size()), windowed.rows[0].gain.size());
  return [rows, all, response]() mutable -> const Matrix& {
    if (all) response = all();
    for (Index i = 0; i < response.rows(); ++i) {
      if (rows[i]) response.row(i) = rows[i]();
    }
    return response;
  };
}

/// Sets the step response's errors, from fits with perturbed parameters. They are computed up to
/// sample `reach` and held constant after it.
void set_response_errors(const WindowedFit& windowed, const Refinements& refinements, Index reach,
                         NoisyFit& fit, Workers& workers) {
  std::vector<Index> times = fit.response.times;
  while (times.size() > 2 && times[times.size() - 2] > reach) times.pop_back();
  times.back() = std::min(times.back(), std::max(reach, times[times.size() - 2] + 1));
  const RowMatrix centre = sample_at(combined_steps(windowed, refinements, 0), times, workers);
  const Index last = centre.rows() - 1;
  std::vector<RowMatrix> squares(kDrawParts, RowMatrix::Zero(centre.rows(), centre.cols()));
  std::vector<RowMatrix> products = squares;
  workers.run(kDrawParts, [&](Index part) {
    for (Index draw = 1 + part; draw <= kDraws; draw += kDrawParts) {
      const RowMatrix away =
          sample_at(combined_steps(windowed, refinements, draw), times, workers) - centre;
      squares[part] += away.cwiseAbs2();
      products[part] += away * away.row(last).asDiagonal();
    }
  });
  for (Index part = 1; part < kDrawParts; ++part) {
    squares[0] += squares[part];
    products[0] += products[part];
  }

  const double unit = 1 / (kNudge * std::sqrt(double(kDraws)));
  fit.response_error = fit.response_error_with_gain = fit.response.values;
  for (Index k = 0; k < fit.response.values.rows(); ++k) {
    for (Index entry = 0; entry < centre.cols(); ++entry) {
      const Index row = std::min(k, last);
      const double at_end = std::sqrt(squares[0](last, entry));
      fit.response_error(k, entry) = unit * std::sqrt(squares[0](row, entry));
      fit.response_error_with_gain(k, entry) =
          at_end > 0 ? unit * products[0](row, entry) / at_end : 0;
    }
  }
}

/// Corrects the step response and its error to end at the gain and its error. They differ because
/// the response is the best model's and the gain an average over models. The correction is spread
/// over time in proportion to how far each entry has moved.
void end_at_gain(NoisyFit& fit) {
  const Index m = fit.gain.cols(), last = fit.response.values.rows() - 1;
  for (Index entry = 0; entry < fit.gain.size(); ++entry) {
    auto values = fit.response.values.col(entry), errors = fit.response_error.col(entry);
    Vector progress = Vector::Zero(last + 1);
    for (Index k = 1; k <= last; ++k) {
      progress[k] = progress[k - 1] + std::abs(values[k] - values[k - 1]) + 1e-300;
    }
    progress /= progress[last];
    values += (fit.gain(entry / m, entry % m) - values[last]) * progress;
    const double missing = fit.standard_error(entry / m, entry % m) - errors[last];
    auto with_gain = fit.response_error_with_gain.col(entry);
    if (missing >= 0) {
      errors += missing * progress;
      with_gain += missing * progress;
    } else {  // taking it away could leave no error at all on the way
      const Eigen::ArrayXd share = 1 + missing / errors[last] * progress.array();
      errors.array() *= share;
      with_gain.array() *= share;
    }
  }
}

/// By entry, the largest response of its output, between channels divided by their spread. The
/// result is in the entry's own units.
Vector response_sizes(const Recording& data, const NoisyFit& fit) {
  const RowMatrix units = gain_units(data.spread, data.inputs);
  Vector sizes = fit.response.values.cwiseAbs().colwise().maxCoeff();
  for (Index i = 0; i < data.outputs; ++i) {
    auto own = sizes.segment(i * data.inputs, data.inputs);
    own = own.cwiseQuotient(units.row(i).transpose()).maxCoeff() * units.row(i).transpose();
  }
  return sizes;
}

/// Whether the log shows the gain but not the way there, as a slow ramp does.
bool is_shape_unseen(const Recording& data, const NoisyFit& fit) {
  const Eigen::ArrayXd largest = fit.response_error.colwise().maxCoeff();
  const Eigen::ArrayXd at_end = fit.response_error.row(fit.response_error.rows() - 1);
  return (largest > kVague * response_sizes(data, fit).array() && kVague * largest > at_end).any();
}

/// A step at the start of a run shows the response only to a fit that assumes rest before it.
/// Takes that fit's response if its gain agrees. The gain itself does not need the assumption.
void take_shape_from_rest(const Recording& data, NoisyFit& fit, Workers& workers) {
  NoisyFit resting = fit_noisy(data, {std::nullopt, fit.causality.feedthrough, true}, workers);
  const auto gap = (resting.gain - fit.gain).reshaped<Eigen::RowMajor>().array().abs();
  const bool agrees = (gap < kVague * response_sizes(data, fit).array()).all();
  if (!agrees || !resting.response.settles || is_shape_unseen(data, resting)) return;
  fit.response = std::move(resting.response);
  fit.response_error = std::move(resting.response_error);
  fit.response_error_with_gain = std::move(resting.response_error_with_gain);
  end_at_gain(fit);
}

/// The errors come from a linearisation, which has no bound where the log says nothing. A response
/// is not taken to stray further than its own size allows.
void bound_response_errors(const Recording& data, NoisyFit& fit) {
  const Vector sizes = response_sizes(data, fit);
  for (Index entry = 0; entry < sizes.size(); ++entry) {
    auto errors = fit.response_error.col(entry);
    const double most = std::max(2 * kVague * sizes[entry], errors[errors.size() - 1]);
    for (Index k = 0; k < errors.size(); ++k) {
      if (!(errors[k] > most)) continue;
      fit.response_error_with_gain(k, entry) *= most / errors[k];
      errors[k] = most;
    }
  }
}

}  // namespace

NoisyFit fit_noisy(const Recording& data, const NoisyOptions& options, Workers& workers) {
  const Index m = data.inputs, p = data.outputs;
  const Index most_samples = std::clamp<Index>(30 * data.longest_run(), 20'000, 4'000'000);
  const WindowedFit windowed = fit_windowed(data, options, workers);
  Matrix final_value(p, m);
  for (Index i = 0; i < p; ++i) final_value.row(i) = windowed.rows[i].gain;

  Refinements refinements(p);
  if (!options.lag) {
    const StepResponse rough =
        tabulate(windowed.steps(0), final_value, windowed.lag, data.longest_run(), workers);
    const StepResponse& finite = windowed.finite_response;
    workers.run(p, [&](Index i) {
      refinements[i] =
          refine(data, i, windowed, has_false_pole(rough, finite, i, m) ? finite : rough, workers);
    });
  }

  NoisyFit fit{Matrix(p, m),
               Matrix(p, m),
               Vector(p),
               {},
               {},
               {},
               windowed.lag,
               windowed.causality,
               windowed.moves_early,
               windowed.assumes_rest};
  for (Index i = 0; i < p; ++i) {
    RowEstimate row = windowed.rows[i];
    if (refinements[i]) {  // a gap that chance cannot explain is the windows' bias
      const RowEstimate& other = refinements[i]->row;
      row.variance +=
          ((other.gain - row.gain).cwiseAbs2() - 4 * (other.variance + row.variance)).cwiseMax(0);
    }
    const double share = refinements[i] ? share_of(refinements[i]->row, row) : 0;
    if (share > 0) row = blend(refinements[i]->row, row, share);
    if (share > 0) {
      heed_slow_modes(*refinements[i], windowed.rows[i], share, row);
      allow_for_underfit(*refinements[i], windowed.rows[i], row);
    }
    if (share > 0.3) {
      final_value.row(i) = refinements[i]->final_value;
    } else {
      refinements[i].reset();
    }
    fit.gain.row(i) = row.gain;
    fit.standard_error.row(i) = row.variance.cwiseSqrt();
    fit.offset[i] = row.level;
  }

  fit.response = tabulate(combined_steps(windowed, refinements, 0), final_value,
                          std::max<Index>(windowed.lag, 16), most_samples, workers);
  set_response_errors(windowed, refinements, data.longest_run(), fit, workers);
  if (fit.response.settles) end_at_gain(fit);

  const Matrix units = gain_units(data.spread, m);
  const Vector centre = data.centre(data.run_count() - 1);
  fit.gain.array() *= units.array();
  fit.standard_error.array() *= units.array();
  fit.offset =
      fit.offset.cwiseProduct(data.spread.tail(p)) + centre.tail(p) - fit.gain * centre.head(m);
  restore_units(data.spread, m, fit.response.values);
  restore_units(data.spread, m, fit.response_error);
  restore_units(data.spread, m, fit.response_error_with_gain);
  if (fit.response.settles && is_shape_unseen(data, fit)) {
    if (!options.lag && !fit.assumes_rest && steps_early(data, windowed.judged_from)) {
      take_shape_from_rest(data, fit, workers);
    }
    bound_response_errors(data, fit);
  }
  return fit;
}

}  // namespace gainloop
