"""The predictive law when its limits keep it from the steady state that it wants."""

import numpy as np
import pytest

import gainloop as gl
from reference import held, lag, noisy

POLE = np.exp(-1 / 50)
OVEN = gl.Plant(POLE, 1 - POLE, 1, E=1 - POLE, offset=20)
U, D = 50 + 50 * held(3000, 1, 60), 50 + 50 * held(3000, 1, 70, seed=1)
FIT = gl.estimate_gain(U, noisy(20 + lag(U, 50), 0.01))
TOLD = gl.estimate_gain(U, noisy(20 + lag(U + D, 50), 0.01), d=D)
LOG_COSH = gl.Custom(lambda z: np.log(np.cosh(z - 60)).sum(), lambda z: np.tanh(z - 60), 1)
AIMS = {  # each holds the oven at 60
    "target": (None, gl.Quadratic(1, 60), {}),
    "target and limit": (None, gl.Quadratic(1, 60), {"y_max": 65}),
    "target past the limit": (None, gl.Quadratic(1, 500), {"y_max": 60}),
    "costly input": (gl.Quadratic(1, 40), gl.Quadratic(1, 60), {}),
    "huber": (None, gl.Huber(1, 60, 0.5), {}),
    "band": (None, gl.SoftLimits(60, 61), {}),
    "price and floor": (gl.Linear(1), None, {"y_min": 60}),
    "profit and ceiling": (gl.Linear(-1), None, {"y_max": 60}),
}
GENTLE_AIMS = {  # the target is slow to reach the limit, or stops short of it
    "very costly input": (gl.Quadratic(3, 40), gl.Quadratic(1, 60), {}),
    "custom": (None, LOG_COSH, {}),
}


def holding(aim, fit=FIT):
    *costs, limits = (AIMS | GENTLE_AIMS)[aim]
    controller = gl.Controller(fit, *costs, u_min=0, u_max=100, u0=40, law="predictive", **limits)
    return controller, gl.simulate(OVEN, controller, 300, x0=40, delay=0).final_state


@pytest.mark.parametrize("fit", [FIT, TOLD], ids=["unmeasured", "measured"])
@pytest.mark.parametrize("aim", AIMS)
def test_a_load_that_the_heater_cannot_cancel_gets_no_heat(aim, fit):
    controller, state = holding(aim, fit)
    run = gl.simulate(OVEN, controller, 40, w=150, x0=state, delay=0)
    off = OVEN.respond(np.zeros((40, 1)), w=150, x0=state)
    assert run.u[run.y > 75].max() < 5 and run.y.max() < off.max() + 4


@pytest.mark.parametrize("aim", GENTLE_AIMS)
def test_a_gentle_cost_does_not_feed_such_a_load_either(aim):
    controller, state = holding(aim, TOLD)
    run = gl.simulate(OVEN, controller, 40, w=150, x0=state, delay=0)
    assert run.u[6:].max() < 40 and run.u[-1] < 12


@pytest.mark.parametrize("aim", AIMS)
def test_a_raised_lower_limit_gets_no_more_than_itself(aim):
    controller, state = holding(aim)
    controller.set_limits(u_min=70)
    assert gl.simulate(OVEN, controller, 200, x0=state, delay=0).u.max() < 70.01


def test_a_cold_oven_is_still_heated_on_its_way_to_a_load_that_is_too_large():
    controller = gl.Controller(
        TOLD, None, gl.Quadratic(1, 60), u_min=0, u_max=100, u0=0, law="predictive"
    )
    controller.step(20, d=0)
    run = gl.simulate(OVEN, controller, 60, w=50, x0=0, delay=0)
    assert run.u[:8].min() == 100 and run.u[run.y > 61].max() == 0


def test_a_costly_cooler_still_defends_a_limit_on_the_way():
    fit = gl.estimate_gain(U, noisy(20 + lag(D - U, 50), 0.01), d=D)
    controller = gl.Controller(
        fit, gl.Linear(1), u_min=0, u_max=100, y_max=65, u0=0, law="predictive"
    )
    state = gl.simulate(fit.plant, controller, 50, w=200, delay=0).final_state
    run = gl.simulate(fit.plant, controller, 400, w=30, x0=state, delay=0)
    assert run.u[run.y > 80].min() > 20 and run.u[-1] == pytest.approx(0, abs=1e-6)


def test_one_zones_overload_leaves_the_other_controlled():
    gain = np.array([[1, 0.2], [0, 1]])
    plant = gl.Plant(POLE * np.eye(2), (1 - POLE) * gain, np.eye(2), E=[1 - POLE, 0])
    u = 50 + 50 * held(3000, 2, 60)
    fit = gl.estimate_gain(u, noisy(plant.respond(u), 0.01))
    controller = gl.Controller(
        fit, None, gl.Quadratic([1e-4, 1], 60), u_min=0, u_max=100, u0=50, law="predictive"
    )
    state = gl.simulate(plant, controller, 1000, x0=60, delay=0).final_state
    run = gl.simulate(plant, controller, 300, w=200, x0=state, delay=0)
    assert run.u[run.y[:, 0] > 85, 0].max() < 5 and run.y[-1, 1] == pytest.approx(60, abs=0.2)
