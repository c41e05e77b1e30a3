#include "gainloop/control/predictive/estimation/moving_start.hpp"

namespace gainloop {
namespace {

constexpr double kFewestReadings = 5, kMostReadings = 12;
constexpr double kClearSlope = 8;  // standard errors
// Of the outputs' own movement. Past it, a wrong model could explain what they do.
constexpr double kMostModelled = 0.25;

}  // namespace

MovingStart::MovingStart(const PredictiveCoefficients& coefficients)
    : motion_(coefficients.initial_motion),
      noise_(coefficients.design.noise),
      most_steps_(coefficients.initial_motion.size() > 0 ? kMostReadings : 0),
      sums_(Matrix::Zero(noise_.size(), kFields)),
      slopes_(noise_.size()),
      outputs_(noise_.size()),
      transient_(PackedMatrix::padded(coefficients.design.model.A.rows())) {}

void MovingStart::observe(const Vector& y, const ModelResponse& response, Observer& observer) {
  const double time = steps_, n = ++steps_, spread = n * (n * n - 1) / 12;
  bool is_moving = false;
  for (Index i = 0; i < y.size(); ++i) {
    auto sums = sums_.row(i);
    const double modelled = response.outputs()[i];
    if (time == 0) sums.head<2>() << y[i] - modelled, modelled;
    const double residual = y[i] - modelled - sums[kFirst];
    sums.tail<3>() += Eigen::RowVector3d(residual, time * residual, residual * residual);
    if (n < kFewestReadings) continue;
    const double mean = sums[kSum] / n, slope = (sums[kMoment] - time / 2 * sums[kSum]) / spread;
    const double scatter = (sums[kSquares] - n * mean * mean - spread * slope * slope) / (n - 2);
    const double error = std::sqrt(std::max(scatter, noise_[i] * noise_[i]) / spread);
    const bool is_clear =
        std::abs(slope) > kClearSlope * error &&
        std::abs(modelled - sums[kFirstModelled]) < kMostModelled * std::abs(slope) * time;
    slopes_[i] = is_clear ? slope : 0;
    outputs_[i] = modelled + sums[kFirst] + mean + slopes_[i] * time / 2;
    is_moving |= is_clear;
  }
  if (!is_sound(sums_.data(), sums_.size())) {
    sums_.setZero();
    stop();
  } else if (is_moving) {
    motion_.add_product(slopes_.data(), response.transient().data(), transient_.data());
    observer.set_state(outputs_, transient_);
    stop();
  }
}

void MovingStart::exchange(const Archive& archive) {
  archive.number("steps", steps_, 0);
  archive.array("sums", sums_);
}

}  // namespace gainloop
