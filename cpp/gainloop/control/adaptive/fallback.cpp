#include "gainloop/control/adaptive/fallback.hpp"

namespace gainloop {

Fallback::Fallback(const GradientSettings& settings, Vector noise, double horizon, const Vector& u)
    : monitor_(std::move(noise), horizon),
      control_(settings, std::nullopt, Matrix()),
      smoothing_(std::min(2 / horizon, 1.0)),
      mean_input_(u) {}

Status Fallback::step(const Situation& situation, Vector& u, Vector& wishes) {
  if (!is_returning_ || situation.y == nullptr) return control_.step(situation, u, wishes);
  const Limits& limits = situation.limits;
  is_returning_ = false;
  for (Index j = 0; j < u.size(); ++j) {
    const double wanted = std::clamp(mean_input_[j], limits.u_min[j], limits.u_max[j]) - u[j];
    is_returning_ |= limits.du_max[j] > 0 && std::abs(wanted) > limits.du_max[j];
    limits.apply(j, wanted, u[j]);
  }
  return is_returning_ ? Status::kLimited : Status::kOk;
}

void Fallback::observe(const Vector& y, const Vector& missing, const Vector& modelled,
                       const Vector& u) {
  const bool was_active = is_active();
  monitor_.observe(y, missing, modelled);
  if (was_active) {
    if (!is_returning_) mean_input_ = u;
    return;
  }
  for (Index j = 0; j < u.size(); ++j) {
    const double gap = u[j] - mean_input_[j];
    const bool is_smoothed = std::abs(gap) > 1e-100 && is_sound(gap);  // no subnormals
    mean_input_[j] = is_smoothed ? mean_input_[j] + smoothing_ * gap : u[j];
  }
  is_returning_ = is_active();
}

void Fallback::exchange(const Archive& archive) {
  monitor_.exchange(archive.part("monitor"));
  control_.exchange(archive);
  archive.array("mean_input", mean_input_);
  archive.whole("is_returning", is_returning_, true);
}

}  // namespace gainloop
