#include "check.hpp"
#include "gainloop/linalg/random.hpp"
#include "gainloop/qp/active_set.hpp"

namespace gainloop {

/// The point nearest `given` with rows x <= upper, by Hildreth's coordinate ascent on the dual.
static Vector by_coordinate_ascent(const Matrix& rows, const Vector& upper, Vector given) {
  Vector multipliers = Vector::Zero(rows.rows());
  for (double change = 1; change > 1e-13;) {
    change = 0;
    for (Index r = 0; r < rows.rows(); ++r) {
      const double step = std::max((rows.row(r).dot(given) - upper[r]) / rows.row(r).squaredNorm(),
                                   -multipliers[r]);
      multipliers[r] += step;
      given -= step * rows.row(r).transpose();
      change = std::max(change, std::abs(step));
    }
  }
  return given;
}

static ActiveSet solver_for(const Matrix& rows, double compliance) {
  return {Matrix::Identity(rows.cols(), rows.cols()), rows,
          Vector::Constant(rows.rows(), compliance), Vector::Constant(rows.rows(), kInfinity)};
}

TEST(solver, both_methods_give_the_projection_from_any_earlier_answer) {
  NormalSource random(1, 0);
  Matrix rows(7, 4);
  for (double& entry : rows.reshaped()) entry = random.next();
  ActiveSet solver = solver_for(rows, 0);
  solver.lower.setConstant(-kInfinity);
  Index active = 0;
  for (int trial = 0; trial < 20; ++trial) {
    Vector x(4);
    for (double& entry : x) entry = 3 * random.next();
    for (double& bound : solver.upper) bound = 0.1 + std::abs(random.next());
    const Vector expected = by_coordinate_ascent(rows, solver.upper, x);
    CHECK(trial % 2 == 0 ? solver.solve(x) : solver.solve_in_blocks(x));
    CHECK((x - expected).norm() < 1e-8);
    active += Index(solver.working().size());
  }
  CHECK(active > 30);
}

TEST(solver, a_soft_row_gives_way_by_its_compliance) {
  ActiveSet solver = solver_for(Matrix::Identity(1, 4), 3);
  solver.lower << -1;
  solver.upper << 1;
  Vector x = Vector::Constant(4, 5);
  CHECK(solver.solve(x) && is_near(x[0], 1 + 4 * 3.0 / (1 + 3), 1e-12) && x[1] == 5);
}

TEST(solver, rows_that_contradict_each_other_leave_the_point_as_it_was) {
  ActiveSet solver = solver_for(Matrix::Ones(2, 4), 0);
  solver.lower << 0, 2;
  solver.upper << 1, 3;
  Vector x = Vector::Constant(4, 5);
  CHECK(!solver.solve(x) && x == Vector::Constant(4, 5));
}

}  // namespace gainloop
