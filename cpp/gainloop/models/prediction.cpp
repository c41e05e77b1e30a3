#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

/// Sums of u - u[0] over any stretch, from running totals kept at every `stride_` samples.
class InputSums {
 public:
  InputSums(const Signal& u, Workers& workers)
      : u_(u), stride_(1 + u.samples * u.channels / (1 << 19)) {
    totals_ = RowMatrix::Zero(u.samples / stride_ + 1, u.channels);
    for (Index k = 1; k < totals_.rows(); ++k) {
      totals_.row(k) = totals_.row(k - 1);
      add((k - 1) * stride_, k * stride_, &totals_(k, 0));
      if (k % 4096 == 0) workers.checkpoint();
    }
  }

  /// Over the samples before `end`.
  void before(Index end, Vector& sum) const {
    end = std::max<Index>(end, 0);
    sum = totals_.row(end / stride_);
    add(end / stride_ * stride_, end, sum.data());
  }

 private:
  void add(Index first, Index end, double* sum) const {
    for (Index j = 0; j < u_.channels; ++j) {
      const double origin = u_.at(0, j);
      for (Index k = first; k < end; ++k) sum[j] += u_.at(k, j) - origin;
    }
  }

  const Signal& u_;
  Index stride_;
  RowMatrix totals_;
};

}  // namespace

RowMatrix predict(const StepResponse& response, const Signal& u, const std::vector<Index>& samples,
                  Workers& workers) {
  const Index m = u.channels, p = response.values.cols() / m, knots = response.values.rows();
  // Between two knots the impulse response is constant, and multiplies a sum of inputs.
  Matrix slopes(knots * m, p);
  for (Index k = 0; k < knots; ++k) {
    Eigen::RowVectorXd slope = response.values.row(k);
    if (k > 0) {
      slope =
          (slope - response.values.row(k - 1)) / double(response.times[k] - response.times[k - 1]);
    }
    slopes.middleRows(k * m, m) = slope.reshaped(m, p);
  }

  const InputSums sums(u, workers);
  RowMatrix outputs(static_cast<Index>(samples.size()), p);
  Vector newer(m), older(m), stretches(knots * m);
  for (Index row = 0; row < outputs.rows(); ++row) {
    const Index now = std::clamp<Index>(samples[row], 0, u.samples - 1);
    sums.before(now + 1, newer);
    for (Index k = 0; k < knots; ++k) {
      sums.before(now - response.times[k], older);
      stretches.segment(k * m, m) = newer - older;
      newer.swap(older);
    }
    outputs.row(row).noalias() = stretches.transpose() * slopes;
    workers.checkpoint();
  }
  return outputs;
}

RowMatrix interpolate(const StepResponse& response, const std::vector<Index>& samples) {
  const std::vector<Index>& times = response.times;
  RowMatrix rows(static_cast<Index>(samples.size()), response.values.cols());
  for (Index row = 0; row < rows.rows(); ++row) {
    const Index now = std::min(samples[row], times.back());
    const Index k = std::lower_bound(times.begin() + 1, times.end(), now) - times.begin();
    const double share = double(now - times[k - 1]) / double(times[k] - times[k - 1]);
    rows.row(row) = (1 - share) * response.values.row(k - 1) + share * response.values.row(k);
  }
  return rows;
}

}  // namespace gainloop
