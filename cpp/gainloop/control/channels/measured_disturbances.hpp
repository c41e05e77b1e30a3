#pragma once

#include "gainloop/control/status.hpp"
#include "gainloop/linalg/archive.hpp"

namespace gainloop {

/// Turns the readings of the measured disturbances into changes. Only the constructor allocates.
class MeasuredDisturbances {
 public:
  /// `fitted` are their values at the end of the experiment, and `spans` how far they moved in it.
  MeasuredDisturbances(const Vector& fitted, const Vector& spans)
      : fitted_(fitted),
        reach_(kMostSpans * spans),
        last_(fitted),
        is_known_(Vector::Zero(fitted.size())),
        missing_(is_known_),
        change_(is_known_),
        since_fit_(is_known_),
        errors_(is_known_) {}

  /// Fills `change` and `since_fit`, and changes no lasting state. Without readings, `d` is null.
  /// A `forecast` then stands in, shifted by its error at the last reading.
  void read(const double* d, const double* forecast) {
    for (Index k = 0; k < count(); ++k) {
      const double difference = d != nullptr && is_plausible(k, d[k]) ? d[k] - last_[k]
                                : forecast != nullptr ? forecast[k] + errors_[k] - last_[k]
                                                      : 0;
      change_[k] = is_known_[k] != 0 ? difference : 0;
      since_fit_[k] = difference - change_[k];
    }
  }

  /// Zero at a disturbance's first reading, which is the reference.
  const Vector& change() const { return change_; }

  /// At a disturbance's first reading, how far it has moved since the experiment. Else zero.
  const Vector& since_fit() const { return since_fit_; }

  /// Ends the step. A change that no law has answered stays pending.
  void keep(const double* d, const double* forecast, bool is_answered) {
    for (Index k = 0; k < count(); ++k) {
      missing_[k] = d != nullptr && !is_plausible(k, d[k]);
      const bool is_read = d != nullptr && missing_[k] == 0;
      if (is_read && forecast != nullptr) errors_[k] = d[k] - forecast[k];
      if (!(is_read || forecast != nullptr) || !is_answered) continue;
      last_[k] = is_read ? d[k] : forecast[k] + errors_[k];
      is_known_[k] = 1;
    }
  }

  /// As the laws last answered them.
  const Vector& last() const { return last_; }

  void forget_forecast() { errors_.setZero(); }

  Index count() const { return last_.size(); }

  /// 1 for each that the last step was given as NaN, or far outside its fitted span.
  const Vector& missing() const { return missing_; }

  void take_over(const MeasuredDisturbances& other) {
    last_ = other.last_;
    is_known_ = other.is_known_;
    missing_ = other.missing_;
    errors_ = other.errors_;
  }

  void exchange(const Archive& archive) {
    if (count() == 0) return;
    archive.array("last", last_);
    archive.array("is_known", is_known_);
    archive.array("missing", missing_);
    archive.array("forecast_errors", errors_);
  }

 private:
  // A value 100 spans outside the span is an instrument's error code. The last fitted value stands
  // for the span's middle.
  static constexpr double kMostSpans = 100.5;

  bool is_plausible(Index k, double value) const {
    return std::abs(value - fitted_[k]) <= reach_[k] && is_sound(value);
  }

  Vector fitted_, reach_, last_, is_known_, missing_, change_, since_fit_, errors_;
};

}  // namespace gainloop
