// From a model of an oven to a loop that holds it at 60 degrees.

#include <cmath>
#include <cstdio>

#include "gainloop/control/controller.hpp"
#include "gainloop/tuning/tune.hpp"

int main() {
  using namespace gainloop;
  const auto one = [](double value) { return Vector::Constant(1, value); };

  // One degree for each percent of power, with a lag of 50 steps, in a room at 20 degrees.
  const double pole = std::exp(-1.0 / 50);
  const Plant oven{one(pole), one(1 - pole), one(1), one(0), {}, {}, one(20)};
  Workers workers(1, [] {});
  const Model model = model_of(oven, /*input_spans=*/one(100), /*noise=*/one(0.2), workers);

  Problem problem = empty_problem(1, 1);
  problem.output_cost.quadratics.push_back({/*weight=*/one(1), /*target=*/one(60)});
  problem.limits.u_min = one(0);
  problem.limits.u_max = one(100);
  Controller controller(tune(model, problem, workers).coefficients, problem, /*u=*/one(0));

  double temperature = 20;
  for (int step = 0; step < 500; ++step) {
    controller.step(&temperature);
    const double unmeasured_load = 10;
    temperature += (1 - pole) * (20 + controller.u()[0] + unmeasured_load - temperature);
  }
  std::printf("%.1f degrees with %.1f%% of power\n", temperature, controller.u()[0]);
}
