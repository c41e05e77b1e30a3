import numpy as np
import pytest
from scipy import optimize, signal

import gainloop as gl
from reference import exact_fit, gain, heaters, slow_plant, solve_qp, white


def problem(seed):
    """Limits around a known feasible point, and a target well outside them."""
    random = np.random.default_rng(seed)
    m, p = random.integers(1, 6, size=2)
    plant = slow_plant(m, p, seed) if seed % 2 else gl.Plant.random(6, m, p, seed=seed)
    if seed % 5 == 0:  # degenerate: every sensor twice
        plant, p = gl.Plant(plant.A, plant.B, np.vstack([plant.C, plant.C])), 2 * p
    G = gain(plant)
    inside = G @ random.uniform(-0.5, 0.5, m)
    room = 0.2 * np.abs(G).sum(axis=1)
    limits = {
        "u_min": -1,
        "u_max": 1,
        "du_max": 0.1,
        "y_min": inside - room,
        "y_max": inside + room,
    }
    return plant, G, limits, G @ random.uniform(-3, 3, m), 10 ** random.uniform(-6, 6)


def settle(plant, controller, delay=1, steps=60_000):
    run = gl.simulate(plant, controller, steps, delay=delay)
    assert np.abs(run.u).max() <= 1
    assert np.abs(np.diff(run.u, axis=0)).max() <= 0.1
    assert np.ptp(run.u[-500:], axis=0).max() < 1e-6
    return run


@pytest.mark.parametrize("seed", range(60))
def test_quadratic_costs_settle_at_the_constrained_optimum(seed):
    plant, G, limits, target, scale = problem(seed)
    effort = np.linalg.norm(G, 2) ** 2 * 0.01
    hessian = 2 * (effort * np.eye(G.shape[1]) + G.T @ G)
    best = solve_qp(hessian, -2 * G.T @ target, -1, 1, G, limits["y_min"], limits["y_max"])
    fit, costs = exact_fit(plant), (gl.Quadratic(scale * effort), gl.Quadratic(scale, target))
    for step_size in (None, 0.2 * gl.step_size_limits(fit, *costs).stable):
        run = settle(
            plant, gl.Controller(fit, *costs, step_size=step_size, **limits), delay=seed % 3 % 2
        )
        assert np.abs(run.u[-1] - best).max() < 1e-5
    assert np.abs(run.optimum[-1] - best).max() < 1e-7


@pytest.mark.parametrize("seed", range(60))
def test_a_linear_cost_alone_settles_at_the_best_vertex(seed):
    plant, G, limits, _, scale = problem(seed)
    price = white(1, G.shape[1], seed)[0]
    best = optimize.linprog(
        price, np.vstack([G, -G]), np.r_[limits["y_max"], -limits["y_min"]], bounds=(-1, 1)
    ).x
    controller = gl.Controller(exact_fit(plant), gl.Linear(scale * price), **limits)
    run = settle(plant, controller, delay=seed % 3 % 2)
    assert np.abs(run.u[-1] - best).max() < 1e-5
    assert np.abs(run.optimum[-1] - best).max() < 1e-7
    assert controller.status is gl.Status.LIMITED


@pytest.mark.parametrize("cost", [gl.Linear(-1), gl.Quadratic(0.25, 3)])
def test_a_small_step_size_holds_a_slow_plant_at_its_limit_from_a_bare_matrix(cost):
    plant = gl.Plant([[0.99, 0], [0.01, 0.99]], [0.01, 0], [[0, 1]])
    controller = gl.Controller([[1]], cost, step_size=0.004, u_min=0, u_max=4, y_max=1)
    assert np.allclose(gl.simulate(plant, controller, 20_000).u[-1000:], 1, rtol=0, atol=1e-6)


@pytest.mark.parametrize("seed", range(30))
def test_hinge_costs_settle_at_the_constrained_optimum(seed):
    plant, G, limits, target, scale = problem(seed)
    p, m = G.shape
    # As a QP: Huber is the least (e - s)^2 + 2 delta |s|, and SoftLimits the least (u - inside)^2.
    misfit = np.block(
        [
            [G, -np.eye(p), np.eye(p), np.zeros((p, m))],
            [np.eye(m), np.zeros((m, 2 * p)), -np.eye(m)],
        ]
    )
    hessian = 2 * misfit.T @ misfit + np.diag(np.r_[np.full(m, 0.2), np.full(2 * p + m, 1e-9)])
    slope = -2 * misfit[:p].T @ target + np.r_[np.zeros(m), np.full(2 * p, 0.6), np.zeros(m)]
    lower, upper = (
        np.r_[[-1] * m, [0] * 2 * p, [-0.2] * m],
        np.r_[[1] * m, [np.inf] * 2 * p, [0.2] * m],
    )
    rows = np.hstack([G, np.zeros((p, 2 * p + m))])
    best = solve_qp(hessian, slope, lower, upper, rows, limits["y_min"], limits["y_max"])[:m]
    costs = (
        scale * (gl.Quadratic(0.1) + gl.SoftLimits(-0.2, 0.2, 1)),
        scale * gl.Huber(1, target, 0.3),
    )
    assert (
        np.abs(settle(plant, gl.Controller(exact_fit(plant), *costs, **limits)).u[-1] - best).max()
        < 1e-5
    )


@pytest.mark.parametrize("seed", range(10))
def test_each_step_solves_the_documented_programme(seed):
    G, target = white(20, 10, seed), white(1, 20, seed + 1)[0]
    options = {
        "u_min": -1,
        "u_max": 1,
        "du_max": 0.2,
        "y_min": -2.5,
        "y_max": 2.5,
        "limit_rate": 0.5,
    }
    controller = gl.Controller(
        G, gl.Quadratic(0.1), gl.Quadratic(1, 4 * target), step_size=0.01, **options
    )
    for noise in 0.2 * white(200, 20, seed):
        u = controller.u
        y = G @ u + noise
        slope = 0.01 * (0.2 * u + 2 * G.T @ (y - 4 * target))
        move = solve_qp(
            np.eye(10),
            slope,
            np.maximum(-1 - u, -0.2),
            np.minimum(1 - u, 0.2),
            G,
            0.5 * (-2.5 - y),
            0.5 * (2.5 - y),
        )
        assert np.allclose(controller.step(y), u + move, rtol=0, atol=1e-9)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.filterwarnings("ignore:.*ill-conditioned")
def test_limits_that_cannot_be_met_are_violated_least_and_then_recovered(seed):
    plant, G, limits, target, scale = problem(seed)
    p, m = G.shape
    plant = gl.Plant(plant.A, plant.B, plant.C, E=white(len(plant.A), 1, seed))
    w = 3 * np.abs(G).sum(axis=1).max() / np.abs(plant.disturbance_gain).max()
    controller = gl.Controller(
        exact_fit(plant), gl.Quadratic(0.1 * scale), gl.Quadratic(scale, target), **limits
    )
    run = gl.simulate(plant, controller, 30_000, w=w)
    assert controller.status is gl.Status.INFEASIBLE
    bounds = np.r_[[-1] * m, limits["y_min"]], np.r_[[1] * m, limits["y_max"]]
    least = optimize.lsq_linear(
        np.hstack([G, -np.eye(p)]), -w * plant.disturbance_gain[:, 0], bounds, "bvls", tol=1e-14
    )
    violation = run.y[-1] - np.clip(run.y[-1], limits["y_min"], limits["y_max"])
    assert np.allclose(violation, least.fun, atol=1e-5 * np.abs(least.fun).max())

    run = gl.simulate(plant, controller, 30_000, x0=run.final_state)
    assert controller.status in (gl.Status.OK, gl.Status.LIMITED)
    assert np.abs(run.u[-1] - run.optimum[-1]).max() < 1e-5


def test_an_output_pinned_by_equal_limits_is_held_there():
    controller = gl.Controller(
        exact_fit(heaters()), gl.Quadratic(1), y_min=[3, None], y_max=[3, None]
    )
    row = gain(heaters())[0]
    assert np.allclose(gl.simulate(heaters(), controller, 4000).u[-1], 3 * row / (row @ row))
    assert controller.status is gl.Status.LIMITED


def test_nothing_winds_up_at_a_limit():
    controller = gl.Controller(exact_fit(heaters()), None, gl.Quadratic(1, 1000), u_min=0, u_max=10)
    run = gl.simulate(heaters(), controller, 20_000)
    assert np.array_equal(controller.u, [10, 10])
    assert controller.status is gl.Status.LIMITED
    controller.set_target(run.y[-1] - 1)
    assert (controller.step(run.y[-1]) < 10).all()


@pytest.mark.parametrize("limit", [None, 1e9, 1e20, 1e308])
def test_limits_that_are_far_away_change_nothing(limit):
    plant = gl.Plant(0.9, 0.1, 2)
    costs = gl.Linear(1), gl.SoftLimits(1, None, 100)
    controller = gl.Controller(exact_fit(plant), *costs, u_min=limit and -limit, u_max=limit)
    assert gl.simulate(plant, controller, 5000).y[-1, 0] == pytest.approx(0.9975)


@pytest.mark.parametrize("seed", range(20))
def test_a_tight_rate_limit_costs_little_more_than_the_travel(seed):
    plant, G, limits, _, _ = problem(seed)
    fit, steps = exact_fit(plant), []
    for du_max in (None, 0.002):
        controller = gl.Controller(fit, gl.Quadratic(1), u0=1, **limits | {"du_max": du_max})
        y = gl.simulate(plant, controller, 40_000).y
        violation = np.maximum(y - limits["y_max"], limits["y_min"] - y) / np.abs(G).sum(axis=1)
        steps.append(np.flatnonzero(violation.max(axis=1) > 1e-3).max(initial=0))
    assert steps[1] < 2 * steps[0] + 3 / 0.002


@pytest.mark.parametrize(
    ("price", "open_limits", "way_out", "stop"),
    [(1, {"u_max": 9}, "u_min", {"y_max": 5}), (-1, {"y_max": 5}, "u_max", {"u_max": 9})],
)
def test_a_price_that_no_limit_stops_is_warned_of(price, open_limits, way_out, stop):
    def controller(**limits):
        return gl.Controller([[-2]], gl.Linear(price), step_size=0.01, **limits)

    with pytest.warns(gl.GainloopWarning, match=f"run away. Give `{way_out}`"):
        controller(**open_limits)
    assert controller(**stop).warnings == []


@pytest.mark.parametrize("noise", [0, 0.01])
def test_a_bare_matrix_that_cycles_on_an_output_limit_says_so(noise):
    plant = gl.Plant.from_system(signal.lti([1], np.poly([-1, -1, -1])), 0.05)
    controller = gl.Controller([[1]], gl.Linear(-1), step_size=1, u_min=0, u_max=10, y_max=3)
    x, outputs = np.zeros(3), []
    with pytest.warns(gl.GainloopWarning, match="'y0' keeps swinging.*limit_rate"):
        for error in noise * white(6000, 1):
            outputs.append(plant.C @ x)
            x = plant.A @ x + plant.B @ controller.step(outputs[-1] + error)
    assert np.ptp(outputs[-1000:]) > 1 and len(controller.warnings) == 1


def test_noise_on_an_output_limit_is_no_cycle():
    controller = gl.Controller([[1]], gl.Linear(-1), step_size=1, u_min=0, u_max=10, y_max=3)
    run = gl.simulate(gl.Plant(0, 1, 1, E=0.3), controller, 2_000_000, w=white(2_000_000, 1))
    assert run.y.mean() == pytest.approx(3, abs=0.01) and run.warnings == []
