"""Steps a controller through random faults, asserts that every input is safe, and prints the
allocations that the steps made."""

import contextlib
import ctypes
import json
import sys

import numpy as np

import gainloop as gl

BLOCK = 400  # steps between changes of the limits
count = ctypes.CDLL(None).allocations
count.restype = ctypes.c_long
random = np.random.default_rng(0)


def faulty(shape, share):
    faults = random.choice([np.nan, np.inf, 0, 1e3, 1e150, 1e300], shape)
    return random.normal(size=shape) * np.where(random.random(shape) < share, faults, 1)


def allocations(step, rows):
    before = count()
    for y, out, d, applied in rows:
        step(y, out, d=d, applied=applied)
    return count() - before


def change_limits(controller):
    low, high, rate, y_low, y_high = faulty((5, 2), 0.1)
    with contextlib.suppress(gl.GainloopError):
        controller.set_limits(
            u_min=low - 1, u_max=high + 1, du_max=abs(rate), y_min=y_low - 1, y_max=y_high + 1
        )


def require_safe(controller, before, u):
    low, high = controller.u_min, controller.u_max
    assert np.isfinite(u).all() and (low <= u).all() and (u <= high).all()
    assert (np.abs(np.diff(u, axis=0)) <= controller.du_max).all()
    assert ((np.abs(u[0] - before) <= controller.du_max) | (u[0] == before.clip(low, high))).all()


def main(steps, options):
    plant, excitation = gl.Plant.random(3, 3, 2, seed=0), random.normal(size=(500, 3))
    fit = gl.estimate_gain(excitation[:, 1:], plant.respond(excitation), d=excitation[:, :1])
    limits = {"u_min": -1, "u_max": 1, "du_max": 0.3, "y_min": -2, "y_max": 2}
    controller = gl.Controller(fit, gl.Linear(0.1), gl.Quadratic(1, 1), **limits, **options)
    y, u, d, applied = (np.zeros((BLOCK, size)) for size in (2, 2, 1, 2))
    rows = list(zip(y, u, d, applied, strict=True))
    following = [(row[0], row[1], row[2], u[k - 1]) for k, row in enumerate(rows)]
    allocations(controller.step, rows)  # lets the interpreter specialise the call
    floor, total, statuses = allocations(controller.step, []), 0, set()
    for _ in range(steps // BLOCK):
        change_limits(controller)
        for signal in (y, d, applied):
            signal[:] = faulty(signal.shape, random.choice([0, 0.01, 0.5]))
        applied[: random.integers(BLOCK), random.integers(2)] = random.normal()
        before = controller.u
        total += allocations(controller.step, following if random.integers(2) else rows) - floor
        require_safe(controller, before, u)
        statuses.add(controller.status.name)
    print(json.dumps([total, sorted(statuses)]))


main(int(sys.argv[1]), json.loads(sys.argv[2]))
