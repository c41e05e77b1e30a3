"""Finds a steady drift of the outputs by fitting time as one more input."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment, recording_of
from gainloop._identify.diagnostics.input_checks import listed
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.results import widened
from gainloop._native import core

_TREND_CORRELATION = 0.88  # a correlation; one step has at most 0.87
_WARNING_THRESHOLD = 0.03  # of the output's largest response


@dataclass(frozen=True, eq=False)
class Drift:
    """The drift in a log of one run. `gain` and `stderr` come from the fit that includes it."""

    significant: NDArray[np.bool_]  # by output
    slopes: Array
    gain: Array
    stderr: Array

    @classmethod
    def of(cls, data: Experiment, feedthrough: bool) -> Drift:
        u, y = data.runs[0]
        timed = recording_of([(np.hstack([u, _time(len(u), len(u))]), y)])
        fit = core.fit_noisy(timed, None, feedthrough)
        significant = np.abs(fit.gain[:, -1]) > 5 * fit.stderr[:, -1]
        return cls(significant, fit.gain[:, -1] * significant, fit.gain[:, :-1], fit.stderr[:, :-1])

    def removed_from(self, data: Experiment) -> Experiment:
        u, y = data.runs[0]
        return replace(data, runs=[(u, y - _time(len(y), len(u)) * self.slopes)])


def allow_for_hidden_drift(data: Experiment, fit: GainEstimate) -> GainEstimate:
    """Warns, and widens the error bars, where a drift may have been counted as gain.

    The two look alike when an input only rises or only falls.
    """
    if len(data.runs) > 1:
        return fit
    trace = fit.trace
    time, u = trace.time - trace.time.mean(), trace.u - trace.u.mean(axis=0)
    follows = np.abs(time @ u) > _TREND_CORRELATION * np.linalg.norm(time) * np.linalg.norm(
        u, axis=0
    )
    if not follows.any():
        return fit
    drift = Drift.of(data, fit.feedthrough)
    gap = np.abs(drift.gain - fit.gain) * drift.significant[:, None] * follows
    largest = np.abs(fit.gain * fit._input_spans).max(axis=1, keepdims=True)
    matters = (gap > 3 * fit.stderr) & (gap * fit._input_spans > _WARNING_THRESHOLD * largest)
    if not matters.any():
        return fit
    message = (
        f"Part of the change of {listed(np.array(fit.outputs)[matters.any(axis=1)])} may be a "
        f"steady drift, which cannot be told from the effect of "
        f"{listed(np.array(fit.inputs)[matters.any(axis=0)])} when that moves one way only. Step "
        "both up and down."
    )
    return widened(fit, gap * matters, message)


def _time(rows: int, samples: int) -> Array:
    """A column of sample times that is zero at the last sample, where the offset is taken."""
    return np.arange(1 - samples, 1 - samples + rows, dtype=np.float64)[:, None]
