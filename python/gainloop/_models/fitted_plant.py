"""The `Plant` that a fitted step response describes."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._models.dynamics import Dynamics
from gainloop._models.plant import Plant
from gainloop._models.state_space import StateSpace, series

_TOLERANCE, _MOST_STATES = 1e-3, 200
_RAMP_SHARE = 0.1  # of its table; the rise in that time counts as an integrator's size
_SHORTEST_DELAY_LINE, _MOST_DELAY_STATES = 30, 1500


def fitted_plant(
    dynamics: Dynamics, spans: Array, gain: Array, offset: Array, inputs: int, dt: float | None
) -> Plant:
    """The first `inputs` columns are inputs, and the rest measured disturbances.

    It leaves out the ramp of an output that integrates, which `with_integrators` adds.
    """
    ramps = np.abs(dynamics.slopes()[0]) @ spans * dynamics.times[-1] * _RAMP_SHARE
    dynamics = dynamics.less_slope()
    delays = _dead_times(dynamics, spans)
    prompt = _advanced(dynamics, delays) if delays.any() else dynamics
    sizes = np.maximum(prompt.compiled().output_sizes(spans), ramps)
    realised = prompt.compiled().realise(spans, sizes, _TOLERANCE, _MOST_STATES)
    model = _with_gain(StateSpace(*realised, prompt.values[0]), gain)
    A, B, C, D = series(_delay_lines(delays), model) if delays.any() else model
    E = B[:, inputs:] if inputs < len(spans) else None
    plant = Plant(A, B[:, :inputs], C, D[:, :inputs], E=E, dt=dt, offset=offset)
    plant._F, plant._starts_at_rest = D[:, inputs:], True
    return plant


def with_integrators(plant: Plant, slope: Array, drift: Array) -> Plant:
    """Adds a state for each output that has a `slope`. Both that and `drift` are in a sample."""
    rows, (n, m) = slope.any(axis=1), plant.B.shape
    count = int(rows.sum())
    A = np.block([[plant.A, np.zeros((n, count))], [np.zeros((count, n)), np.eye(count)]])
    B, E = np.vstack([plant.B, slope[rows, :m]]), np.vstack([plant.E, slope[rows, m:]])
    C = np.hstack([plant.C, np.eye(len(slope))[:, rows]])
    whole = Plant(A, B, C, plant.D, E=E if E.size else None, dt=plant.dt, offset=plant.offset)
    whole._F, whole._starts_at_rest = plant._F, True
    whole._drift = np.append(np.zeros(n), drift[rows])
    return whole


def _with_gain(model: StateSpace, gain: Array) -> StateSpace:
    """What the gain lacks arrives one sample after the input, through a state for each input."""
    A, B, C, D = model
    n, m = B.shape
    return StateSpace(
        np.block([[A, np.zeros((n, m))], [np.zeros((m, n + m))]]),
        np.vstack([B, np.eye(m)]),
        np.hstack([C, gain - D - C @ np.linalg.solve(np.eye(n) - A, B)]),
        D,
    )


def _dead_times(dynamics: Dynamics, spans: Array) -> Array:
    """By input, the samples for which no output answers, where those are worth a delay line."""
    sizes = np.abs(dynamics.values) * spans / dynamics.compiled().output_sizes(spans)[:, None]
    first_answers = (sizes.max(axis=1) > _TOLERANCE).argmax(axis=0)
    delays = dynamics.times[np.maximum(first_answers - 1, 0)]
    delays[delays < _SHORTEST_DELAY_LINE] = 0
    return np.asarray(np.floor(delays * min(1, _MOST_DELAY_STATES / max(delays.sum(), 1))))


def _advanced(dynamics: Dynamics, delays: Array) -> Dynamics:
    times = np.unique(np.maximum(dynamics.times[:, None] - delays, 0))
    values = np.stack(
        [dynamics.at(times + delay)[:, :, j] for j, delay in enumerate(delays)], axis=2
    )
    return Dynamics(times, values, np.zeros_like(values), settles=True)


def _delay_lines(delays: Array) -> StateSpace:
    lengths, m = delays.astype(int), len(delays)
    ends = np.cumsum(lengths)
    A, B, C = np.eye(ends[-1], k=-1), np.zeros((ends[-1], m)), np.zeros((m, ends[-1]))
    for j in np.flatnonzero(lengths):
        first = ends[j] - lengths[j]
        A[first], B[first, j], C[j, ends[j] - 1] = 0, 1, 1
    return StateSpace(A, B, C, np.diag(1.0 * (lengths == 0)))
