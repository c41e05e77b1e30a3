#include "gainloop/tuning/predictive/plant_family.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>

#include "gainloop/linalg/random.hpp"
#include "gainloop/models/plausible.hpp"
#include "gainloop/tuning/first_response.hpp"

namespace gainloop {
namespace {

using Member = PlantFamily::Member;

// Factors that the tuning allows for at the least.
constexpr double kGainError = 1.4, kTimeError = 1.25;
constexpr double kMostGainError = 2;  // past this, the ladder takes over
// With twice the gain, or with this factor on time, the loop may ring but must not run away.
constexpr double kQuickDay = 0.55, kBadDayWeight = 0.1, kBadDayPeak = 50;
constexpr double kGainMargin = 2.2;
constexpr double kFittedPeak = 2;
constexpr double kFamilyPeak = 4;
constexpr double kPenalty = 4;  // the power of an excess that multiplies the score
// Less doubt lies well inside the factors above. A plausible response may have a sign that no
// tuning can serve, so its penalty has a bound.
constexpr double kLeastDoubt = 0.1, kMostPenalty = 2;
// Times the inputs' jitter. A target that swings further would often be cut off by a limit.
constexpr double kTargetJitter = 6;
constexpr double kHighestPeak = 10;  // of an unseen resonance, times the gain
// The loop gain that the first rung may have at such a peak. It may well not be there, and the
// fifth rung would be safe if it is.
constexpr double kUnseenGainOnTop = 16;

constexpr Index kMostEvents = 3;
// Beside a load.
constexpr double kUpsetSize = 0.12;
constexpr double kTargetSize = 0.4;
constexpr double kMoveSize = 0.07;  // in its place, where the outputs have only prices and limits
constexpr double kScoredHorizons = 3;
constexpr double kQuietHorizons = 2;  // of noise alone, for each set of events
// Of the other members' errors to the fitted plant's.
constexpr double kLeastErrorRatio = 0.8;

std::vector<Member> members_for(double doubt, Index inputs) {
  const double high = std::clamp(1 + doubt, kGainError, kMostGainError);
  const double stretch = std::clamp(1 + doubt / 2, kTimeError, 2.0), half = std::sqrt(stretch);
  std::vector<Member> members{
      {1, 1, 0, 1, kFittedPeak},           {high, 1, 0, 1, kFamilyPeak},
      {1, 1 / stretch, 0, 1, kFamilyPeak}, {1, stretch, 0, 1, kFamilyPeak},
      {1 / high, 1, 0, 1, kFamilyPeak},    {2, 1, 0, kBadDayWeight, kBadDayPeak},
      {1, kQuickDay, 0, 0, kBadDayPeak},   {1.15 * high, 1, 1, 0, kInfinity}};
  // Between the stretches that are scored, a dead time can shift a fast mode by half a turn.
  for (const double each : {stretch, 1 / stretch, half, 1 / half}) {
    members.push_back({1.3, each, 0, 0, kInfinity});
  }
  if (inputs > 1) members.push_back({1, 1, 0, 0, kFamilyPeak, 1.2});
  return members;
}

/// Two standard errors to either side of the `fitted` one. The entries err independently.
std::vector<FrequencyResponse> plausible_responses(Dynamics dynamics,
                                                   const FrequencyResponse& fitted,
                                                   const Vector& w) {
  std::vector<FrequencyResponse> responses;
  NormalSource random(0, 1);
  for (RowMatrix& deviation : deviations_of(dynamics)) {
    if (!deviation.allFinite()) continue;
    for (auto entry : deviation.colwise()) entry *= std::copysign(2.0, random.next());
    dynamics.values = std::move(deviation);
    const FrequencyResponse change = dynamics.loop_response(w);
    responses.push_back(fitted + change);
    responses.push_back(fitted - change);
  }
  return responses;
}

bool is_same_feedback(const Matrix& one, const Matrix& other) {
  return ((one - other).array().abs() <= 1e-6 * other.array().abs()).all();
}

/// The responses are large and short-lived, and glibc would give their memory back to the system
/// each time. It stops that for blocks as large as one that it has seen freed.
void keep_freed_memory() {
  void* const volatile block = std::malloc(std::size_t{30} << 20);
  std::free(block);
}

/// Each input alone, or a few moves of all at once if there are many.
Matrix events_for(const Vector& sizes) {
  const Index m = sizes.size();
  if (m <= kMostEvents) return sizes.asDiagonal();
  NormalSource random(0, 0);
  Matrix signs(m, kMostEvents);
  for (double& sign : signs.reshaped())
    sign = std::copysign(1 / std::sqrt(double(m)), random.next());
  return sizes.asDiagonal() * signs;
}

}  // namespace

PlantFamily::PlantFamily(const Model& model, const Problem& problem, const PredictiveDesign& design,
                         double horizon, double doubt)
    : design_(design),
      horizon_(horizon),
      target_size_(problem.output_cost.curvature().full().any() ? kTargetSize : kMoveSize),
      members_(members_for(doubt, model.inputs())),
      far_members_{{1, 0.5, 0, 0, 0},
                   {1, 0.7, 0, 0, 0},
                   {1, 1.8, 0, 0, 0},
                   {1, 1, model.dynamics->mean_delays(model.input_spans).minCoeff() / 10, 0, 0}},
      spectrum_(
          design.model,
          loop_frequencies(detailed_dynamics(model), model.gain.size() > 16 ? 1 : 1.5, problem),
          problem, holding_feedback(model, problem, design, horizon)),
      events_(events_for(design.input_sizes)),
      upsets_(design.first_gain * events_),
      errors_(spectrum_.frequencies, kScoredHorizons * (horizon + 2 * sensor_lag(problem))),
      most_jitter_(most_jitter(model, problem)),
      bandwidths_(trapezoid_weights(spectrum_.frequencies) / kHalfTurn),
      weights_(design.weight.diagonal().cwiseSqrt()),
      noise_(design.noise) {
  // A reading that is held has its noise at low frequencies.
  if (problem.reading_times) noise_.array() *= problem.reading_times->periods.array().max(1).sqrt();
  const Vector& w = spectrum_.frequencies;
  const Dynamics& dynamics = *model.dynamics;
  std::vector<Member> all = members_;
  all.insert(all.end(), far_members_.begin(), far_members_.end());
  for (const Member& member : all) {
    const auto is_same = [&](const auto& known) { return known.first == member.stretch; };
    if (std::any_of(stretched_.begin(), stretched_.end(), is_same)) continue;
    stretched_.emplace_back(member.stretch, loop_response(model, w, member.stretch));
  }
  if (doubt > kLeastDoubt) plausible_ = plausible_responses(dynamics, stretched_[0].second, w);
  if (work() > 3e6) keep_freed_memory();
  const Matrix metric = target_metric(model, problem, design.noise, horizon);
  const TargetFeedback held = holding_feedback(model, problem, design, horizon);
  for (const TargetFeedback& each : constrained_feedbacks(design, problem, metric)) {
    if (!each.from_inputs.any() && is_same_feedback(each.from_outputs, held.from_outputs)) continue;
    constrained_.push_back(spectrum_.to_target(each));
  }

  if (!dynamics.resonance_bound) return;
  const ResonanceBound& bound = *dynamics.resonance_bound;
  const Matrix harmless = design.output_sizes * design.input_sizes.cwiseInverse().transpose();
  for (Index k = 0; k < bound.frequencies.size() && bound.frequencies[k] <= kHalfTurn; ++k) {
    Matrix size = (bound.noise * bound.weakness.row(k)).cwiseMin(kHighestPeak * harmless);
    size = (size.array() > harmless.array()).select(size, 0);
    const Index place = std::lower_bound(w.begin(), w.end() - 1, bound.frequencies[k]) - w.begin();
    if (size.any()) unseen_peaks_.push_back({place, size});
  }
}

double PlantFamily::work() const {
  const double n = double(design_.model.A.rows()), m = double(events_.rows()),
               p = double(weights_.size());
  const double each =
      n * (m * n / 2 + (m + p) * (m + p)) + 2 * p * p * (p + m) + 12 * m * m * (p + m);
  return 4 * double(bandwidths_.size()) * each + 100 * std::pow(n + p, 3);
}

const FrequencyResponse& PlantFamily::stretched(double stretch) const {
  const auto is_same = [&](const auto& known) { return known.first == stretch; };
  return std::find_if(stretched_.begin(), stretched_.end(), is_same)->second;
}

/// Closes one law around the members. Those with the same stretch share the costly product.
class PlantFamily::Loops {
 public:
  struct Outcome {
    bool is_stable;
    double peak, error;
  };

  Loops(const PlantFamily& family, const LawFeedback& feedback)
      : family_(family), feedback_(feedback) {}

  /// Without `errors`, it finds no error.
  Outcome close(const Member& member, const StepErrors* errors = nullptr) {
    const Index m = feedback_.open.rows(), count = family_.events_.cols();
    FrequencyResponse inputs =
        errors != nullptr ? feedback_.open.beside(feedback_.from_upsets) : feedback_.open;
    Outcome outcome = solve(closed(member), inputs);
    if (errors == nullptr || !outcome.is_stable) return outcome;

    // The columns are the loads, the upsets and the new targets.
    const Vector scales = gains(member);
    const FrequencyResponse moves =
        Matrix(scales.asDiagonal()) *
        (inputs.columns(0, m) * family_.events_).beside(inputs.columns(m, 2 * count));
    Matrix upsets = Matrix::Zero(family_.upsets_.rows(), 3 * count);
    upsets.middleCols(count, count) = upsets.rightCols(count) = family_.upsets_;
    const Matrix sums =
        (*errors)(family_.stretched(member.stretch) * scaled(moves, delay(member)) + upsets);
    const double sizes[] = {1, kUpsetSize, family_.target_size_};
    for (Index k = 0; k < sums.cols(); ++k) {
      outcome.error += sizes[k / count] * family_.weights_.dot(sums.col(k));
    }
    return outcome;
  }

  Outcome close(const FrequencyResponse& plant) const {
    FrequencyResponse inputs = feedback_.open;
    return solve(feedback_.open - feedback_.from_residual * plant, inputs);
  }

  bool is_stable(const Member& member) {
    return feedback_.is_stable && InverseResponse(closed(member)).is_stable();
  }

  Margins margins() {
    const InverseResponse loop(closed(family_.members_[0]));
    Margins result = margins_of(family_.spectrum_.frequencies, loop.times(feedback_.open));
    if (!loop.is_stable() || !feedback_.is_stable) result.gain = 0;
    return result;
  }

 private:
  Vector gains(const Member& member) const {
    Vector own(feedback_.open.rows());
    for (Index j = 0; j < own.size(); ++j) {
      own[j] = member.gain * (j % 2 == 0 ? member.skew : 1 / member.skew);
    }
    return own;
  }

  Phasors delay(const Member& member) const {
    const Vector& w = family_.spectrum_.frequencies;
    if (member.delay == 0) return Phasors::Ones(w.size());
    return shift_less_one(-member.delay * w) + 1;
  }

  /// I + Q M - Q P.
  FrequencyResponse closed(const Member& member) {
    auto known = products_.find(member.stretch);
    if (known == products_.end()) {
      const FrequencyResponse& plant = family_.stretched(member.stretch);
      known = products_.emplace(member.stretch, feedback_.from_residual * plant).first;
    }
    return feedback_.open.less(known->second, gains(member), delay(member));
  }

  Outcome solve(FrequencyResponse square, FrequencyResponse& inputs) const {
    const InverseResponse loop(std::move(square));
    if (!feedback_.is_stable || !loop.is_stable()) return {false, kInfinity, 0};
    inputs = loop.times(std::move(inputs));
    double peak = 0;
    for (Index j = 0; j < inputs.rows(); ++j) peak = std::max(peak, inputs(j, j).abs2().maxCoeff());
    return {true, std::sqrt(peak), 0};
  }

  const PlantFamily& family_;
  const LawFeedback& feedback_;
  std::map<double, FrequencyResponse> products_;  // Q P, by stretch
};

Vector PlantFamily::jitter(const FrequencyResponse& from_residual) const {
  return (from_residual.power(bandwidths_) * Vector(noise_.cwiseAbs2())).cwiseSqrt();
}

double PlantFamily::noise_error(const LawFeedback& feedback) const {
  const Vector deviations = jitter(stretched_[0].second * feedback.from_residual);
  return kQuietHorizons * horizon_ * double(events_.cols()) * weights_.dot(deviations);
}

/// By what factor the law passes its bounds on jitter and on unseen resonances; at least 1.
double PlantFamily::excess(const LawFeedback& feedback) const {
  const Vector both =
      jitter(feedback.from_residual).cwiseMax(jitter(feedback.target) / kTargetJitter);
  double most = std::max(1.0, both.cwiseQuotient(most_jitter_).maxCoeff());
  for (const UnseenPeak& peak : unseen_peaks_) {  // the small-gain theorem
    const Matrix sizes = feedback.from_residual.at(peak.frequency).cwiseAbs();
    most = std::max(most, sizes.cwiseProduct(peak.size.transpose()).maxCoeff() / kUnseenGainOnTop);
  }
  return most;
}

double PlantFamily::score(const LawResponse& law, double bar) const {
  const LawFeedback feedback = holding(law);
  if (!feedback.is_stable) return kInfinity;
  double most = excess(feedback), to_come = 0, sum = 1e-300, fitted = 0;
  for (const Member& member : members_) to_come += member.weight;
  const double all_weights = to_come;
  Loops loops(*this, feedback);
  for (const Member& member : members_) {
    const Loops::Outcome outcome =
        member.most_peak == kInfinity ? Loops::Outcome{loops.is_stable(member), 0, 0}
                                      : loops.close(member, member.weight > 0 ? &errors_ : nullptr);
    if (&member == &members_[0]) fitted = outcome.error;
    most = std::max(most, outcome.peak / member.most_peak);
    sum += member.weight * outcome.error;
    to_come -= member.weight;
    const double least = (sum + to_come * kLeastErrorRatio * fitted) * std::pow(most, kPenalty);
    if (!outcome.is_stable || !(least < bar)) return kInfinity;
    // Only now, since most laws have lost on the fitted plant alone.
    if (&member == &members_[0]) sum += all_weights * noise_error(feedback);
  }
  for (const FrequencyResponse& own : plausible_) {
    const Loops::Outcome outcome = loops.close(own);
    sum *= outcome.is_stable ? std::clamp(outcome.peak / kFamilyPeak, 1.0, kMostPenalty)
                             : kMostPenalty;
  }
  return bears_gain(law, feedback, kGainMargin) ? sum * std::pow(most, kPenalty) : kInfinity;
}

bool PlantFamily::is_stable(const LawFeedback& feedback) const {
  Loops loops(*this, feedback);
  return std::all_of(members_.begin(), members_.end(),
                     [&](const Member& member) { return loops.is_stable(member); });
}

double PlantFamily::peak_far_from_fit(const LawFeedback& feedback) const {
  double peak = 0;
  for (const Member& member : far_members_) {
    const Loops::Outcome outcome = Loops(*this, feedback).close(member);
    if (!outcome.is_stable) return kInfinity;
    peak = std::max(peak, outcome.peak);
  }
  return peak;
}

bool PlantFamily::bears_gain(const LawResponse& law, const LawFeedback& held, double factor) const {
  const auto bears = [&](const LawFeedback& feedback) {
    Loops loops(*this, feedback);
    return loops.is_stable({factor, 1, 0, 0, 0}) &&
           (events_.rows() == 1 || loops.margins().gain >= factor);
  };
  return bears(held) &&
         std::all_of(constrained_.begin(), constrained_.end(), [&](const TargetResponse& target) {
           return bears(law.feedback(target, Matrix(upsets_.rows(), 0)));
         });
}

double PlantFamily::fitted_error(const LawFeedback& feedback, const StepErrors& errors) const {
  return Loops(*this, feedback).close(members_[0], &errors).error;
}

Margins PlantFamily::margins(const LawFeedback& feedback) const {
  return Loops(*this, feedback).margins();
}

double PlantFamily::gain_at_moved_resonance(const LawFeedback& feedback) const {
  const FrequencyResponse& fitted = stretched_[0].second;
  const Vector& w = spectrum_.frequencies;
  double most = 0;
  for (Index i = 0; i < fitted.rows(); ++i) {
    for (Index j = 0; j < fitted.cols(); ++j) {
      const Vector squares = fitted(i, j).abs2();
      const Index top = std::max_element(squares.begin(), squares.end()) - squares.begin();
      if (squares[top] <= 2 * squares[0]) continue;
      const Index first = std::lower_bound(w.begin(), w.end(), w[top] / 2) - w.begin();
      const double law = feedback.from_residual(j, i).tail(w.size() - first).abs2().maxCoeff();
      most = std::max(most, std::sqrt(squares[top] * law));
    }
  }
  return most;
}

}  // namespace gainloop
