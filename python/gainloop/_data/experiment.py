"""Turns the caller's arrays or Logs into runs that the core can read without copying."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._data.left_on import LeftOn
from gainloop._data.log import (
    Log,
    channel_names,
    disturbance_names,
    measured_disturbances,
    require_same_length,
)
from gainloop._data.time_units import converted
from gainloop._data.trace import Trace
from gainloop._errors import GainloopError
from gainloop._native import core

Run: TypeAlias = tuple[NDArray[Any], NDArray[Any]]

_LARGEST_VALUE, _SMALLEST_RANGE = 1e150, 1e-150


@dataclass
class Experiment:
    """Borrows the caller's arrays, so it must not outlive the call that made it."""

    runs: list[Run]
    inputs: list[str]
    outputs: list[str]
    dt: float | None = None
    time_unit: str | None = None
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    left_at: LeftOn | None = None  # what `record` or `run` left on
    disturbances: int = 0  # so many of the last `inputs` are measured, but cannot be set
    starts_at_rest: bool = False  # on the caller's word
    integrating: list[str] = field(default_factory=list)  # outputs that now hold their slopes
    is_read: list[NDArray[np.bool_]] | None = None  # by run, like y; None if all were

    def __post_init__(self) -> None:
        self.recording = recording_of(self.runs)
        self.spans = self.recording.input_spans()
        self.samples = sum([len(u) for u, _ in self.runs])
        self._largest, self._least_spread = self.recording.extremes()  # over all channels

    # Every stage of a fit reads this one description. An exact fit seldom needs it.

    @cached_property
    def survey(self) -> core.Survey:
        return core.survey(self.recording)

    @cached_property
    def excitation(self) -> core.Excitation:
        return core.judge_excitation(self.recording)

    def trace(self) -> Trace:
        """A thinned copy, which predicts itself as an exact fit does."""
        time, run, u, y = core.thin(self.recording, self.dt or 1)
        return Trace(time, run, u, y, y, d=u[:, :0])

    def selected(self, outputs: NDArray[np.bool_], inputs: NDArray[np.bool_]) -> Experiment:
        """With copies of the marked channels alone."""
        return replace(
            self,
            runs=[(u[:, inputs], y[:, outputs]) for u, y in self.runs],
            inputs=list(compress(self.inputs, inputs)),
            outputs=list(compress(self.outputs, outputs)),
            disturbances=int(inputs[len(inputs) - self.disturbances :].sum()),
        )

    def role(self, channel: int) -> str:
        """Inputs are numbered before outputs, as in the core."""
        m = len(self.inputs)
        if channel >= m:
            return "Output"
        return "Input" if channel < m - self.disturbances else "Disturbance"

    def label(self, channel: int) -> str:
        return f"{self.role(channel)} '{(self.inputs + self.outputs)[channel]}'"

    def require_workable_sizes(self) -> None:
        if self._largest <= _LARGEST_VALUE and self._least_spread >= _SMALLEST_RANGE:
            return
        sizes = zip(self.recording.magnitude.tolist(), self.recording.spread.tolist(), strict=True)
        for channel, (magnitude, spread) in enumerate(sizes):
            if magnitude > _LARGEST_VALUE or 0 < spread < _SMALLEST_RANGE:
                raise GainloopError(
                    f"{self.label(channel)} reaches {magnitude:.3g}, which is too extreme to "
                    "compute with. Remove the value if it is a fault, or use another unit."
                )


def recording_of(runs: list[Run]) -> core.Recording:
    recording = core.Recording(tuple(runs))
    if not recording.is_finite():
        for u, y in runs:
            _checks.require_finite(u, "u")
            _checks.require_finite(y, "y")
    return recording


def experiment_of(u: object, y: object, d: object = None) -> Experiment:
    """From arrays, a Log, or a list of Logs. Measured disturbances become further inputs."""
    logs: Sequence[Any] = u if isinstance(u, (list, tuple)) and u else [u]
    if isinstance(logs[0], Log):
        if y is not None or not all(isinstance(log, Log) for log in logs):
            raise GainloopError("Give either Logs or two arrays `u` and `y`, not a mixture.")
        if d is not None:
            raise GainloopError("A Log holds its own disturbances. Give `d` to the Log instead.")
        return _of_logs(logs)
    if y is None:
        raise GainloopError(
            "`y` is missing. Give two arrays `u` and `y`, a Log from `read_log`, or a list of Logs."
        )
    inputs, outputs = _checks.signal_view(u, "u"), _checks.signal_view(y, "y")
    require_same_length(inputs, outputs)
    input_names = channel_names(None, u, inputs.shape[1], "inputs")
    output_names = channel_names(None, y, outputs.shape[1], "outputs")
    if d is None:
        return Experiment([(inputs, outputs)], input_names, output_names)
    measured = measured_disturbances(d, len(inputs))
    names = disturbance_names(None, d, measured.shape[1], input_names)
    return Experiment(
        [(np.hstack([inputs, measured]), outputs)],
        input_names + names,
        output_names,
        disturbances=len(names),
    )


def _of_logs(logs: Sequence[Log]) -> Experiment:
    first, last = logs[0], logs[-1]
    timed = min(logs, key=lambda log: (log.dt is None, log.time_unit is None))
    runs: list[Run] = []
    is_read: list[NDArray[np.bool_]] = []
    has_gaps = any(log._is_read is not None for log in logs)
    for number, log in enumerate(logs, 1):
        if set(log.inputs) != set(first.inputs) or set(log.outputs) != set(first.outputs):
            raise GainloopError(
                f"Log {number} has inputs {log.inputs} and outputs {log.outputs}, but log 1 has "
                f"{first.inputs} and {first.outputs}. Logs fitted together need the same channels."
            )
        if set(log.disturbances) != set(first.disturbances):
            raise GainloopError(
                f"Log {number} has the disturbances {log.disturbances}, but log 1 has "
                f"{first.disturbances}. Logs fitted together need the same channels."
            )
        if len(log) == 0:
            raise GainloopError(
                f"Log {number} has no row in which every output was read. See its `warnings`."
            )
        dt = log.dt and converted(log.dt, log.time_unit, timed.time_unit)
        if dt and timed.dt and not math.isclose(dt, timed.dt, rel_tol=0.02):
            raise GainloopError(
                f"Log {number} has a sample time of {_sample_time(log)} and another one of "
                f"{_sample_time(timed)}. Resample them to one sample time, or fit them apart."
            )
        stretches = log._stretches()
        if log.inputs_before is not None:  # one more row, in which the plant still rests
            u, y, d = stretches[0]
            stretches[0] = (
                np.vstack([log.inputs_before, u]),
                np.vstack([y[:1], y]),
                np.vstack([d[:1], d]),
            )
        for own, (u, _, _) in zip(log._read_by_run() if has_gaps else [], stretches, strict=False):
            own = np.pad(own, ((len(u) - len(own), 0), (0, 0)))
            is_read.append(in_order(own, log.outputs, first.outputs))
        for u, y, d in stretches:
            u = in_order(u, log.inputs, first.inputs)
            if first.disturbances:
                u = np.hstack([u, in_order(d, log.disturbances, first.disturbances)])
            runs.append((u, in_order(y, log.outputs, first.outputs)))
    return Experiment(
        runs,
        [*first.inputs, *first.disturbances],
        list(first.outputs),
        timed.dt,
        timed.time_unit,
        list(dict.fromkeys(warning for log in logs for warning in log.warnings)),
        list(dict.fromkeys(note for log in logs for note in log.notes)),
        _left_at(last, first.inputs),
        len(first.disturbances),
        first.inputs_before is not None,
        is_read=is_read or None,
    )


def _left_at(log: Log, inputs: list[str]) -> LeftOn | None:
    left = log._left_at
    if left is None or log.inputs == inputs:
        return left
    return replace(left, u=in_order(left.u, log.inputs, inputs))


def _sample_time(log: Log) -> str:
    return f"{log.dt:g} {log.time_unit or ''}".strip()


def in_order(signal: NDArray[Any], names: list[str], wanted: list[str]) -> NDArray[Any]:
    return signal if names == wanted else np.take(signal, [names.index(n) for n in wanted], axis=-1)
