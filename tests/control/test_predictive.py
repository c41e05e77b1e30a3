import warnings
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize

import gainloop as gl
from reference import exact_fit, heaters, held, lag, noisy, slow_plant, solve_qp, white

HEATERS = heaters(2.0)
FIT = exact_fit(HEATERS)


def predictive(fit=FIT, input_cost=None, output_cost=None, **options):
    output_cost = output_cost or gl.Quadratic(1, [20, 15])
    return gl.Controller(fit, input_cost, output_cost, law="predictive", **{"u0": 0} | options)


def scaled(plant, factor):
    return gl.Plant(plant.A, factor * plant.B, plant.C, dt=plant.dt)


def random_case(seed):
    """Up to three inputs and outputs, behind up to ten samples of dead time, and a noisy fit."""
    random = np.random.default_rng(seed)
    (m, p), delay = random.integers(1, 4, 2), random.choice([0, 0, 3, 10])
    if seed % 2:
        core = slow_plant(m, p, seed, slowest=random.uniform(5, 60))
    else:
        core = gl.Plant.random(max(m, p) + 2, m, p, seed=seed)
    n, line = len(core.A), delay * m
    A = np.eye(n + line + m, k=-m)
    A[line + m :] = np.hstack([np.zeros((n, line)), core.B, core.A])
    plant = gl.Plant(A[m:, m:], A[m:, :m], np.hstack([np.zeros((p, line)), core.C]))
    u = held(3000, m, 5, seed) / 2 + held(3000, m, 60, seed + 1)
    y = noisy(plant.respond(u), random.choice([0.002, 0.02]), seed)
    return plant, gl.estimate_gain(u, y), y.std(axis=0)


@pytest.mark.slow
@pytest.mark.parametrize(
    "seed",
    [*range(24), *(pytest.param(seed, marks=pytest.mark.thorough) for seed in range(24, 200))],
)
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_random_plants_come_to_rest_under_both_timings_and_a_wrong_gain(seed):
    plant, fit, spread = random_case(seed)
    m = plant.B.shape[1]
    costs = gl.Quadratic(1e-3), gl.Quadratic(spread**-2, plant.gain @ np.full(m, 0.3))
    controller = predictive(fit, *costs, **[{}, {"u_min": -2, "u_max": 2}][seed // 2 % 2])
    for factor, delay in ((1.4, 0), (1.4, 1), (1 / 1.4, 0), (1 / 1.4, 1)):
        controller.reset(0)
        run = gl.simulate(scaled(plant, factor), controller, 20_000, delay=delay)
        assert np.ptp(run.u[-1000:], axis=0).max() < 1e-3


LOG_COSH = gl.Custom(lambda z: np.sum(np.log(np.cosh(z - 1))), lambda z: np.tanh(z - 1), 1)


@pytest.mark.parametrize(("m", "p"), [(2, 2), (3, 2), (2, 3)])
@pytest.mark.parametrize(
    ("input_cost", "output_cost", "limits"),
    [
        (gl.Quadratic(0.1), gl.Quadratic(1, 2), {}),
        (gl.Quadratic(0.1), gl.Quadratic(1, 2), {"u_max": 0.3, "du_max": 0.02, "y_max": 0.5}),
        (gl.Linear(-1), None, {"u_min": -1, "u_max": 1, "y_min": -0.4, "y_max": 0.4}),
        (gl.Quadratic(0.1) + gl.Linear(0.1), gl.Huber(1, 2, 0.3), {"u_min": -1}),
        (gl.Quadratic(0.1, 3), gl.SoftLimits(-0.5, 0.5, 4), {}),
        (gl.Quadratic(0.2), LOG_COSH, {"u_max": 0.5}),
    ],
)
def test_both_laws_settle_at_the_same_optimum(m, p, input_cost, output_cost, limits):
    plant = slow_plant(m, p, seed=3, slowest=10)
    fit, ends = exact_fit(plant), []
    for law, steps in (("gradient", 20_000), ("predictive", 1500)):
        controller = gl.Controller(fit, input_cost, output_cost, law=law, u0=0, **limits)
        ends.append(gl.simulate(plant, controller, steps, w=0.05).u[-1])
    assert ends[1] == pytest.approx(ends[0], abs=1e-4)


def test_it_settles_at_the_optimum_that_daqp_finds():
    G = HEATERS.gain
    controller = predictive(FIT, gl.Quadratic(0.01), u_min=0, u_max=30, y_max=[18, None])
    best = solve_qp(G.T @ G + 0.01 * np.eye(2), -G.T @ [20, 15], 0, 30, G[:1], -np.inf, 18)
    assert gl.simulate(HEATERS, controller, 2000).u[-1] == pytest.approx(best, abs=1e-6)


def test_it_starts_without_a_bump_at_any_operating_point():
    controller = predictive(output_cost=gl.Quadratic(1, [1e4, -70]), u0=[35, 60])
    for _ in range(50):
        assert controller.step([1e4, -70]) == pytest.approx([35, 60], abs=1e-9)


def test_speed_orders_the_errors():
    u = 50 + 40 * held(2000, 2, 50)
    fit = gl.estimate_gain(gl.Log(u, noisy(HEATERS.respond(u), 0.02), 2.0))
    errors = [
        np.abs(gl.simulate(HEATERS, predictive(fit, speed=speed), 3000, w=3).y - [20, 15]).sum()
        for speed in (0.25, 0.5, 1, 1.5)
    ]
    assert errors == sorted(errors, reverse=True) and errors[0] > 2 * errors[2]


def test_a_poor_fit_gets_a_warning_and_a_loop_that_settles():
    u, plant = held(150, 1, 30), gl.Plant(np.exp(-1 / 20), -np.expm1(-1 / 20), 1)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        fit = gl.estimate_gain(u, noisy(lag(u, 20), 1.5, seed=1))
    with pytest.warns(gl.GainloopWarning, match="too uncertain"):
        controller = predictive(fit, None, gl.Quadratic(1, 1))
    run = gl.simulate(plant, controller, 5000)
    assert run.y.max() < 1 / fit.gain.item() and run.y[-1] == pytest.approx(1, abs=1e-4)


def test_changes_while_running_cause_no_bump_and_reach_the_new_optimum():
    controller = predictive(u_min=0, u_max=100)
    run = gl.simulate(HEATERS, controller, 1000, w=2)
    for change in (
        lambda: controller.set_gain(FIT),
        lambda: controller.set_gain(1.2 * FIT.gain),
        lambda: controller.set_costs(output_cost=gl.Quadratic([5, 1], [20, 15])),
        lambda: controller.reset(controller.u),
    ):
        change()
        run = gl.simulate(HEATERS, controller, 50, w=2, x0=run.final_state)
        assert np.ptp(run.u, axis=0).max() < 1e-6
    controller.set_gain(FIT)
    controller.set_costs(gl.Linear(0.5), gl.Huber(1, [30, 20], 2))
    best = optimize.minimize(
        lambda u: 0.5 * u.sum() + controller.output_cost.value(HEATERS.gain @ u),
        [40, 30],
        tol=1e-12,
    )
    run = gl.simulate(HEATERS, controller, 2000, x0=run.final_state)
    assert run.u[-1] == pytest.approx(best.x, abs=1e-3)


def test_wild_readings_give_no_unsafe_input_and_are_forgotten():
    controller = predictive(u_min=0, u_max=100, du_max=5, y_max=40)
    sizes = np.random.default_rng(0).choice([1, 1e3, 1e150, 1e300, np.nan, np.inf], (3000, 1))
    u = np.array([controller.step(y) for y in white(3000, 2) * sizes])
    assert u.min() >= 0 and u.max() <= 100 and np.abs(np.diff(u, axis=0)).max() <= 5
    assert gl.simulate(HEATERS, controller, 6000).y[-1] == pytest.approx([20, 15], abs=1e-6)


def test_an_estimate_of_format_1_drives_it():
    fit = gl.load(Path(__file__).parent / "format_1/estimate.json")
    run = gl.simulate(fit.plant, predictive(fit, None, gl.Quadratic(1, 5)), 100)
    assert run.y[-1] == pytest.approx(5)


@pytest.mark.parametrize(
    ("gain", "options", "way_out"),
    [
        (FIT.gain, {}, "estimate_gain"),
        (FIT, {"step_size": 0.1}, "speed"),
        (FIT, {"limit_rate": 0.1}, "law='gradient'"),
        (FIT, {"law": "mpc"}, "'gradient', 'predictive'"),
    ],
)
def test_what_it_cannot_use_is_refused_with_the_way_out(gain, options, way_out):
    with pytest.raises(gl.GainloopError, match=way_out):
        gl.Controller(gain, None, gl.Quadratic(1), **{"law": "predictive"} | options)
