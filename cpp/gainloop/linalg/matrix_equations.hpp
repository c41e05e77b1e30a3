#pragma once

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// left * right. Set-up code calls this, so that Eigen's product is compiled once.
Matrix product(const Matrix& left, const Matrix& right);

/// A^exponent * X.
Matrix power_times(Matrix A, Index exponent, Matrix X);

/// The sum of A'^k Q A^k over all k, for a stable A.
Matrix solve_lyapunov(Matrix A, Matrix Q);

/// The steady covariance of a Kalman predictor for x[k+1] = A x + w and y = C x + v, where w has
/// the covariance `process` and v the identity.
Matrix solve_riccati(const Matrix& A, const Matrix& C, Matrix process);

}  // namespace gainloop
