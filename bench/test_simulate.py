"""The closed loop."""

import numba
import numpy as np

import gainloop as gl

STEPS = 10_000


def test_simulate(race):
    plant, w = gl.Plant.random(seed=0), np.random.default_rng(0).normal(size=(STEPS, 10))
    G, costs = plant.gain, (gl.Quadratic(1), gl.Quadratic(1, 2))
    eta = 0.3 * gl.step_size_limits(plant, *costs).stable
    controller = gl.Controller(G, *costs, step_size=eta)

    def ours():
        controller.reset(0)
        run = gl.simulate(plant, controller, STEPS, w=w)
        return run.x, run.u, run.y

    def peer():
        A, B, C, K = plant.A, plant.B, plant.C, 2 * eta * G.T
        pushes, keep, pull = w @ plant.E.T, 1 - 2 * eta, K @ np.full(20, 2)
        xs, us, ys = np.empty((STEPS, 20)), np.empty((STEPS, 10)), np.empty((STEPS, 20))
        x, u = np.zeros(20), np.zeros(10)
        for k in range(STEPS):
            xs[k], us[k] = x, u
            ys[k] = y = C @ x
            x, u = A @ x + B @ u + pushes[k], keep * u - K @ y + pull
        return xs, us, ys

    assert np.allclose(np.hstack(ours()), np.hstack(peer()), atol=1e-9)
    race(
        "simulate, 20 states, 10x20",
        20,
        ours,
        {"NumPy loop": peer},
        flops=2 * 1410 * STEPS,
        traffic=480 * STEPS,
    )


@numba.njit(fastmath=True)
def folded_with_blas(F, w, rows):
    """F takes [x, u, w, 1] to [y, next x, next u]."""
    p, state = len(F) - (F.shape[1] - w.shape[1] - 1), np.zeros(F.shape[1])
    state[-1] = 1
    for k in range(len(w)):
        for j in range(w.shape[1]):
            state[len(F) - p + j] = w[k, j]
        np.dot(F, state, rows[k])
        for i in range(len(F) - p):
            state[i] = rows[k, p + i]


@numba.njit(fastmath=True)
def folded_by_columns(columns, w, rows):
    """The same with F transposed, in loops that the compiler can vectorise."""
    n = len(columns) - w.shape[1] - 1
    p, state = columns.shape[1] - n, np.zeros(len(columns))
    state[-1] = 1
    for k in range(len(w)):
        for j in range(w.shape[1]):
            state[n + j] = w[k, j]
        row = rows[k]
        row[:] = 0
        for j in range(len(state)):
            value = state[j]
            for i in range(len(row)):
                row[i] += columns[j, i] * value
        for i in range(n):
            state[i] = row[p + i]


@numba.njit(fastmath=True)
def folded_by_rows(M, C, E, pull, w, states, ys):
    """M takes [x, u] to the next. This form skips the blocks that are zero."""
    for k in range(len(w)):
        for i in range(len(M)):
            total = pull[i]
            for j in range(len(M)):
                total += M[i, j] * states[k, j]
            states[k + 1, i] = total
        for i in range(len(E)):
            total = 0.0
            for j in range(E.shape[1]):
                total += E[i, j] * w[k, j]
            states[k + 1, i] += total
        for i in range(len(C)):
            total = 0.0
            for j in range(C.shape[1]):
                total += C[i, j] * states[k, j]
            ys[k, i] = total


def test_simulate_beside_numba(race):
    """Our side builds its controller each time. The peers' matrices are folded beforehand."""
    steps, plant = 50_000, gl.Plant.random(seed=0)
    w, G = np.random.default_rng(0).normal(size=(steps, 10)), plant.gain
    eta = 0.3 * gl.step_size_limits(plant, gl.Quadratic(1), gl.Quadratic(1, 2)).stable

    def ours():
        controller = gl.Controller(G, gl.Quadratic(1), gl.Quadratic(1, 2), step_size=eta)
        run = gl.simulate(plant, controller, steps, w=w)
        return run.x, run.u, run.y

    C, E, K, zero = (
        np.array(plant.C, order="C"),
        np.array(plant.E, order="C"),
        2 * eta * G.T,
        np.zeros,
    )
    M = np.block([[plant.A, plant.B], [-K @ C, (1 - 2 * eta) * np.eye(10)]])
    pull = np.r_[zero(20), K @ np.full(20, 2)]
    F = np.block([[C, zero((20, 21))], [M, np.vstack([E, zero((10, 10))]), pull[:, None]]])

    def in_one_matrix(loop, matrix):
        def peer():
            rows = np.empty((steps + 1, 50))
            rows[0] = 0
            loop(matrix, w, rows[1:])
            return rows[:-1, 20:40], rows[:-1, 40:], rows[1:, :20]

        return peer

    def by_rows():
        states, ys = np.empty((steps + 1, 30)), np.empty((steps, 20))
        states[0] = 0
        folded_by_rows(M, C, E, pull, w, states, ys)
        return states[:-1, :20], states[:-1, 20:], ys

    peers = {
        "numba, BLAS": in_one_matrix(folded_with_blas, F),
        "numba, by columns": in_one_matrix(folded_by_columns, F.T.copy()),
        "numba, by rows": by_rows,
    }
    assert all(np.allclose(np.hstack(ours()), np.hstack(peer())) for peer in peers.values())
    job = "simulate, 20 states, 10x20, 50000 steps"
    race(job, 2.5, ours, peers, flops=2 * 1410 * steps, traffic=480 * steps)
