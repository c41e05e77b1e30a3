#pragma once

#include <algorithm>
#include <array>

#include "gainloop/identify/prediction_error/columns.hpp"
#include "gainloop/identify/prediction_error/low_order_model.hpp"

namespace gainloop {

inline constexpr Index kMostNoiseRates = 9;

/// Takes from each column what a model's running means of its past predict.
/// Running means advance side by side in lanes. Spare lanes repeat the last one that is in use.
class NoiseFilter {
 public:
  /// `rates` has an entry for each of the model's noise weights, and there are `width` columns.
  NoiseFilter(const LowOrderModel& model, const Vector& rates, Index width)
      : is_coloured_((model.noise.array() != 0).any()),
        count_(model.noise.size()),
        first_derivative_(model.positions().noise),
        error_(model.positions().end),
        whitened_(width - count_),
        sums_(Matrix::Zero(whitened_ + kLanes, kMostNoiseRates)) {
    for (Index i = 0; i < rates_.size() && count_ > 0; ++i) {
      rates_(i) = rates[std::min(i, count_ - 1)];
    }
    for (Index i = 0; i < count_; ++i) {
      decays_.col(i) = 1 - rates[i];
      weights_.col(i) = model.noise[i] * rates[i];
    }
  }

  bool is_coloured() const { return is_coloured_; }

  /// Filters the next samples, and fills in the derivatives of the error by the noise weights.
  void whiten(Columns& columns) {
    if (count_ > 0) write_error_means(columns);
    if (!is_coloured_) return;
    for (Index first = 0; first < whitened_; first += kLanes) whiten_lanes(first, columns);
    sums_ = flushed(sums_.array());
  }

 private:
  static constexpr Index kLanes = 4, kRateGroups = (kMostNoiseRates + kLanes - 1) / kLanes;
  using Lanes = Eigen::Array<double, kLanes, 1>;
  using LanesAt = Eigen::Map<Lanes>;
  using Tile = Eigen::Array<double, kLanes, kLanes>;
  using Places = std::array<double*, kLanes>;  // a column for each lane

  /// `tile` has a column for each sample from `k` on.
  static EIGEN_ALWAYS_INLINE void store(Tile& tile, const Places& places, Index k) {
    tile.transposeInPlace();
    for (Index lane = 0; lane < kLanes; ++lane) LanesAt(places[lane] + k) = tile.col(lane);
  }

  void write_error_means(Columns& columns) {
    Places places[kRateGroups];
    for (Index i = 0; i < rates_.size(); ++i) {
      places[i / kLanes][i % kLanes] = &columns(0, first_derivative_ + std::min(i, count_ - 1));
    }
    const double* const errors = &columns(0, error_);
    const ByRate rates = rates_, decays = 1 - rates;
    ByRate means = error_means_;
    for (Index k = 0; k < kRowsAtOnce; k += kLanes) {
      for (Index group = 0; group < kRateGroups; ++group) {
        Tile tile;
        for (Index t = 0; t < kLanes; ++t) {
          tile.col(t) = means.col(group);
          const Lanes fresh = rates.col(group) * errors[k + t];
          means.col(group) = decays.col(group) * tile.col(t) + fresh;
        }
        store(tile, places[group], k);
      }
    }
    error_means_ = flushed(means);
  }

  /// Unused rates have no weight: with a fixed count, the sums stay in registers.
  void whiten_lanes(Index first, Columns& columns) {
    Places places;
    for (Index lane = 0; lane < kLanes; ++lane) {
      const Index number = std::min(first + lane, whitened_ - 1);
      places[lane] = &columns(0, number < first_derivative_ ? number : number + count_);
    }
    Lanes sums[kMostNoiseRates];
    for (Index i = 0; i < kMostNoiseRates; ++i) sums[i] = LanesAt(&sums_(first, i));
    for (Index k = 0; k < kRowsAtOnce; k += kLanes) {
      Tile tile;
      for (Index lane = 0; lane < kLanes; ++lane) tile.col(lane) = LanesAt(places[lane] + k);
      tile.transposeInPlace();
      const Tile raw = tile;
      for (Index i = 0; i < kMostNoiseRates; ++i) {
        const Lanes weight = weights_.col(i), decay = decays_.col(i);
        for (Index t = 0; t < kLanes; ++t) {
          tile.col(t) -= weight * sums[i];
          sums[i] = decay * sums[i] + raw.col(t);
        }
      }
      store(tile, places, k);
    }
    for (Index i = 0; i < kMostNoiseRates; ++i) LanesAt(&sums_(first, i)) = sums[i];
  }

  using ByLane = Eigen::Array<double, kLanes, kMostNoiseRates>;
  ByLane decays_ = ByLane::Zero(), weights_ = ByLane::Zero();
  using ByRate = Eigen::Array<double, kLanes, kRateGroups>;
  ByRate rates_ = ByRate::Zero(), error_means_ = ByRate::Zero();
  bool is_coloured_;
  Index count_, first_derivative_, error_;
  Index whitened_;  // how many columns are: all but the derivatives by the noise weights
  Matrix sums_;     // by whitened column and rate: the running mean, divided by the rate
};

}  // namespace gainloop
