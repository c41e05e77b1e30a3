#include "check.hpp"
#include "gainloop/tuning/margins.hpp"
#include "gainloop/tuning/predictive/law_response.hpp"
#include "gainloop/tuning/predictive/step_errors.hpp"
#include "loops.hpp"

namespace gainloop {

/// Whether a nudge of the target dies away, on the plant with `factor` times the gain.
static bool dies_away(const TestLoop& loop, double factor, Index delay) {
  Controller controller = loop.controller();
  const double nudge = 1e-12;  // too small to reach a limit, or to change the rung
  controller.set_target(&nudge);
  const Vector errors =
      (closed_loop(lags(all_of(1, factor), delay), controller, 500).array() - nudge).abs();
  return errors.tail(100).maxCoeff() < errors.segment(100, 100).maxCoeff();
}

TEST(tuning, the_gain_margin_is_where_the_stepped_loop_turns_unstable) {
  for (const Law law : {Law::kPredictive, Law::kGradient}) {
    TestLoop loop(lags(all_of(1, 1), 3), law);
    loop.tune_now();
    const double margin = margins_of(loop.model, loop.problem, *loop.coefficients).gain;
    CHECK(margin >= 2 && dies_away(loop, 0.97 * margin, 3) && !dies_away(loop, 1.03 * margin, 3));
  }
}

TEST(tuning, each_rung_has_about_twice_the_gain_margin_of_the_one_above) {
  TestLoop loop(lags(all_of(1, 1), 2));
  loop.tune_now();
  double above = 1;
  for (Index rung = 0; rung < Index(loop.coefficients->predictive->rungs.size()); ++rung) {
    const Margins margins = margins_of(loop.model, loop.problem, *loop.coefficients, rung);
    CHECK(margins.gain > 1.75 * above && margins.peak_sensitivity < 2.1);
    above = margins.gain;
  }
  CHECK(above > 100);
}

TEST(tuning, the_error_after_a_step_is_the_sum_of_the_geometric_series) {
  const TestLoop loop(lags(all_of(1, 1), 0));
  const Dynamics& dynamics = *loop.model.dynamics;
  const Vector w = loop_frequencies(dynamics, 1.5, empty_problem(1, 1));
  const double sum = StepErrors(w, 200)(dynamics.loop_response(w) + Matrix(-loop.model.gain))(0, 0);
  CHECK(is_near(sum, 1 / (1 - std::exp(-1.0 / 8)), 0.05));
}

TEST(tuning, an_unstable_plant_is_refused) {
  Plant plant = lags(all_of(1, 1), 0);
  plant.A(0, 0) = 1.01;
  std::string message;
  try {
    TestLoop loop(plant);
  } catch (const Error& error) {
    message = error.what();
  }
  CHECK(message.find("not stable") != std::string::npos);
}

}  // namespace gainloop
