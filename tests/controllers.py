"""A controller with every kind of state in use."""

import functools

import numpy as np

import gainloop as gl
from reference import slow_plant, white


@functools.cache
def fit_with_disturbance(m, p):
    both = white(600, m + 1)
    y = slow_plant(m + 1, p, seed=1, slowest=10).respond(both)
    return gl.estimate_gain(both[:, :m], y, d=both[:, m:])


def running(law="gradient", m=3, p=4):
    costs = (
        gl.Linear(0.1) + gl.SoftLimits(None, 0.5, 2),
        gl.Huber(1, 2, 0.5) + gl.Quadratic(np.eye(p) + 0.1),
    )
    limits = {"u_min": -1, "u_max": 1, "du_max": 0.3, "y_max": 0.3}
    options = {"law": law, "missing": "predict", "learn": True}
    controller = gl.Controller(fit_with_disturbance(m, p), *costs, **options, **limits)
    controller.set_limits(u_max=0.8, du_max=0.25)
    controller.set_target([2, 1, 0, 3][:p])
    play(controller, 57)
    return controller


def play(controller, steps=300):
    """Random readings, of which some are missing, while the first actuator is stuck."""
    p, r, played = len(controller.outputs), len(controller.disturbances), []
    for row in 0.5 * white(steps, p + r, seed=steps):
        row[row > 0.9] = np.nan
        applied = np.r_[-0.9, controller.u[1:]]
        u = controller.step(row[:p], d=row[p:] if r else None, applied=applied)
        played.append((*u, controller.status, controller.missing_outputs, controller.stuck_inputs))
    return played
