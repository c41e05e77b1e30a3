import numpy as np
import pytest
from matplotlib import pyplot

import gainloop as gl
from reference import gain, heaters, held, lag, noisy, white
from shared_files import shared


@pytest.mark.parametrize(
    ("method", "offset", "noise"), [("exact", 0, 0), ("differenced", 21, 0), ("windowed", 21, 0.01)]
)
def test_it_has_the_estimates_gain_and_answers_like_the_real_plant(method, offset, noise):
    real, u = heaters(), held(2000, 2, 40) + 0.1 * white(2000, 2)
    fit = gl.estimate_gain(u, offset + noisy(real.respond(u), noise), method=method)
    assert gain(fit.plant) == pytest.approx(fit.gain, rel=1e-9)
    fresh = held(600, 2, 70, seed=9)
    assert fit.plant.respond(fresh) == pytest.approx(offset + real.respond(fresh), abs=0.01)


@pytest.mark.parametrize("delay", [5, 120])
def test_it_keeps_dead_time(delay):
    u = held(6000, 1, 50)
    fit = gl.estimate_gain(u, noisy(lag(u, 20, delay=delay), 0.005))
    step = np.ones((500, 1))
    assert fit.plant.respond(step) - fit.offset == pytest.approx(
        lag(step, 20, delay=delay), abs=0.1
    )


def test_a_rehearsal_starts_at_rest_under_the_controllers_input():
    u = 50 + 40 * held(1500, 1, 30)
    fit = gl.estimate_gain(u, 21 + lag(u, 10, gain=0.5))
    run = gl.simulate(fit.plant, gl.Controller(fit, None, gl.Quadratic(1, 41), u0=40), 20)
    assert run.y == pytest.approx(np.full((20, 1), 41)) and run.optimum[0] == pytest.approx(40)


def test_the_step_response_plot_shows_the_fitted_response():
    u = held(600, 1, 20)
    figure = gl.estimate_gain(u, lag(u, 8, gain=3)).plot_step_response()
    time, value = max((line.get_data() for line in figure.axes[0].lines), key=lambda xy: len(xy[0]))
    assert value == pytest.approx(-3 * np.expm1(-time / 8), abs=0.01)
    pyplot.close(figure)


@pytest.mark.filterwarnings("ignore:.*missing cell")
def test_a_real_log_gives_a_controller_that_settles_as_the_rig_would():
    log = gl.read_log(shared("logs/tclab_prbs.csv"), ["Q1", "Q2"], ["T1", "T2"], "time")
    fit, costs = gl.estimate_gain(log), (gl.Quadratic(1e-3), gl.Quadratic(1, [50, 40]))
    controller = gl.Controller(fit, *costs, u_min=0, u_max=100, u0=0, law="predictive")
    assert controller.law == "predictive" and controller.warnings == []
    assert gl.simulate(fit.plant, controller, 3000).u[-1] == pytest.approx([43, 30], abs=2)
