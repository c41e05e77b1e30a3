#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Locates the eigenvalues of a small positive semidefinite matrix, by Sturm's sequence on its
/// tridiagonal form. The squares of its entries must not overflow.
class EigenvalueBisection {
 public:
  explicit EigenvalueBisection(Matrix symmetric);

  Index count_above(double value) const;

  /// To nine digits of the trace; 0 for a matrix of zeros.
  double largest() const;

 private:
  Vector diagonal_, couplings_;  // the latter are the squares of the entries left of the diagonal
};

}  // namespace gainloop
