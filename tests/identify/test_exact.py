import json

import numpy as np
import pytest
from scipy import linalg, signal

import gainloop as gl
from reference import gain, held, lag, noisy, relative_error, respond, slow_plant, white
from shared_files import shared


def experiment(n, m, p, samples, seed, w=None):
    plant, u = gl.Plant.random(n, m, p, seed=seed), white(samples, m, seed)
    return u, respond(plant, u, w, x0=1)[1], gain(plant)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("method", ["auto", "exact", "differenced"])
def test_gain_is_exact_at_the_papers_size(method, seed):
    u, y, truth = experiment(20, 10, 20, 230, seed)
    fit = gl.estimate_gain(u, y, method=method)
    assert relative_error(fit.gain, truth) < 1e-10
    assert fit.stderr.max() < 1e-9
    assert (fit.method, fit.lag) == (method.replace("auto", "exact"), 1)


@pytest.mark.parametrize("seed", range(10))
def test_constant_disturbance_does_not_change_the_differenced_gain(seed):
    u, y, truth = experiment(20, 10, 20, 230, seed, w=2)
    fit = gl.estimate_gain(u, y)
    assert fit.method == "differenced"
    assert relative_error(fit.gain, truth) < 1e-10
    assert np.allclose(fit.offset, 2 * gl.Plant.random(seed=seed).disturbance_gain.sum(axis=1))


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("w", [None, 1])
@pytest.mark.parametrize(("n", "p", "shortest"), [(5, 12, 1), (12, 3, 4), (9, 1, 9), (7, 3, 3)])
def test_lag_is_found_for_any_number_of_sensors(n, p, shortest, w, seed):
    u, y, truth = experiment(n, 2, p, 300, seed, w)
    fit = gl.estimate_gain(u, y)
    assert relative_error(fit.gain, truth) < 1e-10
    assert fit.lag == shortest


@pytest.mark.parametrize("w", [None, 1])
def test_units_that_differ_by_1e12_lose_nothing(w):
    u, y, truth = experiment(20, 10, 20, 230, 0, w)
    u_units, y_units = np.logspace(-6, 6, 10), np.logspace(6, -6, 20)
    fit = gl.estimate_gain(u * u_units, y * y_units)
    assert relative_error(fit.gain * u_units / y_units[:, None], truth) < 1e-10


@pytest.mark.parametrize(
    "name", ["l1011_aircraft", "distillation_8", "ammonia_reactor", "j100_jet_engine"]
)
@pytest.mark.parametrize("samples", [300, 3000])
def test_published_plants_are_exact(name, samples):
    saved = json.loads(shared("logs/slicot_plants.json").read_text())[name]
    A, B, C = (np.array(saved[key]) for key in "ABC")
    plant = gl.Plant(*signal.cont2discrete((A, B, C, 0), saved["sample_time"])[:3])
    u = white(samples, B.shape[1])
    fit = gl.estimate_gain(u, respond(plant, u)[1])
    assert relative_error(fit.gain, -C @ linalg.solve(A, B)) < 1e-8


@pytest.mark.parametrize("seed", range(20))
def test_fitted_step_response_is_the_plants(seed):
    plant = gl.Plant.random(7, 2, [2, 3, 9][seed % 3], seed=seed, radius=0.97)
    response = gl.estimate_gain(white(300, 2), plant.respond(white(300, 2))).step_response
    truth = respond(plant, np.tile([1.0, 0], (int(response.time[-1]), 1)))[1]
    assert np.allclose(response.value[:, :, 0], truth[response.time.astype(int)], atol=1e-3)


def test_settling_time_is_that_of_a_first_order_lag():
    u = white(100, 1)
    fit = gl.estimate_gain(gl.Log(u, lag(u, 50), dt=0.5))
    assert fit.settling_time == pytest.approx(0.5 * 50 * np.log(50), rel=0.01)


def test_feedthrough_and_dead_time_are_found():
    u = held(800, 1, 10)
    fit = gl.estimate_gain(u, lag(u, 5, delay=12) + 0.5 * u + 3)
    assert fit.gain[0, 0] == pytest.approx(1.5, rel=1e-10)
    assert (fit.feedthrough, fit.lag) == (True, 13)


def test_a_change_that_a_sample_of_windows_would_miss_is_noticed():
    u, y, truth = experiment(3, 1, 3, 50_000, 0)
    y[31_234, 1] += 1e-6
    fit = gl.estimate_gain(u, y)
    assert fit.method == "windowed"
    assert relative_error(fit.gain, truth) < 1e-4


@pytest.mark.parametrize("method", ["auto", "exact", "differenced", "windowed"])
def test_a_lag_that_is_too_short_is_not_silent(method):
    u, y, truth = experiment(12, 2, 1, 500, 1)
    with pytest.warns(gl.GainloopWarning, match="lag"):
        fit = gl.estimate_gain(u, y, method=method, lag=2)
    assert (np.abs(fit.gain - truth) < 2 * fit.stderr).all()


@pytest.mark.parametrize("method", ["auto", "exact", "differenced", "windowed"])
@pytest.mark.parametrize("seed", range(3))
def test_three_tones_are_not_silent(method, seed):
    u = np.sin(np.outer(np.arange(1000), [0.3, 0.9, 2.0])).sum(axis=1)
    y = gl.Plant.random(6, 1, 1, seed=seed).respond(u)
    with pytest.warns(gl.GainloopWarning) as caught:
        gl.estimate_gain(u[600:], y[600:], method=method)
    assert any("sinusoids" in str(warning.message) for warning in caught)


def test_too_few_samples_to_check_give_a_warning_and_no_error_bars():
    u, y, truth = experiment(2, 1, 2, 5, 0)
    with pytest.warns(gl.GainloopWarning, match="too few samples"):
        fit = gl.estimate_gain(u, y, method="exact")
    assert relative_error(fit.gain, truth) < 1e-10
    assert np.isinf(fit.stderr).all()


@pytest.mark.parametrize("differenced", [False, True])
@pytest.mark.parametrize("depth", [1, 3])
def test_least_norm_solution_is_the_pseudoinverses(depth, differenced):
    u, y, _ = experiment(4, 2, 3, 3000, 0)
    y = noisy(y, 0.1)
    v, r = (np.diff(u, axis=0), np.diff(y, axis=0)) if differenced else (u, y)
    equations = np.vstack([gl.hankel(np.diff(r, axis=0), depth), gl.hankel(v, depth)])
    expected = np.linalg.pinv(equations) @ np.vstack(
        [np.zeros((3 * depth, 2)), *[np.eye(2)] * depth]
    )
    assert np.allclose(
        gl.least_norm_solution(u, y, lag=depth, differenced=differenced), expected, atol=1e-13
    )

    with pytest.warns(gl.GainloopWarning, match="noisy"):
        fit = gl.estimate_gain(u, y, method="differenced" if differenced else "exact", lag=depth)
    assert np.allclose(fit.gain, r[: len(expected)].T @ expected, rtol=1e-9)


@pytest.mark.parametrize("p", [5, 9])
def test_any_valid_m_gives_the_same_gain(p):
    u, y, truth = experiment(5, 2, p, 60, 0)
    equations = np.hstack([np.diff(y, axis=0), u]).T
    least = gl.least_norm_solution(u, y)
    free = linalg.null_space(equations, rcond=1e-10)
    assert np.abs(free.T @ least).max() < 1e-12
    for M in (least, least + free @ white(free.shape[1], 2)):
        assert np.allclose(equations @ M, np.eye(p + 2)[:, p:], atol=1e-10)
        assert relative_error(y[:-1].T @ M, truth) < 1e-10


def slow_modes(seed):
    """Up to 12 real poles between 2 and 300 samples, seen through at most 3 sensors."""
    random = np.random.default_rng(seed)
    n, (p, m) = random.integers(3, 13), random.integers(1, 4, 2)
    poles = np.exp(-1 / np.exp(random.uniform(np.log(2), np.log(300), n)))
    B = (1 - poles)[:, None] * random.normal(size=(n, m))
    return gl.Plant(np.diag(poles), B, random.normal(size=(p, n)))


@pytest.mark.parametrize("seed", range(36))
def test_many_slow_poles_lose_no_digits(seed):
    plant, offset = slow_modes(seed), 3 * (seed % 2)
    u = held(1700, plant.B.shape[1], [1, 10, 30][seed % 3], seed)
    fit = gl.estimate_gain(u[200:], respond(plant, u)[1][200:] + offset)
    assert relative_error(fit.gain, gain(plant)) < 1e-8
    assert np.linalg.norm(fit.gain - gain(plant)) < 3 * np.linalg.norm(fit.stderr) + 1e-13
    assert np.allclose(fit.offset, offset, atol=1e-7)
    response = fit.step_response
    truth = respond(plant, np.tile(np.eye(u.shape[1])[0], (int(response.time[-1]), 1)))[1]
    assert np.allclose(response.value[:, :, 0], truth[response.time.astype(int)], atol=5e-3)


@pytest.mark.parametrize("seed", range(6))
def test_close_slow_lags_in_every_path_are_exact_over_several_runs(seed):
    random = np.random.default_rng(seed)
    truth, lags = random.uniform(0.3, 2, (4, 4)), random.uniform(50, 200, (4, 4))
    logs = []
    for offset in (5, 20):
        u = held(1500, 4, 10, seed + offset)
        y = [sum(lag(u[:, j], lags[i, j], truth[i, j]) for j in range(4)) for i in range(4)]
        logs.append(gl.Log(u, np.transpose(y) + offset))
    fit = gl.estimate_gain(logs)
    assert relative_error(fit.gain, truth) < 1e-8
    assert np.allclose(fit.offset, 20, atol=1e-7)


@pytest.mark.parametrize("row", [3, 5, 10, 20, 50])
@pytest.mark.parametrize("offset", [0, 1e-4, 20])
def test_an_operating_point_is_not_taken_for_the_gain_of_one_step(offset, row):
    u = 1.0 * (np.arange(300) >= row)
    fit = gl.estimate_gain(u, np.c_[lag(u, 20, gain=2), lag(lag(u, 10), 5)] + offset)
    assert np.allclose(fit.gain.ravel(), [2, 1], rtol=0, atol=1e-8)
    assert np.allclose(fit.offset, offset, rtol=0, atol=1e-8)


@pytest.mark.slow
def test_spare_poles_of_an_exact_fit_do_not_make_a_stable_plant_look_unstable():
    for seed in range(200):
        plant, u = slow_plant(2, 2, seed, slowest=30), held(1000, 2, 25, seed)
        assert gl.estimate_gain(u, plant.respond(u)).settling_time < 400
