import json
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import signal
from threadpoolctl import threadpool_limits

import gainloop as gl
from gainloop import _blas
from reference import exact_fit, gain, heaters, held, lag, noisy, slow_plant, white
from shared_files import shared


def settling_steps(run, share=0.01):
    return np.flatnonzero(run.tracking_error > share * run.tracking_error.max())[-1]


def closed_loop_radius(plant, controller, delay):
    """Of the linear loop, with the law read off the controller's steps."""
    (p, m), n = plant.D.shape, len(plant.A)
    answers = []
    for probe in np.vstack([np.zeros(m + p), np.eye(m + p)]):
        controller.reset(probe[:m])
        answers.append(controller.step(probe[m:]))
    law = (np.array(answers[1:]) - answers[0]).T
    update = np.hstack([law[:, m:] @ plant.C, law[:, :m]])
    applied = np.eye(n + m)[n:] if delay else update
    return np.abs(
        np.linalg.eigvals(
            np.vstack([np.hstack([plant.A, 0 * plant.B]) + plant.B @ applied, update])
        )
    ).max()


def random_case(seed):
    random = np.random.default_rng(seed)
    n, m, p = random.integers(1, 9), random.integers(1, 5), random.integers(1, 5)
    plant = gl.Plant.random(n, m, p, radius=random.choice([0.3, 0.9, 0.98]), seed=seed)
    scale = 10 ** random.uniform(-8, 4)
    effort = scale * 10 ** random.uniform(-4, 0) * np.linalg.norm(gain(plant), 2) ** 2
    return (
        plant,
        gl.Quadratic(effort),
        gl.Quadratic(scale * 10 ** random.uniform(-1, 1, p), random.normal(size=p)),
    )


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:.*ill-conditioned")
def test_self_tuning_is_stable_on_hundreds_of_plants_under_both_timings():
    for seed in range(300):
        plant, *costs = random_case(seed)
        controller = gl.Controller(exact_fit(plant, 200), *costs)
        assert max(closed_loop_radius(plant, controller, delay) for delay in (0, 1)) < 1, seed


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:.*weakest")
def test_self_tuning_from_noisy_logs_is_stable():
    for seed in range(16):
        plant, *costs = random_case(seed)
        u = held(1500, plant.B.shape[1], 5, seed)
        controller = gl.Controller(gl.estimate_gain(u, noisy(plant.respond(u), 0.05, seed)), *costs)
        assert max(closed_loop_radius(plant, controller, delay) for delay in (0, 1)) < 1, seed


def realised(plant):
    """The shared cases' matrices of lags with dead time, as one state-space plant."""
    if hasattr(plant, "A"):
        return gl.Plant(plant.A, plant.B, plant.C)
    (p, m), depth = plant.gain.shape, round(plant.delay.max()) + 1
    n = m * depth + p * m
    A, B, C = np.zeros((n, n)), np.eye(n, m), np.zeros((p, n))
    A[m : m * depth, : m * (depth - 1)] = np.eye(m * (depth - 1))
    for state, (i, j) in enumerate(np.ndindex(p, m), m * depth):
        A[state, state] = pole = np.exp(-1 / plant.lag[i, j])
        A[state, m * (round(plant.delay[i, j]) - 1) + j] = plant.gain[i, j] * (1 - pole)
        C[i, state] = 1
    return gl.Plant(A, B, C)


@pytest.mark.slow
@pytest.mark.parametrize("number", range(8))
def test_self_tuning_is_stable_on_the_shared_cases(number, monkeypatch):
    monkeypatch.syspath_prepend(shared("accuracy"))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    case = __import__("cases").CASES[number]
    plant = realised(case.plant)
    p, m = plant.D.shape
    for seed in range(1 if case.samples * p > 20_000 else 6):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gl.GainloopWarning)
            fit = gl.estimate_gain(*case.log(seed))
        target = gain(plant) @ white(1, m, seed)[0]
        costs = gl.Quadratic(1e-4), gl.Quadratic(1, target)
        for delay in (0, 1):
            assert closed_loop_radius(plant, gl.Controller(fit, *costs), delay) < 1
            controller = gl.Controller(fit, *costs, u_min=-1, u_max=1, y_max=np.abs(target) / 2)
            run = gl.simulate(plant, controller, int(300 * fit.settling_time), delay=delay)
            assert np.ptp(run.u[-int(5 * fit.settling_time) :], axis=0).max() < 1e-4


@pytest.mark.parametrize("delay", [0, 1])
def test_an_exact_gain_leads_quickly_to_the_true_optimum(delay):
    plant, target = gl.Plant.random(seed=2), white(1, 20)[0]
    run = gl.simulate(
        plant,
        gl.Controller(exact_fit(plant), gl.Quadratic(0.1), gl.Quadratic(1, target)),
        3000,
        w=1,
        delay=delay,
    )
    G = gain(plant)
    best = np.linalg.solve(
        0.1 * np.eye(10) + G.T @ G, G.T @ (target - plant.disturbance_gain.sum(axis=1))
    )
    assert np.allclose(run.u[-1], best, atol=1e-9)
    assert settling_steps(run) < 300


@pytest.mark.parametrize(
    "name", ["l1011_aircraft", "distillation_8", "ammonia_reactor", "j100_jet_engine"]
)
@pytest.mark.filterwarnings("ignore:.*ill-conditioned")
def test_published_plants_reach_their_targets(name):
    saved = json.loads(shared("logs/slicot_plants.json").read_text())[name]
    system = signal.StateSpace(
        saved["A"], saved["B"], saved["C"], np.zeros((len(saved["C"]), len(saved["B"][0])))
    )
    plant = gl.Plant.from_system(system, saved["sample_time"])
    best = 1.0 + np.arange(plant.B.shape[1])
    controller = gl.Controller(exact_fit(plant), None, gl.Quadratic(1, gain(plant) @ best))
    assert np.allclose(gl.simulate(plant, controller, 100_000).u[-1], best, atol=1e-5)


def test_spare_inputs_do_not_slow_the_loop():
    plant = slow_plant(5, 2, seed=0)
    run = gl.simulate(plant, gl.Controller(exact_fit(plant), None, gl.Quadratic(1, [1, -1])), 4000)
    assert np.allclose(run.y[-1], [1, -1], atol=1e-5)


@pytest.mark.parametrize("period", [0.05, 0.7, 20])
def test_another_period_settles_in_about_the_same_time(period):
    fit, cost = exact_fit(heaters()), gl.Quadratic(1, [3, 2])
    usual = settling_steps(gl.simulate(heaters(), gl.Controller(fit, None, cost), 3000))
    run = gl.simulate(
        heaters(period), gl.Controller(fit, None, cost, period=period), int(3000 / period)
    )
    assert 0.7 < settling_steps(run) * period / usual < 1.6


def test_a_period_without_a_sample_time_is_doubted():
    u = white(50, 1)
    with pytest.warns(gl.GainloopWarning, match="no sample time"):
        gl.Controller(gl.estimate_gain(u, lag(u, 5)), None, gl.Quadratic(1), period=0.1)


def test_speed_scales_the_move():
    fit, cost = exact_fit(heaters()), gl.Quadratic(1, [3, 2])
    full, half = (
        gl.Controller(fit, None, cost, u0=0, speed=speed).step([0, 0]) for speed in (1, 0.5)
    )
    assert np.allclose(half, full / 2)


@pytest.mark.parametrize(
    ("input_cost", "output_cost"),
    [
        (None, gl.Huber(1, [30, 20], delta=0.01)),
        (gl.Quadratic(1e-7), gl.Huber(1, [30, 20], delta=0.01)),
        (None, gl.Quadratic(1, [30, 20]) + gl.SoftLimits(-50, 50, 1e6)),
        (None, gl.Quadratic(1, [30, 20]) + gl.SoftLimits(None, 25, 1e4)),
        (gl.SoftLimits(-500, 500, 1e6), gl.Quadratic(1, [30, 20])),
        (None, gl.SoftLimits([30, 20], [31, 21], 5)),
        (gl.Linear(1e-3), gl.SoftLimits([30, 20], None, 100)),
        (gl.Huber(1, [10, 5], 0.01), None),
    ],
)
def test_hinges_settle_about_as_fast_as_a_quadratic(input_cost, output_cost):
    plant = heaters()
    fit = exact_fit(plant)
    usual = settling_steps(
        gl.simulate(plant, gl.Controller(fit, None, gl.Quadratic(1, [30, 20])), 3000)
    )
    controller = gl.Controller(fit, input_cost, output_cost, u_min=0, u_max=100)
    run = gl.simulate(plant, controller, 6000)
    assert settling_steps(run) < 2 * usual
    slope = controller.input_cost.gradient(run.u[-1]) + gain(
        plant
    ).T @ controller.output_cost.gradient(run.y[-1])
    assert np.abs(slope[(run.u[-1] > 0) & (run.u[-1] < 100)]).max() < 1e-6


def test_a_step_size_beyond_the_limit_is_doubted():
    u = white(100, 1)
    fit, cost = gl.estimate_gain(u, gl.Plant(0.9, 0.1, 1).respond(u)), gl.Quadratic(1e-4)
    assert gl.Controller(fit, None, cost, step_size=4900).warnings == []
    with pytest.warns(gl.GainloopWarning, match="stability limit of 5e"):
        gl.Controller(fit, None, cost, step_size=5100)


def test_the_gradient_law_warns_of_an_ill_conditioned_plant():
    column = gl.Plant.from_lags([[87.8, -86.4], [108.2, -109.6]], 75, 1)
    options = {"u_min": -2, "u_max": 2, "noise": 0.005}
    with pytest.warns(gl.GainloopWarning, match="relative gain of 35"):
        gl.Controller(column, None, gl.Quadratic(1), **options)
    assert gl.Controller(column, gl.Quadratic(1000), gl.Quadratic(1), **options).warnings == []


def test_an_unstable_estimate_is_not_tuned_from():
    u = white(100, 1)
    with pytest.warns(gl.GainloopWarning, match="unstable"):
        fit = gl.estimate_gain(u, gl.Plant(1.05, 1, 1).respond(u))
    with pytest.raises(gl.GainloopError, match="never settles"):
        gl.Controller(fit, None, gl.Quadratic(1))


def test_a_small_output_reaches_its_target_beside_a_large_noisy_one():
    plant, u = heaters(), held(2000, 2, 50)
    plant = gl.Plant(plant.A, plant.B, plant.C * [[1e5], [1]])
    fit = gl.estimate_gain(u, noisy(plant.respond(u), 0.02))
    run = gl.simulate(plant, gl.Controller(fit, None, gl.Quadratic(1, [5e4, 0.7])), 10_000)
    assert np.allclose(run.y[-1], [5e4, 0.7])


@pytest.mark.parametrize("seed", range(6))
def test_a_resonance_that_a_smooth_input_hides_does_not_make_the_loop_unstable(seed):
    angle = 0.6 + 0.1 * seed
    A = 0.93 * np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    plant = gl.Plant(A, (np.eye(2) - A)[:, 0], [[1, 0]])
    u = lag(lag(held(1000, 1, 80, seed), 20), 20)
    fit = gl.estimate_gain(u, plant.respond(u) + 0.03 * white(1000, 1, seed))
    for limit in (None, 0.5):
        controller = gl.Controller(fit, None, gl.Quadratic(1, 1), y_max=limit)
        assert gl.simulate(plant, controller, 5000).y[-1, 0] == pytest.approx(limit or 1)


def test_step_size_limits_uses_one_blas_thread_and_then_restores_the_users_setting(monkeypatch):
    def threads():
        return {pool["num_threads"] for pool in _blas._libraries().info()}

    if not threads():
        pytest.skip("this BLAS has no setting for its threads")
    seen, eigh, plant = set(), np.linalg.eigh, slow_plant(2, 2, seed=0)
    monkeypatch.setattr(np.linalg, "eigh", lambda matrix: seen.update(threads()) or eigh(matrix))
    with threadpool_limits(2):
        gl.step_size_limits(plant, None, gl.Quadratic(1))
        assert (seen, threads()) == ({1}, {2})
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(lambda _: gl.step_size_limits(plant, None, gl.Quadratic(1)), range(9)))
        assert threads() == {2}


def test_only_a_long_tuning_shows_progress(monkeypatch, capsys):
    gain = np.eye(6) + 0.1 * np.random.default_rng(0).normal(size=(6, 6))
    plant = gl.Plant.from_lags(gain, np.geomspace(3, 30, 36).reshape(6, 6), dt=1)
    options = {"law": "predictive", "u_min": -1, "u_max": 1, "noise": 0.01}
    for patience, is_shown in (1e9, False), (0, True):
        monkeypatch.setattr("gainloop._control.tuning._PATIENCE", patience)
        gl.Controller(plant, None, gl.Quadratic(1), **options)
        assert ("gainloop: tuning" in capsys.readouterr().err) == is_shown
