"""The closed loop."""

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
