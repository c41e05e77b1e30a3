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
    assert flags[1000:].all() and y[-500:] == pytest.approx(0.6, abs=0.04)


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANTS)
def test_with_the_right_model_a_periodic_load_is_tried_and_then_left_alone(name):
    steps = np.arange(6000)
    for period in np.geomspace(3, 400, 7):
        controller = copy.copy(tuned(name))
        flags = loop(controller, name, 0.5 * np.sin(2 * np.pi * steps / period))[1]
        assert flags.mean() < 0.35 and controller.margins.gain < 3 * tuned(name).margins.gain


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANTS)
@pytest.mark.parametrize("pole", [0.8, 0.98])
def test_random_loads_do_not_wear_it_down(name, pole):
    top, bottom = PLANTS[name]
    A, B, C, _ = signal.tf2ss(
        np.trim_zeros(np.pad(top, (0, 29 - len(top))), "f"), np.pad(bottom, (0, 30 - len(bottom)))
    )
    plant, controller, state, slowed = gl.Plant(A, B, C, E=B), copy.copy(tuned(name)), None, []
    load = signal.lfilter([0.4 * np.sqrt(1 - pole**2)], [1, -pole], white(400_000, 1), axis=0)
    for w in np.split(load, 400):
        state = gl.simulate(plant, controller, len(w), w=w, x0=state, delay=0).final_state
        slowed.append(controller._core.rung())
    assert np.mean(slowed) < 0.5


@pytest.mark.parametrize("name", PLANTS)
def test_with_the_right_model_targets_and_load_steps_never_slow_it(name):
    square = np.sign(np.sin(np.arange(2000)[:, None] / 15))
    assert not loop(copy.copy(tuned(name)), name, np.zeros(2000), targets=square)[1].any()
    assert not loop(copy.copy(tuned(name)), name, 0.6 * held(2000, 1, 297))[1].any()


@pytest.mark.parametrize("law", ["gradient", "predictive"])
def test_it_says_that_the_inputs_swing_for_as_long_as_they_do(law):
    options = {"u_min": -2, "u_max": 2, "noise": NOISE, "law": law}
    controller = gl.Controller(gl.Plant.from_lags(1, 60, 3), None, gl.Quadratic(1), **options)
    for load, swings in (0, False), (np.sin(np.arange(2000) / 30), True), (0, False):
        loop(controller, "oven", load + np.zeros(2000))
        assert controller.oscillating is swings


@pytest.mark.parametrize("delay", [3, 18])
def test_with_another_dead_time_it_comes_to_rest(delay):
    options = {"u_min": -3, "u_max": 3, "noise": 0.02, "law": "predictive"}
    controller = gl.Controller(gl.Plant.from_lags(2, 30, 10), None, gl.Quadratic(1, 1), **options)
    run = gl.simulate(gl.Plant.from_lags(2, 30, delay), controller, 3000, delay=0)
    assert run.y[-1500:] == pytest.approx(1, abs=0.01) and not controller.oscillating


@pytest.mark.parametrize("factor", [0.5, 0.7, 1.4])
def test_a_resonance_that_has_moved_comes_to_rest(factor):
    def stage(w):
        return gl.Plant.from_system(signal.lti([w * w], [1, 0.02 * w, w * w]), dt=1)

    options = {"u_min": -4, "u_max": 4, "noise": 0.005, "law": "predictive"}
    controller = gl.Controller(stage(0.25), None, gl.Quadratic(1, 1), **options)
    run = gl.simulate(stage(0.25 * factor), controller, 20_000)
    assert run.y[-2000:] == pytest.approx(1, abs=0.05)


def test_on_a_lower_rung_limits_and_trade_offs_still_hold_exactly():
    gain = np.array([[1, 0.3], [-0.2, 1]])
    limits = {"u_min": -2, "u_max": [0.07, 2], "du_max": 0.5}
    costs = gl.Quadratic(0.5), gl.Quadratic(1, [2, 1])
    controller = gl.Controller(
        gl.Plant.from_lags(gain, 10, 2),
        *costs,
        noise=0.01,
        law="predictive",
        **limits | {"u_max": 2},
    )
    plant = gl.Plant.from_lags(8 * gain, 10, 2)
    state = gl.simulate(plant, controller, 1000, delay=0).final_state
    controller.set_limits(**limits)
    run = gl.simulate(plant, controller, 2000, x0=state, delay=0)
    slope = costs[0].gradient(run.u[-1]) + gain.T @ costs[1].gradient(run.y[-1])
    assert controller.mismatch and run.u[-1, 0] == 0.07 and slope[1] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("dead", range(3))
def test_losing_one_of_three_sensors_leaves_a_stable_loop(dead):
    gain, lags = [[0.9, -0.5], [-0.9, -0.4], [0.4, 0.6]], [[10, 8], [12, 17], [8, 10]]
    plant = gl.Plant.from_lags(gain, lags, [[18, 3], [18, 13], [8, 15]])
    controller = gl.Controller(
        plant, None, gl.Quadratic(1), u_min=-2, u_max=2, noise=0.005, law="predictive"
    )
    x = np.zeros(len(plant.A))
    for k, noise in enumerate(0.005 * white(1500, 3)):
        y = np.where((np.arange(3) == dead) & (k > 50), np.nan, plant.C @ x + noise)
        x = plant.A @ x + plant.B @ controller.step(y)
        assert np.abs(plant.C @ x).max() < 0.1


@pytest.mark.parametrize("law", ["gradient", "predictive"])
def test_a_gain_that_is_lost_in_its_errors_serves_no_limit(law):
    plant, u = gl.Plant.from_lags([[1, 0], [0.5, 1]], [[20, 20], [15, 30]], 2), held(1500, 2, 40)
    fit = gl.estimate_gain(u, plant.respond(u) + 0.05 * white(1500, 2))
    limits = {"u_min": [-1, -5], "u_max": [1, 5], "y_max": [1, None]}
    controller = gl.Controller(fit, None, gl.Quadratic([0, 1]), u0=0, law=law, **limits)
    run = gl.simulate(gl.Plant(plant.A, plant.B, plant.C, offset=[2.3, 0]), controller, 3000)
    assert run.u[-1] == pytest.approx([-1, 0.5], abs=0.02)
    assert controller.status is gl.Status.INFEASIBLE


def test_a_restart_in_the_middle_of_heating_does_not_overshoot():
    oven = gl.Plant.from_system(signal.lti([440], [133 * 4, 137, 1]), dt=1)
    options = {"u_min": 0, "u_max": 1, "u0": 1, "noise": 0.08, "law": "predictive"}
    controller = gl.Controller(oven, None, gl.Quadratic(1, 180), **options)
    state = np.linalg.solve(
        np.eye(2) - oven.A, (np.eye(2) - np.linalg.matrix_power(oven.A, 55)) @ oven.B
    )
    assert gl.simulate(oven, controller, 600, x0=state.ravel(), delay=0).y.max() < 182


def test_it_stays_set_until_the_plant_answers_like_the_model(tmp_path):
    controller, rest = copy.copy(tuned("oven")), np.zeros(3000)
    loop(controller, "oven", rest, gain=5)
    controller.save(tmp_path / "saved.json")
    twin, targets = gl.load(tmp_path / "saved.json"), held(3000, 1, 600)
    both = [loop(each, "oven", rest, gain=5, targets=targets) for each in (controller, twin)]
    assert np.array_equal(*both) and both[0][1].all()
    y, flags = loop(controller, "oven", rest, targets=targets)
    assert not flags[-600:].any() and y[-1] == pytest.approx(targets[-1, 0], abs=0.03)


def test_run_warns_once_that_it_has_slowed_down():
    u = held(600, 1, 20)
    fit = gl.estimate_gain(gl.Log(u, noisy(lag(u, 10, gain=0.2), 0.01), 0.5))
    limits, rig = {"u_min": -20, "u_max": 20, "u0": 0}, Rig()
    controller = gl.Controller(fit, None, gl.Quadratic(1, 1), law="predictive", **limits)
    with pytest.warns(gl.GainloopWarning) as caught:
        gl.run(controller, rig.read, rig.write, steps=600, safe_input=0, clock=rig)
    assert ["slowed down" in str(warning.message) for warning in caught] == [False, True]
    assert controller.mismatch and rig.y == pytest.approx(1, abs=0.01)


def test_run_warns_of_swings_while_they_last():
    plant, rig = gl.Plant.from_lags(2, 5, dt=0.5), Rig()
    controller = gl.Controller(plant, None, gl.Quadratic(1), u_min=-2, u_max=2, noise=0.01)
    with pytest.warns(gl.GainloopWarning, match=r"At step \d{3}, the inputs keep swing") as caught:
        gl.run(
            controller,
            lambda: rig.read() + np.sin(rig.now / 5),
            rig.write,
            steps=2000,
            safe_input=0,
            clock=rig,
        )
    assert len(caught) == 1 and controller.oscillating
