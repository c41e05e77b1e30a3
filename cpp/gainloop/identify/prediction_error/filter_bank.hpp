#pragma once

#include <vector>

#include "gainloop/identify/prediction_error/lanes.hpp"
#include "gainloop/identify/prediction_error/low_order_model.hpp"

namespace gainloop {

using Column = Eigen::Matrix<double, kRowsAtOnce, 1>;
using Columns = Eigen::Matrix<double, kRowsAtOnce, Eigen::Dynamic>;

/// Several signals passing through a model's filters side by side, one in each lane.
class FilterBank {
 public:
  /// `filters` says which of the model's filters each lane uses.
  FilterBank(const LowOrderModel& model, const std::vector<Index>& filters)
      : order_(model.order()),
        width_(padded(static_cast<Index>(filters.size()))),
        A_(RowMatrix::Zero(order_ * order_, width_)),
        b_(RowMatrix::Zero(order_, width_)),
        drive_(kRowsAtOnce, width_),
        states_(RowMatrix::Zero(padded(kRowsAtOnce + 2), order_ * width_)),
        drive_by_lane_(Columns::Zero(kRowsAtOnce, width_)),
        tracks_(states_.rows(), states_.cols()) {
    for (Index lane = 0; lane < static_cast<Index>(filters.size()); ++lane) {
      const PoleFilter& filter = model.filters[filters[lane]];
      for (Index i = 0; i < order_; ++i) {
        b_(i, lane) = filter.b[i];
        for (Index j = 0; j < order_; ++j) A_(i * order_ + j, lane) = filter.A(i, j);
      }
    }
  }

  /// Starts a lane as if an impulse had come just before the run.
  void strike(Index lane) {
    for (Index i = 0; i < order_; ++i) states_(kRowsAtOnce + 1, i * width_ + lane) = b_(i, lane);
  }

  auto drive(Index lane) { return drive_by_lane_.col(lane); }

  /// Filters the next kRowsAtOnce samples of drive.
  void advance() {
    states_.topRows(2) = flushed(states_.middleRows(kRowsAtOnce, 2).array());
    reorder(drive_by_lane_, drive_);
    for (Index lane = 0; lane < width_; lane += kLanes) {
      if (order_ == 1) advance<1>(lane);
      if (order_ == 2) advance<2>(lane);
      if (order_ == 3) advance<3>(lane);
      if (order_ == 4) advance<4>(lane);
      if (order_ > 4) advance_any_order(lane);
    }
    reorder(states_, tracks_);
  }

  /// One state of one lane at samples 0 (or -1) onwards of the last advance.
  Eigen::Map<const Column> track(Index state, Index lane, Index from = 0) const {
    return Eigen::Map<const Column>(&tracks_(from + 1, state * width_ + lane));
  }

 private:
  /// A low order's states stay in registers.
  template <int Order>
  void advance(Index lane) {
    const Index width = width_;
    double *const A = &A_(0, lane), *const b = &b_(0, lane);
    double *stored = &states_(1, lane), *drive = &drive_(0, lane);
    Lanes::PlainObject now[Order], next[Order];
    for (Index i = 0; i < Order; ++i) now[i] = Lanes(stored + i * width);
    for (Index k = 0; k < kRowsAtOnce; ++k, drive += width) {
      for (Index i = 0; i < Order; ++i) {
        next[i] = Lanes(b + i * width) * Lanes(drive);
        for (Index j = 0; j < Order; ++j) next[i] += Lanes(A + (i * Order + j) * width) * now[j];
      }
      stored += Order * width;
      for (Index i = 0; i < Order; ++i) Lanes(stored + i * width) = now[i] = next[i];
    }
  }

  void advance_any_order(Index lane) {
    const Index n = order_, width = width_;
    double *const A = &A_(0, lane), *const b = &b_(0, lane);
    double *now = &states_(1, lane), *drive = &drive_(0, lane);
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
  Columns drive_by_lane_;
  Matrix tracks_;  // states_, stored by columns
};

}  // namespace gainloop
