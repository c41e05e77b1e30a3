#include "gainloop/equipment/response_watch.hpp"

namespace gainloop::equipment {
namespace {

constexpr double kShortestSettling = 10;  // steps
constexpr Index kBlocks = 10;             // to a settling time; the checks see each block's mean
constexpr Index kPatience = 2 * kBlocks, kMemory = 40 * kBlocks;
constexpr double kLeastMove = 0.02;    // of an input's range
constexpr double kLeastAnswer = 0.25;  // of what the gain predicts for the move to the limit
// Of the effect of the input's whole range. A load is seldom that large.
constexpr double kLeastShortfall = 0.5;
// Of an output's size: what any sensor shows, and what even a coarse one does.
constexpr double kVisibleToAny = 0.1, kVisibleToCoarse = 0.5;

/// Once in each settling time, after the first two.
bool is_check_due(double blocks) { return blocks >= kPatience && Index(blocks) % kBlocks == 0; }

}  // namespace

ResponseWatch::Blocks::Blocks(Index channels) : values_(channels, kMemory) {}

double* ResponseWatch::Blocks::add() {
  newest_ = (newest_ + 1) % kMemory;
  size_ = std::min(size_ + 1, kMemory);
  return values_.col(newest_).data();
}

double ResponseWatch::Blocks::operator()(Index channel, Index age) const {
  return values_(channel, (newest_ - age + kMemory) % kMemory);
}

ResponseWatch::ResponseWatch(ExpectedResponse expected, const Vector& u)
    : model_(std::move(expected)),
      block_steps_(std::ceil(std::max(model_.settling, kShortestSettling) / kBlocks)),
      u_(u.size()),
      y_(model_.gain.rows()),
      expected_(y_),
      last_(Vector::Zero(model_.gain.rows())),
      sums_(last_),
      has_changed_(last_),
      unchanged_(last_),
      resolution_(Vector::Constant(last_.size(), kInfinity)),
      is_reported_(last_),
      at_limit_(Vector::Zero(u.size())) {
  std::copy_n(u.data(), u.size(), u_.add());
}

void ResponseWatch::update(const Sample& sample, const Vector& command,
                           const Controller& controller) {
  const bool is_first = ++steps_ == 0;
  for (Index i = 0; i < last_.size(); ++i) {
    const bool is_waiting = model_.is_seldom[i] && controller.missing_outputs()[i] == 0;
    const double y = good_or(sample.y[i], is_waiting ? last_[i] : std::nan(""));
    const double change = is_first ? 0 : std::abs(y - last_[i]);
    if (change > 0) resolution_[i] = std::min(resolution_[i], change);
    if (change != 0) has_changed_[i] = 1;
    sums_[i] += last_[i] = y;
  }
  if (is_first) std::copy_n(last_.data(), last_.size(), y_.add());
  if (steps_ == block_steps_) end_block(sample, command, controller);
}

void ResponseWatch::end_block(const Sample& sample, const Vector& command,
                              const Controller& controller) {
  const Index m = command.size();
  double *const u = u_.add(), *const y = y_.add(), *const expected = expected_.add();
  for (Index j = 0; j < m; ++j) {
    u[j] = sample.applied.size() > 0 ? good_or(sample.applied[j], command[j]) : command[j];
  }
  for (Index k = 0; k < sample.d.size(); ++k) {
    if (controller.missing_disturbances()[k] == 0) model_.d[k] = good_or(sample.d[k], model_.d[k]);
  }
  for (Index i = 0; i < last_.size(); ++i) {
    double sum = 0;
    for (Index j = 0; j < m; ++j) sum += model_.gain(i, j) * u[j];
    for (Index k = 0; k < model_.d.size(); ++k) sum += model_.disturbance_gain(i, k) * model_.d[k];
    expected[i] = sum;
    y[i] = sums_[i] / (block_steps_ + 1);
    unchanged_[i] = has_changed_[i] != 0 ? 0 : unchanged_[i] + 1;
    // The last reading also begins the next block, so that no change goes unseen.
    sums_[i] = last_[i], has_changed_[i] = 0;
  }
  steps_ = 0;
  for (Index j = 0; j < m; ++j) check_limit(j, controller.problem().limits);
  for (Index i = 0; i < last_.size(); ++i) {
    if (is_check_due(unchanged_[i]) && has_frozen(i)) report(i, -1, unchanged_[i]);
  }
}

void ResponseWatch::check_limit(Index j, const Limits& limits) {
  const double margin = kLeastMove * model_.input_ranges[j], u = u_(j, 0);
  const double side = int(u >= limits.u_max[j] - margin) - int(u <= limits.u_min[j] + margin);
  at_limit_[j] = (side * at_limit_[j] > 0 ? at_limit_[j] : 0) + side;
  if (!is_check_due(side * at_limit_[j])) return;
  for (Index i = 0; i < last_.size(); ++i) {
    if (is_driven(i, j) && has_not_answered(i, j, side)) report(i, j, side * at_limit_[j]);
  }
}

bool ResponseWatch::has_frozen(Index i) const {
  // The last settling time must lie wholly to one side of where the reading froze.
  const double before = expected_(i, std::min(Index(unchanged_[i]), expected_.size()) - 1);
  double least = kInfinity, most = -kInfinity, size = 0;
  for (Index age = 0; age < kBlocks; ++age) {
    least = std::min(least, expected_(i, age) - before);
    most = std::max(most, expected_(i, age) - before);
  }
  bool has_driver = false;
  for (Index j = 0; j < at_limit_.size(); ++j) {
    size += std::abs(model_.gain(i, j)) * model_.input_spans[j];
    has_driver = has_driver || is_driven(i, j);
  }
  const double step = resolution_[i] < kInfinity ? resolution_[i] : 0;
  const double visible = std::clamp(2 * step, kVisibleToAny * size, kVisibleToCoarse * size);
  return has_driver && std::max(least, -most) > visible;
}

/// The output did not turn the way that input j pushes it, and is far from what the fit says.
bool ResponseWatch::has_not_answered(Index i, Index j, double side) const {
  const auto distance = [&](Index age) { return side * (u_(j, 0) - u_(j, age)); };
  double furthest = 0;
  for (Index age = 0; age < u_.size(); ++age) furthest = std::max(furthest, distance(age));
  if (furthest < 2 * kLeastMove * model_.input_ranges[j] || model_.offset.size() == 0) return false;
  Index start = 0;
  while (distance(start) < furthest / 2) ++start;

  const double way = model_.gain(i, j) > 0 ? side : -side;
  double predicted = 0, lowest = kInfinity;
  for (Index k = 0; k < at_limit_.size(); ++k) {
    predicted += way * model_.gain(i, k) * (u_(k, 0) - u_(k, start));
  }
  for (Index age = 0; age < std::min(start + kBlocks / 2 + 1, y_.size()); ++age) {
    lowest = std::fmin(lowest, way * y_(i, age));
  }
  if (!(way * y_(i, 0) - lowest < kLeastAnswer * predicted)) return false;

  const double whole = std::abs(model_.gain(i, j)) * model_.input_ranges[j];
  if (!model_.integrates[i]) {
    return way * (model_.offset[i] + expected_(i, 0) - y_(i, 0)) > kLeastShortfall * whole;
  }
  // An integrator that is overloaded goes on moving. One without its sensor stands still.
  double least = kInfinity, most = -kInfinity;
  for (Index age = 0; age < kPatience; ++age) {
    if (std::isnan(y_(i, age))) return false;
    least = std::min(least, y_(i, age)), most = std::max(most, y_(i, age));
  }
  return most - least < kLeastMove * whole;
}

/// Whether input j is sure to move output i, by at least half as much as any other input can.
bool ResponseWatch::is_driven(Index i, Index j) const {
  const auto effect = [&](Index k) { return std::abs(model_.gain(i, k)) * model_.input_ranges[k]; };
  for (Index k = 0; k < at_limit_.size(); ++k) {
    if (effect(j) < effect(k) / 2) return false;
  }
  return std::abs(model_.gain(i, j)) > 3 * model_.errors(i, j);
}

void ResponseWatch::report(Index output, Index input, double blocks) {
  if (is_reported_[output] == 0) faults_.push_back({output, input, blocks * block_steps_});
  is_reported_[output] = 1;
}

}  // namespace gainloop::equipment
