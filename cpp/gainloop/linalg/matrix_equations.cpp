#include "gainloop/linalg/matrix_equations.hpp"

#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {
namespace {

constexpr int kMostDoublings = 60;

}  // namespace

Matrix product(const Matrix& left, const Matrix& right) {
  // Powers of a stable matrix would otherwise become subnormal, and a hundred times slower.
  const Matrix result = left * right;
  return (result.array().abs() < 1e-140).select(0, result);
}

Matrix power_times(Matrix A, Index exponent, Matrix X) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) X = product(A, X);
    if (exponent > 1) A = product(A, A);
  }
  return X;
}

Matrix solve_lyapunov(Matrix A, Matrix Q) {
  for (int doubling = 0; doubling < kMostDoublings && A.norm() > 1e-9; ++doubling) {
    Q += product(A.transpose(), product(Q, A));
    A = product(A, A);
  }
  return Q;
}

/// By the structure-preserving doubling algorithm, in which pass k gives the covariance after 2^k
/// samples.
Matrix solve_riccati(const Matrix& A, const Matrix& C, Matrix process) {
  const Matrix identity = Matrix::Identity(A.rows(), A.rows());
  Matrix transition = A.transpose(), information = product(C.transpose(), C), &P = process;
  for (int doubling = 0; doubling < kMostDoublings; ++doubling) {
    const Matrix shrink = inverse(identity + product(information, P));
    const Matrix shrunk = product(shrink, transition);
    const Matrix growth = product(transition.transpose(), product(P, shrunk));
    information +=
        product(product(transition, product(shrink, information)), transition.transpose());
    transition = product(transition, shrunk);
    P += (growth + growth.transpose()) / 2;
    if (!(growth.norm() > 1e-9 * P.norm()) && !(transition.norm() > 1e-3)) break;
  }
  return P;
}

}  // namespace gainloop
