#include "gainloop/control/adaptive/learner.hpp"

#include <utility>

namespace gainloop {
namespace {

// The stride is the share of their ranges that a cost's whole slope moves the inputs in a period.
constexpr double kStride = 0.035, kLeastStride = 0.01, kShrink = 0.7, kGrow = 1.05;
constexpr double kNarrowest = 0.01;  // of its first range, for an input whose limits have closed in
constexpr double kMostMargin = 0.5;  // of what a test move of that size can do
// Of the fitted row, for an output with a limit. With less, the moves that keep it would be wild.
constexpr double kLeastShare = 0.33;
constexpr double kFrozenPeriods = 2;
const Eigen::Vector3d kSecondDifference(1, -2, 1);

Index averaged_steps(Index period) { return period - period / 2; }

}  // namespace

Learner::Learner(LearningSettings settings, const ResponseSettings& response, const Vector& u)
    : settings_(std::move(settings)),
      fitted_(response.model.gain.leftCols(u.size())),
      noise_(response.noise),
      no_noise_(Vector::Zero(noise_.size())),
      poles_(response.poles),
      prober_(settings_.probe, settings_.ranges, settings_.scales, fitted_),
      gain_(fitted_),
      damping_(Vector::Zero(u.size())),
      margins_(no_noise_),
      test_effect_(no_noise_),
      inputs_(Periods::Zero(u.size(), 3)),
      tests_(inputs_),
      answers_(Periods::Zero(noise_.size(), 3)),
      counts_(answers_),
      mean_readings_(no_noise_),
      reading_sums_(no_noise_),
      last_readings_(no_noise_),
      unchanged_(no_noise_),
      place_(u),
      heading_(damping_),
      stride_(kStride),
      last_test_(damping_),
      test_(damping_),
      move_(damping_) {
  const double averaging =
      kSecondDifference.norm() / std::sqrt(double(averaged_steps(settings_.period)));
  for (Index i = 0; i < fitted_.rows(); ++i) {
    const double scale = settings_.scales[i];
    filters_.emplace_back(
        settings_.fit_errors.row(i).transpose().cwiseProduct(settings_.ranges) / scale,
        averaging * noise_[i] / scale);
  }
  prober_.set_gain(gain_);
}

bool Learner::any_departed() const {
  return std::any_of(filters_.begin(), filters_.end(),
                     [](const GainFilter& filter) { return filter.has_departed(); });
}

void Learner::adopt(const Vector& input_prices, const Vector& output_prices, const Vector& slopes,
                    const Limits& limits) {
  const Vector& ranges = settings_.ranges;
  const bool has_departed = any_departed();
  double slope = input_prices.cwiseProduct(ranges).norm(), doubt = 0;
  gain_ = fitted_;
  for (Index i = 0; i < gain_.rows(); ++i) {
    if (has_departed) learn_row(i, limits.y_min[i] > -kInfinity || limits.y_max[i] < kInfinity);
    if (!has_departed) doubt = std::max(doubt, filters_[i].evidence());
    // While the plant looks linear, a target is tracked at full speed.
    const double own = has_departed && is_sound(slopes[i]) ? slopes[i] : output_prices[i];
    const double size = gain_.row(i).cwiseProduct(ranges.transpose()).norm();
    slope += std::abs(own) * std::max(settings_.scales[i], size);
  }
  // A gain that is in doubt is followed more slowly.
  const double stride = stride_ / (1 + doubt * doubt);
  for (Index j = 0; j < damping_.size(); ++j) {
    const double range = std::max(limits.narrowed(j, ranges[j]), kNarrowest * ranges[j]);
    damping_[j] = std::min(double(settings_.period) / stride * slope / (ranges[j] * range), 1e150);
  }
  prober_.set_gain(gain_);
  has_news_ = false;
}

void Learner::learn_row(Index i, bool is_limited) {
  const auto fitted = fitted_.row(i).transpose().cwiseProduct(settings_.ranges);
  move_ = settings_.scales[i] * filters_[i].difference();
  const double lack = (kLeastShare - 1) * fitted.squaredNorm() - move_.dot(fitted);
  if (is_limited && lack > 0) move_ += lack / fitted.squaredNorm() * fitted;
  gain_.row(i) += move_.cwiseQuotient(settings_.ranges);
}

void Learner::add_test_move(const Vector& own_input, const double* y, bool is_noisy,
                            const Limits& limits, Vector& u) {
  prober_.survey(own_input, y, is_noisy ? noise_ : no_noise_, limits);
  if (!std::exchange(is_drawn_, true)) {
    test_ = prober_.draw(periods_).cwiseQuotient(settings_.ranges);
    const bool is_in_use = any_departed();
    for (Index i = 0; i < margins_.size(); ++i) {
      const double most = kMostMargin * test_.norm();
      const double unused = is_in_use ? 0 : std::abs(filters_[i].difference().dot(test_));
      margins_[i] = settings_.scales[i] * std::min(most, unused + filters_[i].uncertainty(test_));
    }
  }
  const Vector& test = prober_.place(margins_, limits);
  for (Index j = 0; j < u.size(); ++j) limits.apply(j, own_input[j] + test[j] - u[j], u[j]);
  prober_.offset = u - own_input;
}

void Learner::observe(const Vector& y, const Vector& missing, const Vector& acted,
                      const ModelResponse& response) {
  const bool is_averaged = step_ >= settings_.period / 2;
  if (is_averaged) {
    inputs_.col(0) += acted;
    tests_.col(0) += last_test_;
  }
  last_test_ = prober_.offset;
  for (Index i = 0; i < y.size(); ++i) {
    const double to_come = gain_.row(i).dot(last_test_) - test_effect_[i];
    test_effect_[i] += (std::abs(to_come) > 1e-100 ? 1 - poles_[i] : 1) * to_come;
    const double residual = y[i] - response.outputs()[i];
    if (missing[i] != 0 || !is_sound(residual)) continue;
    unchanged_[i] = y[i] == std::exchange(last_readings_[i], y[i]) ? unchanged_[i] + 1 : 0;
    if (!is_averaged) continue;
    answers_(i, 0) += residual;
    reading_sums_[i] += y[i];
    counts_(i, 0) += 1;
  }
  if (++step_ == settings_.period) end_period(response);
}

void Learner::end_period(const ModelResponse& response) {
  const Vector& ranges = settings_.ranges;
  const double steps = double(averaged_steps(settings_.period));
  inputs_.col(0) /= steps;
  tests_.col(0) /= steps;
  for (Index j = 0; j < place_.size(); ++j) {
    const double gap = inputs_(j, 0) - tests_(j, 0) - place_[j];
    const double play = prober_.sizes()[j];
    move_[j] = gap - std::clamp(gap, -play, play);
  }
  place_ += move_;
  move_.array() /= ranges.array();
  const double distance = move_.norm(), agreement = move_.dot(heading_);
  // The estimate lags, so a stride that is too long swings about the optimum.
  if (agreement != 0) {
    stride_ = std::clamp(stride_ * (agreement < 0 ? kShrink : kGrow), kLeastStride, kStride);
  }
  if (distance > 0) heading_ += 0.3 * (move_ - heading_);

  test_ = tests_.lazyProduct(kSecondDifference).cwiseQuotient(ranges);
  move_ = inputs_.lazyProduct(kSecondDifference).cwiseQuotient(ranges);
  for (Index i = 0; i < gain_.rows(); ++i) {
    if (counts_(i, 0) > 0) mean_readings_[i] = reading_sums_[i] / counts_(i, 0);
    const bool is_frozen = unchanged_[i] >= kFrozenPeriods * double(settings_.period);
    if (counts_(i, 0) < steps / 4 || is_frozen) counts_(i, 0) = 0;
    // The answer is the residual that the fitted gain would have left.
    answers_(i, 0) = answers_(i, 0) / std::max(counts_(i, 0), 1.0) + response.shift()[i] +
                     (gain_.row(i) - fitted_.row(i)).dot(inputs_.col(0));
    filters_[i].travel(distance);
    if (counts_.row(i).minCoeff() == 0) continue;
    filters_[i].update(test_, move_, answers_.row(i).dot(kSecondDifference) / settings_.scales[i]);
  }

  for (Periods* periods : {&inputs_, &tests_, &answers_, &counts_}) {
    periods->col(2) = periods->col(1);
    periods->col(1) = periods->col(0).array().isFinite().select(periods->col(0), 0);
    periods->col(0).setZero();
  }
  reading_sums_.setZero();
  step_ = 0;
  periods_ += 1;
  has_news_ = true;
  is_drawn_ = false;
}

void Learner::take_over(Learner& other, bool is_continuous) {
  if (is_continuous) prober_.offset = other.prober_.offset;
  if (fitted_ != other.fitted_ || settings_.scales != other.settings_.scales) return;
  const bool goes_on = is_continuous && settings_.period == other.settings_.period;
  const auto part = goes_on ? &Learner::exchange : &Learner::exchange_gain;
  Archive::Fields fields;
  (other.*part)(Archive(fields, false));
  (this->*part)(Archive(fields, true));
}

void Learner::exchange_gain(const Archive& archive) {
  for (std::size_t i = 0; i < filters_.size(); ++i) {
    filters_[i].exchange(archive.part("row" + std::to_string(i)));
  }
  archive.array("gain", gain_);
  archive.array("damping", damping_);
  archive.require(damping_.minCoeff() >= 0 && is_sound(gain_.data(), gain_.size()), "gain");
  archive.array("place", place_);
  archive.array("heading", heading_);
  archive.number("stride", stride_, kLeastStride, kStride);
  archive.array("mean_readings", mean_readings_);
  archive.number("periods", periods_, 0, 0x1p53);
  if (archive.restores()) prober_.set_gain(gain_);
}

void Learner::exchange(const Archive& archive) {
  exchange_gain(archive);
  prober_.exchange(archive.part("prober"));
  archive.whole("has_news", has_news_, true);
  archive.whole("is_drawn", is_drawn_, true);
  archive.whole("step", step_, settings_.period - 1);
  archive.array("margins", margins_);
  archive.array("test_effect", test_effect_);
  archive.array("last_test", last_test_);
  archive.array("inputs", inputs_);
  archive.array("tests", tests_);
  archive.array("answers", answers_);
  archive.array("counts", counts_);
  archive.array("reading_sums", reading_sums_);
  archive.array("last_readings", last_readings_);
  archive.array("unchanged", unchanged_);
}

}  // namespace gainloop
