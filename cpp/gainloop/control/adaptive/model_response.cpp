#include "gainloop/control/adaptive/model_response.hpp"

namespace gainloop {

ModelResponse::ModelResponse(const ResponseSettings& settings, const Vector& u, const Vector& d)
    : model_(settings.model),
      weights_(settings.input_sizes.cwiseAbs2()),
      poles_(settings.poles),
      A_(model_.A),
      B_(model_.B),
      C_(model_.C),
      gain_(model_.gain),
      rest_(Matrix::Zero(model_.gain.rows(), u.size())),
      present_gain_(model_.gain),
      scratch_(model_.gain.rows(), u.size()),
      factors_(Vector::Zero(poles_.size())),
      signals_(u.size() + d.size()),
      transient_(Vector::Zero(PackedMatrix::padded(model_.A.rows()))),
      lagging_(Vector::Zero(PackedMatrix::padded(poles_.size()))),
      shift_(factors_),
      next_transient_(transient_),
      next_lagging_(lagging_),
      outputs_(lagging_),
      extra_(factors_) {
  signals_ << u, d;
  next_signals_ = moves_ = signals_;
}

void ModelResponse::predict(const Vector& u, const Vector& d) {
  const Index p = poles_.size();
  copy_values(u.data(), u.size(), next_signals_.data());
  copy_values(d.data(), d.size(), next_signals_.data() + u.size());
  assign_difference(moves_, next_signals_, signals_);
  A_.multiply(transient_.data(), next_transient_.data());
  B_.add_product(moves_.data(), next_transient_.data());
  C_.multiply(next_transient_.data(), outputs_.data());
  if (!is_fitted_) {
    next_lagging_ = lagging_;
    rest_.add_product(moves_.data(), next_lagging_.data());
    next_lagging_.head(p).array() *= poles_.array();
    extra_ = factors_.cwiseProduct(outputs_.head(p)) - next_lagging_.head(p);
    outputs_.head(p) += extra_;
  }
  gain_.add_product(next_signals_.data(), outputs_.data());
  elementwise(p, [own = outputs_.data(), shift = shift_.data()](auto at) { at(own) += at(shift); });
}

void ModelResponse::keep() {
  // What dies away must not become subnormal, and what has overflowed must not stay.
  const auto tidy = [](double x) { return std::abs(x) > 1e-100 && is_sound(x) ? x : 0; };
  signals_.swap(next_signals_);
  transient_ = next_transient_.unaryExpr(tidy);
  if (!is_fitted_) lagging_ = next_lagging_.unaryExpr(tidy);
}

void ModelResponse::set_gain(const Matrix& gain) {
  const Index m = gain.cols();
  const auto fitted = model_.gain.leftCols(m);
  for (Index i = 0; i < gain.rows(); ++i) {
    const double shift = (present_gain_.row(i).head(m) - gain.row(i)).dot(signals_.head(m));
    if (is_sound(shift)) shift_[i] += shift;
    const auto weighted = fitted.row(i).cwiseProduct(weights_.transpose());
    const double factor = weighted.dot(gain.row(i) - fitted.row(i)) / weighted.dot(fitted.row(i));
    factors_[i] = factor == factor ? std::clamp(factor, -1.0, 20.0) : 0;
    scratch_.row(i) = gain.row(i) - (1 + factors_[i]) * fitted.row(i);
  }
  rest_.assign(scratch_);
  present_gain_.leftCols(m) = gain;
  gain_.assign(present_gain_);
  is_fitted_ = gain == fitted;
  if (is_fitted_) {
    lagging_.setZero();
    extra_.setZero();
  }
}

void ModelResponse::take_over(const ModelResponse& other) {
  if (!has_fit_of(other)) return;
  signals_ = other.signals_;
  shift_ = other.shift_;
  lagging_ = other.lagging_;
  if (model_.A.size() == other.model_.A.size() && model_.A == other.model_.A) {
    transient_ = other.transient_;
  }
}

void ModelResponse::exchange(const Archive& archive) {
  archive.array("signals", signals_);
  archive.array("transient", transient_);
  archive.array("lagging", lagging_);
  archive.array("shift", shift_);
}

}  // namespace gainloop
