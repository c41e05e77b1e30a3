"""Outputs that integrate. The core's integration.hpp says how they are fitted."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import Finding, chosen, finding, listed
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

Marks = NDArray[np.bool_]
Fit = Callable[[Experiment], GainEstimate]

_LOOPS = ("no_excitation", "controller_fitted")
_FILTER_LAGS = 1 / 25, 1 / 100, 1 / 400  # of the longest run
_CLEAR_GAIN, _CLEAR_SLOPE, _SHARP_SLOPE = 3, 4, 50  # standard errors
_LEAST_SLOPE = 0.1  # of the filtered response's peak
_LATE, _ENDLESS = 0.5, 20  # settling times, in lengths of the longest run
# Ratios of mean squares, which wandering loads scatter widely.
_PLAINLY_BETTER, _PLAINLY_WORSE = 0.5, 10
_RISE_TIME, _MOST_MISSED = 0.03, 0.25  # of the log, and of the variance of the rises in that time


@dataclass(frozen=True)
class _Filtered:
    """A fit to a log whose marked outputs have been high-passed."""

    data: Experiment  # before the filter
    marks: Marks
    lag: float  # of the filter, in samples
    fit: GainEstimate

    @classmethod
    def best(cls, data: Experiment, marks: Marks, fit: Fit) -> _Filtered:
        """A slow filter suits a noisy sensor, and a quick one a load that wanders."""
        tried: list[_Filtered] = []
        for lag in dict.fromkeys(
            max(data.recording.longest_run() * share, 2) for share in _FILTER_LAGS
        ):
            units = _units(data, marks, lag)
            runs = [(u, core.high_passed(y, marks, lag) / units) for u, y in data.runs]
            filtered = replace(data, runs=runs, integrating=chosen(data.outputs, marks))
            tried.append(cls(data, marks, lag, fit(filtered)))
            if tried[-1].clarity() > _SHARP_SLOPE:
                break
        return max(tried, key=cls.clarity)

    def settles(self) -> bool:
        return self.fit._fitted_dynamics().settles

    def has_slope(self) -> Marks:
        """By output. One that settles by itself ends at zero behind the filter."""
        spans, values = self.data.spans, self.fit._fitted_dynamics().values
        ends, peaks = (
            np.abs(self.fit.gain * spans).max(axis=1),
            np.abs(values * spans).max(axis=(0, 2)),
        )
        is_clear = (_clarity(self.fit) > _CLEAR_SLOPE) & (ends > _LEAST_SLOPE * peaks)
        return np.asarray(is_clear & (_settling(self.data, self.fit) < 1))

    def clarity(self) -> float:
        """Of the best slope that it finds. Negative if it never settles."""
        return float((_clarity(self.fit) * self.has_slope())[self.marks].max()) - (
            not self.settles()
        )

    def undone(self) -> GainEstimate:
        data, fit, units = self.data, self.fit, _units(self.data, self.marks, self.lag)
        own = fit._fitted_dynamics().ending_at(fit.gain, data.spans)
        if bound := own.resonance_bound:
            bound = replace(bound, noise=bound.noise * units)
        own = replace(own.mapped(lambda table: table * units[:, None]), resonance_bound=bound)
        dynamics = Dynamics.from_compiled(own.compiled().integrated(self.marks, self.lag))
        integrates = dynamics.slopes()[0] != 0
        return replace(
            fit,
            gain=np.where(integrates, np.copysign(np.inf, fit.gain), fit.gain),
            stderr=np.where(integrates, np.inf, fit.stderr),
            trace=replace(data.trace(), predicted=dynamics.predicted_trace(data.recording)),
            _dynamics=dynamics,
        )


def as_integrating(
    data: Experiment, marks: Marks, plain: GainEstimate | None, fit: Fit
) -> GainEstimate:
    """The estimate in which the marked outputs integrate.

    `data` has no faulty readings. `plain` takes every output to settle, if that gave a fit at all.
    """
    filtered = _Filtered.best(data, marks, fit)
    if not filtered.settles():
        raise GainloopError(
            f"The slope of {listed(chosen(data.outputs, marks))} never settles: the plant looks "
            "unstable, or integrates twice. Stabilise it with an inner loop, and record again."
        )
    estimate = filtered.undone()
    if plain is None or not (in_loop := _is_in_loop(estimate, plain)).any():
        return estimate
    own, errors = filtered.fit, 2 * np.abs(filtered.fit.gain) * in_loop[:, None]
    dynamics = own._fitted_dynamics().widened(errors, 0 * errors, data.spans)
    own = replace(own, stderr=np.hypot(own.stderr, errors), _dynamics=dynamics)
    loops = [each for each in plain.findings if each.code in _LOOPS]
    return with_findings(replace(filtered, fit=own).undone(), loops)


def with_integrators_found(
    data: Experiment, plain: GainEstimate | None, fit: Fit
) -> GainEstimate | None:
    """Like `as_integrating`, for the outputs that plainly do. None if there are none."""
    marks = _suspects(data, plain)
    with contextlib.suppress(GainloopError):
        while marks.any() and (filtered := _Filtered.best(data, marks, fit)).settles():
            rival, confirmed = filtered.undone(), marks & filtered.has_slope()
            if plain is not None:
                confirmed &= _is_better(data, rival, plain) & ~_is_in_loop(rival, plain)
            if (confirmed == marks).all():
                return with_findings(rival, [_announcement(chosen(data.outputs, marks))])
            marks = confirmed
    return None


def with_findings(fit: GainEstimate, more: list[Finding]) -> GainEstimate:
    findings = list(dict.fromkeys(more + fit.findings))
    return replace(fit, findings=findings, warnings=[each.message for each in findings])


def _units(data: Experiment, marks: Marks, lag: float) -> Array:
    """Of the filtered outputs, so that their gain is the slope in the log's unit of time."""
    return np.where(marks, lag * (data.dt or 1), 1.0)


def _clarity(fit: GainEstimate) -> Array:
    """By output, the most standard errors by which a gain differs from zero."""
    return np.asarray((np.abs(fit.gain) / (fit.stderr + 1e-300)).max(axis=1))


def _settling(data: Experiment, plain: GainEstimate) -> Array:
    """By output, in lengths of the longest run."""
    return plain._fitted_dynamics().settling_samples(data.spans) / data.recording.longest_run()


def _suspects(data: Experiment, plain: GainEstimate | None) -> Marks:
    if plain is None:
        return np.ones(len(data.outputs), bool)
    is_named = _named(plain, ("creeps", "drift"))
    return np.asarray((_settling(data, plain) > 1) | (_clarity(plain) < _CLEAR_GAIN) | is_named)


def _misfit_ratio(rival: GainEstimate, plain: GainEstimate) -> Array:
    ours, theirs = (np.var(fit.trace.y - fit.trace.predicted, axis=0) for fit in (rival, plain))
    return np.asarray(ours / (theirs + 1e-300))


def _is_better(data: Experiment, rival: GainEstimate, plain: GainEstimate) -> Marks:
    """An integrator must predict the log plainly better, or as well as a lag that is in doubt."""
    settling = _settling(data, plain)
    is_in_doubt = (settling > _ENDLESS) | ((settling > _LATE) & (_clarity(plain) < _CLEAR_GAIN))
    most = np.where(is_in_doubt, _PLAINLY_WORSE, _PLAINLY_BETTER)
    return np.asarray((_misfit_ratio(rival, plain) < most) | (settling == np.inf))


def _is_in_loop(rival: GainEstimate, plain: GainEstimate) -> Marks:
    """The filter hides a loop that leaves the plant unexcited, so the plain fit must tell.

    A servo that follows its set point looks like such a loop to a fit without the integrator. But
    then the inputs alone predict its moves, and not within the same sample.
    """
    y, predicted = rival.trace.y, rival.trace.predicted
    gap = 1 + int(len(y) * _RISE_TIME)
    rises, missed = (np.var(each[gap:] - each[:-gap], axis=0) for each in (y, y - predicted))
    is_predicted = (missed < _MOST_MISSED * rises) & (not rival.feedthrough)
    return np.asarray(_named(plain, _LOOPS) & ~is_predicted)


def _named(fit: GainEstimate, codes: tuple[str, ...]) -> Marks:
    names = {name for each in fit.findings if each.code in codes for name in each.channels}
    return np.array([name in names for name in fit.outputs])


def _announcement(outputs: list[str]) -> Finding:
    return finding(
        "never_settles",
        "The response of {outputs} never settles, but keeps to a steady slope. It is fitted as "
        "integrating, like a level or a position. To confirm that, name it in `integrating`. If it "
        "is only slow, set `integrating` to False, and record for longer.",
        outputs=outputs,
    )
