#include "gainloop/linalg/factorisations/least_squares.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace gainloop {
namespace {

constexpr Index kLane = 4;

/// Zeroed, with rows that are a whole number of lanes long.
RowMatrix make_work(Index rows, Index columns) {
  return RowMatrix::Zero(rows, (columns + kLane - 1) / kLane * kLane);
}

/// Calls visit(panel, first) for groups of columns that fit in registers; `panel` is a zero array
/// of the group's width. The first group may begin a little before `first`.
template <class Visit>
void for_panels(Index first, Index end, Visit visit) {
  first = first / kLane * kLane;
  for (; first + 16 <= end; first += 16) visit(Eigen::Array<double, 16, 1>::Zero().eval(), first);
  if (end - first == 12) visit(Eigen::Array<double, 12, 1>::Zero().eval(), first);
  if (end - first == 8) visit(Eigen::Array<double, 8, 1>::Zero().eval(), first);
  if (end - first == 4) visit(Eigen::Array<double, 4, 1>::Zero().eval(), first);
}

/// Applies I - v v' to the rows from `top` and the columns from `left` on, and writes each column's
/// squared norm below row `top`.
void reflect(const double* v, Index top, Index left, RowMatrix& work, double* squares_below) {
  const Index rows = work.rows(), stride = work.cols();
  for_panels(left, stride, [=, data = work.data()](auto amount, Index first) {
    using Panel = Eigen::Map<decltype(amount)>;
    const auto row = [=](Index i) { return Panel(data + i * stride + first); };
    // Even and odd rows have their own sums, so that neither waits for the other.
    auto odd_amount = amount, squares = amount, odd_squares = amount;
    const Index paired = top + 2 - (rows - top) % 2;
    for (Index i = top; i < paired; ++i) amount += v[i] * row(i);
    for (Index i = paired; i < rows; i += 2) {
      amount += v[i] * row(i);
      odd_amount += v[i + 1] * row(i + 1);
    }
    amount += odd_amount;
    const auto update = [&](Index i, decltype(amount)& sums) {
      const decltype(amount) reflected = row(i) - v[i] * amount;
      row(i) = reflected;
      sums += reflected * reflected;
    };
    row(top) -= v[top] * amount;
    if (top + 1 < paired) update(top + 1, squares);
    for (Index i = paired; i < rows; i += 2) {
      update(i, squares);
      update(i + 1, odd_squares);
    }
    if (squares_below) Panel(squares_below + first) = squares + odd_squares;
  });
}

}  // namespace

/// Leaves column k with its diagonal entry; what lies below that is never read again.
void LeastSquares::Reflections::eliminate(Index k, RowMatrix& work, double* squares_below) {
  auto v = directions.col(k).tail(work.rows() - k);
  v = work.col(k).tail(v.size());
  const double diagonal = -std::copysign(v.norm(), v[0]);
  v[0] -= diagonal;
  v *= 1 / std::sqrt(-diagonal * v[0]);
  reflect(&directions(0, k), k, k + 1, work, squares_below);
  work(k, k) = diagonal;
}

void LeastSquares::Reflections::apply(Index count, bool transposed, RowMatrix& work) const {
  for (Index done = 0; done < count; ++done) {
    const Index k = transposed ? done : count - 1 - done;
    reflect(&directions(0, k), k, 0, work, nullptr);
  }
}

LeastSquares::LeastSquares(const Eigen::Ref<const RowMatrix>& columns, Index unknowns,
                           double negligible)
    : unknowns_(unknowns),
      targets_(columns.cols() - unknowns),
      work_(make_work(columns.rows(), columns.cols())),
      order_(unknowns) {
  const Index most = std::min(work_.rows(), unknowns);
  work_.leftCols(columns.cols()) = columns;
  std::iota(order_.begin(), order_.end(), 0);
  q_.directions.resize(work_.rows(), most);
  Eigen::RowVectorXd squares = Eigen::RowVectorXd::Zero(work_.cols());
  for_panels(0, work_.cols(), [&](auto sums, Index first) {
    using Panel = Eigen::Map<decltype(sums)>;
    for (Index i = 0; i < work_.rows(); ++i) sums += Panel(&work_(i, first)).square();
    Panel(squares.data() + first) = sums;
  });
  for (; rank_ < most; ++rank_) {
    const Index longest =
        std::max_element(&squares[rank_], squares.data() + unknowns) - &squares[0];
    if (!(squares[longest] > negligible * negligible)) break;
    work_.col(rank_).swap(work_.col(longest));
    std::swap(order_[rank_], order_[longest]);
    q_.eliminate(rank_, work_, squares.data());
  }
  if (!deficient()) return;

  transposed_ = make_work(unknowns, rank_);
  for (Index k = 0; k < rank_; ++k) {
    transposed_.col(k).tail(unknowns - k) = work_.row(k).segment(k, unknowns - k);
  }
  z_.directions.resize(unknowns, rank_);
  for (Index k = 0; k < rank_; ++k) z_.eliminate(k, transposed_, nullptr);
}

/// Multiplies the first `rank` rows by the inverse of T, or of T'.
void LeastSquares::divide(RowMatrix& work, bool transposed) const {
  const RowMatrix& upper = deficient() ? transposed_ : work_;
  const bool backwards = transposed == deficient();
  for_panels(0, work.cols(), [&](auto sum, Index first) {
    const auto row = [&](Index i) { return Eigen::Map<decltype(sum)>(&work(i, first)); };
    for (Index done = 0; done < rank_; ++done) {
      const Index i = backwards ? rank_ - 1 - done : done;
      sum = row(i);
      if (backwards) {
        for (Index j = rank_ - 1; j > i; --j) sum -= upper(i, j) * row(j);
      } else {
        for (Index j = 0; j < i; ++j) sum -= upper(j, i) * row(j);
      }
      row(i) = sum * (1 / upper(i, i));
    }
  });
}

RowMatrix LeastSquares::coefficients(Index first, Index count) const {
  RowMatrix work = make_work(unknowns_, count), solution(unknowns_, count);
  work.topLeftCorner(rank_, count) = explained().middleCols(first, count);
  divide(work, false);
  if (deficient()) z_.apply(rank_, false, work);
  for (Index k = 0; k < unknowns_; ++k) solution.row(order_[k]) = work.row(k).head(count);
  return solution;
}

LeastSquares::Combination LeastSquares::combine(const RowMatrix& D) const {
  RowMatrix work = make_work(unknowns_, D.cols());
  for (Index k = 0; k < unknowns_; ++k) work.row(k).head(D.cols()) = D.row(order_[k]);
  if (deficient()) z_.apply(rank_, true, work);
  divide(work, true);
  return {work.topLeftCorner(rank_, D.cols()),
          work.bottomLeftCorner(unknowns_ - rank_, D.cols()).colwise().norm()};
}

RowMatrix LeastSquares::spread(const RowMatrix& weights) const {
  RowMatrix work = make_work(work_.rows(), weights.cols());
  work.topLeftCorner(rank_, weights.cols()) = weights;
  q_.apply(rank_, false, work);
  return work.leftCols(weights.cols());
}

Matrix inverse(const Matrix& square) { return square.partialPivLu().inverse(); }

}  // namespace gainloop
