#include "gainloop/identify/structures/small_tail.hpp"

#include <cmath>

#include "gainloop/models/prediction.hpp"
#include "gainloop/models/settling.hpp"

namespace gainloop::structures {
namespace {

constexpr double kSmallTail = 0.06;      // of an output's largest response
constexpr double kLatestArrival = 0.25;  // of the longest run; the rest must show that it stays

/// The times of a response before `end`, and then `end`.
std::vector<Index> times_until(const StepResponse& response, Index end) {
  const std::vector<Index>& all = response.times;
  std::vector<Index> times(all.begin(), std::lower_bound(all.begin(), all.end(), end));
  times.push_back(end);
  return times;
}

/// Keeps the response before `end`, and settles it at the gain from then on.
void cut_off(Model& model, Index end) {
  StepResponse& response = model.response;
  response.times = times_until(response, end);
  response.settles = true;
  const Index m = model.gain.cols(), last = static_cast<Index>(response.times.size()) - 1;
  response.values.conservativeResize(last + 1, Eigen::NoChange);
  model.response_error.conservativeResize(last + 1, Eigen::NoChange);
  model.response_error_with_gain.conservativeResize(last + 1, Eigen::NoChange);
  for (Index entry = 0; entry < model.gain.size(); ++entry) {
    response.values(last, entry) = model.gain(entry / m, entry % m);
    model.response_error(last, entry) = model.standard_error(entry / m, entry % m);
  }
  model.response_error_with_gain.row(last) = model.response_error.row(last);
  model.is_tail_cut = true;
}

}  // namespace

std::optional<Model> without_small_tail(const Recording& data, Model model) {
  const Index m = data.inputs, longest = data.longest_run();
  const std::vector<Index> times = times_until(model.response, longest);
  const RowMatrix values = interpolate(model.response, times);
  const Vector spans = data.input_spans(), peaks = largest_responses(values, spans);
  const auto away = [&](Index k, Index i, Index j) {
    return std::abs(values(k, i * m + j) - model.gain(i, j));
  };
  const auto is_near_gain = [&](Index k) {
    for (Index i = 0; i < data.outputs; ++i) {
      for (Index j = 0; j < m; ++j) {
        if (away(k, i, j) * spans[j] > kSmallTail * peaks[i]) return false;
      }
    }
    return true;
  };

  Index arrived = values.rows();
  while (arrived > 0 && is_near_gain(arrived - 1)) --arrived;
  if (arrived == values.rows() || double(times[arrived]) > kLatestArrival * double(longest)) {
    return std::nullopt;
  }
  const Index end = 2 * std::max<Index>(times[arrived], 1);
  Matrix error(data.outputs, m);
  for (Index i = 0; i < data.outputs; ++i) {
    for (Index j = 0; j < m; ++j) {
      double tail = 0;
      for (Index k = values.rows() - 1; times[k] >= end; --k) tail = std::max(tail, away(k, i, j));
      error(i, j) = tail / 2;
    }
  }
  cut_off(model, end);
  model.widen("cut tail", error, true);
  return model;
}

}  // namespace gainloop::structures
