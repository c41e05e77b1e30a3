"""Sentinel values, spikes and stuck stretches in a log."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment, Run
from gainloop._identify.survey import Survey, first_move
from gainloop._native import core

Rows: TypeAlias = NDArray[np.intp]

_NINES = np.array([999, 999.9, 999.99, 9999, 9999.9, 99999, 999999])
_INSTRUMENT_CODES = [-127, -273.15, -32768, -32767, 32767, 65535, 9.9e37, -9.9e37, 9.91e37]
_SENTINELS = np.concatenate([_NINES, -_NINES, [-99, -99.9, -99.99], _INSTRUMENT_CODES])
NEIGHBOURS = np.arange(-8, 9)
_SHORTEST_STUCK, _SHORTEST_DROPOUT = 20, 6
_FEWEST_UPDATES = 10  # lone jumps, from which a sensor counts as one that is updated now and then


@dataclass(frozen=True, eq=False)
class Fault:
    kind: str  # "sentinel", "spike" or "stuck"
    run: int
    channel: int  # inputs first
    rows: Rows


def find_sentinels(data: Experiment) -> list[Fault]:
    """Loggers' codes for a failed reading, where they lie well outside the other readings."""
    extremes = np.stack([data.recording.lowest, data.recording.highest])
    faults = []
    for end, channel, run in np.argwhere(
        np.isclose(extremes[..., None], _SENTINELS, rtol=2e-7).any(axis=3)
    ):
        column = column_of(data.runs[run], channel)
        rows, distance, spread = core.find_level(column[:, None], 0, extremes[end, channel, run])
        # An input may hold such a value on purpose, so there it must be rare or very far out.
        far = 20 if channel < len(data.inputs) and len(rows) > 0.02 * len(column) else 1
        if distance > far * spread > 0:
            faults.append(Fault("sentinel", int(run), int(channel), rows))
    return faults


def find_input_outliers(data: Experiment, known: list[Fault]) -> list[Fault]:
    """Finds rare input values that lie far from all others. Only a fit can tell whether they were
    really applied.
    """
    suspects = []
    for number, (u, _) in enumerate(data.runs):
        low, high = np.percentile(thinned(u), [2.5, 97.5], axis=0)
        for extremes in (data.recording.lowest, data.recording.highest):
            values = extremes[: u.shape[1], number]
            is_far = (high > low) & (np.abs(values - np.clip(values, low, high)) > high - low)
            for j in np.flatnonzero(is_far).tolist():
                rows, distance, spread = core.find_level(u, j, values[j])
                is_new = all((fault.run, fault.channel) != (number, j) for fault in known)
                if is_new and distance > spread:
                    suspects.append(Fault("sentinel", number, j, rows))
    return suspects


def find_sensor_faults(survey: Survey, fit: core.NoisyFit, known: list[Fault]) -> list[Fault]:
    """Dropouts, spikes and flat stretches, not yet `known`, that the inputs do not explain."""
    faults, data, m = [], survey.data, len(survey.data.inputs)
    extremes = np.stack([data.recording.lowest, data.recording.highest])
    for number, run in enumerate(data.runs):
        samples = len(run[0])
        for i in range(len(data.outputs) if samples > len(NEIGHBOURS) else 0):
            skipped = [
                fault.rows for fault in known if (fault.run, fault.channel) == (number, m + i)
            ]
            suspects = core.find_outliers(run[1][:samples], i)
            found = {
                "sentinel": _dropouts(run, i, suspects, fit, extremes[:, m + i, number]),
                "spike": _spikes(survey, run, i, suspects, fit),
            }
            if _is_stuck(run, i, suspects, fit):
                found["stuck"] = suspects.flat_start + np.arange(suspects.flat_length)
            for kind, rows in found.items():
                new = np.setdiff1d(rows, np.concatenate(skipped)) if skipped else rows
                if len(new):
                    skipped.append(new)
                    faults.append(Fault(kind, number, m + i, new))
    return faults


def _dropouts(
    run: Run, output: int, suspects: core.Outliers, fit: core.NoisyFit, extremes: Array
) -> Rows:
    """Finds rows where the output holds one value far from all others, such as 0, and the inputs do
    not explain it.
    """
    y = run[1][: len(run[0]), output]
    for value in extremes if suspects.flat_length >= _SHORTEST_DROPOUT else ():
        rows, distance, spread = core.find_level(y[:, None], 0, value)
        is_far = distance >= max(spread, 20 * suspects.smallest_change)
        if not (is_far and _SHORTEST_DROPOUT <= len(rows) < len(y) / 2):
            continue
        inside = rows[:: 1 + len(rows) // 500]
        outside = np.setdiff1d(np.linspace(0, len(y) - 1, 500).astype(np.intp), rows)
        expected_change = (
            _forced_response(run, output, inside, fit).mean()
            - _forced_response(run, output, outside, fit).mean()
        )
        if expected_change / (value - y[outside].mean()) < 0.5:
            return rows
    return np.empty(0, dtype=np.intp)


def _spikes(
    survey: Survey, run: Run, output: int, suspects: core.Outliers, fit: core.NoisyFit
) -> Rows:
    """Keeps the suspected spikes whose residual is too large for noise or for model error."""
    rows = np.array(suspects.spikes, dtype=np.intp)
    if len(rows) == 0:
        return rows
    y, around = run[1][:, output], _around(rows, len(run[0]))
    driven = _forced_response(run, output, np.column_stack([rows, around]), fit)
    residuals = y[around] - driven[:, 1:]
    shift = np.median(residuals, axis=1)
    scatter = 1.5 * np.median(np.abs(residuals - shift[:, None]), axis=1)
    jump = np.abs(y[rows] - np.median(y[around], axis=1))
    # Raise the threshold where the plant moves sharply, since model error is large there too.
    sharpness = np.abs(np.diff(driven[:, 1:], axis=1)).max(axis=1)
    threshold = np.maximum.reduce([0.7 * jump, 6 * scatter, np.minimum(sharpness, 100 * scatter)])
    # The plant may still be ringing at the start, so only an extreme value counts there.
    span = np.ptp(np.percentile(thinned(y), [1, 99]))
    if not survey.is_step_test:
        threshold[(rows < len(NEIGHBOURS)) & ~_starts_level(run, output, jump)] += span
    # Two updates of a slow sensor that come close together look like a spike.
    is_slow = suspects.updates > max(_FEWEST_UPDATES, 2 * survey.counts.moves)
    noise = suspects.typical_update if is_slow else suspects.typical_change
    residual = np.abs(y[rows] - driven[:, 0] - shift)
    is_spike = residual > np.maximum(threshold, (8 if is_slow else 5) * noise)
    if survey.is_step_test:
        is_spike |= _jumps_before_first_move(run, output, rows, noise)
    return np.asarray(rows[is_spike])


def _jumps_before_first_move(run: Run, output: int, rows: Rows, noise: float) -> NDArray[np.bool_]:
    """Marks the rows that jump away from the rest level before a step test's first move.

    No fit is used here, because a fit could adapt to those few rows and hide them.
    """
    u, y = run[0], run[1][:, output]
    breaks = np.zeros(len(rows), dtype=bool)
    rest = first_move(u)
    for k in np.flatnonzero(rows < rest):
        near = y[max(rows[k] + NEIGHBOURS[0], 0) : min(rows[k] + NEIGHBOURS[-1], rest) + 1]
        level = np.median(near)
        jump = abs(y[rows[k]] - level)
        breaks[k] = jump > 8 * noise and np.mean(np.abs(near - level) < 0.1 * jump) > 0.6
    return breaks


def _starts_level(run: Run, output: int, jumps: Array) -> NDArray[np.bool_]:
    """Whether the run begins at the level that it then holds, beside each of the `jumps`."""
    u, y = run[0], run[1][: len(NEIGHBOURS), output].astype(float)
    return np.asarray((np.abs(y[0] - np.median(y)) < 0.05 * jumps) & (u[: len(y)] == u[0]).all())


def _around(rows: Rows, samples: int) -> Rows:
    centres = np.clip(rows, -NEIGHBOURS[0], samples - 1 - NEIGHBOURS[-1])
    return centres[:, None] + NEIGHBOURS


def _forced_response(run: Run, output: int, rows: Rows, fit: core.NoisyFit) -> Array:
    """The fitted response to the inputs at `rows`, without the offset."""
    distinct, places = np.unique(rows, return_inverse=True)
    driven: Array = fit.response.predict(run[0], distinct.tolist())[
        places.reshape(rows.shape), output
    ]
    return driven


def expected_readings(run: Run, output: int, rows: Rows, fit: core.NoisyFit) -> Array:
    """The response to the inputs, shifted to the readings nearby."""
    around = _around(rows, len(run[0]))
    shift = np.median(run[1][around, output] - _forced_response(run, output, around, fit), axis=1)
    expected: Array = _forced_response(run, output, rows, fit) + shift
    return expected


def _is_stuck(run: Run, output: int, suspects: core.Outliers, fit: core.NoisyFit) -> bool:
    start, length = suspects.flat_start, suspects.flat_length
    # A sensor that is read more often than it is updated repeats every value.
    if length < max(_SHORTEST_STUCK, 2 * len(run[0]) / max(suspects.changes, _FEWEST_UPDATES * 2)):
        return False
    if start == 0 and _is_dead_time(run, output, length):
        return False
    # The margins allow for a fit that places an edge a few samples off.
    inside = (start + np.linspace(0.15, 0.85, 64) * length).astype(np.intp)
    expected_change = np.ptp(_forced_response(run, output, inside, fit))

    y = run[1][:, output]
    rows = np.arange(1, len(y), 1 + len(y) // 4096)
    outside = rows[(rows < start) | (rows >= start + length)]
    if len(outside) < _SHORTEST_STUCK:
        return False
    is_noisy = np.mean(y[outside] == y[outside - 1]) < 0.2 and start > 0
    if not is_noisy and not np.ptp(run[0][start : inside[-1]], axis=0).any():
        return False  # a coarse sensor on a plant that has settled
    span = np.ptp(np.percentile(y[outside], [2, 98]))
    return bool(
        expected_change > max((0.02 if is_noisy else 0.15) * span, 4 * suspects.smallest_change)
    )


def _is_dead_time(run: Run, output: int, end: int) -> bool:
    """Whether a flat start of the output is dead time rather than a stuck sensor.

    After dead time the output leaves its first reading gradually. A freed sensor jumps.
    """
    u, y = run[0], run[1][:, output]
    is_after_last_move = end < len(u) and not np.ptp(u[end:], axis=0).any()
    return is_after_last_move and bool(abs(y[end] - y[0]) < 0.3 * abs(y[-1] - y[0]))


def thinned(signal: NDArray[Any]) -> NDArray[Any]:
    """Evenly spaced rows: enough for a statistic, at a cost that does not grow with the log."""
    return signal[:: 1 + len(signal) // 4096]


def column_of(run: Run, channel: int) -> Array:
    m = run[0].shape[1]
    return run[0][:, channel] if channel < m else run[1][:, channel - m]
