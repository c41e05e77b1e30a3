"""Put a GainEstimate together from a fit and its experiment."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._data.trace import Trace
from gainloop._identify.estimate import GainEstimate
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics


def build_estimate(
    data: Experiment,
    result: tuple[Array, Array, Array],
    method: str,
    lag: int,
    feedthrough: bool,
    dynamics: Dynamics | Callable[[], Dynamics],
    trace: Trace,
) -> GainEstimate:
    """Takes over the arrays of `result`: the gain, its standard errors and the offset."""
    gain, stderr, offset = map(np.ascontiguousarray, result)
    return GainEstimate(
        gain=gain,
        stderr=stderr,
        offset=offset,
        method=method,
        lag=lag,
        feedthrough=feedthrough,
        dt=data.dt,
        time_unit=data.time_unit,
        inputs=data.inputs,
        outputs=data.outputs,
        samples=data.samples,
        warnings=list(data.warnings),
        notes=list(data.notes),
        trace=trace,
        _last_input=data.runs[-1][0][-1].astype(float),
        _left_at=data.left_at,
        _input_spans=2 * data.recording.spread[: len(data.inputs)],
        _dynamics=dynamics,
    )


def widened(fit: GainEstimate, error: Array, *messages: str) -> GainEstimate:
    """With error bars that also allow for `error`, and the warnings that say why."""
    return replace(fit, stderr=np.hypot(fit.stderr, error), warnings=[*fit.warnings, *messages])


def with_error_against(best: GainEstimate, gain: Array, message: str) -> GainEstimate:
    """An estimate of `gain`, with standard errors widened by its distance from the `best` one."""
    gain = np.array(gain, order="C")
    return replace(
        widened(best, gain - best.gain, message),
        gain=gain,
        offset=best.offset + (best.gain - gain) @ best._last_input,
        _dynamics=best._fitted_dynamics(),
    )


def with_disturbances_apart(fit: GainEstimate, count: int) -> GainEstimate:
    """From a fit whose last `count` inputs are measured disturbances."""
    own, other = slice(None, -count), slice(-count, None)
    dynamics, trace = fit._fitted_dynamics(), fit.trace
    disturbance = DisturbanceModel(
        fit.inputs[other],
        fit.gain[:, other].copy(),
        fit.stderr[:, other].copy(),
        fit._input_spans[other],
        fit._last_input[other],
        dynamics.from_inputs(other),
    )
    return replace(
        fit,
        gain=fit.gain[:, own].copy(),
        stderr=fit.stderr[:, own].copy(),
        inputs=fit.inputs[own],
        trace=replace(trace, u=trace.u[:, own], d=trace.u[:, other]),
        _last_input=fit._last_input[own],
        _input_spans=fit._input_spans[own],
        _dynamics=dynamics.from_inputs(own),
        _disturbance=disturbance,
    )
