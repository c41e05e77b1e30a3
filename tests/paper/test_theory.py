"""The tracking theorem and its step sizes."""

import numpy as np
import pytest
from scipy import linalg

import gainloop as gl
from reference import exact_fit, gain, respond, white


def radius(plant, effort, weight, step_size):
    m = plant.B.shape[1]
    pull = -2 * step_size * weight * gain(plant).T @ plant.C
    return np.abs(
        linalg.eigvals(
            np.block([[plant.A, plant.B], [pull, (1 - 2 * step_size * effort) * np.eye(m)]])
        )
    ).max()


@pytest.mark.slow
def test_certified_is_stable_and_stable_is_sharp_at_any_scale():
    unsafe = 0
    for seed in range(60):
        random = np.random.default_rng(seed)
        plant = gl.Plant.random(
            random.integers(1, 7),
            random.integers(1, 4),
            radius=random.uniform(0.2, 0.98),
            seed=seed,
        )
        weight = 10 ** random.uniform(-8, 2)
        effort = weight * 10 ** random.uniform(-2, 1)
        costs = gl.Quadratic(effort), gl.Quadratic(weight)
        limits = gl.step_size_limits(plant, *costs)
        radii = [
            radius(plant, effort, weight, size)
            for size in np.linspace(0.01, 0.995, 40) * limits.stable
        ]
        assert limits.certified < limits.stable
        assert max(*radii, radius(plant, effort, weight, limits.certified)) < 1
        assert radius(plant, effort, weight, 1.005 * limits.stable) > 1
        assert radius(plant, effort, weight, limits.fastest) <= min(radii) + 1e-4
        assert limits.static == pytest.approx(
            1 / (effort + weight * np.linalg.norm(gain(plant), 2) ** 2)
        )
        assert gl.step_size_limits(exact_fit(plant), *costs).stable == pytest.approx(
            limits.stable, rel=0.01
        )
        unsafe += limits.printed > limits.stable
    assert unsafe > 5


def test_the_printed_bound_is_unsafe_in_the_counter_example():
    plant, cost = gl.Plant(0.9, 0.1, 1), gl.Quadratic(1e-4)
    limits = gl.step_size_limits(plant, None, cost)
    epsilon = np.linspace(0.01, 0.99, 9801)
    b = 2e-8 / (epsilon * (1 - epsilon)) * (2 * (0.9 / 0.19) ** 2 / epsilon + 1 / 0.19)
    assert limits.printed == pytest.approx(((1 - epsilon) / (1e-4 + b)).max(), rel=1e-4)
    assert limits.certified == pytest.approx(
        ((np.sqrt(1e-8 + 4 * b * (1 - epsilon)) - 1e-4) / (2 * b)).max(), rel=1e-4
    )
    assert limits.stable == pytest.approx(5000)
    with pytest.warns(gl.GainloopWarning, match="diverged"):
        gl.simulate(plant, gl.Controller([[1]], None, cost, step_size=limits.printed), 5000, x0=1)


def test_what_cannot_be_known_is_none():
    plant = gl.Plant.random(3, 1, seed=0)
    limits = gl.step_size_limits(exact_fit(plant), None, gl.Quadratic(1))
    assert (limits.printed, limits.certified, limits.fastest) == (None, None, None)
    limits = gl.step_size_limits(plant, None, gl.Huber(1))
    assert (limits.stable, limits.fastest) == (None, None)


def certified(plant, *costs, **options):
    step_size = 0.99 * gl.step_size_limits(plant, *costs).certified
    return gl.Controller(gain(plant), *costs, step_size=step_size, **options)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("scale", [1e-6, 1, 100])
def test_lyapunov_function_falls_at_every_step(scale, seed):
    plant = gl.Plant.random(4, 2, seed=seed)
    output_cost = gl.Quadratic(1, 1) if seed % 2 else gl.Huber(1, 1, 0.5)
    run = gl.simulate(
        plant, certified(plant, gl.Quadratic(scale), scale * output_cost), 400, w=1, x0=3
    )
    above_rounding = run.lyapunov[run.lyapunov > 1e-12 * run.lyapunov[0]]
    assert len(above_rounding) > 50
    assert (np.diff(above_rounding) < 0).all()


def test_a_non_convex_pl_cost_converges():
    plant = gl.Plant(0.5, 0.5, 1)
    cost = gl.Custom(lambda u: u**2 + 3 * np.sin(u) ** 2, lambda u: 2 * u + 3 * np.sin(2 * u), 8)
    for controller in (
        certified(plant, cost, gl.Quadratic(0.1), u0=5),
        gl.Controller(exact_fit(plant), cost, u0=5),
    ):
        run = gl.simulate(plant, controller, 300)
        assert np.abs(run.optimum).max() < 1e-9
        assert run.tracking_error[-1] < 1e-9


def test_with_a_set_of_minimisers_the_error_is_the_distance_to_the_set():
    plant = gl.Plant(0.5, [[0.5, 1.0]], 1)  # the optima are the line u0 + 2 u1 = 3, where x = 3
    run = gl.simulate(plant, certified(plant, None, gl.Quadratic(1, 3), u0=[4, -7]), 600)
    assert np.allclose(
        run.tracking_error, np.hypot(run.x[:, 0] - 3, (run.u @ [1, 2] - 3) / np.sqrt(5)), atol=1e-6
    )
    assert run.tracking_error[-1] < 1e-6

    plant = gl.Plant(0.5, 0.5, 1)  # the optima are x = u in [1, 2]
    run = gl.simulate(plant, certified(plant, None, gl.SoftLimits(1, 2), u0=9), 300)
    nearest = np.clip((run.x + run.u) / 2, 1, 2)
    assert np.allclose(
        run.tracking_error, np.hypot(run.x - nearest, run.u - nearest)[:, 0], atol=1e-6
    )
    assert run.tracking_error[-1] < 1e-6


def test_the_error_scales_with_the_disturbances_rate_and_vanishes_when_it_rests():
    plant, errors = gl.Plant.random(4, 2, radius=0.5, seed=1), []
    for rate in (1e-3, 1e-2):
        w = rate * np.minimum(np.arange(40_000), 20_000)[:, None] * [1, -1]
        run = gl.simulate(plant, certified(plant, gl.Quadratic(3), gl.Quadratic(1)), len(w), w=w)
        G = gain(plant)
        assert np.allclose(
            run.optimum,
            -np.linalg.solve(3 * np.eye(2) + G.T @ G, G.T @ plant.disturbance_gain @ w.T).T,
        )
        assert run.tracking_error[-1] < 1e-6 * run.tracking_error[19_999]
        errors.append(run.tracking_error[19_999])
    assert errors[1] / errors[0] == pytest.approx(10, rel=1e-3)


@pytest.mark.parametrize("delay", [0, 1])
def test_simulate_is_the_loop_that_a_user_would_write(delay):
    plant, w = gl.Plant.random(5, 2, 3, seed=0), white(50, 2)
    first, second = (
        gl.Controller(
            gain(plant), gl.Quadratic(1), gl.Quadratic(1, 2), step_size=1e-3, u0=1, u_max=1.01
        )
        for _ in "12"
    )
    run, x = gl.simulate(plant, first, 50, w=w, x0=0.5, delay=delay), np.full(5, 0.5)
    for k in range(50):
        earlier, newest = second.u, second.step(plant.C @ x)
        u = earlier if delay else newest
        assert np.allclose(np.r_[run.x[k], run.y[k], run.u[k]], np.r_[x, plant.C @ x, u])
        x = plant.A @ x + plant.B @ u + plant.E @ w[k]
    assert np.allclose(np.r_[run.final_state, first.u], np.r_[x, second.u])


def test_a_long_run_obeys_the_plant_in_every_row():
    plant, w = gl.Plant.random(5, 2, 3, seed=0), white(1001, 2)
    controller = gl.Controller(gain(plant), gl.Quadratic(1), gl.Quadratic(1, 2), step_size=1e-3)
    run = gl.simulate(plant, controller, len(w), w=w)
    assert np.allclose(np.hstack([run.x, run.y]), np.hstack(respond(plant, run.u, w))[:-1])


@pytest.mark.parametrize("steps", [200, 5000])
def test_a_diverging_run_is_reported_once(steps):
    controller = gl.Controller([[1]], None, gl.Quadratic(1, 1), step_size=3)
    with pytest.warns(gl.GainloopWarning, match="diverged") as caught:
        run = gl.simulate(gl.Plant(0.5, 0.5, 1), controller, steps)
    assert run.diverged and len(caught) == 1
    assert run.tracking_error[-1] > 1e8 and run.lyapunov[-1] > 1e8
    assert np.isfinite(controller.u).all()


@pytest.mark.parametrize(
    ("plant", "options", "cause"),
    [
        (gl.Plant(0.5, 1, 1, 1), {"delay": 0}, "algebraic"),
        (gl.Plant(0.5, 1, 1), {"w": 1}, "`E`"),
        (gl.Plant(0.5, 1, 1, E=1), {"w": np.ones(3)}, "`w` has shape"),
        (gl.Plant(0.5, [[1, 1]], 1), {}, "shape"),
        (gl.Plant(0.5, 1, 1, dt=2), {}, "period=2"),
    ],
)
def test_loops_that_cannot_be_closed_are_refused(plant, options, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.simulate(
            plant, gl.Controller([[1]], gl.Quadratic(1), step_size=0.1, period=1), 10, **options
        )


def test_rolling_study_matches_a_numpy_monte_carlo_on_any_number_of_threads(monkeypatch):
    plant, deviations = (
        gl.Plant.random(3, 3, radius=0.5, seed=0),
        np.r_[np.full(30, 0.01), np.zeros(40)],
    )
    studies = []
    for threads in "1", "3":
        monkeypatch.setenv("GAINLOOP_THREADS", threads)
        studies.append(gl.rolling_study(plant, deviations, runs=500))
    study = studies[0]
    assert all(
        np.array_equal(value, getattr(studies[1], name)) for name, value in vars(study).items()
    )
    assert study.error_mean[-1] < 1e-12

    errors = []
    for seed in range(500):
        u = white(study.window, 3, seed)
        y = plant.respond(u, w=1 + 0.01 * white(study.window, 3, seed + 1000))
        r, v = np.diff(y, axis=0), np.diff(u, axis=0)
        theta = np.linalg.lstsq(np.hstack([np.diff(r, axis=0), v[:-1]]), r[:-1], rcond=None)[0]
        errors.append(np.linalg.norm(theta[3:].T - gain(plant), 2))
    assert study.error_mean[0] == pytest.approx(np.mean(errors), rel=0.1)
    assert study.disturbance_mean[-1] == pytest.approx(np.sqrt(3))


@pytest.mark.parametrize("weight", [1e308, 1e200, 1e-200, 1e-320])
def test_weights_too_extreme_for_the_bounds_are_refused(weight):
    with pytest.raises(gl.GainloopError, match="too extreme"):
        gl.step_size_limits(gl.Plant(0.9, 0.1, 1), None, gl.Quadratic(weight))
