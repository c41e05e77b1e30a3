#include "gainloop/identify/arx/windowed_fit.hpp"

#include <cmath>
#include <memory>

#include "gainloop/identify/arx/start.hpp"
#include "gainloop/identify/loops/feedback.hpp"
#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/random.hpp"
#include "gainloop/models/recursion.hpp"

namespace gainloop {
namespace {

constexpr std::size_t kAveragedLayouts = 10;
constexpr double kAiccScale = 8;  // flatter than the likelihood: AICc does not aim at the gain
// A long horizon can win by chance on a short log, and then gives a wild gain with a wide variance.
constexpr double kVariancePower = 3;

/// One output's equation under one layout, on the columns of the WindowGram.
struct Equation {
  Index output;
  const Layout* layout;
  double weight;
  bool is_best;

  Vector coefficients{};
  Matrix errors{};      // of the coefficients, one column a draw; only for the best layout
  Matrix covariance{};  // of the coefficients' sums by channel
};

/// Layouts over all outputs give the better gain even where one output's own past predicts it a
/// little better, because they see the slow modes through every sensor.
std::vector<const RankedLayout*> contenders(const std::vector<RankedLayout>& ranked,
                                            double samples) {
  std::vector<const RankedLayout*> joint, own;
  for (const RankedLayout& entry : ranked)
    (entry.layout.only_output ? own : joint).push_back(&entry);
  const bool is_joint = !joint.empty() && joint[0]->criterion < own[0]->criterion + 0.3 * samples;
  auto& chosen = is_joint ? joint : own;
  std::stable_sort(chosen.begin(), chosen.end(),
                   [](const auto* a, const auto* b) { return a->pooled < b->pooled; });
  chosen.resize(std::min(chosen.size(), kAveragedLayouts));
  return chosen;
}

std::vector<Equation> choose_equations(const std::vector<std::vector<RankedLayout>>& ranked,
                                       double samples) {
  std::vector<Equation> equations;
  for (std::size_t i = 0; i < ranked.size(); ++i) {
    const auto best = contenders(ranked[i], samples);
    for (const RankedLayout* entry : best) {
      const double weight = std::exp((best[0]->pooled - entry->pooled) / kAiccScale);
      if (weight < 1e-3) break;
      equations.push_back({static_cast<Index>(i), &entry->layout, weight, entry == best[0]});
    }
  }
  return equations;
}

/// The summed variance of the gain that one layout would give by itself.
double variance_alone(const NestedFit& fit, const Layout& layout, const Matrix& seen,
                      Index inputs) {
  const Index first = layout.only_output.value_or(0), terms = seen.rows();
  const Index count = layout.only_output ? 1 : seen.cols() - inputs;
  Matrix totals(count, seen.cols());
  Vector squares(count);
  for (Index i = 0; i < count; ++i) {
    totals.row(i) = seen.transpose() * fit.explained(first + i);
    squares[i] = fit.squares(first + i, terms);
  }
  const Matrix settle =
      inverse(Matrix::Identity(count, count) - totals.middleCols(inputs + first, count));
  const Matrix gain = settle * Matrix(totals.leftCols(inputs));
  const Matrix reach =
      seen.leftCols(inputs) + Matrix(seen.middleCols(inputs + first, count)) * gain;
  return settle.colwise().squaredNorm().dot(squares) * reach.squaredNorm();
}

/// Solves every equation that has this layout.
void solve(const WindowGram& gram, const Layout& layout, Index inputs, bool feedthrough,
           std::vector<Equation>& equations) {
  const Index outputs = gram.channels() - inputs;
  const std::vector<Term> terms = layout.terms(inputs, outputs, feedthrough);
  const auto count = static_cast<Index>(terms.size());
  const NestedFit fit(gram, terms, present_terms(inputs, outputs));
  Matrix by_channel = Matrix::Zero(count, gram.channels());
  for (Index k = 0; k < count; ++k) by_channel(k, terms[k].channel) = 1;
  const Matrix seen = fit.equations.whiten(by_channel), unseen = fit.equations.unseen(by_channel);

  const double alone = variance_alone(fit, layout, seen, inputs) / (gram.freedom() - double(count));

  for (Equation& equation : equations) {
    if (!(*equation.layout == layout)) continue;
    equation.weight /= std::pow(alone > 0 ? std::clamp(alone, 1e-50, 1e50) : 1e50, kVariancePower);
    const double noise = fit.squares(equation.output, count) / (gram.freedom() - double(count));
    equation.coefficients = gram.on_columns(terms, fit.coefficients(equation.output));
    equation.covariance = noise * seen.transpose() * seen + unseen.transpose() * unseen;
    if (!equation.is_best) continue;
    NormalSource random(0, static_cast<std::uint64_t>(equation.output));
    Vector white(count);
    equation.errors.resize(equation.coefficients.size(), kDraws);
    for (Index draw = 0; draw < kDraws; ++draw) {
      random.fill(white);
      equation.errors.col(draw) =
          gram.on_columns(terms, std::sqrt(noise) * fit.equations.colour(white));
    }
  }
}

Recursion recursion_of(const Matrix& columns, const std::vector<Index>& edges, Index inputs) {
  const Index past = columns.rows() - inputs - columns.cols();
  return {edges, columns.topRows(inputs).transpose(), columns.bottomRows(past).transpose()};
}

/// The gain's variance by the delta method. Column j of the gain is what the equations predict from
/// the constant past (e_j, G_j), and `settle` maps an error in that prediction to the gain.
Matrix gain_variance(const std::vector<Equation>& equations, const Matrix& columns,
                     const Recursion::FixedPoint& point, const WindowGram& gram) {
  const Index m = point.gain.cols(), p = point.gain.rows();
  Matrix rest(m + p, m);
  rest << Matrix::Identity(m, m), point.gain;
  const Matrix resting = rest.replicate(static_cast<Index>(gram.edges().size()), 1);
  Matrix deviation = Matrix::Zero(p, m);
  for (const Equation& equation : equations) {
    const Vector own = (equation.covariance * rest).cwiseProduct(rest).colwise().sum();
    const Vector apart =
        resting.transpose() * (equation.coefficients - columns.col(equation.output));
    deviation.row(equation.output) +=
        equation.weight * own.cwiseAbs().cwiseMax(apart.cwiseAbs2()).cwiseSqrt().transpose();
  }

  Matrix residuals = -columns;
  residuals.middleRows(m, p) += Matrix::Identity(p, p);
  Matrix correlation = residuals.transpose() * gram.matrix() * residuals;
  correlation.diagonal().array() += 1e-12 * gram.freedom();
  const Vector unit = correlation.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse();
  correlation = unit.asDiagonal() * correlation * unit.asDiagonal();

  Matrix variance(p, m);
  for (Index j = 0; j < m; ++j) {
    const Matrix reach = point.settle * deviation.col(j).asDiagonal();
    variance.col(j) = (reach * correlation).cwiseProduct(reach).rowwise().sum().cwiseAbs();
  }
  return variance;
}

Vector last_run_level(const WindowMoments& moments, const Matrix& columns, const Matrix& settle,
                      Index inputs) {
  Index run = moments.counts.size() - 1;
  while (moments.counts[run] == 0) --run;
  const Vector means = moments.sums.col(run) / moments.counts[run];
  return settle * (means.segment(inputs, columns.cols()) - columns.transpose() * means);
}

StepResponse finite_response(const WindowGram& gram, Index inputs, bool feedthrough) {
  const Index outputs = gram.channels() - inputs, knots = static_cast<Index>(gram.edges().size());
  std::vector<Term> terms;
  for (Index w = feedthrough ? 0 : 1; w < knots; ++w) {
    for (Index j = 0; j < inputs; ++j) terms.push_back({j, w, w + 1});
  }
  const NestedFit fit(gram, terms, present_terms(inputs, outputs));
  StepResponse response{gram.edges(), RowMatrix::Zero(knots, outputs * inputs), true};
  for (Index i = 0; i < outputs; ++i) {
    const Vector rises = fit.coefficients(i);
    response.values.block(feedthrough ? 0 : 1, i * inputs, rises.size() / inputs, inputs) =
        rises.reshaped<Eigen::RowMajor>(rises.size() / inputs, inputs);
  }
  for (Index w = 1; w < knots; ++w) response.values.row(w) += response.values.row(w - 1);
  return response;
}

void note_predictions(const std::vector<std::vector<RankedLayout>>& ranked, Index inputs,
                      double samples, WindowedFit& fit) {
  const auto describe = [&](const RankedLayout& best) {
    const auto terms =
        best.layout.terms(inputs, static_cast<Index>(ranked.size()), fit.causality.feedthrough);
    return WindowedFit::Prediction{best.squares / samples, static_cast<Index>(terms.size())};
  };
  for (const auto& list : ranked) {
    const auto is_own = [](const RankedLayout& entry) { return entry.layout.only_output; };
    fit.from_all.push_back(describe(list.front()));
    fit.from_own_past.push_back(describe(*std::find_if(list.begin(), list.end(), is_own)));
  }
}

}  // namespace

WindowedFit fit_windowed(const Recording& data, const NoisyOptions& options, Workers& workers) {
  const Index m = data.inputs, p = data.outputs;
  WindowedFit fit{};
  std::vector<Index> edges = finest_edges(data, options.lag);
  const Marks early = early_inputs(data, edges.back());
  fit.moves_early = early.any();
  if (options.assumes_rest) {
    fit.assumes_rest = true;
  } else if (fit.moves_early) {
    const Index unrest = end_of_unrest(data, early);
    fit.assumes_rest = unrest == 0;
    while (unrest > 0 && !options.lag && edges.size() > 2 && edges.back() >= unrest)
      edges.pop_back();
  } else {
    fit.assumes_rest = rests_before_its_steps(data);
  }

  // Compare the layouts on the same samples, then refit the best on every sample they can use.
  Index first = fit.judged_from = fit.assumes_rest ? 0 : edges.back();
  WindowMoments moments = WindowMoments::between(data, edges, first, data.longest_run(), workers);
  WindowGram gram(moments, edges);
  const bool fixed_lag = options.lag.has_value();
  auto ranked = rank_layouts(gram, m, false, fixed_lag, workers);
  fit.causality = judge_causality(gram, m, ranked);
  // The outputs also stand in for old inputs that the windows blur, and those foretell an input
  // that is held or swept. Granger's test allows for that.
  if (fit.causality.feedback) fit.causality.feedback = !follows_a_programme(data, workers);
  fit.causality.feedthrough = options.feedthrough.value_or(fit.causality.feedthrough);
  if (fit.causality.feedthrough) ranked = rank_layouts(gram, m, true, fixed_lag, workers);
  note_predictions(ranked, m, gram.freedom(), fit);

  std::vector<Equation> equations = choose_equations(ranked, gram.freedom());
  const auto horizon = [&](const Equation& equation) {
    return edges[equation.layout->cuts.back()];
  };
  std::stable_sort(equations.begin(), equations.end(),
                   [&](const auto& a, const auto& b) { return horizon(a) > horizon(b); });
  fit.lag = horizon(equations.front());
  const std::vector<Index> used_edges(edges.begin(),
                                      std::upper_bound(edges.begin(), edges.end(), fit.lag));
  const WindowGram with_full_past = gram;
  fit.finite_response = finite_response(gram, m, fit.causality.feedthrough);
  Matrix columns = Matrix::Zero(gram.matrix().rows(), p);
  std::vector<Matrix> errors(kDraws, columns);
  Vector total_weights = Vector::Zero(p);
  for (Equation& equation : equations) {
    workers.checkpoint();
    if (horizon(equation) < first) {
      moments += WindowMoments::between(data, used_edges, horizon(equation), first, workers);
      gram = WindowGram(moments, edges);
      first = horizon(equation);
    }
    if (equation.coefficients.size() == 0) {
      solve(gram, *equation.layout, m, fit.causality.feedthrough, equations);
    }
    total_weights[equation.output] += equation.weight;
  }
  for (Equation& equation : equations) {
    equation.weight /= total_weights[equation.output];
    columns.col(equation.output) += equation.weight * equation.coefficients;
    for (Index draw = 0; draw < equation.errors.cols(); ++draw) {
      errors[draw].col(equation.output) = equation.errors.col(draw);
    }
  }

  const auto point = recursion_of(columns, edges, m).fixed_point();
  const Matrix variance = gain_variance(equations, columns, point, with_full_past);
  const Vector level = last_run_level(moments, columns, point.settle, m);
  for (Index i = 0; i < p; ++i) fit.rows.push_back({point.gain.row(i), variance.row(i), level[i]});
  fit.steps = [columns, errors, edges, m](Index draw) -> StepSource {
    const auto steps = std::make_shared<RecursionSteps>(
        recursion_of(draw == 0 ? columns : columns + kNudge * errors[draw - 1], edges, m));
    return [steps]() -> const Matrix& { return steps->next(); };
  };
  return fit;
}

}  // namespace gainloop
