import sys
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import signal

import gainloop as gl
from reference import gain, heaters, held, lag, noisy, relative_error, white
from shared_files import shared

RANDOM = [(0.78, 0.92), (0.16, 0.28), (0.17, 0.33), (0.47, 0.60)]
RECORDINGS = {
    "tclab_random_1.csv": RANDOM,
    "tclab_random_2.csv": RANDOM,
    "tclab_prbs.csv": [(0.45, 0.68), (0.03, 0.25), (0.10, 0.29), (0.26, 0.36)],
    "tclab_closed_loop.csv": [(0.42, 0.68), (0.03, 0.20), (0.10, 0.29), (0.22, 0.36)],
    "tclab_deviations.csv": [(0.62, 0.77), (0.13, 0.22), (0.17, 0.28), (0.46, 0.59)],
}


def assert_near(fit, truth, most):
    assert relative_error(fit.gain, truth) < most
    assert (np.abs(fit.gain - truth) < 4 * fit.stderr).all()


@pytest.mark.filterwarnings("ignore:.*(spikes|Merged)")
@pytest.mark.slow
@pytest.mark.parametrize("name", RECORDINGS)
def test_real_recordings_land_in_their_ranges(name):
    fit = gl.estimate_gain(gl.read_log(shared(f"logs/{name}"), ["Q1", "Q2"], ["T1", "T2"], "time"))
    low, high = np.transpose(RECORDINGS[name])
    assert (low < fit.gain.ravel()).all() and (fit.gain.ravel() < high).all()
    assert not fit.feedthrough


@pytest.mark.parametrize("name", ["heater_steps.csv", "heater_steps.xlsx"])
def test_real_step_test_lands_in_its_range(name):
    assert 0.27 < gl.estimate_gain(gl.read_log(shared(f"logs/{name}"), 1, 2, 0)).gain.item() < 0.33


def test_real_log_that_never_settles_is_doubted():
    with pytest.warns(gl.GainloopWarning, match="too short|never settles|weakest"):
        gl.estimate_gain(gl.read_log(shared("logs/tclab_unsettled.txt"), [1, 2], [3, 4], 0))


DYNAMICS = {
    "dead time": lambda u: lag(u, 12, delay=25),
    "resonant": lambda u: signal.lfilter([0, 0.09], [1, -1.88, 0.97], u, axis=0),
    "stiff": lambda u: 0.7 * lag(u, 1) + 0.3 * lag(u, 100),
    "non-minimum phase": lambda u: 2.5 * lag(u, 25) - 1.5 * lag(u, 4),
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", DYNAMICS)
def test_error_is_near_the_noise_floor_and_error_bars_are_honest(kind):
    errors, bars = [], []
    for seed in range(25):
        u = held(3000, 1, 30, seed)
        fit = gl.estimate_gain(u[1000:], noisy(DYNAMICS[kind](u), 0.05, seed)[1000:] + 20)
        errors.append(fit.gain.item() - 1)
        bars.append(fit.stderr.item())
    assert np.sqrt(np.mean(np.square(errors))) < 0.008
    assert 0.4 < np.sqrt(np.mean(np.square(np.divide(errors, bars)))) < 1.5


@pytest.mark.slow
def test_error_bars_allow_for_drift():
    scores = []
    for seed in range(25):
        u = held(2000, 1, 30, seed)
        fit = gl.estimate_gain(
            u, lag(u, 15) + lag(white(2000, 1, seed), 50) + 0.02 * white(2000, 1, seed + 99)
        )
        scores.append((fit.gain.item() - 1) / fit.stderr.item())
    assert 0.5 < np.sqrt(np.mean(np.square(scores))) < 1.5


@pytest.mark.slow
def test_error_bars_allow_for_a_slow_mode_under_drift():
    scores = []
    for seed in range(40):
        u = held(3000, 1, 60, seed)
        y = 0.6 * lag(u, 2) + 0.4 * lag(u, 120) + 0.4 * lag(white(3000, 1, seed), 50)
        fit = gl.estimate_gain(u[1000:], noisy(y, 0.02, seed)[1000:])
        scores.append((fit.gain.item() - 1) / fit.stderr.item())
    assert np.sqrt(np.mean(np.square(scores))) < 1.7  # a weak spot: see docs/accuracy.md


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("hold", "delay"), [(1, 61), (5, 41), (30, 77), (30, 121)])
def test_a_fast_plant_behind_a_long_dead_time_is_resolved(hold, delay, seed):
    u = held(1500, 1, hold, seed)
    fit = gl.estimate_gain(u, lag(u, 2, gain=2, delay=delay) + 0.03 * white(1500, 1, seed + 9))
    assert_near(fit, 2, 0.006)
    assert fit.settling_time == pytest.approx(delay + 2 * np.log(50), abs=3)


@pytest.mark.slow
def test_many_inputs_with_one_long_dead_time_among_them():
    u, truth = held(3000, 10, 10), np.linspace(1, 2, 10)
    y = sum(lag(u[:, j], 2 + j, truth[j], delay=150 * (j == 0)) for j in range(10))
    assert_near(gl.estimate_gain(u, y + 0.03 * white(3000, 1, 1)[:, 0]), truth, 0.01)


@pytest.mark.parametrize("share", [1e-7, 1e-3])
@pytest.mark.parametrize(("n", "m", "samples"), [(6, 3, 80), (20, 10, 230)])
def test_a_short_log_of_the_whole_state_is_as_good_as_its_noise(n, m, samples, share):
    plant, u = gl.Plant.random(n, m, n, seed=1), white(samples, m)
    fit = gl.estimate_gain(u, noisy(plant.respond(u), share))
    assert_near(fit, gain(plant), 2 * share)
    assert np.linalg.norm(fit.stderr) < 30 * share * np.linalg.norm(gain(plant))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("row", [1, 2, 30, 300])
def test_one_step_from_rest_is_enough(row, seed):
    u = 50.0 * (np.arange(900) >= row)[:, None]
    y = lag(lag(u, 70, gain=0.6), 10) + 21 + 0.1 * white(900, 1, seed)
    fit = gl.estimate_gain(u, y)
    assert_near(fit, 0.6, 0.01)
    assert fit.offset.item() == pytest.approx(21, abs=0.3)


def test_runs_at_different_operating_points_are_fitted_together():
    plant, logs = heaters(), []
    for seed, level in enumerate([0, 40, -15]):
        u = level + held(1500, 2, 50, seed)
        u[:, seed % 2] = level  # no run moves both inputs
        y = plant.respond(u, w=level)[600:] + 0.005 * white(900, 2, seed)
        logs.append(gl.Log(u[600:], y, 1.0, ["a", "b"], ["s", "t"]))
    logs[1] = gl.Log(logs[1].u[:, ::-1], logs[1].y, 1.0, ["b", "a"], ["s", "t"])
    fit = gl.estimate_gain(logs)
    assert_near(fit, gain(plant), 0.02)
    assert np.allclose(
        fit.gain @ [-15, -15] + fit.offset,
        (gain(plant) @ [-15, -15]) - 15 * plant.disturbance_gain[:, 0],
        atol=0.02,
    )


def closed_loop(law, seed, samples=4000):
    """A lag of gain 2 with a drifting disturbance, under u[k] = law(y[k], target[k], u[k - 1])."""
    target = held(samples, 1, 200, seed)[:, 0]
    error = (
        0.02 * white(samples, 1, seed)[:, 0] + 0.15 * lag(white(samples, 1, seed + 50), 10)[:, 0]
    )
    u, y, state = np.zeros(samples), np.zeros(samples), 0.0
    for k in range(samples):
        y[k] = state + error[k]
        u[k] = law(y[k], target[k], u[k - 1])
        state += (2 * u[k] - state) / 30
    return u, y


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "law",
    [
        lambda y, target, _: 2 * (target - y),
        lambda y, target, last: last + 0.02 * (target - y),
        lambda y, target, last: 1 if y < target - 0.1 else -1 if y > target + 0.1 else last,
    ],
    ids=["proportional", "integral", "thermostat"],
)
def test_feedback_does_not_bias_the_gain(law, seed):
    fit = gl.estimate_gain(*closed_loop(law, seed))
    assert_near(fit, 2, 0.03)
    assert not fit.feedthrough


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("hold", [1, 3, 20])
def test_feedthrough_is_found_in_noise(hold, seed):
    u = held(2000, 2, hold, seed)
    fit = gl.estimate_gain(u, noisy(lag(u, 8) @ [[1, 0.3], [0.2, 1]] + 0.5 * u, 0.05, seed))
    assert_near(fit, np.array([[1.5, 0.2], [0.3, 1.5]]), 0.02)
    assert fit.feedthrough


@pytest.fixture(scope="module")
def heater_fit():
    u = held(2000, 2, 50)
    y = noisy(heaters().respond(u), 0.03)
    return u, y, gl.estimate_gain(u, y)


@pytest.mark.slow
@settings(max_examples=8, derandomize=True, deadline=None, database=None)
@given(
    exponents=st.lists(st.floats(-9, 9), min_size=4, max_size=4),
    signs=st.lists(st.sampled_from([-1, 1]), min_size=4, max_size=4),
    offsets=st.lists(st.floats(-1e6, 1e6), min_size=4, max_size=4),
    inputs=st.permutations([0, 1]),
    outputs=st.permutations([0, 1]),
)
def test_fit_does_not_depend_on_units_offsets_or_order(
    heater_fit, exponents, signs, offsets, inputs, outputs
):
    u, y, fit = heater_fit
    units = np.multiply(signs, 10.0 ** np.array(exponents))
    moved = (np.hstack([u, y]) + offsets) * units
    other = gl.estimate_gain(moved[:, :2][:, inputs], moved[:, 2:][:, outputs])
    factor = (units[2:, None] / units[:2])[outputs][:, inputs]
    assert np.allclose(other.gain / factor, fit.gain[outputs][:, inputs], rtol=1e-5, atol=0)
    assert np.allclose(
        other.stderr / np.abs(factor), fit.stderr[outputs][:, inputs], rtol=1e-3, atol=0
    )


def test_prediction_and_step_response_match_the_plant(heater_fit):
    u, _, fit = heater_fit
    clean = heaters().respond(u)[fit.trace.time.astype(int)]
    assert np.abs(fit.trace.predicted - clean).max() < 0.03 * clean.std()
    response = fit.step_response
    truth = heaters().respond(np.tile([1, 0], (int(response.time[-1]) + 1, 1)))[
        response.time.astype(int)
    ]
    assert (np.abs(response.value[:, :, 0] - truth) <= 4 * response.stderr[:, :, 0] + 1e-3).all()
    assert response.stderr.max() < 0.02


def test_callers_arrays_are_neither_changed_nor_kept():
    u = held(500, 1, 10).astype(np.float32)
    y = noisy(lag(u, 5), 0.05)
    y[100] = -999
    before, holders = y.copy(), (sys.getrefcount(u), sys.getrefcount(y))
    with pytest.warns(gl.GainloopWarning):
        fit = gl.estimate_gain(u, y)
    assert np.array_equal(y, before)
    assert (sys.getrefcount(u), sys.getrefcount(y)) == holders
    assert not np.shares_memory(fit.trace.y, y)


@pytest.mark.slow
def test_long_fit_is_the_same_on_any_number_of_threads(monkeypatch):
    u = held(60_000, 2, 20)
    y = noisy(lag(u, 20) @ [[1, 0.3], [0.2, 1]], 0.05)
    results = []
    for threads in "1", "3":
        monkeypatch.setenv("GAINLOOP_THREADS", threads)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gl.GainloopWarning)
            results.append(
                [gl.estimate_gain(u, y, method=method).gain for method in ("auto", "exact")]
            )
    assert np.array_equal(*results)
    assert relative_error(results[0][0], [[1, 0.2], [0.3, 1]]) < 1e-3


@pytest.mark.slow
def test_error_is_below_the_numpy_baselines_on_the_small_shared_cases(monkeypatch):
    monkeypatch.syspath_prepend(shared("accuracy"))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    cases, scoreboard = __import__("cases"), __import__("scoreboard")
    assert scoreboard.report(
        [case for case in cases.CASES if case.samples * case.plant.gain.size <= 12_000], range(6)
    )
