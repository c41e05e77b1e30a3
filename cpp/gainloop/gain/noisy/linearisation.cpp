#include "gainloop/gain/noisy/linearisation.hpp"

#include <cmath>

#include "gainloop/base/normal_equations.hpp"

namespace gainloop {
namespace {

constexpr Index kLanes = 4, kRowsAtOnce = 128;
using Lanes = Eigen::Map<Eigen::Array<double, kLanes, 1>>;

Index padded(Index size) { return (size + kLanes - 1) / kLanes * kLanes; }

/// Decaying states would otherwise become subnormal, and a hundred times slower.
void flush_tiny(RowMatrix& states) { states = (states.array().abs() < 1e-30).select(0.0, states); }

/// Runs the model along one run. Each row it writes is
/// [derivatives by the parameters | error | derivatives by the run's start].
class RunFilter {
 public:
  RunFilter(const FitTarget& target, const LowOrderModel& model, PoleSignal signal, Index run)
      : model_(model),
        at_(model.positions()),
        run_(target.data->runs[run]),
        output_(target.output),
        signal_(signal),
        start_(model.starts.col(run)),
        scale_(target.data->spread.cwiseInverse()),
        delays_(model.delays.size() > 0 ? model.delays : Vector::Zero(model.inputs())),
        fractions_(delays_.array() - delays_.array().floor()),
        drive_(RowMatrix::Zero(kRowsAtOnce, padded(model.inputs() + 2))),
        now_(RowMatrix::Zero(model.order(), drive_.cols())),
        before_(now_) {
    now_.col(model.inputs()) = model.b;
  }

  void write(Index first, Index count, RowMatrix& rows) {
    const Index m = model_.inputs(), n = model_.order();
    load(first, count, rows);
    for (Index k = 0; k < count; ++k) {
      double* const row = &rows(k, 0);
      double dynamic = 0, instant = start_[0];
      for (Index j = 0; j < m; ++j) {
        double slope = 0;
        for (Index i = 0; i < n; ++i) {
          const double back = before_(i, j) - now_(i, j), state = now_(i, j) + fractions_[j] * back;
          row[i * m + j] = state;
          dynamic += model_.weights(i, j) * state;
          slope += model_.weights(i, j) * back;
        }
        if (at_.noise > at_.delays) row[at_.delays + j] = slope;
        if (at_.poles > at_.direct) instant += model_.direct[j] * row[at_.direct + j];
      }
      row[at_.end + 1] = 1;
      for (Index i = 0; i + 1 < start_.size(); ++i) {
        row[at_.end + 2 + i] = now_(i, m);
        dynamic += start_[i + 1] * now_(i, m);
      }
      for (Index i = 0; i < n; ++i) row[at_.poles + i] = -now_(i, m + 1);
      const double measured = row[at_.end] - instant;
      row[at_.end] = measured - dynamic;
      drive_(k, m + 1) = signal_ == PoleSignal::kMeasured ? measured : dynamic;
      advance(&drive_(k, 0));
    }
    flush_tiny(now_);
  }

 private:
  void load(Index first, Index count, RowMatrix& rows) {
    const auto copy = [&](const Signal& signal, Index channel, Index from, double scale, auto to) {
      const double origin = signal.at(0, channel);
      for (Index k = 0; k < count; ++k) to[k] = (signal.at(from + k, channel) - origin) * scale;
    };
    for (Index j = 0; j < model_.inputs(); ++j) {
      copy(run_.u, j, first - static_cast<Index>(delays_[j]), scale_[j], drive_.col(j));
      if (at_.poles > at_.direct) copy(run_.u, j, first, scale_[j], rows.col(at_.direct + j));
    }
    copy(run_.y, output_, first, scale_[model_.inputs() + output_], rows.col(at_.end));
  }

  void advance(double* drive) {
    const Index n = model_.order(), width = now_.cols();
    for (Index lane = 0; lane < width; lane += kLanes) {
      for (Index i = 0; i < n; ++i) {
        Lanes::PlainObject next = Lanes::PlainObject::Zero();
        for (Index k = 0; k < n; ++k) next += model_.A(i, k) * Lanes(&now_(k, lane));
        Lanes(&before_(i, lane)) = next + model_.b[i] * Lanes(drive + lane);
      }
    }
    now_.swap(before_);
  }

  const LowOrderModel& model_;
  const LowOrderModel::Positions at_;
  const Run& run_;
  const Index output_;
  const PoleSignal signal_;
  const Vector start_, scale_, delays_, fractions_;
  // A column for each input, one for the free response, and one for the poles' signal.
  RowMatrix drive_, now_, before_;
};

/// Passes every column through the noise model, and fills in the derivatives by that model.
void whiten(const LowOrderModel& model, const Vector& rates, Eigen::Ref<RowMatrix> rows,
            RowMatrix& means) {
  const auto at = model.positions();
  Vector past_errors(rates.size());
  for (Index k = 0; k < rows.rows(); ++k) {
    past_errors = means.col(at.end);
    for (Index lane = 0; lane < rows.cols(); lane += kLanes) {
      const Lanes::PlainObject raw = Lanes(&rows(k, lane));
      Lanes::PlainObject white = raw;
      for (Index i = 0; i < rates.size(); ++i) {
        Lanes mean(&means(i, lane));
        white -= model.noise[i] * mean;
        mean += rates[i] * (raw - mean);
      }
      Lanes(&rows(k, lane)) = white;
    }
    rows.row(k).segment(at.noise, rates.size()) = past_errors;
  }
  flush_tiny(means);
}

}  // namespace

Linearisation::Linearisation(const FitTarget& target, const LowOrderModel& model, PoleSignal signal,
                             Workers& workers) {
  const auto at = model.positions();
  const Index shared = at.end + 1, own = model.starts.rows(), width = padded(shared + own);
  gram = Matrix::Zero(shared, shared);
  sizes = Vector::Zero(at.end);
  RowMatrix rows(kRowsAtOnce, width);
  Index budget = target.most_samples;
  for (Index r = 0; r < target.data->run_count(); ++r) {
    const Index end = std::min(budget, target.data->runs[r].u.samples);
    budget -= end;
    start_steps.emplace_back(Matrix::Zero(own, shared));
    if (end <= target.skipped + own) continue;

    RunFilter filter(target, model, signal, r);
    RowMatrix means = RowMatrix::Zero(model.noise.size(), width);
    Matrix products = Matrix::Zero(width, width);
    for (Index first = 0; first < end; first += kRowsAtOnce) {
      const Index count = std::min(kRowsAtOnce, end - first);
      const auto from = [&](Index sample) {
        const Index passed = std::clamp<Index>(sample - first, 0, count);
        return rows.middleRows(passed, count - passed);
      };
      rows.setZero();
      filter.write(first, count, rows);
      if (model.noise.size() > 0) whiten(model, target.noise_rates, from(target.skipped), means);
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
