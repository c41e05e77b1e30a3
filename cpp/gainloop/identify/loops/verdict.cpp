#include "gainloop/identify/loops/verdict.hpp"

#include "gainloop/data/moves.hpp"
#include "gainloop/identify/loops/control_law.hpp"
#include "gainloop/identify/loops/unexcited_loops.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop {
namespace {

// A loop shows the plant's range divided by about this much.
constexpr double kHighLoopGain = 10, kThermostatLoopGain = 50;
// Of a response, what rounding or a logger may leave in the inverse of a law. The latter holds for
// an input that does not linger as a controller's does.
constexpr double kLikeAnInverse = 0.25, kSameAsAnInverse = 0.02;
constexpr double kPlainLag = 3;    // samples; a logger may make less
constexpr double kPlainGain = 10;  // standard errors

auto response_of(const AnyFit& fit, Loop loop) {
  return fit.response.values.col(loop.output * fit.gain.cols() + loop.input);
}

/// The inverse of a P law has no dynamics from knot `first` on, and that of a PI law has no gain.
/// A wall's heat flux jumps to many times its gain too, but that gain is plainly not zero.
bool is_inverse(const AnyFit& fit, Loop loop, Index first, double tolerance) {
  const auto values = response_of(fit, loop);
  const auto later = values.tail(std::max<Index>(values.size() - first, 1));
  const double allowed = tolerance * values.cwiseAbs().maxCoeff();
  const auto [i, j] = loop;
  const bool has_gain =
      fit.noisy && std::abs(fit.gain(i, j)) > kPlainGain * fit.noisy->standard_error(i, j);
  return later.maxCoeff() - later.minCoeff() <= allowed ||
         (2 * std::abs(values[values.size() - 1]) <= allowed && !has_gain);
}

bool may_have_followed(const AnyFit& fit, const ControlLaw& law, bool input_wanders) {
  const Index first = fit.feedthrough ? 0 : 1;
  if (input_wanders && is_inverse(fit, {law.output, law.input}, first, kLikeAnInverse)) return true;
  const bool is_shown = law.is_conclusive || (input_wanders && law.is_exact);
  return fit.noisy ? is_shown || fit.noisy->causality.feedback : is_shown && fit.feedthrough;
}

/// A quick plant under a random binary input only looks as if it switched that input.
bool is_thermostat(const AnyFit& fit, Loop loop) {
  if (!fit.noisy) return fit.feedthrough;
  const Causality& link = fit.noisy->causality;
  const auto [i, j] = loop;
  return link.is_linked() || link.lingers ||
         !is_sharp(fit.gain(i, j), fit.noisy->standard_error(i, j));
}

}  // namespace

Verdict judge_loops(const Recording& data, const Survey& experiment, const Excitation& excitation,
                    Index disturbances, const AnyFit& fit, Workers& workers) {
  Eigen::ArrayXXd loop_gains = Eigen::ArrayXXd::Zero(data.outputs, data.inputs);
  // One smooth move and a plant's lagging answer obey some law, if they have no noise.
  const bool is_one_move = experiment.moves == 1 && fit.noisy && fit.noisy->assumes_rest &&
                           first_move(data.runs[0].u) > 1 &&
                           mean_delays(fit.response, data.input_spans()).minCoeff() > kPlainLag;
  for (const ControlLaw& law : find_control_laws(data, workers)) {
    if (!is_one_move && may_have_followed(fit, law, experiment.wandering[law.input])) {
      loop_gains(law.output, law.input) = kHighLoopGain;
    }
  }
  if (fit.noisy) {
    for (const auto [i, j] : find_unexcited_loops(data, *fit.noisy, workers)) {
      // Outputs foretell a periodic input without any loop.
      const bool is_periodic = excitation.tonal[j] || experiment.square_hold[j] > 0;
      if (j >= data.inputs - disturbances || is_periodic) continue;
      loop_gains(i, j) = experiment.wandering[j] ? kHighLoopGain : kThermostatLoopGain;
    }
  }
  for (Index j = 0; j < data.inputs; ++j) {
    const Index i = experiment.switched_by[j];
    if (i >= 0 && is_thermostat(fit, {i, j})) loop_gains(i, j) = kThermostatLoopGain;
  }

  const auto is_loop = loop_gains > 0;
  Verdict verdict{is_loop.rowwise().any(), is_loop.colwise().any().transpose(),
                  gain_units(data.spread, data.inputs).array() * loop_gains};
  // The other gains of such an output may be wrong by their own size.
  for (Index i = 0; i < data.outputs; ++i) {
    for (Index j = 0; verdict.outputs[i] && j < data.inputs; ++j) {
      verdict.error(i, j) = std::hypot(verdict.error(i, j), fit.gain(i, j));
    }
  }
  return verdict;
}

Verdict judge_inverses(const Recording& data, const Survey& experiment, const AnyFit& fit) {
  const Index m = data.inputs;
  Verdict verdict{Marks::Constant(data.outputs, false), Marks::Constant(m, false),
                  Matrix::Zero(data.outputs, m)};
  const Causality link = fit.noisy ? fit.noisy->causality : Causality{};
  const bool lingers = link.lingers && link.is_linked();
  if (!(fit.feedthrough || lingers) || experiment.has_switched_input()) return verdict;

  const Vector delays = mean_delays(fit.response, data.input_spans());
  // A logger may skew the channels by a row. Under plain feedback, allow for a sensor's lag too.
  const Index first = lingers ? 1 + link.feedback : 0;
  for (Index i = 0; i < data.outputs; ++i) {
    const Vector peaks = fit.response.values.middleCols(i * m, m).cwiseAbs().colwise().maxCoeff();
    Eigen::ArrayXd effects = peaks.cwiseProduct(data.input_spans());
    // Inputs that step with a set point stand in for it, if nothing lags.
    if (delays[i] < kPlainLag) effects *= experiment.wandering.cast<double>();
    Index j = 0;
    effects.maxCoeff(&j);
    verdict.outputs[i] =
        experiment.wandering[j] &&
        is_inverse(fit, {i, j}, first, lingers ? kLikeAnInverse : kSameAsAnInverse);
    if (verdict.outputs[i]) verdict.error.row(i) = kHighLoopGain * peaks;
  }
  return verdict;
}

}  // namespace gainloop
