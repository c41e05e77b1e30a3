"""The plants, rivals and scores behind the manual's figures, each against something independent."""

from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import signal, stats

import bad_days
import reactor
from accuracy import arx_gain
from batch_plants import BATCH
from noisy_plants import Experiment
from trial_plants import Path, TrialPlant
from trials import MOST_JITTER, PID, Trial

BY_NAME = {plant.name: plant for plant in BATCH}


def step_response(model, samples=400):
    return signal.dlsim((*model, 0, 1), np.ones(samples))[1][:, 0]


def test_the_batch_has_133_processes_in_nine_families():
    sizes = Counter(name[:2] for name in BY_NAME)
    assert list(sizes.values()) == [21, 21, 10, 6, 9, 9, 36, 11, 10] and len(BATCH) == 133


def test_every_stable_process_has_unit_gain_and_a_mean_response_time_of_40_samples():
    for plant in BATCH:
        if not plant.integrates:
            A, B, C = plant.model()
            settle = np.linalg.inv(np.eye(len(A)) - A)
            assert (C @ settle @ B).item() == pytest.approx(1)
            assert (C @ settle @ settle @ B).item() == pytest.approx(40.5, abs=0.5)


@pytest.mark.parametrize("extra_delay", [0, 0.3, 2.75])
def test_sampled_processes_follow_their_formulas(extra_delay):
    def check(name, formula):
        plant = BY_NAME[name]
        time = (np.arange(400) - extra_delay) * plant.dt / 1.25 - plant.paths[0][0].delay
        response = step_response(plant.model(2, 1.25, extra_delay))
        assert response == pytest.approx(2 * formula(time.clip(0)), abs=1e-9)

    check("P1 T=0.5", lambda t: 1 - np.exp(-t / 0.5))
    check("P4 n=8", stats.gamma(8).cdf)
    check("P6 L=0.3", lambda t: (t - 0.7 * (1 - np.exp(-t / 0.7))) / 4)
    check("P8 a=0.5", lambda t: stats.gamma(3).cdf(t) - 0.5 * stats.gamma(3).pdf(t))


def test_the_pid_loop_is_its_transfer_function():
    kp, ki, kd, pole, weight = 1.1, 0.04, 3.0, 0.6, 0.7
    model = Path(1, [20], delay=3).sampled(1)
    pid = PID(*np.reshape([kp, ki, kd], (3, 1, 1)), pole, weight)
    y = pid.aimed_at(np.array([0.5]))(model, np.zeros((400, 1)), np.zeros((400, 1)))[1]

    back, lag = np.polynomial.Polynomial([0, 1]), np.exp(-1 / 20)  # a polynomial in 1 / z
    change, smoothing, driven = 1 - back, 1 - pole * back, (1 - lag) * back**4
    forward = driven * (ki + weight * kp * change) * smoothing
    around = driven * (ki + kp * change + kd * change**2) * (1 - pole)
    closed = (1 - lag * back) * change * smoothing + around
    assert y[:, 0] == pytest.approx(signal.lfilter(forward.coef, closed.coef, np.full(400, 0.5)))


def test_the_pid_with_hindsight_beats_the_amigo_rule_and_the_best_pi():
    trial, lag, delay = Trial(BY_NAME["P1 T=1"], 0), 20, 20
    kp = 0.2 + 0.45 * lag / delay
    integral_time = delay * (0.4 * delay + 0.8 * lag) / (delay + 0.1 * lag)
    derivative_time = 0.5 * delay * lag / (0.3 * delay + lag)
    amigo = PID(*np.reshape([kp, kp / integral_time, kp * derivative_time], (3, 1, 1)), 0.5)
    error, jitter = trial.regulation(trial.best_pid().aimed_at)
    assert jitter < 1.01 * MOST_JITTER
    assert error < 0.98 * min(trial.regulation(pid.aimed_at)[0] for pid in (amigo, trial.best_pi()))


@pytest.mark.parametrize(
    ("path", "integral_time"),
    [(Path(2, [30], delay=7.5), 30), (Path(2, delay=7.5, ramp_time=30), 4 * 17)],
)
def test_the_plain_pi_follows_the_simc_rule(path, integral_time):
    """The dead time is 8 samples with the hold, and the closed loop's time constant is 9."""
    pi = bad_days.PI(TrialPlant("", [[path]], 1, 40, 400))
    assert pi.kp.item() == pytest.approx(30 / 2 / (8 + 9), rel=0.01)
    assert (pi.kp / pi.ki).item() == pytest.approx(integral_time, rel=0.01)


def test_a_mishap_changes_the_input_that_holds_the_last_target():
    plant, day = BY_NAME["P1 T=4"], bad_days.Day(gain=1.5, offset=0.2, reach=1)
    run = bad_days.play(bad_days.PI(plant), plant, day)
    assert run["u"][-100:].mean() == pytest.approx(np.arctanh(0.6) / 1.5 + 0.3 - 0.2, abs=0.01)


def test_the_reactor_rests_at_its_published_operating_point():
    state = reactor.at_rest(np.array([14.19, -1.1135]))
    assert state == pytest.approx([2.14, 1.09, 114.2, 112.9], rel=0.002)


def test_the_arx_baseline_is_exact_without_noise():
    gain, u = np.array([[2, -1], [0.5, 3]]), np.random.default_rng(0).normal(size=(100, 2))
    y = signal.lfilter([0, 0, 0.2], [1, -0.8], u @ gain.T, axis=0)
    assert arx_gain(u + 5, y + 20, 2) == pytest.approx(gain)


@pytest.mark.parametrize(
    ("gain", "stderr", "findings", "verdict"),
    [
        (-2.1, 0.06, [], (1, False, False)),
        (-2.1, 0.01, [], (0, False, False)),
        (-2.5, 0.1, [], (0, False, True)),
        (-2.5, 0.1, ["drift"], (0, True, False)),
        (-np.inf, np.inf, ["never_settles"], (0, True, False)),
    ],
)
def test_a_fit_is_missed_if_it_is_far_off_and_has_no_finding(gain, stderr, findings, verdict):
    fit = SimpleNamespace(gain=np.array([[gain]]), stderr=np.array([[stderr]]), findings=findings)
    assert Experiment(None, None, np.array([[-2.0]])).verdict(fit) == verdict
