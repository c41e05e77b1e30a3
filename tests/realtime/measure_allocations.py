"""Prints the allocations of 1000 calls of each kind, beyond those of an empty loop."""

import ctypes
import json

import numpy as np

import gainloop as gl

count = ctypes.CDLL(None).allocations
count.restype = ctypes.c_long
random = np.random.default_rng(0)


def allocations(call, rows):
    before = count()
    for row in rows:
        call(row)
    return count() - before


def measure(call, rows):
    allocations(call, rows[:100])  # lets the interpreter specialise the call
    return allocations(call, rows) - allocations(lambda row: None, rows)


def measure_all(m, p):
    plant, u = gl.Plant.random(p, m, seed=0), random.normal(size=(500, m))
    fit, out = gl.estimate_gain(u, plant.respond(u)), np.empty(m)
    rows = list(random.normal(size=(1000, p)) * random.choice([0.1, 3, 1000, np.nan], (1000, 1)))
    free = gl.Controller(fit.gain, gl.Quadratic(1), gl.Quadratic(np.eye(p) + 1), step_size=1e-6)
    cost = gl.Huber(1, 5) + gl.SoftLimits(-1, 1) + gl.Quadratic(np.eye(p) + 1)
    limited = gl.Controller(
        fit, gl.Linear(1), cost, u_min=-1, u_max=1, du_max=0.3, y_min=-2, y_max=2
    )
    measured = gl.estimate_gain(u[:, 1:], plant.respond(u), d=u[:, :1])
    limits, own_out = {"u_min": -1, "u_max": 1, "du_max": 0.3, "y_max": 2}, np.empty(m - 1)
    planning, feeding = (
        gl.Controller(measured, gl.Linear(1), cost, law=law, **limits)
        for law in ("predictive" if m <= 10 else "gradient", "gradient")
    )
    learners = [
        gl.Controller(fit, gl.Linear(1), cost, law=law, learn=True, u_min=-1, u_max=1, y_max=2)
        for law in ["gradient", "predictive"][: {2: 2, 10: 1, 30: 0}[m]]
    ]
    for learner in learners:  # so that the learned gain is in use
        gl.simulate(gl.Plant(plant.A, 1.5 * plant.B, plant.C), learner, 20_000)
        assert not np.array_equal(learner.gain, fit.gain)
    tanks, two = gl.Plant(np.diag([1, 0.9]), np.eye(2), np.eye(2)), np.empty(2)
    surge = gl.Controller(
        tanks, None, gl.Quadratic([0, 1]), law="predictive", noise=0.1, y_min=-2, **limits
    )
    pairs = [(y, y[:1].copy()) for y in rows]
    timed = gl.Controller(
        measured, None, cost, law=planning.law, reading_period=3, reading_delay=2, **limits
    )
    timed.set_target(gl.Schedule(np.arange(5000), np.sin(np.arange(5000) / 50)))
    timed.set_forecast(gl.Schedule([0, 9000], [0, 1]))
    gaps = list(
        zip(
            rows,
            random.choice([0.3, 1, 2.5, 1e9], 1000, p=[0.3, 0.3, 0.399, 0.001]).tolist(),
            strict=True,
        )
    )
    rolling = gl.RollingGain(n_inputs=m, n_outputs=p, window=100)
    return {
        "step": measure(lambda y: free.step(y, out), rows),
        "step from a list": measure(lambda y: free.step(y, out=out), [y.tolist() for y in rows]),
        "step with limits": measure(lambda y: limited.step(y, out), rows),
        "predictive": measure(lambda yd: planning.step(yd[0], own_out, d=yd[1]), pairs),
        "timed": measure(lambda yt: timed.step(yt[0], own_out, elapsed=yt[1]), gaps),
        "free level": measure(lambda y: surge.step(y, two), [y[:2].copy() for y in rows]),
        "feedforward": measure(lambda yd: feeding.step(yd[0], own_out, d=yd[1]), pairs),
        **{
            f"learning, {c.law}": measure(lambda y, c=c: c.step(y, out), list(np.sin(rows)))
            for c in learners
        },
        "push": measure(lambda y: rolling.push(out, y), list(random.normal(size=(1000, p)))),
        "step without out": measure(lambda y: free.step(y), rows),
        "one array": measure(lambda y: out.copy(), rows),
        "control": measure(lambda y: gl.Linear(1).gradient(out), rows),
    }


print(json.dumps([measure_all(2, 2), measure_all(10, 20), measure_all(30, 40)]))
