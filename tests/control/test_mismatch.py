"""The predictive law on a plant that is unlike its model."""

import copy
import functools

import numpy as np
import pytest
from scipy import signal

import gainloop as gl
from reference import held, lag, noisy, white
from rig import Rig


def response(denominator, numerator=(1,), delay=0):
    top, bottom, _ = signal.cont2discrete((numerator, denominator), 1)
    return np.r_[np.zeros(delay), top[0, 1:]], bottom


PLANTS = {
    "oven": response([60, 1], delay=3),
    "conveyor": response([8, 1], delay=25),
    "spring": response([16, 0.8, 1]),
    "inverse response": response([160, 28, 1], [-15, 1]),
}
NOISE = 0.01


@functools.cache
def tuned(name):
    u = held(2400, 1, 40)
    y = signal.lfilter(np.r_[0, PLANTS[name][0]], PLANTS[name][1], u, axis=0)
    fit = gl.estimate_gain(u, y + NOISE * white(2400, 1, seed=1))
    return gl.Controller(fit, None, gl.Quadratic(1, 0.6), u_min=-2, u_max=2, u0=0, law="predictive")


def loop(controller, name, load, gain=1, noise=NOISE, targets=None):
    """The true output, and the flag, at each step."""
    (top, bottom), y, rows = PLANTS[name], 0.0, []
    state = np.zeros(max(len(top), len(bottom)) - 1)
    for k, error in enumerate(noise * white(len(load), 1, seed=2)):
        if targets is not None:
            controller.set_target(targets[k])
        u = controller.step(y + error)
        (y,), state = signal.lfilter(gain * top, bottom, u + load[k], zi=state)
        rows.append((y, controller.mismatch))
    return np.array(rows).T


@pytest.mark.parametrize("name", PLANTS)
def test_with_five_times_the_gain_it_slows_down_settles_and_says_so(name):
    y, flags = loop(copy.copy(tuned(name)), name, np.zeros(4000), gain=5)
    assert flags[1000:].all() and y[-500:] == pytest.approx(0.6, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANTS)
def test_with_the_right_model_loads_and_noise_never_set_it(name):
    steps = np.arange(3000)
    waves = [0.5 * np.sin(2 * np.pi * steps / period) for period in np.geomspace(3, 400, 9)]
    bursts = [wave * (steps // 1000 % 2) for wave in waves]
    for load in [0.6 * held(3000, 1, 97), 0.3 * white(3000, 1), *waves, *bursts]:
        assert not loop(copy.copy(tuned(name)), name, load)[1].any()
    assert not loop(copy.copy(tuned(name)), name, 0 * steps, 1.4, noise=20 * NOISE)[1].any()


def test_it_stays_set_until_the_plant_answers_like_the_model(tmp_path):
    controller, rest = copy.copy(tuned("oven")), np.zeros(3000)
    loop(controller, "oven", rest, gain=5)
    controller.save(tmp_path / "saved.json")
    twin, targets = gl.load(tmp_path / "saved.json"), held(3000, 1, 600)
    both = [loop(each, "oven", rest, gain=5, targets=targets) for each in (controller, twin)]
    assert np.array_equal(*both) and both[0][1].all()
    y, flags = loop(controller, "oven", rest, targets=targets)
    assert not flags[-600:].any() and y[-1] == pytest.approx(targets[-1, 0], abs=0.03)


def test_run_warns_once():
    u = held(600, 1, 20)
    fit = gl.estimate_gain(gl.Log(u, noisy(lag(u, 10, gain=0.2), 0.01), 0.5))
    limits, rig = {"u_min": -20, "u_max": 20, "u0": 0}, Rig()
    controller = gl.Controller(fit, None, gl.Quadratic(1, 1), law="predictive", **limits)
    with pytest.warns(gl.GainloopWarning) as caught:
        gl.run(controller, rig.read, rig.write, steps=600, safe_input=0, clock=rig)
    assert ["unlike its model" in str(warning.message) for warning in caught] == [True]
    assert controller.mismatch and rig.y == pytest.approx(1, abs=0.01)
