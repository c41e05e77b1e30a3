#include "gainloop/identify/online/rough_model.hpp"

#include "gainloop/linalg/factorisations/small_cholesky.hpp"

namespace gainloop {
namespace {

constexpr double kKnotSpacing = 0.2;  // of the age
constexpr double kSmoothness = 0.7;   // the correlation of neighbouring rises
constexpr double kWanderShares[] = {0, 1 / 128.0, 1 / 24.0, 1 / 5.0, 1};
constexpr double kQuickestWander = 12;  // the largest share, times the time scale
constexpr double kLeastRidge = 1e-8, kMostRidge = 1, kFirstRidge = 1e-2;
constexpr double kWorkPerStep = 3e4;  // in cubes of the number of regressors

// An offset, the decays from a start that was not at rest, and a steady drift.
constexpr double kDriftLags[] = {0, 24, 96, 384, 1e9};
constexpr Index kDrifts = std::size(kDriftLags);

double drift_shape(Index kind, Index step) {
  const double lag = kDriftLags[kind];
  return lag == 0 ? 1 : -lag * std::expm1(-double(step) / lag);
}

Index next_age(Index age) { return age + std::max<Index>(Index(kKnotSpacing * double(age)), 1); }

/// A view of each group of regressors that share a prior: a drift, or the knots of one input.
struct Group {
  Index first, stride, size;
  Index operator[](Index k) const { return first + k * stride; }

  /// The prior's precision is tridiagonal. This is its entry (k, k).
  double diagonal(Index k) const {
    const double neighbours = (k > 0) + (k + 1 < size);
    return (1 + (neighbours - 1) * kSmoothness * kSmoothness) / (1 - kSmoothness * kSmoothness);
  }
  static constexpr double kCoupling = -kSmoothness / (1 - kSmoothness * kSmoothness);
};

Matrix inverse_from_factor(const Matrix& L) {
  const Index n = L.rows();
  Matrix root = Matrix::Identity(n, n), inverse(n, n);
  for (Index j = 0; j < n; ++j) {
    for (Index k = j; k < n; ++k) {
      root(k, j) /= L(k, k);
      root.col(j).tail(n - k - 1) -= root(k, j) * L.col(k).tail(n - k - 1);
    }
    for (Index i = 0; i <= j; ++i) {
      inverse(i, j) = inverse(j, i) = root.col(i).tail(n - j).dot(root.col(j).tail(n - j));
    }
  }
  return inverse;
}

}  // namespace

RoughModel::RoughModel(Index inputs, Index outputs) : inputs_(inputs), histories_(inputs) {
  for (const double share : kWanderShares) {
    filtered_.push_back({share, Vector::Zero(outputs + kDrifts), Matrix::Zero(kDrifts, kDrifts),
                         Matrix::Zero(kDrifts, outputs), Vector::Zero(outputs)});
  }
  const Fit first{Vector::Constant(kDrifts + inputs, kFirstRidge), {}, {}};
  outputs_.assign(outputs, {std::vector(filtered_.size(), first), Vector::Zero(kDrifts),
                            Matrix(0, inputs), Matrix(0, inputs)});
}

Index RoughModel::regressors(Index knots) const { return kDrifts + knots * inputs_; }

Index RoughModel::knots_within(Index age) const {
  return std::upper_bound(ages_.begin(), ages_.end(), age) - ages_.begin() - 1;
}

Index RoughModel::knots_seen(Index output, Index input, Index age) const {
  return std::min(knots_within(std::min(age, histories_[input].age())),
                  outputs_[output].rises.rows());
}

void RoughModel::apply(const Vector& u) {
  ++steps_;
  for (Index j = 0; j < inputs_; ++j) {
    histories_[j].add(u[j]);
    if (histories_[j].age() <= ages_.back()) continue;
    // The new knot's regressors have been zero so far.
    ages_.push_back(next_age(ages_.back()));
    const Index n = regressors(Index(ages_.size()) - 1), p = Index(outputs_.size());
    for (Filtered& data : filtered_) {
      data.levels.conservativeResizeLike(Vector::Zero(p + n));
      data.products.conservativeResizeLike(Matrix::Zero(n, n));
      data.crosses.conservativeResizeLike(Matrix::Zero(n, p));
    }
  }
}

void RoughModel::observe(const Vector& y) {
  const Index knots = Index(ages_.size()) - 1, n = regressors(knots), p = y.size();
  Vector row(p + n);
  row.head(p) = y;
  for (Index kind = 0; kind < kDrifts; ++kind) row[p + kind] = drift_shape(kind, steps_);
  for (Index k = 0; k < knots; ++k) {
    for (Index j = 0; j < inputs_; ++j) {
      const InputHistory& own = histories_[j];
      row[p + regressors(k) + j] = (own.total(-ages_[k], {}) - own.total(-ages_[k + 1], {})) /
                                   double(ages_[k + 1] - ages_[k]);
    }
  }
  ++readings_;
  for (Filtered& data : filtered_) {
    const Vector news = row - data.levels;
    data.levels += data.share * news;
    for (Index k = 0; k < n; ++k)
      data.products.col(k).tail(n - k) += news[p + k] * news.tail(n - k);
    for (Index i = 0; i < p; ++i) data.crosses.col(i) += news[i] * news.tail(n);
    data.squares += news.head(p).cwiseAbs2();
  }
}

void RoughModel::refit() {
  const Index kinds = Index(filtered_.size()), all = kinds * Index(outputs_.size());
  const double each = std::pow(double(filtered_[0].products.rows()), 3);
  for (Index left = std::clamp<Index>(Index(kWorkPerStep / each), 1, all); left > 0; --left) {
    const Index i = turn_ / kinds, kind = turn_ % kinds;
    solve(filtered_[kind], i, outputs_[i].fits[kind]);
    if (kind == kinds - 1) adopt_best(outputs_[i]);
    turn_ = (turn_ + 1) % all;
  }
}

/// Also takes one of MacKay's steps towards the ridges with the most evidence.
void RoughModel::solve(const Filtered& data, Index output, Fit& fit) const {
  const Index knots = Index(ages_.size()) - 1, n = regressors(knots);
  const auto group = [&](Index g) {
    return g < kDrifts ? Group{g, 1, 1} : Group{g, inputs_, knots};
  };
  Matrix factor = data.products;
  Vector sizes = Vector::Constant(fit.ridges.size(), 1e-100);
  double log_ratio = 0;  // of the determinants of the prior's and the posterior's precision
  for (Index g = 0; g < sizes.size(); ++g) {
    const Group own = group(g);
    for (Index k = 0; k < own.size; ++k) sizes[g] = std::max(sizes[g], factor(own[k], own[k]));
    if (outputs_[output].began_at_rest && g > 0 && g < kDrifts - 1) fit.ridges[g] = 1 / kLeastRidge;
    const double ridge = fit.ridges[g] * sizes[g];
    for (Index k = 0; k < own.size; ++k) {
      factor(own[k], own[k]) += ridge * own.diagonal(k);
      if (k > 0) factor(own[k], own[k - 1]) += ridge * Group::kCoupling;
      log_ratio += std::log(ridge / (k > 0 ? 1 - kSmoothness * kSmoothness : 1));
    }
  }
  fit.evidence = -kInfinity;
  if (!factor_in_place(factor)) return;
  Vector& x = fit.coefficients = data.crosses.col(output);
  divide_by_factor(factor, x);
  const double total = data.squares[output], count = double(readings_);
  const double variance = (std::max(total - x.squaredNorm(), 1e-9 * total) + 1e-300) / count;
  divide_by_transposed_factor(factor, x);
  for (Index k = 0; k < n; ++k) log_ratio -= 2 * std::log(factor(k, k));
  // A fit behind another filter may be some readings older, so this is for each reading.
  fit.evidence = log_ratio / count - std::log(variance);

  const Matrix covariance = inverse_from_factor(factor);
  fit.errors.resize(knots, inputs_);
  for (Index g = 0; g < sizes.size(); ++g) {
    const Group own = group(g);
    double roughness = 0, spread = 0, sum = 0;
    for (Index k = 0; k < own.size; ++k) {
      roughness += own.diagonal(k) * x[own[k]] * x[own[k]];
      spread += own.diagonal(k) * covariance(own[k], own[k]);
      if (k > 0) {
        roughness += 2 * Group::kCoupling * x[own[k]] * x[own[k - 1]];
        spread += 2 * Group::kCoupling * covariance(own[k], own[k - 1]);
      }
      sum += covariance(own[k], own[k]);
      for (Index l = 0; l < k; ++l) sum += 2 * covariance(own[k], own[l]);
      if (g >= kDrifts) fit.errors(k, g - kDrifts) = std::sqrt(variance * std::max(sum, 0.0));
    }
    const double fitted = double(own.size) - fit.ridges[g] * sizes[g] * spread;
    if (fitted > 1e-6 && roughness > 0) {
      fit.ridges[g] = std::clamp(fitted * variance / roughness / sizes[g], kLeastRidge, kMostRidge);
    }
  }
}

void RoughModel::adopt_best(Output& output) const {
  const auto allowed = std::count_if(filtered_.begin(), filtered_.end(), [&](const Filtered& data) {
    return data.share * double(output.time_scale) <= kQuickestWander;
  });
  const Fit& best = *std::max_element(
      output.fits.begin(), output.fits.begin() + allowed,
      [](const Fit& one, const Fit& other) { return one.evidence < other.evidence; });
  if (!(best.evidence > -kInfinity)) return;
  const Index knots = best.errors.rows();
  output.drifts = best.coefficients.head(kDrifts);
  output.errors = best.errors;
  output.rises.resize(knots, inputs_);
  for (Index k = 0; k < knots; ++k) {
    output.rises.row(k) = best.coefficients.segment(regressors(k), inputs_).transpose();
  }
}

double RoughModel::drift(Index output, Index ahead) const {
  double sum = 0;
  for (Index kind = 0; kind < kDrifts; ++kind) {
    sum += outputs_[output].drifts[kind] * drift_shape(kind, steps_ + ahead);
  }
  return sum;
}

double RoughModel::effect(Index output, Index input, Index ahead, const Move& move) const {
  const InputHistory& own = histories_[input];
  const auto rises = outputs_[output].rises.col(input);
  const Index seen = knots_seen(output, input, own.age());
  if (seen == 0) return 0;
  double sum = 0, newer = own.total(ahead, move);
  for (Index k = 0; k < seen; ++k) {
    const double older = own.total(ahead - ages_[k + 1], move);
    sum += rises[k] * (newer - older) / double(ages_[k + 1] - ages_[k]);
    newer = older;
  }
  const Index last = std::min<Index>(seen, 3);
  return sum +
         newer * rises.segment(seen - last, last).sum() / double(ages_[seen] - ages_[seen - last]);
}

double RoughModel::response(Index output, Index input, Index age) const {
  return outputs_[output].rises.col(input).head(knots_seen(output, input, age)).sum();
}

double RoughModel::error(Index output, Index input, Index age) const {
  const Index knots = knots_seen(output, input, age);
  return knots > 0 ? outputs_[output].errors(knots - 1, input) : 0;
}

double RoughModel::peak(Index output, Index input, Index age, double errors) const {
  const Output& own = outputs_[output];
  const Index knots = knots_seen(output, input, age);
  double most = 0, value = 0;
  for (Index k = 0; k < knots; ++k) {
    value += own.rises(k, input);
    most = std::max(most, std::abs(value) + errors * own.errors(k, input));
  }
  return most;
}

}  // namespace gainloop
