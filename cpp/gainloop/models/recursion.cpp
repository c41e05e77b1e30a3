#include "gainloop/models/recursion.hpp"

#include "gainloop/linalg/factorisations/least_squares.hpp"

namespace gainloop {

Recursion::FixedPoint Recursion::fixed_point() const {
  const Index m = inputs(), p = outputs();
  Matrix total = Matrix::Zero(p, m + p);
  for (Index w = 0; w < windows(); ++w) total += past.middleCols(w * (m + p), m + p);
  const Matrix settle = inverse(Matrix::Identity(p, p) - total.rightCols(p));
  return {settle * (direct + total.leftCols(m)), settle};
}

bool Recursion::is_proven_stable() const {
  if (edges.back() != windows()) return false;
  const Index m = inputs(), p = outputs(), size = windows() * p;
  Matrix power = Matrix::Zero(size, size);
  power.bottomLeftCorner(size - p, size - p).setIdentity();
  for (Index w = 0; w < windows(); ++w) {
    power.block(0, w * p, p, p) = past.middleCols(w * (m + p) + m, p);
  }
  for (int squarings = 0; squarings < 24 && power.norm() < 1e6; ++squarings) {
    if (power.norm() < 1) return true;
    power = power * power;
  }
  return false;
}

RecursionSteps::RecursionSteps(Recursion recursion) : recursion_(std::move(recursion)) {
  const Index m = recursion_.inputs(), p = recursion_.outputs();
  Index used = recursion_.windows();
  while (used > 1 && recursion_.past.middleCols((used - 1) * (m + p), m + p).isZero(0)) --used;
  recursion_.edges.resize(used + 1);
  feedback_.resize(p, used * p);
  for (Index w = 0; w < used; ++w) {
    feedback_.middleCols(w * p, p) = recursion_.past.middleCols(w * (m + p) + m, p);
  }
  means_ = Matrix::Zero(used * p, m);
  history_ = Matrix::Zero(p, (recursion_.edges.back() + 1) * m);
  drive_ = recursion_.direct;
}

const Matrix& RecursionSteps::next() {
  const Index m = recursion_.inputs(), p = recursion_.outputs();
  const std::vector<Index>& edges = recursion_.edges;
  const Index ring = edges.back() + 1, now = time_ % ring;
  const auto ago = [&](Index lag) {
    return history_.middleCols((now >= lag ? now - lag : now - lag + ring) * m, m);
  };

  response_ = drive_;
  response_.noalias() += feedback_ * means_;
  ago(0) = response_;
  for (Index w = 0; w < recursion_.windows(); ++w) {
    const Index width = edges[w + 1] - edges[w];
    if (width == 1) {
      means_.middleRows(w * p, p) = ago(edges[w]);
    } else {
      means_.middleRows(w * p, p) += (ago(edges[w]) - ago(edges[w + 1])) * (1 / double(width));
    }
  }
  if (time_ < edges.back()) {  // the step reaches one sample further back
    if (time_ == edges[window_ + 1]) ++window_;
    drive_ += recursion_.past.middleCols(window_ * (m + p), m) /
              double(edges[window_ + 1] - edges[window_]);
  }
  ++time_;
  return response_;
}

}  // namespace gainloop
