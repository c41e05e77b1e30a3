#include "gainloop/control/gradient/move_problem.hpp"

#include <cmath>
#include <set>

namespace gainloop {
namespace {

using Row = MoveProblem::Row;
using Kind = Row::Kind;

Index count_of(const std::vector<Row>& rows, Kind kind) {
  return std::count_if(rows.begin(), rows.end(),
                       [kind](const Row& row) { return row.kind == kind; });
}

void add_hinges(const Cost& cost, Kind kind, double rate, std::vector<Row>& rows) {
  for (const HingeTerm& term : cost.hinges) {
    for (Index i = 0; i < cost.channels(); ++i) {
      const double curvature = 2 * term.weight[i];
      if (curvature == 0) continue;
      rows.push_back({kind, i, rate, term.low[i], term.high[i],
                      term.has_target && kind == Kind::kOutputHinge, rate / curvature,
                      curvature * term.delta[i]});
    }
  }
}

void set_output_normals(const std::vector<Row>& rows, const Matrix& gain, const Matrix& lost_gain,
                        Matrix& normals) {
  for (Index r = 0; r < normals.rows(); ++r) {
    if (rows[r].on_output()) normals.row(r) = gain.row(rows[r].channel);
    if (rows[r].kind == Kind::kOutputLimit) normals.row(r) -= lost_gain.row(rows[r].channel);
  }
}

Matrix normals_of(const std::vector<Row>& rows, const GradientSettings& settings) {
  Matrix normals = Matrix::Zero(static_cast<Index>(rows.size()), settings.gain.cols());
  for (Index r = 0; r < normals.rows(); ++r) {
    if (!rows[r].on_output()) normals(r, rows[r].channel) = 1;
  }
  set_output_normals(rows, settings.gain, settings.lost_gain, normals);
  return normals;
}

ActiveSet make_solver(const std::vector<Row>& rows, const Matrix& normals, const Matrix& metric) {
  Vector compliance(normals.rows()), cap(normals.rows());
  for (Index r = 0; r < normals.rows(); ++r) {
    compliance[r] = rows[r].compliance;
    cap[r] = rows[r].cap;
  }
  return ActiveSet(metric, normals, compliance, cap);
}

/// The metric of the relaxation: an input is as easy to move as its effect on the limits is small.
Matrix ease_of(const std::vector<Row>& rows, const Matrix& limit_normals) {
  const Vector squares =
      limit_normals.bottomRows(count_of(rows, Kind::kOutputLimit)).colwise().squaredNorm();
  return Vector((squares.array() > 0).select(squares.cwiseInverse(), 1.0)).asDiagonal();
}

/// Finds the move that violates the output limits least. They become soft, all with one weight, and
/// the move itself costs next to nothing. That cost is zero at rest, so it biases no steady state.
ActiveSet make_relaxation(const std::vector<Row>& rows, const Matrix& normals, const Matrix& ease,
                          double rank) {
  const Vector squares = normals.cwiseAbs2() * Vector(ease.diagonal());
  Vector compliance = Vector::Zero(normals.rows());
  for (Index r = count_of(rows, Kind::kInputLimit); r < normals.rows(); ++r) {
    // Rows a thousand times weaker than the rest would otherwise hardly move.
    compliance[r] = squares[r] > 0 ? std::min(1e-9, 1e-3 * squares[r]) : 1;
    if (rows[r].rank < rank && squares[r] > 0) compliance[r] = 0;
  }
  return ActiveSet(ease, normals, compliance, Vector::Constant(normals.rows(), kInfinity));
}

}  // namespace

std::vector<Row> MoveProblem::rows_for(const GradientSettings& settings) {
  const Limits& limits = settings.limits;
  std::vector<Row> rows;
  for (Index j = 0; j < limits.u_min.size(); ++j) {
    const bool is_free =
        std::min({-limits.u_min[j], limits.u_max[j], limits.du_max[j]}) == kInfinity;
    if (is_free && !settings.limits_every_input) continue;
    rows.push_back({Kind::kInputLimit, j, 1});
  }
  const std::size_t input_limits = rows.size();
  for (Index i = 0; i < limits.y_min.size(); ++i) {
    const bool is_pinned = settings.is_pinned.size() > 0 && settings.is_pinned[i] != 0;
    if (std::min(-limits.y_min[i], limits.y_max[i]) == kInfinity && !is_pinned) continue;
    rows.emplace_back(Row{Kind::kOutputLimit, i, settings.limit_rate}).is_pinned = is_pinned;
    if (settings.ranks.size() == 0) continue;
    rows.back().rank = settings.ranks[i];
    rows.back().size = settings.output_sizes[i];
  }
  if (settings.rate > 0) {
    add_hinges(settings.input_cost, Kind::kInputHinge, settings.rate, rows);
    add_hinges(settings.output_cost, Kind::kOutputHinge, settings.rate, rows);
  }
  const bool stays_diagonal = settings.metric.isDiagonal(0) && !settings.output_curvature;
  if (rows.size() == input_limits && stays_diagonal) rows.clear();
  return rows;
}

MoveProblem::MoveProblem(const GradientSettings& settings, std::vector<Row> rows)
    : rows_(std::move(rows)),
      lost_gain_(settings.lost_gain),
      normals_(normals_of(rows_, settings)),
      solver_(make_solver(rows_, normals_, settings.metric)),
      limit_normals_(count_of(rows_, Kind::kInputLimit) + count_of(rows_, Kind::kOutputLimit),
                     normals_.cols()),
      least_violation_(PackedMatrix::padded(settings.gain.cols())),
      attempt_(least_violation_.size()),
      broken_(Vector::Zero(limit_normals_.rows())) {
  set_limit_normals();
  ease_ = ease_of(rows_, limit_normals_);
  std::set<double> ranks;
  for (const Row& row : rows_) {
    if (row.kind == Kind::kOutputLimit) ranks.insert(row.rank);
  }
  if (ranks.empty()) ranks.insert(0);
  for (const double rank : ranks) {
    relaxations_.push_back({rank, make_relaxation(rows_, limit_normals_, ease_, rank)});
  }
}

void MoveProblem::set_limit_normals() {
  for (Index r = 0; r < limit_normals_.rows(); ++r)
    limit_normals_.row(r) = normals_.row(r) / rows_[r].size;
}

void MoveProblem::broken_limits(Vector& sides) const {
  for (Index r = 0; is_relaxed_ && r < broken_.size(); ++r) {
    if (rows_[r].kind == Kind::kOutputLimit && !rows_[r].is_pinned)
      sides[rows_[r].channel] = broken_[r];
  }
}

void MoveProblem::set_target(const double* target) {
  for (Row& row : rows_) {
    if (row.follows_target) row.low = row.high = target[row.channel];
  }
}

void MoveProblem::set_gain(const Matrix& gain, const Matrix& metric) {
  set_output_normals(rows_, gain, lost_gain_, normals_);
  set_limit_normals();
  solver_.set_problem(metric, normals_);
  for (Relaxation& each : relaxations_) each.solver.set_problem(ease_, limit_normals_);
}

void MoveProblem::set_hinges(const Cost& input_cost, const Cost& output_cost, double rate) {
  rows_.resize(limit_normals_.rows());
  add_hinges(input_cost, Kind::kInputHinge, rate, rows_);
  add_hinges(output_cost, Kind::kOutputHinge, rate, rows_);
}

void MoveProblem::exchange(const Archive& archive) {
  solver_.exchange(archive.part("solver"));
  for (std::size_t k = 0; k < relaxations_.size(); ++k) {
    relaxations_[k].solver.exchange(
        archive.part(k == 0 ? "relaxation" : "relaxation" + std::to_string(k)));
  }
}

Status MoveProblem::solve(const double* u, const double* y, const Limits& limits,
                          const Vector& least, const Vector& most, Vector& move) {
  for (Index r = 0; r < normals_.rows(); ++r) {
    const Row& row = rows_[r];
    if (row.kind == Kind::kInputLimit) {
      solver_.lower[r] = least[row.channel];
      solver_.upper[r] = most[row.channel];
    } else {
      const double z = (row.on_output() ? y : u)[row.channel];
      const bool is_limit = row.kind == Kind::kOutputLimit;
      solver_.lower[r] = row.rate * ((is_limit ? limits.y_min[row.channel] : row.low) - z);
      solver_.upper[r] = row.rate * ((is_limit ? limits.y_max[row.channel] : row.high) - z);
    }
  }
  is_relaxed_ = !solver_.solve(move);
  return is_relaxed_ ? relax_output_limits(y, move) : snap_to_limits(move);
}

/// Active input limits are met exactly.
Status MoveProblem::snap_to_limits(Vector& move) const {
  Status status = Status::kOk;
  for (const Index r : solver_.working()) {
    if (rows_[r].compliance > 0 || rows_[r].is_pinned) continue;
    status = Status::kLimited;
    if (rows_[r].kind != Kind::kInputLimit) continue;
    move[rows_[r].channel] = solver_.bound(r);
  }
  return status;
}

Status MoveProblem::relax_output_limits(const double* y, Vector& move) {
  const Index limits = limit_normals_.rows();
  Status status = Status::kLimited;
  least_violation_.setZero();
  for (auto& [rank, relaxation] : relaxations_) {
    for (Index r = 0; r < limits; ++r) {
      const bool counts = rows_[r].rank <= rank;
      relaxation.lower[r] = counts ? solver_.lower[r] / rows_[r].size : -kInfinity;
      relaxation.upper[r] = counts ? solver_.upper[r] / rows_[r].size : kInfinity;
    }
    attempt_ = least_violation_;
    if (relaxation.solve(attempt_)) least_violation_ = attempt_;
    for (Index r = 0; r < limits && rows_[r].kind == Kind::kInputLimit; ++r) {
      double& part = least_violation_[rows_[r].channel];
      part = std::clamp(part, solver_.lower[r], solver_.upper[r]);
    }
    if (widen_to_least_violation(rank, y) == Status::kInfeasible) status = Status::kInfeasible;
  }
  if (solver_.solve(move)) {
    snap_to_limits(move);
  } else {
    move = least_violation_;
  }
  return status;
}

/// Just enough to hold that move. Lower ranks, and then the costs, choose within the rest.
Status MoveProblem::widen_to_least_violation(double rank, const double* y) {
  const auto least = least_violation_.head(normals_.cols());
  Status status = Status::kLimited;
  for (Index r = 0; r < limit_normals_.rows(); ++r) {
    if (rows_[r].kind != Kind::kOutputLimit || rows_[r].rank != rank) continue;
    const double value = normals_.row(r).dot(least);
    const double violation = std::max(value - solver_.upper[r], solver_.lower[r] - value);
    const double size = rows_[r].rate * std::abs(y[rows_[r].channel]) +
                        normals_.row(r).cwiseAbs().dot(least.cwiseAbs());
    const bool is_broken = violation > 1e-8 * size + 1e-14;
    if (is_broken) status = Status::kInfeasible;
    broken_[r] = !is_broken ? 0 : value > solver_.upper[r] ? 1 : -1;
    const double margin = 1e-12 * size + 1e-9 * std::max(violation, 0.0);
    solver_.lower[r] = std::min(solver_.lower[r], value - margin);
    solver_.upper[r] = std::max(solver_.upper[r], value + margin);
  }
  return status;
}

}  // namespace gainloop
