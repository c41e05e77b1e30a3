"""The predictive law against PI controllers that were tuned with hindsight."""

import random

import numpy as np
import pytest
import tclab

import gainloop as gl
from shared_files import shared_module

pytestmark = pytest.mark.slow


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_it_beats_the_pi_on_the_reference_trials():
    trials = shared_module("control/trials.py")
    error, jitter, overshoot, distance = trials.table(trials.CASES, "predictive").T
    assert np.exp(np.log(error).mean()) < 0.8 and error.max() < 1.2
    assert jitter.max() < 1.1 * trials.MOST_JITTER
    assert overshoot.max() < 0.06 and np.exp(np.log(distance).mean()) < 0.12


def play(steps, choose):
    """From cold, at 2 s. Returns the temperatures."""
    lab, rows = tclab.TCLabModel(synced=False), []
    start = lab.tlast
    for k in range(steps):
        rows.append([lab.T1, lab.T2])
        first, second = choose(k, rows[-1])
        lab.Q1(first), lab.Q2(second)
        lab.update(start + 2 * (k + 1))
    return np.array(rows)


def test_it_beats_the_best_pi_on_the_tclab_simulator():
    random.seed(0)
    u = gl.design_excitation(2700, low=[0, 0], high=[80, 80], hold=100, seed=0)
    fit = gl.estimate_gain(gl.Log(u, play(2700, lambda k, _: u[k]), 2))
    controller = gl.Controller(
        fit, None, gl.Quadratic(1), u_min=0, u_max=100, u0=0, law="predictive"
    )
    targets = np.repeat([[45.0, 35], [55, 40], [40, 40]], 600, axis=0)

    def control(k, y):
        controller.set_target(targets[k])
        return controller.step(y)

    error = 2 * np.abs(play(1800, control) - targets).sum()
    print(f"{error:.0f} degree-seconds")
    assert error < 4906
