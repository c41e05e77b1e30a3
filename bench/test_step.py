"""One step, called from a Python loop."""

import daqp
import numba
import numpy as np
import pytest

import gainloop as gl

CALLS = 5000


@numba.njit(fastmath=True)
def folded_with_blas(A, K, offset, u, y, out):
    u[:] = A @ u + K @ y + offset
    out[:] = u


@numba.njit(fastmath=True)
def folded_by_rows(A, K, offset, u, y, out):
    for i in range(len(u)):
        total = offset[i]
        for j in range(len(u)):
            total += A[i, j] * u[j]
        for j in range(len(y)):
            total += K[i, j] * y[j]
        out[i] = total
    for i in range(len(u)):
        u[i] = out[i]


@numba.njit(fastmath=True)
def folded_into_one(F, state, y, out):
    """F is [A, K, offset], and `state` is [u, y, 1]: the fewest arguments to unbox."""
    m = len(out)
    for j in range(len(y)):
        state[m + j] = y[j]
    if m > 32:
        np.dot(F, state, out)
    else:
        for i in range(m):
            total = 0.0
            for j in range(len(state)):
                total += F[i, j] * state[j]
            out[i] = total
    for i in range(m):
        state[i] = out[i]


@pytest.mark.parametrize("weights", ["diagonal", "dense"])
@pytest.mark.parametrize(("m", "p", "target"), [(2, 2, 3), (10, 20, 3), (100, 200, 1.2)])
def test_step(race, m, p, target, weights):
    random = np.random.default_rng(0)
    G, y, goal = random.normal(size=(p, m)), random.normal(size=p), random.normal(size=p)
    Wu, Wy = (np.eye(n) + (weights == "dense") / n for n in (m, p))
    eta = 0.01
    step = gl.Controller(G, gl.Quadratic(Wu), gl.Quadratic(Wy, goal), step_size=eta).step
    A, K = np.eye(m) - 2 * eta * Wu, -2 * eta * G.T @ Wy
    offset = -K @ goal
    F, state = np.column_stack([A, K, offset]), np.r_[np.zeros(m + p), 1]
    (first, second), outs = np.zeros((2, m)), list(np.zeros((4, m)))

    def ours(out=outs[0]):
        for _ in range(CALLS):
            step(y, out)

    def with_blas(out=outs[1]):
        for _ in range(CALLS):
            folded_with_blas(A, K, offset, first, y, out)

    def by_rows(out=outs[2]):
        for _ in range(CALLS):
            folded_by_rows(A, K, offset, second, y, out)

    def into_one(out=outs[3]):
        for _ in range(CALLS):
            folded_into_one(F, state, y, out)

    peers = {"numba, BLAS": with_blas, "numba, loops": by_rows, "numba, one matrix": into_one}
    for side in (ours, *peers.values()):
        side()
    assert np.allclose(outs[1:], outs[0], rtol=1e-9)
    race(f"step, {m}x{p}, {weights} weights", target, ours, peers, rounds=25, calls=CALLS)


def limited_loop(noise):
    """A controller with active input and output limits, and its running loop's measurements."""
    plant, random = gl.Plant.random(seed=0, radius=0.5), np.random.default_rng(0)
    G = plant.gain
    goal, y_max, eta = (
        G @ random.uniform(-3, 3, 10),
        0.25 * np.abs(G).sum(axis=1),
        0.1 / np.linalg.norm(G, 2) ** 2,
    )
    controller = gl.Controller(
        G,
        gl.Quadratic(0.1),
        gl.Quadratic(1, goal),
        step_size=eta,
        u_min=-1,
        u_max=1,
        y_max=y_max,
        limit_rate=0.1,
    )
    state = gl.simulate(plant, controller, 2000).final_state
    w = 0.1 * np.sin(
        np.outer(np.arange(CALLS), random.uniform(0.002, 0.01, 10))
    ) + noise * random.normal(size=(CALLS, 10))
    start = controller.u
    measurements = list(gl.simulate(plant, controller, CALLS, w=w, x0=state).y)
    return controller, start, measurements, (G, goal, y_max, eta)


def test_step_with_limits(race):
    controller, start, measurements, (G, goal, y_max, eta) = limited_loop(noise=0.01)
    out, u = np.zeros(10), start.copy()

    def ours(step=controller.step):
        controller.reset(start)
        for y in measurements:
            step(y, out)

    # One warm-started model. Its slope and bounds come from one product with [u, y, 1].
    zero, K = np.zeros, 2 * eta * G.T
    data = np.block(
        [
            [0.2 * eta * np.eye(10), K, -K @ goal[:, None]],
            [-np.eye(10), zero((10, 20)), np.ones((10, 1))],
            [zero((20, 10)), -0.1 * np.eye(20), 0.1 * y_max[:, None]],
            [-np.eye(10), zero((10, 20)), -np.ones((10, 1))],
            [zero((20, 30)), np.full((20, 1), -1e30)],
        ]
    )
    state, values = np.ones(31), data[:, -1].copy()
    u, measured = state[:10], state[10:30]
    slope, upper, lower = values[:10], values[10:40], values[40:]
    model = daqp.Model()
    model.setup(np.eye(10), slope, G.copy(), upper, lower)
    model.settings = {"primal_tol": 1e-10}

    def peer():
        u[:] = start
        for y in measurements:
            measured[:] = y
            np.dot(data, state, values)
            model.update(f=slope, bupper=upper, blower=lower)
            np.add(u, model.solve()[0], u)

    ours(), peer()
    assert controller.status is gl.Status.LIMITED
    assert np.allclose(out, u, atol=1e-7)
    race("step with active limits, 10x20", 5, ours, {"DAQP": peer}, calls=CALLS)


@pytest.mark.parametrize("law", ["gradient", "predictive"])
def test_new_limits_and_prices(race, law):
    """The peer builds a gradient controller for them, which also loses the state."""
    random = np.random.default_rng(0)
    G, u = random.normal(size=(15, 8)), random.normal(size=(600, 8))
    fit = gl.estimate_gain(u[1:], u[:-1] @ G.T + random.normal(0, 0.01, (599, 15)))
    changes = [
        (gl.Linear(-price) + gl.Quadratic(0.05), price) for price in 1 + random.random((50, 8))
    ]
    fixed, y = {"u_min": 0, "y_min": -1, "y_max": 1}, np.zeros(15)
    controller = gl.Controller(fit, changes[0][0], u_max=1, law=law, **fixed)

    def ours():
        for cost, high in changes:
            controller.set_limits(u_max=high)
            controller.set_costs(cost)
            controller.step(y)
        return controller

    def rebuild():
        return [gl.Controller(fit, cost, u_max=high, **fixed) for cost, high in changes][-1]

    job = f"new limits and prices, 8x15, {law}"
    changed = race(job, 15, ours, {"a new controller": rebuild}, rounds=5, calls=len(changes))
    assert np.array_equal(changed.u_max, rebuild().u_max)
