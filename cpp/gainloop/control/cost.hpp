#pragma once

#include <functional>
#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// (z - target)' weight (z - target). `weight` is symmetric, or one column for a diagonal.
struct QuadraticTerm {
  Matrix weight;
  Vector target;
};

/// By channel, weight * e^2 for the distance e from [low, high], going on straight past `delta`.
/// Soft limits have no delta; a Huber cost has low = high, its target.
struct HingeTerm {
  Vector weight, low, high, delta;
  bool has_target;
};

/// Both may throw. `gradient` adds to its second argument.
struct CustomTerm {
  std::function<double(const double* z)> value;
  std::function<void(const double* z, double* sum)> gradient;
  double smoothness;  ///< A Lipschitz constant of the gradient.
};

/// What tuning needs to know of a cost.
struct CostCurvature {
  Matrix smooth;  ///< The Hessian of the quadratic terms, plus the bound on custom ones.
  Vector hinged;  ///< By channel, that of the hinge terms, which are flat in places.
  Vector price;
  bool is_quadratic;

  Matrix full() const { return smooth + Matrix(hinged.asDiagonal()); }
};

/// price' z plus any number of terms, on as many channels as `price` has.
struct Cost {
  Vector price;
  std::vector<QuadraticTerm> quadratics;
  std::vector<HingeTerm> hinges;
  std::vector<CustomTerm> customs;

  Index channels() const { return price.size(); }
  double value(const double* z) const;
  CostCurvature curvature() const;

  /// Allocates nothing, unless a custom term does.
  void gradient(const double* z, double* result) const;

  /// Moves every target there is.
  void set_target(const double* target);
};

}  // namespace gainloop
