"""Slow noise and slow modes, each of which a fit can take for the other."""

import numpy as np
import pytest

import gainloop as gl
import noisy_plants
from reference import codes, held, lag, step, white

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


def coverage(cases):
    fits = [(gl.estimate_gain(u, y), gain) for u, y, gain in cases]
    return np.mean([np.mean(np.abs(fit.gain - gain) <= 1.96 * fit.stderr) for fit, gain in fits])


@pytest.mark.slow
def test_error_bars_hold_on_short_logs_whose_noise_swings_only_a_few_times():
    kinds = ["lags", "dead time", "non-minimum phase"]
    cases = (noisy_plants.experiment(kinds[seed % 3], "drift", seed, 300) for seed in range(90))
    assert coverage((case.u, case.y, case.gain) for case in cases) >= 0.88


@pytest.mark.slow
def test_error_bars_hold_a_ramp_under_a_short_step_test():
    u, ramp = step(100, 25), np.linspace([0], [0.3], 100)
    cases = ((u, lag(u, 10, 2) + ramp + 0.04 * white(100, 1, seed), 2) for seed in range(100))
    assert coverage(cases) >= 0.8  # as a coverage of 88% gives in 99 samples of a hundred


@pytest.mark.slow
def test_a_creep_is_told_from_a_drift_that_keeps_returning():
    """A random walk would hide this creep. The log shows that the drift is none."""
    found = []
    for seed in range(20):
        u = held(2000, 1, 80, seed)
        drift = 0.4 * lag(white(2000, 1, seed + 50), 30)
        y = lag(u, 15) + drift + 0.02 * white(2000, 1, seed + 99)
        assert not codes(gl.estimate_gain(u, y))
        found.append(bool(gl.estimate_gain(u, y + 3 * np.cumsum(u, axis=0) / 2000).findings))
    assert np.mean(found) >= 0.8


def test_slow_noise_is_said_to_hide_what_it_could():
    def is_said(case):
        return any("could hide a weak integrator" in note for note in case.notes)

    drifting, plain = [], []
    for seed in range(10):
        u = held(2000, 1, 40, seed)
        y = lag(u, 15) + 0.02 * white(2000, 1, seed + 5)
        plain.append(is_said(gl.estimate_gain(u, y)))
        creep, noise = np.cumsum(u, axis=0) / 2000, 0.5 * lag(white(2000, 1, seed + 50), 50)
        fit = gl.estimate_gain(u, y + noise + creep)
        drifting.append(is_said(fit) or bool(fit.findings))
    assert all(drifting) and not any(plain)


@pytest.mark.slow
def test_error_bars_hold_on_plants_of_a_higher_order_than_the_fit_finds():
    cases = [noisy_plants.many_states(seed, hold=1) for seed in range(8)]
    assert coverage((case.u, case.y, case.gain) for case in cases) >= 0.9
