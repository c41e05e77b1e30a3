"""Plants with levels and positions, and logs of them."""

import numpy as np
from scipy import signal

import gainloop as gl


def axis(slope=2.0, lag=5.0, delay=0, dt=1.0):
    """An integrator behind a lag. Its load `w` acts like its input."""
    A, B, *_ = signal.cont2discrete(
        (np.array([[0, 1], [0, -1 / lag]]), np.array([[0], [slope / lag]]), np.eye(2)[:1], [[0]]),
        dt,
    )
    line = np.eye(2 + delay, k=1)
    line[:2] = np.hstack([A, B, np.zeros((2, delay))])[:, : 2 + delay]
    drive = np.eye(2 + delay)[:, -1:] if delay else B
    return gl.Plant(line, drive, np.eye(2 + delay)[:1], E=drive, dt=dt)


def heated_tank():
    """A level, which the first input fills, and a temperature. The load `w` drains the tank."""
    A, B = np.diag([1, 0.95]), [[0.04, -0.01], [-0.02, 0.05]]
    return gl.Plant(A, B, np.eye(2), E=[-0.04, 0.01], offset=[50, 20])


def log_of(plant, samples=1200, noise=0.02, seed=0, load=0.0, measured=False):
    """`load` drains it, and the first input moves about as much."""
    random, m = np.random.default_rng(seed), plant.B.shape[1]
    u = gl.design_excitation(samples, [-1] * m, 1, hold=20, seed=seed)
    w = np.full((samples, 1), load)
    if measured:
        w = w + gl.design_excitation(samples, -1, 1, hold=33, seed=seed + 1)
    u[:, 0] += load
    y = plant.respond(u, w=w)
    y += noise * random.normal(size=y.shape)
    return gl.Log(u, y, dt=plant.dt, **({"d": w} if measured else {}))


def closed_loop(plant, controller, steps, load=0.0, noise=0.02, told=False, reading=None):
    """The inputs and the true outputs. `load` is one number, or one for each step."""
    random, x, u, y = np.random.default_rng(1), np.zeros(len(plant.A)), [], []
    for k, w in enumerate(np.broadcast_to(load, steps)):
        y.append(plant.C @ x + plant.offset)
        seen = y[-1] + noise * random.normal(size=len(plant.C))
        u.append(controller.step(reading(k, seen) if reading else seen, d=[w] if told else None))
        x = plant.A @ x + plant.B @ u[-1] + plant.E[:, 0] * w
    return np.array(u), np.array(y)
