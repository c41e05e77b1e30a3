#include "gainloop/control/channels/soft_sensor.hpp"

namespace gainloop {

SoftSensor::SoftSensor(const SoftSensorSettings& settings, const Matrix& gain,
                       Matrix disturbance_gain, const Vector& u)
    : gain_(gain),
      disturbance_gain_(std::move(disturbance_gain)),
      has_offset_(settings.offset.has_value()),
      poles_(settings.poles),
      levels_(settings.offset.value_or(Vector::Zero(gain.rows()))),
      has_read_(Vector::Zero(gain.rows())),
      effect_(PackedMatrix::padded(gain.rows())),
      last_effect_(gain * u) {}

const Vector& SoftSensor::effect_of(const Vector& u) {
  gain_.multiply(u.data(), effect_.data());
  for (Index i = 0; i < poles_.size(); ++i) {
    const double to_come = poles_[i] * (effect_[i] - last_effect_[i]);
    if (is_sound(to_come) && std::abs(to_come) > 1e-100) effect_[i] -= to_come;  // no subnormals
  }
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
    last_effect_[i] = std::isfinite(effect[i]) ? effect[i] : 0;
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

void SoftSensor::set_gain(const Matrix& gain, const Vector& u) {
  gain_.multiply(u.data(), effect_.data());
  gain_.assign(gain);
  for (Index i = 0; i < levels_.size(); ++i) {
    const double shift = effect_[i] - gain.row(i).dot(u);
    if (!is_sound(shift)) continue;
    levels_[i] += shift;
    last_effect_[i] -= shift;
  }
}

void SoftSensor::take_over(const SoftSensor& other, const Vector& u) {
  Vector other_at_rest = Vector::Zero(effect_.size());
  other.gain_.add_product(u.data(), other_at_rest.data());
  const Vector shift = other_at_rest.head(levels_.size()) - last_effect_;
  last_effect_ = other.last_effect_ - shift;
  for (Index i = 0; i < levels_.size(); ++i) {
    if (other.has_read_[i] != 0) levels_[i] = other.levels_[i] + shift[i];
  }
  has_read_ = other.has_read_;
}

void SoftSensor::exchange(const Archive& archive) {
  archive.array("levels", levels_);
  archive.array("effect", last_effect_);
  archive.array("has_read", has_read_);
}

}  // namespace gainloop
