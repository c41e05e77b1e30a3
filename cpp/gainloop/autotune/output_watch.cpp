#include "gainloop/autotune/output_watch.hpp"

#include <algorithm>
#include <cmath>

namespace gainloop::autotune {
namespace {

constexpr double kWildChange = 4;  // times the largest so far
constexpr double kClearTrend = 5;  // standard errors
constexpr double kScatter = 3;     // standard deviations
constexpr Index kFrozenReadings = 40;
constexpr Index kLeastPatience = 5;  // steps without a reading

}  // namespace

bool OutputWatch::take(double reading) {
  const double change = rest_.empty() ? 0 : std::abs(reading - last_);
  const bool is_good = std::abs(reading) < 1e150;
  const bool is_wild = is_good && rest_.size() > 2 && change > kWildChange * largest_change_;
  const bool is_believed = is_good && (!is_wild || was_wild_);
  if (is_good) was_wild_ = is_wild && !is_believed;
  if (!is_believed) {
    ++unread_;
    return false;
  }
  largest_change_ = std::max(largest_change_, change);
  if (change > 0) resolution_ = std::min(resolution_, change);
  if (is_resting_) {
    if (!rest_.empty()) usual_gap_ = std::max(usual_gap_, unread_);
    rest_changes_ += change > 0;
    rest_.push_back(reading);
    describe_rest();
  }
  lowest_ = std::min(lowest_, reading), highest_ = std::max(highest_, reading);
  unchanged_ = change > 0 ? 0 : unchanged_ + 1;
  last_ = reading, unread_ = 0;
  return true;
}

/// A straight line through the readings, and their distance from it.
void OutputWatch::describe_rest() {
  const double n = double(rest_.size());
  const Eigen::ArrayXd values = Eigen::Map<const Eigen::ArrayXd>(rest_.data(), Index(n)) - rest_[0];
  const Eigen::ArrayXd times = Eigen::ArrayXd::LinSpaced(Index(n), 0, n - 1) - (n - 1) / 2;
  start_ = rest_[0] + values.mean();
  if (n < 3) return;
  const double spread = times.square().sum(), slope = (times * values).sum() / spread;
  noise_ = std::sqrt((values - values.mean() - slope * times).square().sum() / (n - 2));
  const double rise = std::abs(slope) * n;
  was_drifting_ = std::abs(slope) * std::sqrt(spread) > kClearTrend * noise_ && rise > scatter();
  if (was_drifting_) start_ += slope * times[0];
}

void OutputWatch::end_rest() { is_resting_ = false; }

bool OutputWatch::is_overdue() const { return unread_ > kLeastPatience + 2 * usual_gap_; }

bool OutputWatch::is_frozen() const {
  return 4 * rest_changes_ > 3 * rest_readings() && unchanged_ > kFrozenReadings;
}

double OutputWatch::scatter() const {
  return std::max(kScatter * noise_, resolution_ < kInfinity ? 1.5 * resolution_ : 0);
}

}  // namespace gainloop::autotune
