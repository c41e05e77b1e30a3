#include "gainloop/gain/noisy/low_order_model.hpp"

#include <cmath>
#include <memory>

#include "gainloop/base/least_squares.hpp"
#include "gainloop/base/normal_equations.hpp"

namespace gainloop {
namespace {

/// The sum of A^k b b' A'^k by doubling; empty unless A is stable.
Matrix reach_of(Matrix power, const Vector& b) {
  Matrix sum = b * b.transpose();
  for (int doublings = 0; doublings < 32 && power.norm() < 1e8; ++doublings) {
    if (power.norm() < 1e-9) return sum;
    sum += power * sum * power.transpose();
    power = power * power;
  }
  return {};
}

Vector resting_state(const LowOrderModel& model) {
  return inverse(Matrix::Identity(model.order(), model.order()) - model.A) * model.b;
}

/// Each input's filter is the same one, started when its step arrives.
class DelayedSteps {
 public:
  explicit DelayedSteps(const LowOrderModel& model)
      : model_(model),
        states_(Matrix::Zero(model.order(), model.inputs())),
        drive_(1, model.inputs()) {}

  const Matrix& next() {
    response_ = model_.weights.cwiseProduct(states_).colwise().sum();
    if (model_.direct.size() > 0) response_ += model_.direct.transpose();
    for (Index j = 0; j < model_.inputs(); ++j) {
      const double delay = model_.delays.size() > 0 ? model_.delays[j] : 0;
      drive_(0, j) = std::clamp(time_ + 1 - delay, 0.0, 1.0);
    }
    later_ = model_.A.lazyProduct(states_) + model_.b.lazyProduct(drive_);
    states_.swap(later_);
    ++time_;
    return response_;
  }

 private:
  LowOrderModel model_;
  Matrix states_, later_, drive_, response_;
  double time_ = 0;
};

}  // namespace

LowOrderModel::Positions LowOrderModel::positions() const {
  const Index poles = weights.size() + direct.size(), first_noise = poles + order() + delays.size();
  return {weights.size(), poles, poles + order(), first_noise, first_noise + noise.size()};
}

bool LowOrderModel::move(const Vector& step) {
  const Positions at = positions();
  weights += step.head(at.direct).reshaped<Eigen::RowMajor>(order(), inputs());
  direct += step.segment(at.direct, direct.size());
  delays += step.segment(at.delays, delays.size());
  noise += step.segment(at.noise, noise.size());
  A -= b * step.segment(at.poles, order()).transpose();

  const Matrix reach = reach_of(A, b);
  const Matrix basis = reach.size() > 0 ? cholesky(reach) : reach;
  if (basis.size() == 0) return false;
  const Matrix back = inverse(basis);
  A = back * A * basis;
  b = back * b;
  weights = basis.transpose() * weights;
  if (starts.rows() > 1)
    starts.bottomRows(order()) = basis.transpose() * starts.bottomRows(order());
  return A.allFinite() && weights.allFinite();
}

void LowOrderModel::add_pole(double time_constant, bool with_initial_state) {
  // [A b] has orthonormal rows. The row that completes them is an all-pass filter's output, and
  // a pole behind that keeps the states orthonormal.
  const Index n = order();
  Matrix rows(n, n + 1);
  rows << A, b;
  const Matrix missing = Matrix::Identity(n + 1, n + 1) - rows.transpose() * rows;
  Index longest;
  missing.diagonal().maxCoeff(&longest);
  const double pole = std::exp(-1 / time_constant);
  const Vector feed = std::sqrt(1 - pole * pole) * missing.col(longest).normalized();

  A.conservativeResizeLike(Matrix::Zero(n + 1, n + 1));
  A.row(n) << feed.head(n).transpose(), pole;
  b.conservativeResize(n + 1);
  b[n] = feed[n];
  weights.conservativeResizeLike(Matrix::Zero(n + 1, inputs()));
  if (with_initial_state) starts.conservativeResizeLike(Matrix::Zero(n + 2, starts.cols()));
}

Vector LowOrderModel::gain() const {
  const Vector through_states = weights.transpose() * resting_state(*this);
  return direct.size() > 0 ? Vector(through_states + direct) : through_states;
}

Matrix LowOrderModel::gain_gradient() const {
  const Positions at = positions();
  const Vector rest = resting_state(*this);
  Matrix gradient = Matrix::Zero(at.end, inputs());
  for (Index i = 0; i < order(); ++i) {
    gradient.middleRows(i * inputs(), inputs()).diagonal().setConstant(rest[i]);
  }
  gradient.middleRows(at.direct, direct.size()).setIdentity();
  gradient.middleRows(at.poles, order()) = -rest * (rest.transpose() * weights);
  return gradient;
}

StepSource LowOrderModel::steps() const {
  return
      [steps = std::make_shared<DelayedSteps>(*this)]() -> const Matrix& { return steps->next(); };
}

}  // namespace gainloop
