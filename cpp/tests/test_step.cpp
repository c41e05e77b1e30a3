#include "check.hpp"
#include "gainloop/linalg/random.hpp"
#include "loops.hpp"

namespace gainloop {

static Matrix coupled() { return (Matrix(2, 2) << 1, 0.4, -0.3, 1).finished(); }

/// Two coupled lags, with every kind of limit.
static const TestLoop& limited_loop() {
  static TestLoop loop(lags(coupled(), 1));
  if (loop.coefficients) return loop;
  loop.problem.limits.du_max.setConstant(2);
  loop.problem.limits.y_max[0] = 0.8;
  loop.tune_now();
  return loop;
}

TEST(step, it_settles_at_the_optimum_under_a_load) {
  Controller controller = limited_loop().controller();
  const Vector last =
      closed_loop(lags(coupled(), 1), controller, 300, 0.5).bottomRows(1).transpose();
  CHECK(is_near(last[0], 0.8, 1e-6) && is_near(last[1], 1, 1e-6));
  CHECK(controller.status() == Status::kLimited && controller.rung() == 0);
}

TEST(step, with_six_times_the_gain_it_steps_down_and_settles) {
  Controller controller = limited_loop().controller();
  const Matrix y = closed_loop(lags(6 * coupled(), 1), controller, 900);
  CHECK(controller.rung() >= 2 && !controller.is_oscillating());
  CHECK((y.col(1).tail(100).array() - 1).abs().maxCoeff() < 1e-3);
}

TEST(step, a_load_past_the_limits_is_opposed_all_the_way) {
  Controller controller = limited_loop().controller();
  closed_loop(lags(coupled(), 1), controller, 12, 8);
  CHECK(controller.u() == all_of(2, -3));
}

TEST(step, an_integrator_reaches_its_target_under_a_load) {
  Plant tank = lags(Matrix::Ones(1, 1), 2);
  tank.A(0, 0) = 1;
  TestLoop loop(tank);
  loop.tune_now();
  Controller controller = loop.controller();
  CHECK(is_near(closed_loop(tank, controller, 600, 0.5)(599, 0), 1, 1e-6));
  CHECK(is_near(controller.u()[0], -0.5, 1e-6) && loop.model.gain(0, 0) == kInfinity);
}

TEST(step, faulty_readings_keep_the_limits_and_a_restored_state_continues_alike) {
  Controller controller = limited_loop().controller(), twin = limited_loop().controller();
  NormalSource random(2, 0);
  for (int k = 0; k < 1500; ++k) {
    if (k % 100 == 0) twin.restore(controller.state());
    Vector y(2), applied = controller.u();
    for (double& reading : y) {
      const double luck = random.next();
      reading = luck > 1.3 ? std::nan("") : luck < -2.3 ? 1e120 : random.next();
    }
    if (k % 400 > 300) applied[0] = -1;
    const Vector before = controller.u();
    for (Controller* each : {&controller, &twin}) each->step(y.data(), nullptr, applied.data());
    CHECK((controller.u().array().abs() <= 3).all() &&
          ((controller.u() - before).array().abs() <= 2).all());
    CHECK(twin.u() == controller.u());
  }
}

}  // namespace gainloop
