#pragma once

#include <vector>

#include "gainloop/gain/noisy/low_order_model.hpp"

namespace gainloop {

inline constexpr Index kLanes = 4, kRowsAtOnce = 128;
using Lanes = Eigen::Map<Eigen::Array<double, kLanes, 1>>;

inline Index padded(Index size) { return (size + kLanes - 1) / kLanes * kLanes; }

/// Several signals passing through a model's filters side by side, one in each lane.
class FilterBank {
 public:
  /// `filters` says which of the model's filters each lane uses.
  FilterBank(const LowOrderModel& model, const std::vector<Index>& filters)
      : order_(model.order()),
        width_(padded(static_cast<Index>(filters.size()))),
        A_(RowMatrix::Zero(order_ * order_, width_)),
        b_(RowMatrix::Zero(order_, width_)),
        drive_(RowMatrix::Zero(kRowsAtOnce, width_)),
        states_(RowMatrix::Zero((kRowsAtOnce + 2) * order_, width_)) {
    for (Index lane = 0; lane < static_cast<Index>(filters.size()); ++lane) {
      const PoleFilter& filter = model.filters[filters[lane]];
      for (Index i = 0; i < order_; ++i) {
        b_(i, lane) = filter.b[i];
        for (Index j = 0; j < order_; ++j) A_(i * order_ + j, lane) = filter.A(i, j);
      }
    }
  }

  /// Starts a lane as if an impulse had come just before the run.
  void strike(Index lane) { states_.col(lane).tail(order_) = b_.col(lane); }

  double& drive(Index sample, Index lane) { return drive_(sample, lane); }

  /// Filters the next kRowsAtOnce samples of drive.
  void advance() {
    // Decaying states would otherwise become subnormal, and a hundred times slower.
    const auto last = states_.bottomRows(2 * order_).array();
    states_.topRows(2 * order_) = (last.abs() < 1e-30).select(0.0, last);
    for (Index lane = 0; lane < width_; lane += kLanes) {
      if (order_ == 1) advance<1>(lane);
      if (order_ == 2) advance<2>(lane);
      if (order_ == 3) advance<3>(lane);
      if (order_ == 4) advance<4>(lane);
      if (order_ > 4) advance<0>(lane);
    }
  }

  /// One state of one lane at samples 0 (or -1) onwards of the last advance.
  using Track = Eigen::Map<const Vector, 0, Eigen::InnerStride<>>;
  Track track(Index state, Index lane, Index from = 0) const {
    return {&states_((from + 1) * order_ + state, lane), kRowsAtOnce,
            Eigen::InnerStride<>(order_ * width_)};
  }

 private:
  /// `Order` is the model's, or 0 for any.
  template <int Order>
  void advance(Index lane) {
    const Index n = Order > 0 ? Order : order_, width = width_;
    double *const A = &A_(0, lane), *const b = &b_(0, lane);
    double *now = &states_(n, lane), *drive = &drive_(0, lane);
    for (Index k = 0; k < kRowsAtOnce; ++k, now += n * width, drive += width) {
      for (Index i = 0; i < n; ++i) {
        Lanes::PlainObject next = Lanes(b + i * width) * Lanes(drive);
        for (Index j = 0; j < n; ++j)
          next += Lanes(A + (i * n + j) * width) * Lanes(now + j * width);
        Lanes(now + (n + i) * width) = next;
      }
    }
  }

  Index order_, width_;
  RowMatrix A_, b_, drive_, states_;
};

}  // namespace gainloop
