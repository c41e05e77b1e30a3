"""Logs in which the joint effect of the inputs is plain, but the part of each may not be."""

import numpy as np
import pytest

import gainloop as gl
from reference import codes, held, lag, step, white

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")

GAIN = np.array([[2, -0.5]])


def fit_of(u, noise=0.02, seed=0, delay=0):
    y = lag(u[:, :1], 20, 2, delay=delay) + lag(u[:, 1:2], 12, -0.5)
    return gl.estimate_gain(u, 5 + y + noise * white(len(u), 1, seed))


def covers(fit):
    return (np.abs(fit.gain[:, :2] - GAIN) < 3 * fit.stderr[:, :2] + 1e-12).all()


@pytest.mark.parametrize("seed", range(4))
def test_steps_that_come_close_together_are_doubted_and_those_far_apart_are_not(seed):
    close, apart = fit_of(step(400, (50, 55)), seed=seed), fit_of(step(400, (50, 200)), seed=seed)
    assert "lagged_inputs" in codes(close) and covers(close)
    assert not codes(apart) and covers(apart) and apart.stderr.max() < 0.1


def test_ratio_control_names_its_two_inputs_and_spares_a_third():
    lead, other = held(1000, 2, 50).T[:, :, None]
    u = np.hstack([lead, lag(lead, 8, 1.5), other])
    y = lag(lead, 20, 2) + lag(u[:, 1:2], 12, -0.5) + lag(other, 15) + 0.02 * white(1000, 1)
    fit = gl.estimate_gain(u, y)
    assert [each.channels for each in fit.findings if each.code == "lagged_inputs"] == [
        ("u0", "u1")
    ]
    assert covers(fit) and abs(fit.gain[0, 2] - 1) < 3 * fit.stderr[0, 2] < 0.1


def test_runs_that_each_step_one_input_show_them_apart():
    logs = []
    for run, u in enumerate([step(400, (50, 400)), step(400, (400, 50))]):
        y = lag(u[:, :1], 20, 2) + lag(u[:, 1:], 12, -0.5) + 0.02 * white(400, 1, run)
        logs.append(gl.Log(u, y))
    fit = gl.estimate_gain(logs)
    assert not codes(fit) and covers(fit)


def test_a_slow_mode_in_one_inputs_run_leaves_the_others_gain_sharp():
    logs = []
    for run, u in enumerate([step(600, (50, 600)), step(500, (500, 50))]):
        y = lag(u[:, :1], 3, 1.2) + lag(u[:, :1], 50, 0.8) + lag(u[:, 1:], 3, -0.5)
        logs.append(gl.Log(u, y + 0.01 * white(len(u), 1, run)))
    fit = gl.estimate_gain(logs)
    assert covers(fit) and fit.stderr[0, 1] < 0.1


def test_noise_free_steps_are_doubted_only_if_dead_time_could_bridge_them():
    assert not codes(fit := fit_of(step(400, (50, 60)), noise=0)) and fit.stderr.max() < 1e-8
    assert covers(fit) and covers(fit_of(step(400, (50, 60)), noise=0, delay=10))


@pytest.mark.parametrize("noise", [0, 0.01])
@pytest.mark.parametrize("left", [2, 3, 10])
def test_a_step_in_the_last_rows_gives_no_sure_gain(left, noise):
    fit = fit_of(np.hstack([held(400, 1, 40), step(400, 400 - left)]), noise)
    assert "late_move" in codes(fit) and covers(fit)


def room(seed, valve):
    sun = 1 + np.sin(np.arange(1000) / 23)[:, None] + held(1000, 1, 90, seed + 20)
    return sun, lag(valve, 30, 0.5) + lag(sun, 40, 2) + 0.05 * white(1000, 1, seed)


@pytest.mark.parametrize(
    ("rows", "values"),
    [
        ([0, 1, 2], [300, 200, 100]),
        ([400, 401, 402, 403], [40, 900, 75, 20]),
        ([150, 500, 501, 870], [-60, 35, 2000, -999]),
    ],
)
@pytest.mark.parametrize("channel", ["u0", "d0"])
def test_wild_rows_of_different_values_in_an_input_are_named_and_left_out(channel, rows, values):
    valve = held(1000, 1, 35, 7)
    sun, y = room(0, valve)
    (valve if channel == "u0" else sun)[rows, 0] = values
    fit = gl.estimate_gain(valve, y, d=sun)
    assert ("spike", (channel,)) in [(each.code, each.channels) for each in fit.findings]
    assert [fit.gain.item(), fit.disturbance_gain.item()] == pytest.approx([0.5, 2], abs=0.04)


def test_large_moves_that_the_plant_answers_are_no_faults():
    valve = held(1000, 1, 35, 7)
    valve[[400, 401, 402, 700], 0] = 40, 90, 75, -20
    sun, y = room(0, valve)
    assert not gl.estimate_gain(valve, y, d=sun).findings


def test_a_strong_disturbance_does_not_hide_a_weak_input():
    valve = 0.05 * (np.abs(np.arange(1000) - 500) < 3)[:, None]
    sun, y = room(0, valve)
    with pytest.warns(gl.GainloopWarning, match="weakest direction, the effect of 'u0' on"):
        gl.estimate_gain(valve, y, d=sun)
