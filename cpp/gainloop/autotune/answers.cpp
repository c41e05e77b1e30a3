#include "gainloop/autotune/answers.hpp"

namespace gainloop::autotune {
namespace {

constexpr double kClear = 5, kLikely = 2, kLost = 1.5;  // standard errors
constexpr double kLeastCounts = 2;                      // of a coarse sensor
// In twice the time, a ramp goes twice as far, and a response that is still gathering speed four
// times or more.
constexpr double kSteadyGrowth = 3;
// An inverse response hides the real one for some steps, and for some times its own length.
constexpr Index kLeastAge = 32, kLongestTurn = 8;
constexpr double kRisen = 0.8;  // of a response
constexpr Index kWidestWindow = 3;

}  // namespace

Answers::Answers(Index outputs, Index inputs) {
  given_at_.setZero(outputs, inputs);
  understood_at_.setZero(outputs, inputs);
}

void Answers::judge(RoughModel& model, Index j, double size,
                    const std::vector<OutputWatch>& watches) {
  const Index age = model.knot_before(model.history(j).age());
  for (Index i = 0; i < given_at_.rows(); ++i) {
    const auto shows = [&](Index until, double errors) {
      return model.peak(i, j, until, -errors) > 0;
    };
    Index &given_at = given_at_(i, j), &understood_at = understood_at_(i, j);
    if (given_at == 0) {
      const double counts = model.peak(i, j, age) * size / watches[i].resolution();
      if (!shows(age, kClear) || counts <= kLeastCounts) continue;
      Index onset = age;
      while (shows(onset - 1, kClear)) onset = model.knot_before(onset - 1);
      if (!given().row(i).any()) model.set_time_scale(i, onset);
      given_at = age;
    } else if (!shows(age, kLost)) {
      given_at = understood_at = 0;
      if (!given().row(i).any()) model.set_time_scale(i, 0);
    } else if (understood_at == 0) {
      if (has_passed_steepest(model, i, j, age)) understood_at = age;
    } else {
      const Index later = std::min(age, kLongestTurn * understood_at);
      const double first = model.response(i, j, rise_time(model, i, j, 0));
      const double reversal = -std::copysign(1.0, first) * model.response(i, j, later);
      if (reversal - kLikely * model.error(i, j, later) > std::abs(first) / 4)
        understood_at = later;
    }
  }
}

bool Answers::has_passed_steepest(const RoughModel& model, Index i, Index j, Index age) const {
  const Index given_at = given_at_(i, j);
  if (age < std::max(kLeastAge, 3 * given_at / 2)) return false;
  const double last = std::abs(model.response(i, j, age)) + kLikely * model.error(i, j, age);
  const bool is_turning = last < kRisen * model.peak(i, j, age, -1);
  if (is_turning && age < kLongestTurn * std::max(kLeastAge, given_at)) return false;
  // A faint answer gets the benefit of the doubt when it is twice as old.
  const double errors = age < 2 * given_at ? 1 : -1;
  return model.peak(i, j, age, errors) <= kSteadyGrowth * model.peak(i, j, age * 11 / 20, -errors);
}

Index Answers::rise_time(const RoughModel& model, Index i, Index j, Index window) const {
  window = std::clamp(window, understood_at_(i, j), kWidestWindow * understood_at_(i, j));
  const double risen = kRisen * model.peak(i, j, window, -kLost),
               last = model.response(i, j, window);
  const bool has_sign = std::abs(last) > kLost * model.error(i, j, window);
  Index age = model.knot_before(window);
  while (age > 1 && model.peak(i, j, age - 1) >= risen &&
         !(has_sign && model.response(i, j, age - 1) * last < 0)) {
    age = model.knot_before(age - 1);
  }
  return age;
}

Index Answers::rise_time(const RoughModel& model, Index input, Index window) const {
  Index slowest = 0;
  for (Index i = 0; i < given_at_.rows(); ++i) {
    if (understood_at_(i, input) > 0)
      slowest = std::max(slowest, rise_time(model, i, input, window));
  }
  return slowest;
}

}  // namespace gainloop::autotune
