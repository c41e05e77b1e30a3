#include "gainloop/models/prediction.hpp"

#include <tuple>

namespace gainloop {
namespace {

/// Sums of u - u[0] over any stretch, from running totals kept at every `stride_` samples.
/// If `twice`, they are sums of its running total.
class InputSums {
 public:
  InputSums(const Signal& u, bool twice, Workers& workers)
      : u_(u), twice_(twice), stride_(1 + u.samples * u.channels / (1 << 18)) {
    totals_.resize(u.samples / stride_ + 1, 2 * u.channels);
    for (Index j = 0; j < u.channels; ++j) {
      std::pair<double, double> sums{0, 0};
      for (Index row = 0; row < totals_.rows(); ++row) {
        if (row > 0) sums = continued(sums, (row - 1) * stride_, row * stride_, j);
        std::tie(totals_(row, 2 * j), totals_(row, 2 * j + 1)) = sums;
        if (row % 4096 == 0) workers.checkpoint();
      }
    }
  }

  /// Over the samples before `end`.
  void before(Index end, Vector& sum) const {
    end = std::max<Index>(end, 0);
    const Index row = end / stride_;
    for (Index j = 0; j < u_.channels; ++j) {
      const auto [once, twice] =
          continued({totals_(row, 2 * j), totals_(row, 2 * j + 1)}, row * stride_, end, j);
      sum[j] = twice_ ? twice : once;
    }
  }

 private:
  std::pair<double, double> continued(std::pair<double, double> sums, Index first, Index end,
                                      Index input) const {
    auto [once, twice] = sums;
    for (Index k = first; k < end; ++k) twice += once += u_.at(k, input) - u_.at(0, input);
    return {once, twice};
  }

  const Signal& u_;
  bool twice_;
  Index stride_;
  RowMatrix totals_;
};

RowMatrix respond(const StepResponse& response, const Signal& u, const InputSums& sums,
                  const std::vector<Index>& samples, Workers& workers) {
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

}  // namespace

RowMatrix predict(const StepResponse& response, const Signal& u, const std::vector<Index>& samples,
                  Workers& workers) {
  return respond(response, u, InputSums(u, false, workers), samples, workers);
}

RowMatrix predict_block_means(const StepResponse& response, const Signal& u, Index block,
                              Workers& workers) {
  // The plant is linear, so the outputs' running total is its response to the inputs'.
  std::vector<Index> ends;
  for (Index k = block - 1; k < u.samples; k += block) ends.push_back(k);
  RowMatrix totals = respond(response, u, InputSums(u, true, workers), ends, workers);
  for (Index row = totals.rows() - 1; row > 0; --row) totals.row(row) -= totals.row(row - 1);
  return totals / double(block);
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
