#include "gainloop/control/adaptive/gain_filter.hpp"

#include "gainloop/control/status.hpp"
#include "gainloop/linalg/factorisations/small_cholesky.hpp"

namespace gainloop {
namespace {

// Variances of the row: at the start, at the most, and added by a move over a whole range.
constexpr double kFirstVariance = 0.25, kMostVariance = 9, kVariancePerRange = 1;
constexpr double kMemory = 30;  // test moves, while the inputs stay where they are
constexpr double kOverlap = 2;  // answers that share their data, and so count as one
constexpr double kOutlier = 9;  // squared standard deviations; a larger surprise is mostly a load
constexpr double kLeastNoise = 0.01;  // of the fit's variance, which on a curved plant is misfit
constexpr double kLeastNoiseRate = 0.1;
// An error of the fitted dynamics looks like this much gain, and adds this variance to a move's.
constexpr double kNegligible = 0.03, kMisfit = 0.02;
// Of the evidence, a natural logarithm: the most that is ever asked for, the most that is kept, and
// what each test move loses.
constexpr double kMostAsked = 16, kMostEvidence = 30, kLeak = 0.02;

}  // namespace

GainFilter::GainFilter(const Vector& fit_errors, double noise)
    : fit_variances_(fit_errors.cwiseAbs2().cwiseMin(kFirstVariance / 25).array() +
                     kNegligible * kNegligible),
      least_noise_(kLeastNoise * noise * noise),
      difference_(Vector::Zero(fit_errors.size())),
      cautious_(difference_),
      covariance_(kFirstVariance * Matrix::Identity(fit_errors.size(), fit_errors.size())),
      noise_(noise * noise),
      direction_(difference_),
      factor_(covariance_) {}

void GainFilter::update(const Vector& test, const Vector& move, double answer) {
  const double error = answer - difference_.dot(move), size = test.squaredNorm();
  if (!is_sound(error) || size < 1e-12) return;
  widen(noise_ / size / (kMemory * kMemory));
  // The law's own moves add errors, through what is unknown of the gain and of the dynamics.
  direction_ = move - test;
  const double own =
      direction_.dot(covariance_.lazyProduct(direction_)) + kMisfit * direction_.squaredNorm();
  if (!is_sound(own)) return;
  direction_.noalias() = covariance_.lazyProduct(test);
  const double expected = test.dot(direction_) + own + kOverlap * noise_;
  const double surprise = std::min(error * error / (expected - (kOverlap - 1) * noise_), 1e100);
  weigh_evidence(answer, cautious_.dot(test), expected);
  const double spread = expected * std::max(1.0, surprise / kOutlier);
  difference_ += (error / spread) * direction_;
  covariance_.noalias() -= direction_.lazyProduct(direction_.transpose()) * (1 / spread);

  // If the noise is larger than was thought, the earlier answers were trusted too much.
  const double rate = std::max(1 / (++updates_ + 1), kLeastNoiseRate);
  const double growth = 1 + rate * (std::min(surprise, kOutlier) - 1);
  noise_ = std::clamp(noise_ * growth, least_noise_, std::max(least_noise_, 1e6));
  covariance_ *=
      std::clamp(kMostVariance / covariance_.diagonal().maxCoeff(), 1.0, std::max(growth, 1.0));
  draw_to_fit();
}

void GainFilter::travel(double distance) { widen(kVariancePerRange * distance); }

/// Directions that no test move reaches stop at the most variance.
void GainFilter::widen(double variance) {
  const double share = std::min(variance / kMostVariance, 1.0);
  covariance_ *= 1 - share;
  covariance_.diagonal().array() += share * kMostVariance;
}

/// Bets that the answer has the `predicted` sign. On the fitted plant the answer does not depend on
/// the test move, whose sign is random. So whatever the loads, the stake is unlikely to grow much.
void GainFilter::weigh_evidence(double answer, double predicted, double variance) {
  // Student's t with three degrees of freedom, so that an outlier counts for neither side.
  const auto misfit = [&](double error) { return 3 * variance + error * error; };
  const double ratio = misfit(answer - predicted) / misfit(answer + predicted);
  const double m = static_cast<double>(cautious_.size());
  const bool matters = cautious_.cwiseAbs2().cwiseQuotient(fit_variances_).sum() > 2 * m + 4;
  const double change = matters ? std::log(2 / (1 + ratio * ratio)) - kLeak : -10 * kLeak;
  if (change == change) evidence_ = std::clamp(evidence_ + change, 0.0, kMostEvidence);
  // More is asked as time goes on, so that the chances of a false alarm have a finite sum.
  const double asked = std::min(2 * std::log(updates_ + 3) - 1, kMostAsked);
  has_departed_ = evidence_ > (has_departed_ ? 0 : std::max(asked, 3.0));
}

void GainFilter::draw_to_fit() {
  const double prior = kFirstVariance + has_departed() * cautious_.squaredNorm();
  factor_ = covariance_;
  factor_.diagonal().array() += prior;
  if (!factor_in_place(factor_)) return;
  cautious_ = prior * difference_;
  divide_by_factor(factor_, cautious_);
  divide_by_transposed_factor(factor_, cautious_);
}

double GainFilter::uncertainty(const Vector& move) const {
  const double variance = move.dot(covariance_.lazyProduct(move));
  return 2 * std::sqrt(std::max(variance, 0.0));
}

void GainFilter::exchange(const Archive& archive) {
  archive.array("difference", difference_);
  archive.array("cautious", cautious_);
  archive.array("covariance", covariance_);
  archive.number("noise", noise_, 0);
  archive.number("updates", updates_, 0);
  archive.number("evidence", evidence_, 0, kMostEvidence);
  archive.whole("has_departed", has_departed_, true);
}

}  // namespace gainloop
