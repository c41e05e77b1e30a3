"""Limits and prices that change while the controller runs."""

import numpy as np
import pytest

import gainloop as gl
from controllers import play, running
from reference import exact_fit, slow_plant, solve_qp

pytestmark = pytest.mark.parametrize("law", ["gradient", "predictive"])
PLANT = slow_plant(2, 2, seed=3, slowest=10)
FIT, G, TARGET = exact_fit(PLANT), PLANT.gain, PLANT.gain @ [2, 2]


def tracking(law, **limits):
    return gl.Controller(FIT, gl.Quadratic(0.1), gl.Quadratic(1, TARGET), law=law, u0=0, **limits)


@pytest.mark.parametrize("y", [[0, 0], [np.nan, np.nan]])
def test_an_input_outside_its_new_limits_is_inside_at_the_next_step(law, y):
    controller = tracking(law, u_min=0, u_max=5, du_max=0.01)
    controller.reset([4, 1])
    controller.set_limits(u_max=[2, 5])
    u = controller.step(y)
    assert u[0] == 2 and abs(u[1] - 1) <= 0.01
    assert (controller.u_min.tolist(), controller.du_max.tolist()) == ([0, 0], [0.01, 0.01])


@pytest.mark.parametrize(
    "limits", [{"u_max": -2}, {"u_min": [0, np.nan, 0]}, {"y_min": 1}, {"du_max": -1, "u_max": 0}]
)
def test_limits_that_cross_or_hold_a_nan_leave_the_old_ones_in_force(law, limits):
    controller = running(law)
    with pytest.raises(gl.GainloopError, match=next(iter(limits))):
        controller.set_limits(**limits)
    assert play(controller) == play(running(law))


def test_it_settles_at_the_optimum_for_limits_that_appear_move_and_go(law):
    controller, state = tracking(law), None
    edge = np.abs(TARGET) / 2
    for high, reach in (1, np.inf), (0.5, np.inf), (np.inf, edge), (1.5, edge / 2), (np.inf,) * 2:
        controller.set_limits(u_max=high, y_min=-reach, y_max=reach)
        run = gl.simulate(PLANT, controller, 5000, x0=state)
        state = run.final_state
        best = solve_qp(G.T @ G + 0.1 * np.eye(2), -G.T @ TARGET, -np.inf, high, G, -reach, reach)
        assert run.u[-1] == pytest.approx(best, abs=1e-4)


@pytest.mark.parametrize("curvature", [0, 0.1])
def test_it_settles_at_the_optimum_for_prices_of_any_size(law, curvature):
    def cost(price):
        return gl.Linear(price) + gl.Quadratic(curvature)

    controller = gl.Controller(FIT, cost([1, 1]), law=law, u0=0, u_min=-1, u_max=1)
    for price in np.array([[-0.1, 2], [1e-4, -1e-4], [-1e4, 1e4]]):
        controller.set_costs(cost(price))
        best = np.clip(-price / (2 * curvature or 1e-9), -1, 1)
        assert gl.simulate(PLANT, controller, 5000).u[-1] == pytest.approx(best, abs=1e-4)


def test_setting_the_same_values_at_every_step_changes_nothing(law):
    controller, twin = running(law), running(law)
    for _ in range(30):
        controller.set_limits(u_max=controller.u_max, y_max=controller.y_max)
        controller.set_costs(controller.input_cost, controller.output_cost)
        assert play(controller, 2) == play(twin, 2)


@pytest.mark.parametrize("low", [None, -3])
@pytest.mark.parametrize("high", [1, 2])
def test_an_input_that_has_come_to_rest_on_its_limit_stays_there(law, low, high):
    run = gl.simulate(PLANT, tracking(law, u_min=low, u_max=high), 20_000, delay=0)
    assert np.ptp(run.u[2000:], axis=0).max() < 1e-6
