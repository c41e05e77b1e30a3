#include "gainloop/identify/prediction_error/low_order_model.hpp"

#include <cmath>
#include <memory>
#include <utility>

#include "gainloop/linalg/factorisations/least_squares.hpp"
#include "gainloop/linalg/factorisations/normal_equations.hpp"

namespace gainloop {
namespace {

/// The sum of A^k b b' A'^k by doubling; empty unless A is stable.
Matrix reach_of(Matrix power, const Vector& b) {
  Matrix sum = b * b.transpose();
  for (int doublings = 0; doublings < 32 && power.norm() < 1e8; ++doublings) {
    if (power.norm() < 1e-9) return sum;
    sum += Matrix(power * sum) * Matrix(power.transpose());
    power = power * power;
  }
  return {};
}

/// Each input's filter starts when its step arrives.
class DelayedSteps {
 public:
  explicit DelayedSteps(const LowOrderModel& model)
      : model_(model),
        states_(Matrix::Zero(model.order(), model.inputs())),
        later_(states_),
        response_(1, model.inputs()) {}

  const Matrix& next() {
    for (Index j = 0; j < model_.inputs(); ++j) {
      const PoleFilter& filter = model_.filters[model_.filter_of(j)];
      const double delay = model_.delays.size() > 0 ? model_.delays[j] : 0;
      const double drive = std::clamp(time_ + 1 - delay, 0.0, 1.0);
      double response = model_.direct.size() > 0 ? model_.direct[j] : 0;
      for (Index i = 0; i < model_.order(); ++i) {
        response += model_.weights(i, j) * states_(i, j);
        later_(i, j) = filter.b[i] * drive;
        for (Index k = 0; k < model_.order(); ++k) later_(i, j) += filter.A(i, k) * states_(k, j);
      }
      response_(0, j) = response;
    }
    states_.swap(later_);
    ++time_;
    return response_;
  }

 private:
  LowOrderModel model_;
  Matrix states_, later_, response_;
  double time_ = 0;
};

}  // namespace

void PoleFilter::add_pole(double time_constant) {
  // [A b] has orthonormal rows. The row that completes them is an all-pass filter's output, and
  // a pole behind that keeps the states orthonormal.
  const Index n = A.rows();
  Matrix rows(n, n + 1), grown = Matrix::Zero(n + 1, n + 1);
  rows.leftCols(n) = grown.topLeftCorner(n, n) = A;
  rows.col(n) = b;
  const Matrix missing = Matrix::Identity(n + 1, n + 1) - rows.transpose().lazyProduct(rows);
  Index longest;
  missing.diagonal().maxCoeff(&longest);
  const double pole = std::exp(-1 / time_constant);
  grown.row(n) = std::sqrt((1 - pole * pole) / missing(longest, longest)) * missing.row(longest);
  b.conservativeResize(n + 1);
  b[n] = std::exchange(grown(n, n), pole);
  A = grown;
}

Matrix PoleFilter::move(const Vector& step) {
  A -= b * step.transpose();
  const Matrix reach = reach_of(A, b);
  const Matrix basis = reach.size() > 0 ? cholesky(reach) : reach;
  if (basis.size() == 0) return basis;
  const Matrix back = inverse(basis);
  A = back * Matrix(A * basis);
  b = back * b;
  return basis;
}

Vector PoleFilter::resting_state() const {
  return inverse(Matrix::Identity(A.rows(), A.rows()) - A) * b;
}

LowOrderModel::Positions LowOrderModel::positions() const {
  const Index poles = weights.size() + direct.size(),
              first_delay = poles + order() * filter_count();
  const Index first_noise = first_delay + delays.size();
  return {weights.size(), poles, first_delay, first_noise, first_noise + noise.size()};
}

bool LowOrderModel::move(const Vector& step) {
  const Positions at = positions();
  const Index count = filter_count();
  weights += Eigen::Map<const RowMatrix>(step.data(), order(), inputs());
  direct += step.segment(at.direct, direct.size());
  delays += step.segment(at.delays, delays.size());
  noise += step.segment(at.noise, noise.size());

  using Strided = Eigen::InnerStride<>;
  for (Index f = 0; f < count; ++f) {
    const Eigen::Map<const Vector, 0, Strided> poles(&step[at.poles + f], order(), Strided(count));
    const Matrix change = filters[f].move(poles).transpose();
    if (change.size() == 0) return false;
    for (Index j = 0; j < inputs(); ++j) {
      if (filter_of(j) == f) weights.col(j) = change * Vector(weights.col(j));
    }
    for (Index run = 0; run < starts.cols() && starts.rows() > 1; ++run) {
      Eigen::Map<Vector, 0, Strided> state(&starts(1 + f, run), order(), Strided(count));
      state = Vector(change * Vector(state));
    }
  }
  return weights.allFinite();
}

void LowOrderModel::add_poles(const Vector& time_constants, bool with_initial_state) {
  for (Index f = 0; f < filter_count(); ++f) filters[f].add_pole(time_constants[f]);
  const auto add_rows = [](Matrix& matrix, Index count) {
    matrix.conservativeResize(matrix.rows() + count, matrix.cols());
    matrix.bottomRows(count).setZero();
  };
  add_rows(weights, 1);
  if (with_initial_state) add_rows(starts, filter_count());
}

Vector LowOrderModel::gain() const {
  Vector total = direct.size() > 0 ? direct : Vector::Zero(inputs());
  for (Index j = 0; j < inputs(); ++j) {
    total[j] += weights.col(j).dot(filters[filter_of(j)].resting_state());
  }
  return total;
}

Matrix LowOrderModel::gain_gradient() const {
  const Positions at = positions();
  Matrix gradient = Matrix::Zero(at.end, inputs());
  gradient.middleRows(at.direct, direct.size()).setIdentity();
  for (Index j = 0; j < inputs(); ++j) {
    const Vector rest = filters[filter_of(j)].resting_state();
    for (Index i = 0; i < order(); ++i) {
      gradient(i * inputs() + j, j) = rest[i];
      gradient(at.poles + i * filter_count() + filter_of(j), j) =
          -rest[i] * weights.col(j).dot(rest);
    }
  }
  return gradient;
}

StepSource LowOrderModel::steps() const {
  return
      [steps = std::make_shared<DelayedSteps>(*this)]() -> const Matrix& { return steps->next(); };
}

}  // namespace gainloop
