#include "gainloop/autotune/experimenter.hpp"

#include <utility>

namespace gainloop::autotune {
namespace {

constexpr Index kRestReadings = 20, kLongestSilence = 200;

// The first and the last probe, as a share of the range. Each ramps for an eighth of its time.
constexpr double kFirstSize = 0.02, kLastSize = 0.5;
constexpr Index kFirstHold = 64;
constexpr double kRampShare = 1 / 8.0;
constexpr double kProbeRoom = 0.3;  // of the way to a limit

// Factors on the moves, once one has been held.
constexpr double kLeastGrowth = 1.4, kWaryGrowth = 2.5, kGrowth = 4;
constexpr Index kLeastPace = 4;    // steps
constexpr Index kPacesInLog = 12;  // the pace lengthens with the log, for a response that goes on
// In paces. After so many moves the longest hold grows, up to this factor.
constexpr double kShortestHold = 0.3, kLongestHold = 1.2, kShortMoves = 6, kMostLengthening = 3;
constexpr double kLevelSpread = 0.8;  // of the safe range
// Once an output has gone this share of its way to a limit, moves shrink, whatever the model says.
constexpr double kBoldRoom = 0.6, kMostCaution = 0.6;
constexpr double kPadding = 0.12;     // of the room, that moves are planned to leave free
constexpr double kFarOutside = 0.25;  // of the room
constexpr double kStrongAnswer = 5;   // standard errors, and then times the sensor's scatter
constexpr double kStillSwing = 4;     // times the sensor's scatter
constexpr double kLeastAnswer = 0.2;  // of what the model expects

}  // namespace

Experimenter::Experimenter(Limits limits, Vector start, Index disturbances)
    : limits_(std::move(limits)),
      start_(std::move(start)),
      ranges_(limits_.u_max - limits_.u_min),
      u_(start_),
      model_(start_.size() + disturbances, limits_.y_min.size()),
      moves_(start_.size() + disturbances),
      watches_(limits_.y_min.size()),
      disturbances_(disturbances),
      answers_(limits_.y_min.size(), start_.size()) {
  const Index m = start_.size(), p = limits_.y_min.size();
  for (Index j = 0; j < m; ++j) {
    inputs_.push_back({(limits_.u_min[j] - start_[j]) / ranges_[j],
                       (limits_.u_max[j] - start_[j]) / ranges_[j],
                       std::min(limits_.du_max[j] / ranges_[j], 1.0)});
  }
  origins_.setConstant(p + disturbances, std::nan(""));
  steps_outside_.setZero(p);
  steps_lost_.setZero(p);
  has_answered_strongly_.setZero(p);
  predicted_ = quick_bias_ = slow_bias_ = Vector::Zero(p);
}

const Vector& Experimenter::step(const Vector& y, const Vector& d) {
  take(y, d);
  check_outputs();
  if (stage_ == Stage::kListening) listen();
  if (stage_ == Stage::kProbing || stage_ == Stage::kTesting) judge_answers();
  const bool is_blind = std::any_of(watches_.begin(), watches_.end(),
                                    [](const OutputWatch& own) { return own.is_overdue(); });
  if (is_blind) {
    for (Index j = 0; j < u_.size(); ++j) moves_[j].goal = 0;
  } else if (stage_ == Stage::kProbing) {
    probe();
  } else if (stage_ == Stage::kTesting) {
    ++testing_steps_;
    for (Index j = 0; j < u_.size(); ++j) test(j);
  } else if (stage_ == Stage::kReturning && until_guard_ <= 1) {
    for (Index j = 0; j < u_.size(); ++j) moves_[j].goal = 0;
  }
  if (!is_blind && stage_ != Stage::kListening) keep_inside();

  bool has_arrived = true;
  for (Index j = 0; j < u_.size(); ++j) {
    const double level = moves_[j].next(model_.history(j).level());
    limits_.apply(j, start_[j] + level * ranges_[j] - u_[j], u_[j]);
    // A level that is out of balance cannot rest at the start.
    has_arrived = has_arrived && level == moves_[j].goal && (level == 0 || steps_ > return_by_);
  }
  if (stage_ == Stage::kReturning && has_arrived) stage_ = Stage::kEnded;
  apply();
  return u_;
}

void Experimenter::retract(const Vector& u) {
  u_ = u;
  limits_.hold(u_);
  for (Index j = 0; j < u_.size(); ++j) model_.correct(j, (u_[j] - start_[j]) / ranges_[j]);
}

void Experimenter::skip() {
  for (Input& input : inputs_) input.left -= input.left > 1;
  apply();
}

void Experimenter::apply() {
  Vector levels(moves_.size());
  for (Index j = 0; j < levels.size(); ++j) {
    levels[j] = j < u_.size() ? (u_[j] - start_[j]) / ranges_[j] : moves_[j].goal;
  }
  model_.apply(levels);
  ++steps_;
}

void Experimenter::finish() {
  if (stage_ >= Stage::kReturning) return;
  stage_ = Stage::kReturning, until_guard_ = 0, return_by_ = steps_ + horizon();
}

void Experimenter::stop(Trouble trouble, Index output) {
  if (trouble_ != Trouble::kNone) return;
  trouble_ = trouble, troubled_ = output, stage_ = Stage::kEnded;
}

/// An output without a new reading keeps its last one.
void Experimenter::take(const Vector& y, const Vector& d) {
  const Index p = y.size();
  for (Index k = 0; k < d.size(); ++k) {
    if (!disturbances_[k].take(d[k])) continue;
    if (disturbances_[k].rest_readings() == kRestReadings) disturbances_[k].end_rest();
    if (std::isnan(origins_[p + k])) origins_[p + k] = d[k];
    moves_[u_.size() + k].goal = d[k] - origins_[p + k];
  }
  Vector readings(p);
  bool is_new = false;
  for (Index i = 0; i < p; ++i) {
    if (watches_[i].take(y[i])) {
      is_new = true;
      if (std::isnan(origins_[i])) origins_[i] = y[i];
    }
    readings[i] = watches_[i].last() - origins_[i];
  }
  if (!is_new || !readings.allFinite()) return;
  model_.observe(readings);
  for (Index i = 0; i < p; ++i) {
    predicted_[i] = model_.drift(i, 0);
    for (Index j = 0; j < Index(moves_.size()); ++j) predicted_[i] += model_.effect(i, j, 0, {});
  }
  const Vector bias = readings + origins_.head(p) - predicted_;
  if (stage_ == Stage::kListening) quick_bias_ = slow_bias_ = bias;
  quick_bias_ += (bias - quick_bias_) / 2;
  slow_bias_ += (bias - slow_bias_) / (1 + double(horizon()) / 8);
}

void Experimenter::check_outputs() {
  const Index patience = horizon();
  const bool is_due =
      stage_ != Stage::kTesting || ++since_check_ > std::max(patience, kFirstHold / 2);
  if (read_.low.size() == 0) read_ = expected_ = {predicted_, predicted_};
  for (Index i = 0; i < origins_.size() - Index(disturbances_.size()); ++i) {
    const OutputWatch& own = watches_[i];
    if (own.steps_unread() > std::max(kLongestSilence, patience)) stop(Trouble::kNoReading, i);
    if (own.is_frozen()) stop(Trouble::kStopsAnswering, i);
    if (own.rest_readings() < 4) continue;

    const double y = own.last(), low = limits_.y_min[i], high = limits_.y_max[i];
    const double beyond = std::max(y - high, low - y) - own.scatter();
    const double room = y > high ? high - own.start() : own.start() - low;
    const double span = high - low < kInfinity ? (high - low) / 2 : 0;
    steps_outside_[i] = beyond > 0 ? steps_outside_[i] + 1 : 0;
    if (stage_ == Stage::kListening && -room > own.scatter()) stop(Trouble::kStartsOutside, i);
    if (steps_outside_[i] > patience ||
        (steps_outside_[i] > 1 && beyond > kFarOutside * std::max(room, span))) {
      stop(Trouble::kOutside, i);
    }

    const double swing = expected_.high[i] - expected_.low[i];
    if (is_due && stage_ == Stage::kTesting && answers().row(i).any() &&
        read_.high[i] - read_.low[i] <
            std::min(kLeastAnswer * swing - own.scatter(), kStillSwing * own.scatter())) {
      stop(Trouble::kStopsAnswering, i);
    }
    for (auto [extremes, value] : {std::pair(&read_, y), std::pair(&expected_, predicted_[i])}) {
      extremes->low[i] = is_due ? value : std::min(extremes->low[i], value);
      extremes->high[i] = is_due ? value : std::max(extremes->high[i], value);
    }
  }
  if (is_due) since_check_ = 0;
}

void Experimenter::listen() {
  for (const OutputWatch& own : watches_) {
    if (own.rest_readings() < kRestReadings) return;
  }
  for (Index i = 0; i < Index(watches_.size()); ++i) {
    watches_[i].end_rest();
    if (!watches_[i].was_drifting()) model_.assume_rest(i);
  }
  stage_ = Stage::kProbing;
}

void Experimenter::judge_answers() {
  for (Index j = 0; j < u_.size(); ++j) {
    if (inputs_[j].is_idle) continue;
    answers_.judge(model_, j, inputs_[j].size, watches_);
    if (!answers_.is_understood(j)) stage_ = Stage::kProbing;
  }
  // A faint answer that is taken back was a drift. A strong one was not, and larger probes would
  // drive a plant whose sensor has come off.
  for (Index i = 0; i < has_answered_strongly_.size(); ++i) {
    const bool is_lost = has_answered_strongly_[i] && !answers().row(i).any();
    steps_lost_[i] = is_lost ? steps_lost_[i] + 1 : 0;
    if (steps_lost_[i] > kFirstHold) stop(Trouble::kStopsAnswering, i);
    for (Index j = 0; j < u_.size() && !watches_[i].was_drifting(); ++j) {
      const double sure = model_.peak(i, j, answers_.age(j), -kStrongAnswer) * inputs_[j].held;
      has_answered_strongly_[i] |= sure > kStrongAnswer * watches_[i].scatter();
    }
  }
}

/// Each input begins when the one before has been understood, or has made its first move.
void Experimenter::probe() {
  bool is_done = true;
  for (Index j = 0; j < u_.size(); ++j) {
    if (inputs_[j].is_idle) continue;
    if (answers_.is_understood(j)) {
      if (inputs_[j].left > 0) moves_[j] = {0, inputs_[j].rate}, inputs_[j].left = 0;
      continue;
    }
    probe(j);
    is_done = false;
    if (model_.history(j).age() < kFirstHold) break;
  }
  if (!is_done) return;
  stage_ = Stage::kTesting;
  for (Index j = 0; j < u_.size(); ++j) {
    // The answer may have been to the probe before the last.
    inputs_[j].held = inputs_[j].size = std::max(inputs_[j].size / 2, kFirstSize);
    inputs_[j].moves = 0, inputs_[j].left = 1 + j * pace(j) / (2 * u_.size());
  }
  if (!answers().any()) stop(Trouble::kNoAnswer, 0);
}

void Experimenter::probe(Index j) {
  Input& input = inputs_[j];
  Move& move = moves_[j];
  double used = 0;  // the share of the way to a limit that an output has gone during this move
  for (Index i = 0; i < input.before.size(); ++i) {
    const double before = input.before[i], change = watches_[i].last() - before;
    const double room = change > 0 ? limits_.y_max[i] - before : before - limits_.y_min[i];
    if (std::abs(change) > 2 * watches_[i].scatter()) {
      used = std::max(used, std::abs(change) / std::max(room, 1e-100));
    }
  }
  if (used > kProbeRoom) move = {0, input.rate};
  input.is_crowded |= used > kProbeRoom / 4;
  if (--input.left > 0) return;

  // A staircase would look like a drift. So an input with room on one side only makes pulses.
  if (move.goal != 0 && std::min(input.most, -input.least) < input.size) {
    move.goal = 0, input.left = input.hold / 3;
    return;
  }
  // A large excursion may be the start of an answer. If it stays unexplained, it is a drift.
  const bool is_repeated = std::exchange(input.is_crowded, false) && ++input.repeats % 3 != 0;
  if (answers().col(j).any() ||
      (kFirstSize * double(input.hold) / kFirstHold >= kLastSize && !is_repeated)) {
    move = {0, input.rate};
    input.is_idle = !answers().col(j).any();
    return;
  }
  if (input.hold == 0) {
    input.hold = kFirstHold;
  } else if (!is_repeated) {
    input.hold *= 2;
  }
  input.size = std::min(kFirstSize * double(input.hold) / kFirstHold, kLastSize);
  const double up = std::min(input.size, input.most), down = std::max(-input.size, input.least);
  const bool goes_up = up == -down ? input.moves % 2 == 0 : up > -down;
  ++input.moves;
  move.goal = goes_up ? up : down;
  move.rate = std::min(input.rate, input.size / (kRampShare * double(input.hold)));
  input.left = input.hold + Index(input.size / input.rate);
  input.before.resize(Index(watches_.size()));
  for (Index i = 0; i < input.before.size(); ++i) input.before[i] = watches_[i].last();
}

void Experimenter::test(Index j) {
  Input& input = inputs_[j];
  if (input.is_idle) return;
  if (--input.left > 0) return;

  // Moves grow slowly while an answer is unfolding, or while a limited output has given none.
  const bool is_wary = (answers() != answers_.understood()).col(j).any() ||
                       (limits_.on_outputs() && !answers().rowwise().any()).any();
  const double patient = 2 * kFirstSize * double(model_.history(j).age()) / kFirstHold;
  const double held = input.held = std::max(input.held, std::abs(model_.history(j).level()));
  const bool has_all = (answers().col(j) || !limits_.on_outputs()).all();
  const double size =
      std::min(std::clamp(kBoldRoom / used(), kLeastGrowth, has_all ? kGrowth : kWaryGrowth) * held,
               is_wary ? patient : kInfinity);
  if (size > input.size && input.size < 1 && steps_ >= input.may_grow_at) {
    // The answer to one size is seen before the next is tried.
    input.size = size, input.may_grow_at = steps_ + horizon() / (has_all ? 3 : 2);
  }

  const double least = std::max(input.least, -input.size), most = std::min(input.most, input.size);
  moves_[j].rate = input.rate;
  const auto [low, high] =
      Forecast(model_, moves_, bias(), horizon()).safe_goals(j, least, most, band(1));
  const bool goes_up = high - moves_[j].goal > moves_[j].goal - low;
  const double end = goes_up ? high : low;
  const bool is_growing = used() < kBoldRoom && std::abs(end) == input.size &&
                          input.size < std::max(input.most, -input.least);
  const double caution = std::clamp((used() - kBoldRoom) / (1 - kBoldRoom), 0.0, kMostCaution);
  const double back =
      is_growing
          ? 0
          : (caution / 2 + (1 - caution) * std::pow(uniform(), 2) * kLevelSpread) * (high - low);
  moves_[j].goal = goes_up ? end - back : end + back;
  // If the first moves were not enough, the slow end of the response is what is in doubt.
  const double longest =
      kLongestHold * std::clamp(double(input.moves) / kShortMoves, 1.0, kMostLengthening);
  const double share = kShortestHold + (longest - kShortestHold) * uniform();
  input.left =
      std::max<Index>(Index((is_growing ? std::max(share, 0.7) : share) * double(pace(j))), 1);
  input.moves += !is_growing;
}

/// The largest share of the way to a limit that an output has gone.
double Experimenter::used() const {
  double used = 0;
  for (Index i = 0; i < limits_.y_min.size(); ++i) {
    const OutputWatch& own = watches_[i];
    const auto share = [&](double gone, double room) {
      return gone / std::max(room, 4 * own.scatter());
    };
    used = std::max({used, share(own.highest() - own.start(), limits_.y_max[i] - own.start()),
                     share(own.start() - own.lowest(), own.start() - limits_.y_min[i])});
  }
  return used;
}

/// Corrects the moves under way if they no longer look safe.
void Experimenter::keep_inside() {
  if (--until_guard_ > 0) return;
  until_guard_ = horizon() / 32;
  for (Index j = 0; j < u_.size(); ++j) {
    if (!answers_.is_understood(j)) continue;
    const Forecast forecast(model_, moves_, bias(), horizon());
    if (!forecast.leaves(band(0.5))) return;
    const Input& input = inputs_[j];
    const double reach = input.size;
    const auto [low, high] =
        forecast.safe_goals(j, std::max(input.least, -reach), std::min(input.most, reach), band(1));
    moves_[j].goal = std::clamp(moves_[j].goal, low, high);
  }
}

Index Experimenter::pace(Index j) const {
  const Input& input = inputs_[j];
  const double travel = std::min(input.size, 1.0) / input.rate;
  const Index slowest = std::max(kLeastPace, rise_time(j));
  return slowest + std::min(Index(travel) - 1, 4 * slowest);
}

Index Experimenter::horizon() const {
  Index slowest = 0;
  for (Index j = 0; j < u_.size(); ++j) {
    if (answers_.is_understood(j)) slowest = std::max({slowest, 2 * pace(j), answers_.age(j)});
  }
  return slowest > 0 ? slowest : std::max(steps_, kFirstHold);
}

/// The limits less a share of the padding, but with the start inside. In place of an absent limit,
/// an output may go as far as the inputs can take it within the horizon.
Band Experimenter::band(double caution) const {
  const Index p = Index(watches_.size());
  const Vector reach = (effects() * ranges_.asDiagonal()).rowwise().sum();
  Band result{Vector(p), Vector(p)};
  for (Index i = 0; i < p; ++i) {
    const double start = watches_[i].start(), scatter = watches_[i].scatter();
    const double far = std::max(2 * reach[i], 1e-100) + 100 * scatter;
    const auto room = [&](double distance) {
      if (!(distance < kInfinity)) return far;
      const double padding = caution * (kPadding * distance + scatter);
      return std::max(distance - padding, (2 - caution) * scatter + 1e-100);
    };
    result.low[i] = start - room(start - limits_.y_min[i]);
    result.high[i] = start + room(limits_.y_max[i] - start);
  }
  return result;
}

/// A misfit may be one of timing, which passes, or a load, which stays.
Band Experimenter::bias() const {
  return {quick_bias_.cwiseMin(slow_bias_), quick_bias_.cwiseMax(slow_bias_)};
}

double Experimenter::uniform() { return std::erfc(random_.next() / std::sqrt(2.0)) / 2; }

Matrix Experimenter::effects() const {
  Matrix result(limits_.y_min.size(), u_.size());
  const Index age = horizon();
  for (Index j = 0; j < result.cols(); ++j) {
    for (Index i = 0; i < result.rows(); ++i) result(i, j) = model_.peak(i, j, age) / ranges_[j];
  }
  return result;
}

Vector Experimenter::paces() const {
  Vector result(u_.size());
  for (Index j = 0; j < u_.size(); ++j) result[j] = answers_.is_understood(j) ? double(pace(j)) : 0;
  return result;
}

Index Experimenter::rise_time(Index input) const {
  return answers_.rise_time(model_, input, testing_steps_ / kPacesInLog);
}

Index Experimenter::moves() const {
  Index fewest = std::numeric_limits<Index>::max();
  for (const Input& input : inputs_) {
    if (!input.is_idle) fewest = std::min(fewest, input.moves);
  }
  return testing_steps_ > 0 && answers().any() ? fewest : 0;
}

}  // namespace gainloop::autotune
