#pragma once

#include "gainloop/identify/prediction_error/lanes.hpp"
#include "gainloop/identify/prediction_error/low_order_model.hpp"

namespace gainloop {

inline constexpr Index kMostNoiseRates = 9;

/// Takes from each column what a model's running means of its past predict.
class NoiseFilter {
 public:
  /// `rates` has an entry for each of the model's noise weights, and `width` is padded.
  NoiseFilter(const LowOrderModel& model, const Vector& rates, Index width)
      : is_coloured_((model.noise.array() != 0).any()),
        first_derivative_(model.positions().noise),
        error_(model.positions().end),
        sums_(Matrix::Zero(width, kMostNoiseRates)) {
    const Index count = model.noise.size();
    rates_.head(count) = rates.head(count);
    decays_.leftCols(count).rowwise() = 1 - rates.head(count).array().transpose();
    weights_.leftCols(count).rowwise() = (model.noise.array() * rates_.head(count)).transpose();
  }

  /// Filters the next samples, and fills in the derivatives of the error by the noise weights.
  void whiten(Eigen::Ref<RowMatrix> rows) {
    ByRate means = error_means_;
    const Vector errors = rows.col(error_);
    for (Index lane = 0; lane < rows.cols() && is_coloured_; lane += kLanes) {
      if (lane < first_derivative_ || lane + kLanes > error_) whiten_lanes(lane, rows);
    }
    for (Index k = 0; k < rows.rows(); ++k) {
      for (Index i = 0; i < kMostNoiseRates; ++i) {
        if (first_derivative_ + i < error_) rows(k, first_derivative_ + i) = means[i];
      }
      means += rates_ * (errors[k] - means);
    }
    error_means_ = flushed(means);
    sums_ = flushed(sums_.array());
  }

 private:
  /// Unused rates have no weight: with a fixed count, the sums stay in registers.
  void whiten_lanes(Index lane, Eigen::Ref<RowMatrix> rows) {
    Lanes::PlainObject sums[kMostNoiseRates];
    for (Index i = 0; i < kMostNoiseRates; ++i) sums[i] = Lanes(&sums_(lane, i));
    double* const first = rows.data() + lane;
    for (Index k = 0; k < rows.rows(); ++k) {
      Lanes values(first + k * rows.outerStride());
      const Lanes::PlainObject raw = values;
      Lanes::PlainObject white = raw;
      for (Index i = 0; i < kMostNoiseRates; ++i) {
        white -= weights_.col(i) * sums[i];
        sums[i] = decays_.col(i) * sums[i] + raw;
      }
      values = white;
    }
    for (Index i = 0; i < kMostNoiseRates; ++i) Lanes(&sums_(lane, i)) = sums[i];
  }

  using ByLane = Eigen::Array<double, kLanes, kMostNoiseRates>;
  ByLane decays_ = ByLane::Zero(), weights_ = ByLane::Zero();
  using ByRate = Eigen::Array<double, kMostNoiseRates, 1>;
  ByRate rates_ = ByRate::Zero(), error_means_ = ByRate::Zero();
  bool is_coloured_;
  Index first_derivative_, error_;  // columns
  Matrix sums_;                     // by column and rate: the running mean, divided by the rate
};

}  // namespace gainloop
