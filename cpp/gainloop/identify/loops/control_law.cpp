#include "gainloop/identify/loops/control_law.hpp"

#include <cmath>
#include <optional>

#include "gainloop/identify/loops/threshold_law.hpp"
#include "gainloop/linalg/factorisations/normal_equations.hpp"

namespace gainloop {
namespace {

// The columns of the regression: taps from y[k + 1] back, far enough for a filtered derivative,
// then time, the output's integral, and the input.
constexpr Index kLawTaps = 10, kIntegralColumn = 11, kInputColumn = 12, kLawColumns = 13;
constexpr Index kProportionalTaps = 4;  // a P law uses one of the first few

constexpr Index kFirstStretch = 32, kLongestStretch = 512;  // samples; the sums stay precise
constexpr double kFewestLawChanges = 20, kLeastLawFreedom = 40;
constexpr double kRoundingSlack = 1.5;   // times the variance of rounding; 3.5 sigma at 40 samples
constexpr double kUnseenRounding = 0.4;  // of that variance, which a true law leaves at the least
constexpr double kLawMisfit = 2e-5;      // of the input's mean square change, for printed digits
constexpr double kIntegralWorth = 1.5;   // how many times the integral must shrink the residual
constexpr double kRepeatedReadings = 0.1;  // of the samples; so many show a sensor that rounds
constexpr double kCarriedRounding = 0.4;   // of its variance; a plant's inverse leaves about all
constexpr double kLawless = 10;            // times the tolerance, at which the search gives up

/// Regresses one input on one output, over stretches in which the input is off its limits.
class LawRegression {
 public:
  LawRegression(const Recording& data, Index input, Index output)
      : data_(data), input_(input), output_(output) {}

  /// Adds samples first ... end - 1 of a run.
  void add(const Run& run, Index first, Index end) {
    const Index channel = data_.inputs + output_;
    const auto u = [&](Index k) {
      return (run.u.at(k, input_) - data_.lowest(input_, 0)) / data_.spread[input_];
    };
    Vector y(end - first + kLawTaps - 1);  // the latest first
    for (Index k = 0; k < y.size(); ++k) {
      y[k] = (run.y.at(end - k, output_) - data_.lowest(channel, 0)) / data_.spread[channel];
    }
    RowMatrix rows(end - first, kLawColumns);
    double integral = 0;
    for (Index k = first; k < end; ++k) {
      integral += y[end - k];
      rows.row(k - first) << y.segment<kLawTaps>(end - k - 1).transpose(), double(k - first),
          integral, u(k);
      if (const double change = std::abs(u(k) - u(k - 1)); k > first && change > 0) {
        changes_ += 1;
        change_squares_ += change * change;
        step_ = std::min(step_, change);
      }
      const double reading_change = std::abs(y[end - k] - y[end - k + 1]);
      if (reading_change > 0) sensor_step_ = std::min(sensor_step_, reading_change);
      repeats_ += reading_change == 0;
    }

    const double count = double(rows.rows());
    const Vector means = rows.colwise().mean(), shift = means - means_;
    rows.rowwise() -= means.transpose();
    add_products(rows, within_);
    between_ += samples_ * count / (samples_ + count) * shift * shift.transpose();
    samples_ += count;
    means_ += count / samples_ * shift;
    stretches_ += 1;
  }

  /// Whether the samples so far are already far from any law.
  bool is_hopeless() const {
    return changes_ > 0 && freedom() > kFirstStretch / 2 &&
           misfit(0, kInputColumn) > kLawless * rounded_tolerance();
  }

  std::optional<ControlLaw> law() const {
    if (changes_ < kFewestLawChanges || freedom() < kLeastLawFreedom) return std::nullopt;
    if (passes_on_sensor_steps()) return ControlLaw{input_, output_, true, false};
    for (Index tap = 0; tap < kProportionalTaps; ++tap) {
      if (fits(tap, least_tolerance())) return ControlLaw{input_, output_, false, true};
      // A controller rounds after it has read. Readings that reveal the rounding answer the input.
      const double unseen = misfit(std::min<Index>(tap, 1), kInputColumn);
      if (unseen > kUnseenRounding * rounding() && fits(tap, rounded_tolerance())) {
        return ControlLaw{input_, output_, false, false};
      }
    }
    return std::nullopt;
  }

 private:
  /// Whether a law whose latest reading is in column `tap` leaves less variance than `tolerance`.
  bool fits(Index tap, double tolerance) const {
    // Anti-windup shifts the integral at a limit, so each stretch has its own constant. The slope
    // in time stands for the set point, and is shared.
    const double with_integral = misfit(tap, kInputColumn);
    if (with_integral < tolerance &&
        misfit(tap, kIntegralColumn) > kIntegralWorth * with_integral) {
      return true;
    }
    // Without an integral, more than one tap could be the inverse of an ordinary plant.
    const Matrix total = within_ + between_;
    const double explained = std::pow(total(kInputColumn, tap), 2) / total(tap, tap);
    return total(kInputColumn, kInputColumn) - explained < samples_ * tolerance;
  }

  /// Whether the input carries the sensor's rounding errors, which arise after the plant. The
  /// inverse of a plant would leave them in its residual.
  bool passes_on_sensor_steps() const {
    const double left = misfit(0, kInputColumn);
    if (repeats_ < kRepeatedReadings * samples_ || left > rounded_tolerance()) return false;
    const Matrix weights = equations(0, kInputColumn).solve(products_with_input(0, kInputColumn));
    const double errors = std::pow(weights.topRows(kLawTaps).norm() * sensor_step_, 2) / 12;
    return left < kCarriedRounding * errors;
  }

  double freedom() const { return samples_ - stretches_ - double(kInputColumn); }
  double rounding() const { return step_ * step_ / 12; }
  double least_tolerance() const { return kLawMisfit * change_squares_ / samples_; }
  double rounded_tolerance() const { return least_tolerance() + kRoundingSlack * rounding(); }

  /// The input's residual variance after columns first ... end - 1 and a constant for each stretch.
  double misfit(Index first, Index end) const {
    const Matrix explained = equations(first, end).whiten(products_with_input(first, end));
    const double squares = within_(kInputColumn, kInputColumn);
    return std::max(squares - explained.squaredNorm(), 1e-9 * squares) / freedom();
  }

  NormalEquations equations(Index first, Index end) const {
    const Matrix products = within_.block(first, first, end - first, end - first);
    return {products, products.diagonal().array() + samples_};
  }

  Matrix products_with_input(Index first, Index end) const {
    return within_.row(kInputColumn).segment(first, end - first).transpose();
  }

  const Recording& data_;
  Index input_, output_;
  // Lower triangles of the products: about each stretch's means, and of those means about the
  // whole.
  Matrix within_ = Matrix::Zero(kLawColumns, kLawColumns), between_ = within_;
  Vector means_ = Vector::Zero(kLawColumns);
  double samples_ = 0, stretches_ = 0, changes_ = 0, change_squares_ = 0;
  double step_ = kInfinity;  // the input's smallest change, taken for its resolution
  double sensor_step_ = kInfinity, repeats_ = 0;  // likewise, and the readings that do not change
};

std::optional<ControlLaw> linear_law(const Recording& data, Index input, Index output,
                                     Workers& workers) {
  const double lowest = data.lowest.row(input).minCoeff();
  const double highest = data.highest.row(input).maxCoeff();
  LawRegression regression(data, input, output);
  Index stretch = kFirstStretch;  // short at first: most pairs are ruled out at once
  for (const Run& run : data.runs) {
    const auto is_free = [&](Index k) {
      return k + 1 < run.u.samples && lowest < run.u.at(k, input) && run.u.at(k, input) < highest;
    };
    for (Index first = kLawTaps, end = first; first < run.u.samples; first = end + !is_free(end)) {
      for (end = first; end < first + stretch && is_free(end);) ++end;
      if (end == first) continue;
      regression.add(run, first, end);
      if (regression.is_hopeless()) return std::nullopt;
      stretch = std::min(2 * stretch, kLongestStretch);
      workers.checkpoint();
    }
  }
  return regression.law();
}

}  // namespace

std::vector<ControlLaw> find_control_laws(const Recording& data, Workers& workers) {
  std::vector<ControlLaw> laws;
  for (Index j = 0; j < data.inputs; ++j) {
    for (Index i = 0; i < data.outputs; ++i) {
      auto law = threshold_law(data, j, i, workers);
      if (!law) law = linear_law(data, j, i, workers);
      if (law) laws.push_back(*law);
    }
  }
  return laws;
}

}  // namespace gainloop
