#include "gainloop/identify/prediction_error/linearisation.hpp"

#include <cmath>

#include "gainloop/identify/prediction_error/filter_bank.hpp"
#include "gainloop/identify/prediction_error/noise_filter.hpp"
#include "gainloop/linalg/normal_equations.hpp"

namespace gainloop {
namespace {

/// The filter behind each lane: for `inputs` inputs, and then each filter once.
std::vector<Index> lane_filters(const LowOrderModel& model, Index inputs) {
  std::vector<Index> filters;
  for (Index j = 0; j < inputs; ++j) filters.push_back(model.filter_of(j));
  for (Index f = 0; f < model.filter_count(); ++f) filters.push_back(f);
  return filters;
}

/// Runs the model along one run. The columns that it writes are
/// [derivatives by the parameters | error | derivatives by the run's start].
class RunFilter {
 public:
  RunFilter(const FitTarget& target, const LowOrderModel& model, PoleSignal signal, Index run)
      : target_(target),
        model_(model),
        signal_(signal),
        run_(run),
        sources_(model, lane_filters(model, model.inputs())),
        poles_(model, lane_filters(model, 0)),
        parts_(kRowsAtOnce, model.filter_count()) {
    if (target.skipped > 0) return;
    for (Index f = 0; f < model.filter_count(); ++f) sources_.strike(model.inputs() + f);
  }

  void write(Index first, Columns& columns) {
    const auto at = model_.positions();
    const Index m = model_.inputs(), filters = model_.filter_count();
    for (Index j = 0; j < m; ++j) sources_.drive(j) = read(j, first - static_cast<Index>(delay(j)));
    // The free response starts where the fit does: until then, unknown old inputs still arrive.
    for (Index f = 0; f < filters && first < target_.skipped + kRowsAtOnce; ++f) {
      for (Index k = 0; k < kRowsAtOnce; ++k) {
        sources_.drive(m + f)[k] = first + k + 1 == target_.skipped;
      }
    }
    sources_.advance();

    parts_.setZero();
    for (Index j = 0; j < m; ++j) write_input(j, columns);
    for (Index s = 0; s + 1 < model_.starts.rows(); ++s) {
      columns.col(at.end + 2 + s) = sources_.track(s / filters, m + s % filters);
      parts_.col(s % filters) += model_.starts(1 + s, run_) * columns.col(at.end + 2 + s);
    }
    Column error = read(m + target_.output, first).array() - model_.starts(0, run_);
    for (Index f = 0; f < filters; ++f) error -= parts_.col(f);
    for (Index j = 0; j < model_.direct.size(); ++j) {
      columns.col(at.direct + j) = read(j, first);
      error -= model_.direct[j] * columns.col(at.direct + j);
    }
    columns.col(at.end) = error;
    columns.col(at.end + 1).setOnes();

    for (Index f = 0; f < filters; ++f) {
      if (signal_ == PoleSignal::kMeasured) parts_.col(f) += error;
      poles_.drive(f) = -parts_.col(f);
    }
    poles_.advance();
    for (Index s = 0; s < at.delays - at.poles; ++s) {
      columns.col(at.poles + s) = poles_.track(s / filters, s % filters);
    }
  }

 private:
  double delay(Index input) const { return model_.delays.size() > 0 ? model_.delays[input] : 0; }

  Column read(Index channel, Index first) const {
    const Run& run = target_.data->runs[run_];
    const bool is_input = channel < model_.inputs();
    const Signal signal = is_input ? run.u : run.y;
    const Index own = is_input ? channel : channel - model_.inputs();
    Column values;
    for (Index k = 0; k < kRowsAtOnce; ++k) values[k] = signal.at(first + k, own);
    return (values.array() - signal.at(0, own)) * (1 / target_.data->spread[channel]);
  }

  /// A delay that is not whole lies on a straight line between the two nearest that are.
  void write_input(Index j, Columns& columns) {
    Column slope = Column::Zero();
    for (Index i = 0; i < model_.order(); ++i) {
      Column state = sources_.track(i, j);
      if (model_.delays.size() > 0) {
        const Column back = sources_.track(i, j, -1) - state;
        state += (delay(j) - std::floor(delay(j))) * back;
        slope += model_.weights(i, j) * back;
      }
      columns.col(i * model_.inputs() + j) = state;
      parts_.col(model_.filter_of(j)) += model_.weights(i, j) * state;
    }
    if (model_.delays.size() > 0) columns.col(model_.positions().delays + j) = slope;
  }

  const FitTarget& target_;
  const LowOrderModel& model_;
  const PoleSignal signal_;
  const Index run_;
  FilterBank sources_;  // the inputs, then each filter's free response
  FilterBank poles_;
  Columns parts_;  // of the output, by filter
};

}  // namespace

Linearisation::Linearisation(const FitTarget& target, const LowOrderModel& model, PoleSignal signal,
                             Workers& workers) {
  const auto at = model.positions();
  const Index shared = at.end + 1, own = model.starts.rows(), width = padded(shared + own);
  gram = Matrix::Zero(shared, shared);
  sizes = Vector::Zero(at.end);
  Columns columns = Columns::Zero(kRowsAtOnce, width);
  RowMatrix rows(kRowsAtOnce, width);
  Index budget = target.most_samples;
  for (Index r = 0; r < target.data->run_count(); ++r) {
    const Index end = std::min(budget, target.data->runs[r].u.samples);
    budget -= end;
    start_steps.emplace_back(Matrix::Zero(own, shared));
    if (end <= target.skipped + own) continue;

    RunFilter filter(target, model, signal, r);
    NoiseFilter noise(model, target.noise_rates, width);
    Matrix products = Matrix::Zero(width, width);
    for (Index first = 0; first < end; first += kRowsAtOnce) {
      const Index count = std::min(kRowsAtOnce, end - first);
      const auto from = [&](Index sample) {
        const Index passed = std::clamp<Index>(sample - first, 0, count);
        return rows.middleRows(passed, count - passed);
      };
      filter.write(first, columns);
      reorder(columns, rows);
      if (model.noise.size() > 0) noise.whiten(from(target.skipped));
      add_products(from(target.skipped), products);
      const auto judged = from(std::max(target.skipped, target.judged_from));
      judged_squares += judged.col(at.end).squaredNorm();
      judged_samples += double(judged.rows());
      if (first % (32 * kRowsAtOnce) == 0) workers.checkpoint();
    }

    const Matrix start_gram = products.block(shared, shared, own, own);
    const Matrix coupling = products.block(shared, 0, own, shared);
    start_steps.back() =
        NormalEquations(start_gram, start_gram.diagonal().cwiseMax(1e-20)).solve(coupling);
    gram += products.topLeftCorner(shared, shared).selfadjointView<Eigen::Lower>();
    gram -= coupling.transpose() * start_steps.back();
    sizes += products.diagonal().head(at.end);
    samples += double(end - target.skipped);
    start_parameters += double(own);
  }
}

}  // namespace gainloop
