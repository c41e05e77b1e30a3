"""Plain NumPy, SciPy and DAQP versions of what the package computes."""

import daqp
import numpy as np
from scipy import linalg, signal

import gainloop as gl


def respond(plant, u, w=None, x0=None):
    """States and outputs, with one row more than `u`."""
    x = np.zeros((len(u) + 1, len(plant.A)))
    x[0] = 0 if x0 is None else x0
    push = u @ plant.B.T
    if w is not None:
        push = push + np.broadcast_to(w, (len(u), plant.E.shape[1])) @ plant.E.T
    for k in range(len(u)):
        x[k + 1] = plant.A @ x[k] + push[k]
    return x, x @ plant.C.T + np.vstack([u, u[-1]]) @ plant.D.T


def gain(plant):
    return plant.C @ linalg.solve(np.eye(len(plant.A)) - plant.A, plant.B) + plant.D


def relative_error(estimate, truth):
    return np.linalg.norm(estimate - truth) / np.linalg.norm(truth)


def step(samples, rest):
    """An input that goes from 0 to 1 after `rest` rows, or one for each of several."""
    return 1.0 * (np.arange(samples)[:, None] >= rest)


def codes(fit):
    assert [finding.message for finding in fit.findings] == fit.warnings
    return {finding.code for finding in fit.findings}


def white(samples, channels, seed=0):
    return np.random.default_rng(seed).standard_normal((samples, channels))


def held(samples, channels, hold, seed=0):
    levels = np.random.default_rng(seed).uniform(-1, 1, (samples // hold + 1, channels))
    return np.repeat(levels, hold, axis=0)[:samples]


def noisy(y, share, seed=0):
    return y + share * y.std(axis=0) * white(*y.shape, seed=seed + 1000)


def lag(u, samples, gain=1.0, delay=0):
    pole = np.exp(-1 / samples)
    return signal.lfilter([0] * (1 + delay) + [gain * (1 - pole)], [1, -pole], u, axis=0)


def heaters(dt=1.0):
    """Two slow coupled heaters behind lagging sensors, disturbed at the first."""
    A = [[-0.02, 0.006, 0, 0], [0.006, -0.025, 0, 0], [0.1, 0, -0.1, 0], [0, 0.1, 0, -0.1]]
    B = [[0.012, 0, 0.02], [0, 0.009, 0], [0, 0, 0], [0, 0, 0]]
    A, B, C, _, _ = signal.cont2discrete((np.array(A), np.array(B), np.eye(4)[2:], 0), dt)
    return gl.Plant(A, B[:, :2], C, E=B[:, 2:], dt=dt)


def slow_plant(m, p, seed, slowest=60):
    """Modes from a few samples to `slowest`, mixed into every entry."""
    random = np.random.default_rng(seed)
    n = max(m, p) + 1
    poles = np.exp(-1 / np.geomspace(3, slowest, n))
    B = (1 - poles)[:, None] * random.standard_normal((n, m))
    return gl.Plant(np.diag(poles), B, random.standard_normal((p, n)), E=np.diag(1 - poles))


def exact_fit(plant, samples=600):
    u = white(samples, plant.B.shape[1])
    return gl.estimate_gain(gl.Log(u, plant.respond(u), plant.dt))


def solve_qp(hessian, slope, lower, upper, rows=None, row_lower=None, row_upper=None):
    """The minimiser of x' hessian x / 2 + slope' x, or None if the limits cannot be met."""
    m = len(slope)
    rows = np.zeros((0, m)) if rows is None else rows
    lower, upper = (
        np.clip(np.r_[np.full(m, own, float), np.full(len(rows), other, float)], -1e30, 1e30)
        for own, other in ((lower, row_lower), (upper, row_upper))
    )
    arrays = (np.array(a, float, order="C") for a in (hessian, slope, rows))
    x, _, flag, _ = daqp.solve(*arrays, upper, lower, primal_tol=1e-11, dual_tol=1e-13)
    return x if flag > 0 else None
