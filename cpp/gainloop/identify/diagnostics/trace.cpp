#include "gainloop/identify/diagnostics/trace.hpp"

#include "gainloop/linalg/factorisations/truncated_svd.hpp"
#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

constexpr Index kMostTraceRows = 1000;
constexpr Index kRowsPerTransient = 10;    // with fewer, the transients would fit the noise
constexpr double kAlikeTransients = 1e-4;  // those that differ by less count as one

/// Calls visit(run, row, samples) for each run in the trace: its first row there, and which of its
/// own samples the rows are.
template <class Visit>
void for_traced_runs(const Recording& data, Visit visit) {
  const Index stride = trace_stride(data);
  std::vector<Index> samples;
  for (Index r = 0, row = 0, next = 0; r < data.run_count(); ++r) {
    const Index length = data.runs[r].u.samples;
    samples.clear();
    for (; next < length; next += stride) samples.push_back(next);
    if (!samples.empty()) visit(r, row, samples);
    row += static_cast<Index>(samples.size());
    next -= length;
  }
}

Index traced_rows(const Recording& data) {
  const Index stride = trace_stride(data);
  return (data.samples() + stride - 1) / stride;
}

RowMatrix predict_run(const Run& run, const std::vector<Index>& samples, const StepResponse& table,
                      const Matrix& slope, bool starts_at_rest, Workers& workers) {
  const Index rows = static_cast<Index>(samples.size()), m = run.u.channels;
  RowMatrix predicted = predict(table, run.u, samples, workers);
  if (slope.size() > 0) {
    StepResponse ramp{{0, run.u.samples}, RowMatrix::Zero(2, slope.size()), false};
    for (Index entry = 0; entry < slope.size(); ++entry) {
      ramp.values(1, entry) = double(run.u.samples) * slope(entry / m, entry % m);
    }
    predicted += predict(ramp, run.u, samples, workers);
  }

  // The unknown inputs from before the run leave transients, which fade as the step responses do.
  const bool has_transients = !starts_at_rest && table.settles && rows >= kRowsPerTransient * m;
  const Index transients = has_transients ? m : 0;
  const RowMatrix fading =
      interpolate(table, samples).rowwise() - table.values.row(table.values.rows() - 1);
  Matrix basis;
  Vector residual(rows);
  for (Index i = 0; i < predicted.cols(); ++i) {
    const bool drifts = slope.size() > 0 && slope.row(i).any();
    basis.setOnes(rows, 1 + drifts + transients);
    for (Index k = 0; drifts && k < rows; ++k) basis(k, 1) = double(k) / double(rows) - 0.5;
    basis.rightCols(transients) = fading.middleCols(i * m, transients);
    for (Index k = 0; k < rows; ++k) residual[k] = run.y.at(samples[k], i) - predicted(k, i);
    predicted.col(i) += basis * truncated_least_squares(basis, residual, kAlikeTransients);
    workers.checkpoint();
  }
  return predicted;
}

}  // namespace

Index trace_stride(const Recording& data) { return 1 + (data.samples() - 1) / kMostTraceRows; }

std::pair<Index, Index> longest_traced_run(const Recording& data) {
  std::pair<Index, Index> longest{0, 0};
  for_traced_runs(data, [&](Index, Index row, const std::vector<Index>& samples) {
    if (Index(samples.size()) > longest.second) longest = {row, samples.size()};
  });
  return longest;
}

Trace thin(const Recording& data, double sample_time) {
  const Index rows = traced_rows(data), stride = trace_stride(data);
  Trace trace{Vector(rows), Eigen::VectorX<std::int64_t>(rows), RowMatrix(rows, data.inputs),
              RowMatrix(rows, data.outputs)};
  for (Index k = 0; k < rows; ++k) trace.time[k] = double(k * stride) * sample_time;
  for_traced_runs(data, [&](Index r, Index row, const std::vector<Index>& samples) {
    const Index count = static_cast<Index>(samples.size());
    const auto copy = [&](const Signal& signal, RowMatrix& to) {
      signal.rows(samples[0], signal.samples, stride).read(0, count, &to(row, 0), to.cols());
    };
    trace.run.segment(row, count).setConstant(r);
    copy(data.runs[r].u, trace.u);
    copy(data.runs[r].y, trace.y);
  });
  return trace;
}

RowMatrix predict_trace(const Recording& data, const NoisyFit& fit, Workers& workers) {
  return predict_trace(data, fit.response, {}, fit.assumes_rest, workers);
}

RowMatrix predict_trace(const Recording& data, const StepResponse& table, const Matrix& slope,
                        bool starts_at_rest, Workers& workers) {
  RowMatrix predicted(traced_rows(data), data.outputs);
  for_traced_runs(data, [&](Index r, Index row, const std::vector<Index>& samples) {
    predicted.middleRows(row, static_cast<Index>(samples.size())) =
        predict_run(data.runs[r], samples, table, slope, starts_at_rest, workers);
  });
  return predicted;
}

}  // namespace gainloop
