#include "gainloop/identify/prediction_error/linearisation.hpp"

#include <cmath>

#include "gainloop/identify/prediction_error/lifted_filter.hpp"
#include "gainloop/identify/prediction_error/noise_filter.hpp"
#include "gainloop/linalg/factorisations/normal_equations.hpp"

namespace gainloop {
namespace {

constexpr Index kRowsInGroup = 16;
using RowGroup = Eigen::Array<double, kRowsInGroup, 1>;

/// Runs the model along one run. The columns that it writes are
/// [derivatives by the parameters | error | derivatives by the run's start].
class RunFilter {
 public:
  RunFilter(const FitTarget& target, const LowOrderModel& model, PoleSignal signal, Index run)
      : target_(target),
        model_(model),
        signal_(signal),
        run_(run),
        filters_(model.filters.begin(), model.filters.end()),
        driven_(model.inputs(), StateTrack(model.order())),
        free_(model.filter_count(), StateTrack(model.order())),
        poles_(free_),
        parts_(kRowsAtOnce, model.filter_count()),
        has_faded_(model.starts.rows() == 1) {
    if (target.skipped > 0) return;
    for (Index f = 0; f < model.filter_count(); ++f) free_[f].next_start() = model.filters[f].b;
  }

  void write(Index first, Columns& columns) {
    const auto at = model_.positions();
    const Index m = model_.inputs(), filters = model_.filter_count();
    parts_.setZero();
    for (Index j = 0; j < m; ++j) write_input(j, first, columns);
    if (!has_faded_) write_free_response(first, columns);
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
      filters_[f].advance(-parts_.col(f), poles_[f]);
      for (Index i = 0; i < model_.order(); ++i) {
        columns.col(at.poles + i * filters + f) = poles_[f].state(i);
      }
    }
  }

  /// Whether the free response has decayed to zero. Its columns are then no longer written.
  bool has_faded() const { return has_faded_; }

 private:
  Column read(Index channel, Index first) const {
    const Run& run = target_.data->runs[run_];
    const bool is_input = channel < model_.inputs();
    const Signal& signal = is_input ? run.u : run.y;
    const Index own = is_input ? channel : channel - model_.inputs();
    Column values;
    signal.read_channel(own, first, kRowsAtOnce, values.data());
    values.array() = (values.array() - signal.at(0, own)) * (1 / target_.data->spread[channel]);
    return values;
  }

  /// A delay that is not whole lies on a straight line between the two nearest that are.
  void write_input(Index j, Index first, Columns& columns) {
    const bool is_delayed = model_.delays.size() > 0;
    const double delay = is_delayed ? model_.delays[j] : 0, fraction = delay - std::floor(delay);
    StateTrack& track = driven_[j];
    filters_[model_.filter_of(j)].advance(read(j, first - static_cast<Index>(delay)), track);
    double* const part = &parts_(0, model_.filter_of(j));
    double* const slope = is_delayed ? &columns(0, model_.positions().delays + j) : nullptr;
    if (slope) std::fill_n(slope, kRowsAtOnce, 0.0);
    for (Index i = 0; i < model_.order(); ++i) {
      const double weight = model_.weights(i, j), *const states = track.state(i).data();
      double* const column = &columns(0, i * model_.inputs() + j);
      for (Index k = 0; k < kRowsAtOnce; k += kRowsInGroup) {
        RowGroup state = RowGroup::Map(states + k);
        if (slope) {
          const RowGroup back = RowGroup::Map(states + k - 1) - state;
          state += fraction * back;
          RowGroup::Map(slope + k) += weight * back;
        }
        RowGroup::Map(column + k) = state;
        RowGroup::Map(part + k) += weight * state;
      }
    }
  }

  /// It starts where the fit does: until then, unknown old inputs still arrive.
  void write_free_response(Index first, Columns& columns) {
    const Index filters = model_.filter_count(), strike = target_.skipped - 1 - first;
    Column impulse = Column::Zero();
    if (strike >= 0 && strike < kRowsAtOnce) impulse[strike] = 1;
    auto states = columns.rightCols(model_.starts.rows() - 1);
    for (Index f = 0; f < filters; ++f) {
      filters_[f].advance(impulse, free_[f]);
      for (Index i = 0; i < model_.order(); ++i) {
        states.col(i * filters + f) = free_[f].state(i);
        parts_.col(f) += model_.starts(1 + i * filters + f, run_) * free_[f].state(i);
      }
    }
    has_faded_ = strike < 0 && states.row(0).isZero(0);
  }

  const FitTarget& target_;
  const LowOrderModel& model_;
  const PoleSignal signal_;
  const Index run_;
  std::vector<LiftedFilter> filters_;
  std::vector<StateTrack> driven_;        // by input
  std::vector<StateTrack> free_, poles_;  // by filter
  Columns parts_;                         // of the output, by filter
  bool has_faded_;
};

}  // namespace

Linearisation::Linearisation(const FitTarget& target, const LowOrderModel& model, PoleSignal signal,
                             Workers& workers) {
  const auto at = model.positions();
  const Index shared = at.end + 1, own = model.starts.rows(), width = shared + own;
  gram = Matrix::Zero(shared, shared);
  sizes = Vector::Zero(at.end);
  Columns columns = Columns::Zero(kRowsAtOnce, width);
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
      const auto before = [&](Index sample) { return std::clamp<Index>(sample - first, 0, count); };
      const Index skipped = before(target.skipped);
      filter.write(first, columns);
      if (skipped > 0) columns.topRows(skipped).setZero();
      // A noise filter remembers the free response for longer.
      const Index live = filter.has_faded() && !noise.is_coloured() ? shared + 1 : width;
      if (filter.has_faded()) columns.middleCols(shared + 1, live - shared - 1).setZero();
      noise.whiten(columns);
      add_products(columns.topLeftCorner(count, live), products.topLeftCorner(live, live));
      const Index unjudged = std::max(skipped, before(target.judged_from));
      judged_squares += columns.col(at.end).segment(unjudged, count - unjudged).squaredNorm();
      judged_samples += double(count - unjudged);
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
