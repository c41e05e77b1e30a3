"""Thin a log, and predict its outputs from a fit."""

from __future__ import annotations

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._data.trace import Trace
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

_MOST_ROWS = 1000


def exact_trace(data: Experiment) -> Trace:
    """The trace of an exact fit, whose prediction equals the log."""
    stride = -(-data.samples // _MOST_ROWS)
    time = np.arange(0.0, data.samples, stride)
    if data.dt:
        time *= data.dt
    if len(data.runs) == 1:
        u, y = data.runs[0]
        u, y = u[::stride].astype(float), y[: data.samples : stride].astype(float)
        return Trace(time, np.zeros(len(time), np.int64), u, y, y, d=u[:, :0])
    numbers, us, ys, start = [], [], [], 0
    for number, (u, y) in enumerate(data.runs):
        rows = slice(-start % stride, len(u), stride)
        us.append(u[rows])
        ys.append(y[rows])
        numbers.append(np.full(len(us[-1]), number, np.int64))
        start += len(u)
    outputs = np.concatenate(ys, dtype=float)
    inputs = np.concatenate(us, dtype=float)
    return Trace(time, np.concatenate(numbers), inputs, outputs, outputs, d=inputs[:, :0])


def predicted_trace(data: Experiment, fit: core.NoisyFit, dynamics: Dynamics) -> Trace:
    trace = exact_trace(data)
    predicted, start = trace.y.copy(), 0
    for number, (u, _) in enumerate(data.runs):
        rows = trace.run == number
        samples = np.rint(trace.time[rows] / (data.dt or 1)).astype(int) - start
        start += len(u)
        if len(samples) == 0:
            continue
        driven = fit.response.predict(u, samples.tolist())
        # Fit the decaying response to the unknown inputs from before the run.
        fading = dynamics.values[-1] - dynamics.at(samples)
        if fit.assumes_rest or not dynamics.settles or len(samples) < 10 * u.shape[1]:
            fading = fading[:, :, :0]
        for i, residual in enumerate((trace.y[rows] - driven).T):
            sizes = np.abs(fading[:, i]).max(axis=0) + np.finfo(float).tiny
            basis = np.column_stack([np.ones(len(residual)), fading[:, i] / sizes])
            predicted[rows, i] = (
                driven[:, i] + basis @ np.linalg.lstsq(basis, residual, rcond=1e-4)[0]
            )
    return Trace(trace.time, trace.run, trace.u, trace.y, predicted, d=trace.d)
