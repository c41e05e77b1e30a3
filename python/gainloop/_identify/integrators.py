"""Outputs that integrate. The core's integration.hpp says how they are fitted."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import chosen, finding, listed
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

Marks = NDArray[np.bool_]
Fit = Callable[[Experiment], GainEstimate]

_FILTER_LAGS = 25  # in the longest run
_CLEAR_GAIN, _CLEAR_SLOPE = 3, 4  # standard errors
_LEAST_SLOPE = 0.1  # of the filtered response's peak; an output that settles ends at zero
_ENDLESS = 20  # a settling time, in lengths of the longest run
_PLAINLY = 2  # a ratio of mean squares


def as_integrating(data: Experiment, marks: Marks, fit: Fit) -> GainEstimate:
    """The estimate in which the marked outputs integrate. `data` has no faulty readings."""
    filtered = _filtered_fit(data, marks, fit)
    if not filtered._fitted_dynamics().settles:
        raise GainloopError(
            f"The slope of {listed(chosen(data.outputs, marks))} never settles: the plant looks "
            "unstable, or integrates twice. Stabilise it with an inner loop, and record again."
        )
    return _unfiltered(data, marks, filtered)


def with_integrators_found(
    data: Experiment, plain: GainEstimate | None, fit: Fit
) -> GainEstimate | None:
    """None unless some outputs plainly integrate. `plain` takes all to settle, if it can."""
    marks = _suspects(data, plain)
    with contextlib.suppress(GainloopError):
        while marks.any():
            filtered = _filtered_fit(data, marks, fit)
            if not filtered._fitted_dynamics().settles:
                return None
            rival = _unfiltered(data, marks, filtered)
            confirmed = marks & _has_slope(data, filtered) & _is_better(data, rival, plain)
            if (confirmed == marks).all():
                return _announced(rival, chosen(data.outputs, marks))
            marks = confirmed
    return None


def _filter_lag(data: Experiment) -> float:
    return max(data.recording.longest_run() / _FILTER_LAGS, 2)


def _units(data: Experiment, marks: Marks) -> Array:
    """Of the filtered outputs, so that their gain is the slope in the log's unit of time."""
    return np.where(marks, _filter_lag(data) * (data.dt or 1), 1.0)


def _filtered_fit(data: Experiment, marks: Marks, fit: Fit) -> GainEstimate:
    lag, units = _filter_lag(data), _units(data, marks)
    runs = [(u, core.high_passed(y, marks, lag) / units) for u, y in data.runs]
    return fit(replace(data, runs=runs, integrating=chosen(data.outputs, marks)))


def _unfiltered(data: Experiment, marks: Marks, filtered: GainEstimate) -> GainEstimate:
    units, own = (
        _units(data, marks),
        filtered._fitted_dynamics().ending_at(filtered.gain, data.spans),
    )
    bound = own.resonance_bound and replace(
        own.resonance_bound, noise=own.resonance_bound.noise * units
    )
    own = replace(own.mapped(lambda table: table * units[:, None]), resonance_bound=bound)
    dynamics = Dynamics.from_compiled(own.compiled().integrated(marks, _filter_lag(data)))
    integrates = dynamics.slopes()[0] != 0
    return replace(
        filtered,
        gain=np.where(integrates, np.copysign(np.inf, filtered.gain), filtered.gain),
        stderr=np.where(integrates, np.inf, filtered.stderr),
        trace=replace(data.trace(), predicted=dynamics.predicted_trace(data.recording)),
        _dynamics=dynamics,
    )


def _clarity(fit: GainEstimate) -> Array:
    """By output, the most standard errors by which a gain differs from zero."""
    return np.asarray((np.abs(fit.gain) / (fit.stderr + 1e-300)).max(axis=1))


def _settling(data: Experiment, plain: GainEstimate) -> Array:
    """By output, in lengths of the longest run."""
    return plain._fitted_dynamics().settling_samples(data.spans) / data.recording.longest_run()


def _suspects(data: Experiment, plain: GainEstimate | None) -> Marks:
    if plain is None:
        return np.ones(len(data.outputs), bool)
    slow = [each.channels for each in plain.findings if each.code in ("creeps", "drift")]
    is_named = np.array([any(name in names for names in slow) for name in data.outputs])
    return np.asarray((_settling(data, plain) > 1) | (_clarity(plain) < _CLEAR_GAIN) | is_named)


def _has_slope(data: Experiment, filtered: GainEstimate) -> Marks:
    dynamics = filtered._fitted_dynamics()
    ends = np.abs(filtered.gain * data.spans).max(axis=1)
    peaks = np.abs(dynamics.values * data.spans).max(axis=(0, 2))
    is_clear = (_clarity(filtered) > _CLEAR_SLOPE) & (ends > _LEAST_SLOPE * peaks)
    return np.asarray(is_clear & (_settling(data, filtered) < 1))


def _is_better(data: Experiment, rival: GainEstimate, plain: GainEstimate | None) -> Marks:
    """An integrator must predict the log plainly better, or as well as a lag that is in doubt."""
    if plain is None or not plain._fitted_dynamics().settles:
        return np.ones(len(data.outputs), bool)
    ours, theirs = (np.var(fit.trace.y - fit.trace.predicted, axis=0) for fit in (rival, plain))
    settling = _settling(data, plain)
    is_in_doubt = (settling > _ENDLESS) | ((settling > 1) & (_clarity(plain) < _CLEAR_GAIN))
    return np.asarray(ours < theirs * np.where(is_in_doubt, _PLAINLY, 1 / _PLAINLY))


def _announced(fit: GainEstimate, outputs: list[str]) -> GainEstimate:
    found = finding(
        "never_settles",
        "The response of {outputs} never settles, but keeps to a steady slope. It is fitted as "
        "integrating, like a level or a position. To confirm that, name it in `integrating`. If it "
        "is only slow, set `integrating` to False, and record for longer.",
        outputs=outputs,
    )
    return replace(fit, findings=[found, *fit.findings], warnings=[found.message, *fit.warnings])
