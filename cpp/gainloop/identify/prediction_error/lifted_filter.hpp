#pragma once

#include "gainloop/identify/prediction_error/columns.hpp"
#include "gainloop/identify/prediction_error/low_order_model.hpp"

namespace gainloop {

/// The states of a PoleFilter over kRowsAtOnce samples, with one sample more at either end.
class StateTrack {
 public:
  explicit StateTrack(Index order) : states_(Matrix::Zero(kBefore + kRowsAtOnce + kAfter, order)) {}

  /// One state from sample 0 on. Sample -1 lies just before it in memory.
  auto state(Index i) const { return states_.col(i).segment<kRowsAtOnce>(kBefore); }

  /// The state that the next samples start from.
  auto next_start() { return states_.row(kBefore + kRowsAtOnce); }

 private:
  friend class LiftedFilter;
  static constexpr Index kBefore = 7, kAfter = 1;  // aligns sample 1, where the steps write
  Matrix states_;
};

/// A PoleFilter that advances kLift samples in one step. Each of those samples depends only on the
/// step's first state and its inputs, so they are computed side by side.
class LiftedFilter {
 public:
  explicit LiftedFilter(const PoleFilter& filter)
      : order_(filter.b.size()), weights_(Weights::Zero(kLift, order_ * (kHalf + order_))) {
    Matrix power = Matrix::Identity(order_, order_), earlier = power;
    Vector impulse_response(order_);
    for (Index k = 0; k < kLift; ++k) {
      earlier.swap(power);
      impulse_response.noalias() = earlier.lazyProduct(filter.b);
      power.noalias() = filter.A.lazyProduct(earlier);
      for (Index i = 0; i < order_; ++i) {
        auto weights = weights_.middleCols(i * (kHalf + order_), kHalf + order_);
        for (Index t = 0; t < kHalf && k + t < kLift; ++t) weights(k + t, t) = impulse_response[i];
        weights.row(k).tail(order_) = power.row(i);
      }
    }
  }

  /// Moves `track` on to the next kRowsAtOnce samples.
  void advance(const Column& drive, StateTrack& track) const {
    Matrix& states = track.states_;
    constexpr Index kLast = StateTrack::kBefore - 1;
    states.middleRows<2>(kLast) = flushed(states.middleRows<2>(kLast + kRowsAtOnce).array());
    double* const start = &states(StateTrack::kBefore, 0);
    if (order_ == 1) advance<1>(drive.data(), start, states.rows());
    if (order_ == 2) advance<2>(drive.data(), start, states.rows());
    if (order_ == 3) advance<3>(drive.data(), start, states.rows());
    if (order_ == 4) advance<4>(drive.data(), start, states.rows());
    if (order_ > 4) advance<0>(drive.data(), start, states.rows());
  }

 private:
  static constexpr Index kLift = 8, kHalf = kLift / 2;
  using Weights = Eigen::Matrix<double, kLift, Eigen::Dynamic>;

  /// An `Order` of 0 stands for any. The loops of the others are unrolled.
  template <int Order>
  void advance(const double* drive, double* states, Index stride) const {
    using Half = Eigen::Array<double, kHalf, 1>;
    using HalfAt = Eigen::Map<const Half>;
    const Index order = Order > 0 ? Order : order_;
    const double* const all_weights = weights_.data();
    for (Index k = 0; k < kRowsAtOnce; k += kLift) {
      const double* weights = all_weights;
      Half inputs[kLift];
      for (Index t = 0; t < kLift; ++t) inputs[t].setConstant(drive[k + t]);
      for (Index i = 0; i < order; ++i) {
        Half early = Half::Zero(), late = Half::Zero();
        // Each half of the step answers its own inputs in the same way.
        for (Index t = 0; t < kHalf; ++t, weights += kLift) {
          const Half own = HalfAt(weights);
          early += inputs[t] * own;
          late += inputs[kHalf + t] * own;
          late += inputs[t] * HalfAt(weights + kHalf);
        }
        for (Index j = 0; j < order; ++j, weights += kLift) {
          early += states[j * stride + k] * HalfAt(weights);
          late += states[j * stride + k] * HalfAt(weights + kHalf);
        }
        Eigen::Map<Half>(states + i * stride + k + 1) = early;
        Eigen::Map<Half>(states + i * stride + k + 1 + kHalf) = late;
      }
    }
  }

  Index order_;
  Weights weights_;  // for each state: on the first half's inputs, then on the first state
};

}  // namespace gainloop
