#include "gainloop/control/channels/manual_inputs.hpp"

namespace gainloop {

ManualInputs::ManualInputs(const Limits& limits, Vector ranges, double steps)
    : ranges_(std::move(ranges)),
      steps_(steps),
      state_(Matrix::Zero(ranges_.size(), kFields)),
      narrowed_(limits) {}

void ManualInputs::set_manual(Index input, double value) { state_.row(input) << 1, value, 0; }

void ManualInputs::set_auto(Index input, double u) {
  if (is_manual(input)) state_.row(input) << 0, u, steps_ > 0 ? 1 - 1 / (steps_ + 1) : 0;
}

const Limits& ManualInputs::narrowed(const Limits& limits, const Vector& u) {
  narrowed_ = limits;
  for (Index j = 0; j < u.size(); ++j) {
    if (!is_manual(j) && state_(j, kClosed) == 0) continue;
    const double centre = std::clamp(value(j), limits.u_min[j], limits.u_max[j]);
    if (is_manual(j)) {
      double next = u[j];
      if (!limits.apply(j, centre - u[j], next) && std::abs(centre - u[j]) <= limits.du_max[j])
        next = centre;
      narrowed_.u_min[j] = narrowed_.u_max[j] = next;
    } else {
      const double room = std::pow(1 - state_(j, kClosed), 2) * ranges_[j];
      const double here = std::clamp(u[j], limits.u_min[j], limits.u_max[j]);
      narrowed_.u_min[j] = std::clamp(centre - room, limits.u_min[j], here);
      narrowed_.u_max[j] = std::clamp(centre + room, here, limits.u_max[j]);
    }
  }
  return narrowed_;
}

void ManualInputs::keep(double elapsed) {
  state_.col(kClosed) = (state_.col(kClosed).array() - elapsed / (steps_ + 1)).max(0);
}

void ManualInputs::exchange(const Archive& archive) {
  archive.array("state", state_);
  archive.require(state_.col(kClosed).minCoeff() >= 0 && state_.col(kClosed).maxCoeff() <= 1,
                  "state");
}

}  // namespace gainloop
