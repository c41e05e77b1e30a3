#include "gainloop/gain/exact_fit.hpp"

#include <cmath>

#include "gainloop/base/least_squares.hpp"
#include "gainloop/data/windows.hpp"
#include "gainloop/gain/theorem.hpp"

namespace gainloop {
namespace {

using Outcome = ExactSearch::Outcome;

// A misfit is a residual over the size of the terms that make it up.
constexpr double kPlainlyRounding = 8 * kEpsilon;
constexpr double kPossiblyRounding = 1e-12;  // hidden states may be far larger than the outputs
constexpr double kLargestUsefulError = 1e-5, kGoodEnoughError = 2e-12;  // of the gain
constexpr Index kLongestLag = 64, kMostSearchedColumns = 320;

/// One candidate: where the regressors, y[k] and the first unused input lie in a window.
struct Form {
  Index inputs, outputs, lag;
  bool differenced, feedthrough;

  Index channels() const { return inputs + outputs; }
  Index regressors() const { return lag * channels() + (feedthrough ? inputs : 0); }
  Index target() const { return lag * channels() + inputs; }
  Index next_input() const { return (lag + feedthrough) * channels(); }
  Index width() const { return std::max(target() + outputs, next_input() + inputs); }
  Index sample_size() const { return 3 * regressors() / 2 + inputs + 16; }
  Theorem theorem() const { return {inputs, outputs, lag, differenced, feedthrough}; }
};

double negligible_length(Index windows) { return 4 * kEpsilon * std::sqrt(double(windows)); }

/// Least squares of y[k] and of the next input on the regressors.
struct Regression {
  /// `rows` are windows, or a factor of `count` of them.
  Regression(const Form& form, const Matrix& rows, Index count)
      : solver(rows.leftCols(form.regressors()), negligible_length(count)),
        spare(count - solver.rank()) {
    Matrix targets(rows.rows(), form.channels());
    targets << rows.middleCols(form.target(), form.outputs),
        rows.middleCols(form.next_input(), form.inputs);
    const auto fit = solver.fit(targets);
    const Matrix leftover = fit.leftover / std::sqrt(double(std::max<Index>(spare, 1)));
    theta = fit.coefficients.leftCols(form.outputs);
    noise = leftover.leftCols(form.outputs).colwise().norm();
    terms = (1 + theta.colwise().squaredNorm().array()).sqrt();
    surprise = leftover.rightCols(form.inputs);
    misfit = spare >= form.inputs + 4 ? noise.cwiseQuotient(terms).maxCoeff() : kInfinity;
  }

  /// An exact fit is proof only if the inputs were free. Where the window also foretells an
  /// input, as with a few pure tones, it would foretell the outputs of any plant.
  bool inputs_are_free() const {
    return LeastSquares(surprise, 1e4 * std::max(misfit, kEpsilon)).rank() == surprise.cols();
  }

  LeastSquares solver;
  Index spare;
  Matrix theta, surprise;
  Vector noise, terms;
  double misfit;
};

bool holds_everywhere(const Recording& data, const Form& form, const Regression& regression,
                      Workers& workers) {
  const Windows windows(data, form.target() + form.outputs, form.differenced, !form.feedthrough);
  const Eigen::RowVectorXd allowed = 100 * std::max(regression.misfit, kEpsilon) * regression.terms;
  const Index count = windows.count();
  const Index parts = Workers::parts(double(count * regression.theta.size()), 1);
  std::atomic<bool> holds{true};
  workers.run(parts, [&](Index part) {
    RowMatrix residual;
    Eigen::RowVectorXd worst = 0 * allowed;
    windows.scan(count * part / parts, count * (part + 1) / parts, workers, [&](const auto& block) {
      if (!holds) return;
      residual = block.rightCols(form.outputs);
      residual.noalias() -= block.leftCols(form.regressors()) * regression.theta;
      for (Index k = 0; k < residual.rows(); ++k)
        worst = worst.cwiseMax(residual.row(k).cwiseAbs());
      if ((worst - allowed).maxCoeff() > 0) holds = false;
    });
  });
  return holds;
}

/// Noise shows in any few windows, but a fit to a few must be held against the rest.
double misfit_of(const Recording& data, const Form& form, Workers& workers) {
  const Windows windows(data, form.width(), form.differenced, false);
  if (windows.count() == 0) return kInfinity;
  const Matrix rows = windows.sample(form.sample_size());
  const Regression sampled(form, rows, rows.rows());
  if (!(sampled.misfit < kPossiblyRounding) || holds_everywhere(data, form, sampled, workers)) {
    return sampled.misfit;
  }
  return Regression(form, windows.factor(windows.count(), workers), windows.count()).misfit;
}

/// The regression as a recursion between channels multiplied by `stretch`.
Recursion as_recursion(const Form& form, const Matrix& theta, const Vector& stretch) {
  const Index m = form.inputs, p = form.outputs, c = form.channels();
  const Matrix units = stretch.tail(p) * stretch.cwiseInverse().transpose();
  Recursion recursion{{0}, Matrix::Zero(p, m), Matrix(p, form.lag * c)};
  for (Index w = 0; w < form.lag; ++w) {
    recursion.edges.push_back(w + 1);
    recursion.past.middleCols(w * c, c) =
        theta.middleRows((form.lag - 1 - w) * c, c).transpose().cwiseProduct(units);
  }
  if (form.feedthrough) {
    recursion.direct = theta.bottomRows(m).transpose().cwiseProduct(units.leftCols(m));
  }
  return recursion;
}

/// The constant that the recursion needs at the end of the last run that is long enough.
Vector last_constant(const Recording& data, const Form& form, const Recursion& recursion) {
  Index r = data.run_count() - 1;
  while (data.runs[r].u.samples <= form.lag) --r;
  RowMatrix window(form.lag + 1, form.channels());
  data.runs[r].read(data.runs[r].u.samples - window.rows(), window);
  window = window.colwise().reverse().eval() * data.spread.cwiseInverse().asDiagonal();
  const Eigen::Map<const Vector> newest_first(window.data(), window.size());
  return newest_first.segment(form.inputs, form.outputs) -
         recursion.direct * newest_first.head(form.inputs) -
         recursion.past * newest_first.tail(recursion.past.cols());
}

struct GainAndError {
  Matrix gain, error;
};

/// G = Y M, between channels divided by their magnitude. The recursion's fixed point is the same
/// gain, but loses twice as many digits to sensors that nearly repeat each other.
std::optional<GainAndError> solve_theorem(const Theorem& theorem, const RowMatrix& rows,
                                          Index count) {
  RowMatrix columns(rows.rows(), theorem.constraints() + theorem.outputs);
  for (Index k = 0; k < rows.rows(); ++k) theorem.arrange(&rows(k, 0), &columns(k, 0));
  const LeastSquares equations(columns.leftCols(theorem.constraints()), negligible_length(count));
  const Matrix demands = theorem.demands();
  const auto M = equations.combine(demands);
  if (!(M.unreachable.maxCoeff() < 1e-6)) return std::nullopt;
  const auto fit = equations.fit(columns.rightCols(theorem.outputs));
  const Vector noise = fit.leftover.colwise().norm() / std::sqrt(double(count - equations.rank()));
  return GainAndError{fit.coefficients.transpose() * demands,
                      noise.cwiseMax(kEpsilon) * M.weights.colwise().norm()};
}

ExactSearch conclude(const Recording& data, const Form& form, const Matrix& rows,
                     const Regression& regression, Workers& workers) {
  if (!holds_everywhere(data, form, regression, workers)) return {Outcome::kNoExactFit, {}};
  if (!regression.inputs_are_free()) return {Outcome::kNotExciting, {}};
  const Index m = form.inputs, p = form.outputs;
  const auto units = [&](const Vector& sizes) -> Matrix {
    return sizes.tail(p) * sizes.head(m).cwiseInverse().transpose();
  };
  Recursion recursion =
      as_recursion(form, regression.theta, data.magnitude.cwiseQuotient(data.spread));
  const Matrix settle = recursion.fixed_point().settle;
  const auto failure = settle.norm() < 1e8 ? Outcome::kNotExciting : Outcome::kNoSteadyState;
  const auto solution =
      solve_theorem(form.theorem(), rows, regression.spare + regression.solver.rank());
  if (!solution) return {failure, {}};

  const Matrix gain = solution->gain.cwiseProduct(units(data.magnitude));
  const Matrix error =
      solution->error.cwiseProduct(units(data.magnitude)) + kEpsilon * gain.cwiseAbs();
  const double size = std::max(1.0, gain.cwiseQuotient(units(data.spread)).norm());
  const double relative_error = error.cwiseQuotient(units(data.spread)).norm() / size;
  if (!(relative_error < kLargestUsefulError)) return {failure, {}};

  Vector offset = Vector::Zero(p);
  if (form.differenced) {
    offset = (settle * last_constant(data, form, recursion)).cwiseProduct(data.spread.tail(p));
  }
  return {Outcome::kFound,
          ExactFit{gain, error, offset, form.lag, form.differenced, form.feedthrough,
                   std::move(recursion), data.spread},
          relative_error};
}

/// Any valid M gives the same gain, so some of the windows serve if the rest agree with them.
ExactSearch attempt(const Recording& data, const Form& form, double tolerance, Workers& workers) {
  const Windows windows(data, form.width(), form.differenced, false);
  if (windows.count() == 0) return {Outcome::kNoExactFit, {}};
  const Index share = std::clamp<Index>(windows.count() / (32 * form.sample_size()), 1, 16);
  const Matrix rows = windows.sample(share * form.sample_size());
  const Regression sampled(form, rows, rows.rows());
  if (!(sampled.misfit < tolerance)) return {Outcome::kNoExactFit, {}};
  ExactSearch result = conclude(data, form, rows, sampled, workers);
  if (rows.rows() == windows.count() || result.relative_error < kGoodEnoughError) return result;

  const Matrix factor = windows.factor(windows.count(), workers);
  const Regression whole(form, factor, windows.count());
  if (!(whole.misfit < tolerance)) return {Outcome::kNoExactFit, {}};
  return conclude(data, form, factor, whole, workers);
}

/// The shortest lag at which `form` fits to what may be rounding.
std::optional<Index> shortest_lag(const Recording& data, Form form, Workers& workers) {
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

}  // namespace

StepResponse ExactFit::step_response(Workers& workers) const {
  RecursionSteps steps(recursion);
  const double work = double(recursion.past.size() * recursion.inputs());
  const auto most_samples = static_cast<Index>(std::clamp(2e9 / work, 2e4, 4e6));
  StepResponse response = tabulate([&]() -> const Matrix& { return steps.next(); },
                                   recursion.fixed_point().gain, lag, most_samples, workers);
  restore_units(spread, recursion.inputs(), response.values);
  return response;
}

ExactSearch find_exact_fit(const Recording& data, const ExactOptions& options, Workers& workers) {
  std::vector<Form> forms;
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

  Form widest = forms.back();
  if (!options.lag) {
    const auto lag = shortest_lag(data, widest, workers);
    widest.lag = lag.value_or(1);
  }
  // A misfit is rounding only once a longer lag no longer lowers it.
  double misfit = misfit_of(data, widest, workers);
  while (misfit > kPlainlyRounding && misfit < kPossiblyRounding) {
    Form longer = widest;
    ++longer.lag;
    const double lower = misfit_of(data, longer, workers);
    if (!(lower < misfit / 4)) break;
    if (options.lag) return {Outcome::kNoExactFit, {}};
    widest = longer;
    misfit = lower;
  }

  const double tolerance = std::min(8 * std::max(misfit, kPlainlyRounding), kPossiblyRounding);
  for (Form form : forms) {
    form.lag = widest.lag;
    ExactSearch next = attempt(data, form, tolerance, workers);
    if (next.fit) return next;
    if (next.outcome != Outcome::kNoExactFit) result = next;
  }
  return result;
}

}  // namespace gainloop
