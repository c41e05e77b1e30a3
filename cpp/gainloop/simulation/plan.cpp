#include "gainloop/simulation/plan.hpp"

#include "gainloop/tuning/first_response.hpp"
#include "gainloop/tuning/optimum.hpp"
#include "gainloop/tuning/predictive/predictive_tuning.hpp"

namespace gainloop {
namespace {

constexpr Index kLongestPlan = 1'000'000, kMostPlanRows = 8192, kShortestWindow = 20;
// It has settled once it moves by less than this share of its whole way in a third more time.
constexpr double kAtRest = 2e-3, kStill = 1e-5;  // the second is of a channel's size
// Of a channel's size. Where limits conflict, the solver is good to about a millionth.
constexpr double kOnLimit = 1e-5, kPriceStep = 1e-4;

/// The plant as the controller takes it to be.
class Belief {
 public:
  Belief(Controller& controller, const Model& model, Workers& workers)
      : controller_(controller), y_(controller.trail().y), first_u_(controller.u()) {
    if (controller.observer() != nullptr) return;
    const Coefficients& own = controller.coefficients();
    const Matrix& gain = controller.gain();
    to_come_ = gain * (first_u_ - controller.trail().past_u);
    settled_ = y_ + to_come_;
    if (!model.settles()) return;
    double blur;
    settings_ = own.response ? *own.response : realise_response(model, blur, workers);
    settings_.poles = own.soft_sensor.poles;
    first_d_ = controller.last_disturbances();
    response_.emplace(settings_, first_u_, first_d_);
    response_->set_gain(gain);
    response_->predict(first_u_, first_d_);
    origin_ = response_->outputs().head(y_.size());
  }

  /// The next readings.
  const Vector& advance() {
    if (Observer* const observer = controller_.observer()) {
      observer->expect(y_);
    } else {
      response_->predict(controller_.u(), controller_.last_disturbances());
      response_->keep();
      to_come_ = to_come_.cwiseProduct(settings_.poles);
      y_ = settled_ - to_come_ + response_->outputs().head(y_.size()) - origin_;
    }
    return y_;
  }

  /// The outputs at rest under no input, with the disturbances as they last were.
  Vector offsets() const {
    const Matrix& gain = controller_.gain();
    if (const Observer* const observer = controller_.observer()) {
      return observer->will_settle_at().head(y_.size()) - gain * controller_.u();
    }
    Vector result = settled_ - gain * first_u_;
    if (first_d_.size() > 0) {
      result += controller_.coefficients().disturbances.gain *
                (controller_.last_disturbances() - first_d_);
    }
    return result;
  }

 private:
  Controller& controller_;
  Vector y_, first_u_, first_d_, to_come_, settled_, origin_;
  ResponseSettings settings_;
  std::optional<ModelResponse> response_;
};

/// Rows of inputs and outputs, thinned to a bounded number.
class ThinnedRows {
 public:
  void add(Index step, const Vector& row) {
    if (step % stride_ != 0) return;
    rows_.push_back(row);
    if (Index(rows_.size()) <= kMostPlanRows) return;
    for (std::size_t k = 1; 2 * k < rows_.size(); ++k) rows_[k] = rows_[2 * k];
    rows_.resize((rows_.size() + 1) / 2);
    stride_ *= 2;
  }

  void write(Index inputs, Plan& plan) const {
    const Index count = Index(rows_.size());
    plan.steps = Vector::LinSpaced(count, 0, double((count - 1) * stride_));
    plan.u.resize(count, inputs);
    plan.y.resize(count, rows_[0].size() - inputs);
    for (Index k = 0; k < count; ++k) {
      plan.u.row(k) = rows_[k].head(inputs);
      plan.y.row(k) = rows_[k].tail(plan.y.cols());
    }
  }

 private:
  std::vector<Vector> rows_;
  Index stride_ = 1;
};

double end_of_schedules(Controller& controller) {
  double steps = 0;
  for (const auto kind : {Controller::kTargets, Controller::kForecast}) {
    const ScheduleReader* const reader = controller.schedule(kind);
    if (reader != nullptr) steps = std::max(steps, reader->schedule()->end() - reader->time());
  }
  return steps;
}

void simulate_until_settled(Controller& controller, Belief& belief, const Model& model,
                            const Vector& sizes, Plan& plan, Workers& workers) {
  Vector row(sizes.size());
  row << controller.u(), controller.trail().y;
  Vector low = row, high = row, recent_low = row, recent_high = row;
  const double start = std::min(end_of_schedules(controller), double(kLongestPlan));
  double window = std::max(double(kShortestWindow), model.settling_steps() / 2),
         check = start + window;
  ThinnedRows rows;
  rows.add(0, row);
  for (Index step = 1; step <= kLongestPlan; ++step) {
    const Vector& y = belief.advance();
    controller.step(y.data());
    if (has_held(controller.status())) break;
    row << controller.u(), y;
    rows.add(step, row);
    if (double(step) <= start) recent_low = recent_high = row;
    low = low.cwiseMin(row), recent_low = recent_low.cwiseMin(row);
    high = high.cwiseMax(row), recent_high = recent_high.cwiseMax(row);
    if (step % 64 == 0) workers.checkpoint();
    if (double(step) < check) continue;
    if (((recent_high - recent_low).array() <= (kAtRest * (high - low) + kStill * sizes).array())
            .all())
      break;
    check += std::max(window, (check - start) / 3);
    recent_low = recent_high = row;
  }
  rows.write(controller.inputs(), plan);
}

/// The optimum on the controller's model, once every schedule has ended.
class Rest {
 public:
  Rest(Controller& controller, const Model& model, Vector offsets, const Vector& last_y)
      : problem(controller.problem()),
        model_(model),
        offsets_(std::move(offsets)),
        start_(controller.u()) {
    const Coefficients& own = controller.coefficients();
    model_.gain = controller.gain();
    model_.gain_errors.setZero();
    const auto last_values = [&](Controller::Scheduled kind) -> Vector {
      const Schedule& schedule = *controller.schedule(kind)->schedule();
      return schedule.at(Vector::Constant(1, schedule.end())).transpose();
    };
    if (controller.schedule(Controller::kTargets) != nullptr) {
      problem.output_cost.set_target(last_values(Controller::kTargets).data());
    }
    if (ScheduleReader* const forecast = controller.schedule(Controller::kForecast)) {
      const Vector now = forecast->schedule()
                             ->at(Vector::Constant(1, std::max(forecast->time(), 0.0)))
                             .transpose();
      offsets_ += own.disturbances.gain * (last_values(Controller::kForecast) - now);
    }
    Limits& limits = problem.limits;
    is_fixed.resize(start_.size());
    for (Index j = 0; j < start_.size(); ++j) {
      is_fixed[j] = controller.manual().is_manual(j) || limits.du_max[j] == 0;
      if (!is_fixed[j]) continue;
      const double value =
          controller.manual().is_manual(j) ? controller.manual().value(j) : start_[j];
      limits.u_min[j] = limits.u_max[j] = std::clamp(value, limits.u_min[j], limits.u_max[j]);
    }
    for (Index i = 0; own.predictive && i < last_y.size(); ++i) {
      if (own.predictive->design.is_free_level[i] == 0) continue;
      limits.y_min[i] = limits.y_max[i] = std::clamp(last_y[i], limits.y_min[i], limits.y_max[i]);
    }
    lost_gain_ = own.lost_gain;
  }

  /// Returns the cost.
  double solve(const Problem& posed, Vector& u, Vector& y, Workers& workers) const {
    RowMatrix row = start_.transpose();
    const Matrix distance = model_.input_spans.cwiseInverse().cwiseAbs2().asDiagonal();
    find_optima(model_, posed, distance, offsets_.transpose(), {}, row, workers, &lost_gain_);
    u = row.transpose();
    y = offsets_ + model_.gain * u;
    return posed.input_cost.value(u.data()) + posed.output_cost.value(y.data());
  }

  Problem problem;
  Marks is_fixed;

 private:
  Model model_;
  Matrix lost_gain_;
  Vector offsets_, start_;
};

/// A price is a difference of two solutions. Unlike a multiplier, that also holds where limits
/// conflict or coincide.
void settle(const Rest& rest, const Limits& given, const Vector& sizes, Plan& plan,
            Workers& workers) {
  const double cost = rest.solve(rest.problem, plan.u_rest, plan.y_rest, workers);
  constexpr Vector Limits::* kLimits[] = {&Limits::u_min, &Limits::u_max, &Limits::y_min,
                                          &Limits::y_max};
  for (const auto kind :
       {ActiveLimit::kYMin, ActiveLimit::kYMax, ActiveLimit::kUMin, ActiveLimit::kUMax}) {
    const bool is_output = kind >= ActiveLimit::kYMin;
    const double side = kind % 2 == 0 ? -1 : 1;
    const Vector& values = is_output ? plan.y_rest : plan.u_rest;
    for (Index k = 0; k < values.size(); ++k) {
      const double size = sizes[k + is_output * plan.u_rest.size()];
      const double beyond = side * (values[k] - (given.*kLimits[kind])[k]);
      if (beyond < -kOnLimit * size || (!is_output && rest.is_fixed[k])) continue;
      Problem roomier = rest.problem;
      (roomier.limits.*kLimits[kind])[k] += side * kPriceStep * size;
      Vector u, y;
      const double saving = cost - rest.solve(roomier, u, y, workers);
      const bool is_rounding = std::abs(saving) <= 1e-13 * std::abs(cost);
      plan.limits.push_back(
          {kind, k, is_rounding ? 0 : saving / (kPriceStep * size), beyond > kOnLimit * size});
    }
  }
}

}  // namespace

Plan plan_of(Controller controller, const Model& fitted, Workers& workers) {
  if (!controller.trail().has_read) {
    throw Error("There is no plan before the first good reading. Call `step` first.");
  }
  const Model model = first_response(fitted, controller.coefficients().first_response_time);
  controller.become_hypothetical();
  Belief belief(controller, model, workers);
  const Matrix first_gain =
      model.settles() ? model.dynamics->peaks() : Matrix(model.gain.cwiseAbs());
  Vector sizes(model.inputs() + model.outputs());
  sizes << model.input_spans, (first_gain * model.input_spans).cwiseMax(1e-100);

  Plan plan;
  plan.u.resize(0, model.inputs());
  plan.y.resize(0, model.outputs());
  if (model.settles()) simulate_until_settled(controller, belief, model, sizes, plan, workers);
  const Rest rest(controller, model, belief.offsets(), controller.trail().y);
  settle(rest, controller.problem().limits, sizes, plan, workers);
  return plan;
}

}  // namespace gainloop
