#include "gainloop/control/predictive/planner.hpp"

#include "gainloop/linalg/matrix_equations.hpp"

namespace gainloop {
namespace {

constexpr double kOutputTimes = 32;
constexpr double kReachable = 0.1;  // of a move's effect; a limit before then asks for huge moves

/// The step response less the gain, at a time of at least 1.
Matrix remainder_at(const TransientModel& model, Index time) {
  return product(model.C, power_times(model.A, time - 1, model.B));
}

}  // namespace

Planner::Rows::Rows(const PredictiveDesign& design, const PlanCost& cost, double horizon,
                    const Limits& limits) {
  const TransientModel& model = design.model;
  const Index p = model.C.rows(), m = model.B.cols(), size = cost.blocks() * m;
  for (Index j = 0; j < m; ++j) {
    for (Index block = 1; block < cost.blocks() && limits.du_max[j] < kInfinity; ++block) {
      rates.push_back({j, block, cost.ramp(block)});
    }
  }

  std::vector<Eigen::RowVectorXd> responses;  // to the plan, and then to z
  std::vector<double> weights;
  std::vector<bool> is_reachable(p, false);
  const Marks is_limited = limits.on_outputs();
  const double growth = std::pow(2 * horizon, 1 / kOutputTimes);
  for (Index time = 1; is_limited.any() && double(time) <= 2 * horizon;
       time = std::max(time + 1, Index(std::llround(double(time) * growth)))) {
    Matrix response = Matrix::Zero(p, size + model.A.rows());
    for (Index block = 0; block <= cost.blocks() && cost.starts()[block] < time; ++block) {
      const Matrix step = model.gain + remainder_at(model, time - cost.starts()[block]);
      if (block < cost.blocks()) response.middleCols(block * m, m) += step;
      if (block > 0) response.middleCols((block - 1) * m, m) -= step;
    }
    response.rightCols(model.A.rows()) =
        power_times(model.A.transpose(), time - 1, model.C.transpose()).transpose();
    const Matrix step = model.gain + remainder_at(model, time);
    for (Index i = 0; i < p; ++i) {
      const Eigen::RowVectorXd direction =
          design.first_gain.row(i).cwiseProduct(design.input_sizes.cwiseAbs2().transpose());
      if (step.row(i).dot(direction) > kReachable * design.first_gain.row(i).dot(direction))
        is_reachable[i] = true;
      if (!is_limited[i] || !is_reachable[i]) continue;
      outputs.push_back(i);
      times.push_back(time);
      responses.emplace_back(response.row(i));
      weights.push_back(design.limit_weight * design.weight(i, i) *
                        std::max(1.0, double(time) * (growth - 1)));
    }
  }

  const Index rate_rows = static_cast<Index>(rates.size()),
              output_rows = static_cast<Index>(outputs.size());
  normals = Matrix::Identity(size + rate_rows + output_rows, size);
  compliance = Vector::Zero(normals.rows());
  free_response.resize(output_rows, model.A.rows());
  for (Index r = 0; r < rate_rows; ++r) {
    normals(size + r, rates[r].block * m + rates[r].input) = 1;
    normals(size + r, (rates[r].block - 1) * m + rates[r].input) = -1;
  }
  for (Index r = 0; r < output_rows; ++r) {
    normals.row(size + rate_rows + r) = responses[r].head(size);
    compliance[size + rate_rows + r] = 1 / weights[r];
    free_response.row(r) = responses[r].tail(model.A.rows());
  }
}

Planner::Planner(const PredictiveDesign& design, const Rung& rung, const Limits& limits)
    : Planner(design.model, rung, Rows(design, rung.cost, rung.knobs.horizon, limits)) {}

Planner::Planner(const TransientModel& model, const Rung& rung, const Rows& rows)
    : B_(model.B),
      from_transient_(rung.plan.from_transient),
      from_distance_(rung.plan.from_distance),
      free_response_(rows.free_response),
      coupling_(rung.cost.coupling()),
      inverse_hessian_(rung.plan.inverse_hessian),
      starts_(rung.cost.starts()),
      rates_(rows.rates),
      outputs_(rows.outputs),
      times_(rows.times),
      size_(rows.normals.cols()),
      solver_(rung.plan.inverse_hessian, rows.normals, rows.compliance,
              Vector::Constant(rows.normals.rows(), kInfinity)),
      distance_(model.B.cols()),
      z_(PackedMatrix::padded(model.A.rows())),
      plan_(PackedMatrix::padded(size_)),
      slope_(plan_.size()),
      free_outputs_(PackedMatrix::padded(rows.free_response.rows())) {}

void Planner::prepare(const PreviewModel& preview, const PredictiveDesign& design,
                      const Rung& rung) {
  const PreviewGains gains(preview, design, rung, outputs_, times_);
  preview_plan_ = PackedMatrix(gains.plan);
  preview_outputs_ = PackedMatrix(gains.outputs);
}

bool Planner::plan(const Vector& transient, const Vector& settled, const Vector& target,
                   const Vector& u, const Limits& limits, const Saturation* saturation,
                   const Situation& situation, Vector& move) {
  const Index m = u.size();
  const double gap = situation.expected_gap;
  assign_difference(distance_, target, u);
  B_.add_product(distance_.data(), transient.data(), z_.data());
  from_transient_.multiply(z_.data(), plan_.data());
  from_distance_.add_product(distance_.data(), plan_.data());
  if (saturation != nullptr) add_linear_cost(*saturation);
  if (!outputs_.empty()) free_response_.multiply(z_.data(), free_outputs_.data());
  if (situation.preview != nullptr) {
    preview_plan_.add_product(situation.preview->data(), plan_.data());
    preview_outputs_.add_product(situation.preview->data(), free_outputs_.data());
  }
  const auto take_first_move = [&] {
    elementwise(m, [own = move.data(), plan = plan_.data(), rest = distance_.data()](auto at) {
      at(own) = at(plan) + at(rest);
    });
  };
  take_first_move();

  set_bounds(settled, target, u, limits, gap);
  const bool is_solved = solver_.solve_in_blocks(plan_);
  if (gap > 1) spread_first_move(gap, move);
  if (!is_solved || solver_.working().empty() || gap > 1)
    return !is_solved || !solver_.working().empty();
  take_first_move();
  for (const Index row : solver_.working()) {  // active input limits are met exactly
    if (row >= m) continue;
    const bool is_upper = solver_.is_at_upper(row);
    move[row] = is_upper ? limits.most_move(row, u[row]) : limits.least_move(row, u[row]);
  }
  return true;
}

/// A first move that is meant for one period would overshoot if it stayed for several. So the input
/// becomes the plan's mean over the `gap` until the next call.
void Planner::spread_first_move(double gap, Vector& move) const {
  const Index m = move.size();
  move = distance_;
  for (Index block = 0; block * m < size_; ++block) {
    const double end = (block + 1) * m < size_ ? std::min(double(starts_[block + 1]), gap) : gap;
    move += std::max(end - double(starts_[block]), 0.0) / gap * plan_.segment(block * m, m);
  }
}

void Planner::add_linear_cost(const Saturation& saturation) {
  const Index m = distance_.size();
  if (saturation.stays.any()) coupling_.multiply(z_.data(), slope_.data());
  for (Index block = 0, row = 0; row < size_; ++block) {
    const double length = double(starts_[block + 1] - starts_[block]);
    for (Index j = 0; j < m; ++j, ++row) {
      const double side = saturation.sides[j];
      const double pull = saturation.stays[j] != 0 ? std::max(side * slope_[row], 0.0) : 0;
      slope_[row] = side * (length * saturation.prices[j] + pull);
    }
  }
  inverse_hessian_.add_product(slope_.data(), plan_.data());
}

void Planner::set_bounds(const Vector& settled, const Vector& target, const Vector& u,
                         const Limits& limits, double gap) {
  const Index m = u.size();
  Vector &lower = solver_.lower, &upper = solver_.upper;
  for (Index j = 0; j < m; ++j) {
    lower[j] = limits.least_move(j, u[j]) - distance_[j];
    upper[j] = limits.most_move(j, u[j]) - distance_[j];
    const double low = std::min(limits.u_min[j] - target[j], upper[j]);
    const double high = std::max(limits.u_max[j] - target[j], lower[j]);
    for (Index row = m + j; row < size_; row += m) lower[row] = low, upper[row] = high;
  }
  Index row = size_;
  for (const Rows::Rate& rate : rates_) {
    upper[row] = rate.ramp * limits.du_max[rate.input] / gap;
    lower[row] = -upper[row];
    ++row;
  }
  const double* free_output = free_outputs_.data();
  for (const Index i : outputs_) {
    // A limit that even the steady state breaks is moved out to there. Saturation prices the rest.
    lower[row] = std::min(limits.y_min[i] - settled[i], 0.0) - *free_output;
    upper[row++] = std::max(limits.y_max[i] - settled[i], 0.0) - *free_output++;
  }
}

}  // namespace gainloop
