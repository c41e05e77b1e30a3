#include "gainloop/control/soft_sensor.hpp"

namespace gainloop {

SoftSensor::SoftSensor(const Matrix& gain, Matrix disturbance_gain,
                       const std::optional<Vector>& offset)
    : gain_(gain),
      disturbance_gain_(std::move(disturbance_gain)),
      has_offset_(offset.has_value()),
      levels_(offset.value_or(Vector::Zero(gain.rows()))),
      has_read_(Vector::Zero(gain.rows())),
      effect_(PackedMatrix::padded(gain.rows())) {}

const Vector& SoftSensor::effect_of(const Vector& u) {
  effect_.setZero();
  gain_.add_product(u.data(), effect_.data());
  return effect_;
}

bool SoftSensor::fill(const Vector& missing, const Vector& u, Vector& y) {
  const Vector& effect = effect_of(u);
  for (Index i = 0; i < y.size(); ++i) {
    if (missing[i] == 0) continue;
    if (!has_offset_ && has_read_[i] == 0) return false;
    y[i] = levels_[i] + effect[i];
  }
  return true;
}

void SoftSensor::remember(const Vector& missing, const Vector& u, const Vector& y) {
  const Vector& effect = effect_of(u);
  for (Index i = 0; i < y.size(); ++i) {
    if (missing[i] != 0 || !is_sound(y[i] - effect[i])) continue;
    levels_[i] = y[i] - effect[i];
    has_read_[i] = 1;
  }
}

void SoftSensor::follow(const MeasuredDisturbances& disturbances) {
  for (Index i = 0; i < levels_.size() && disturbances.count() > 0; ++i) {
    double shift = disturbance_gain_.row(i).dot(disturbances.change());
    if (has_read_[i] == 0) shift += disturbance_gain_.row(i).dot(disturbances.since_fit());
    if (is_sound(shift)) levels_[i] += shift;
  }
}

void SoftSensor::take_over(SoftSensor& other, const Vector& u) {
  const Vector shift = other.effect_of(u) - effect_of(u);
  for (Index i = 0; i < levels_.size(); ++i) {
    if (other.has_read_[i] != 0) levels_[i] = other.levels_[i] + shift[i];
  }
  has_read_ = other.has_read_;
}

void SoftSensor::exchange(const Archive& archive) {
  archive.array("levels", levels_);
  archive.array("has_read", has_read_);
}

}  // namespace gainloop
