"""Time stamps that are coarser than the sampling, such as whole seconds at four rows a second."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.alignment.rows import Rows
from gainloop._io.reading.table.report import Report

_FEW_TICKS = 3  # fewer changes of the stamp than this do not show a rate


def spread_coarse_stamps(rows: Rows, report: Report) -> float:
    """Give each row its own time, in place. Returns the stamps' resolution, 0 if it is fine."""
    within = np.diff(rows.group) == 0
    steps = np.diff(rows.t)[within]
    repeats = steps == 0
    if repeats.all() or repeats.sum() < max(3, 0.02 * len(steps)):
        return 0.0
    # The signals must move within a stamp as they do between stamps. Rows that mark a step change
    # an input far more often, and copies of a row change nothing.
    u, y = ((np.abs(np.diff(z, axis=0)[within]) > 0).max(axis=1) for z in (rows.u, rows.y))
    if u[repeats].mean() >= u[~repeats].mean() + 0.4 or y[repeats].mean() <= y[~repeats].mean() / 4:
        return 0.0
    runs = rows.runs()
    tick = float(np.quantile(steps[~repeats], 0.5, method="lower"))
    lines = [_even_times(run.t, tick) for run in runs]
    if np.count_nonzero(steps) < _FEW_TICKS:
        report.warnings.append(
            f"The time hardly moves, in steps of {tick:.6g}, so the sample time is a guess. "
            "Choose a finer column for `time`, or leave it out."
        )
    elif all(line is not None for line in lines):
        report.notes.append(
            f"The time is rounded to steps of {tick:.6g}, but the rows are evenly spaced."
        )
    elif repeats.mean() > 0.3:
        report.warnings.append(
            f"The time is rounded to steps of {tick:.6g}, with a varying number of rows in each. "
            "The rows of each stamp were spread evenly over it; record finer stamps if you can."
        )
    else:
        return 0.0
    for run, line in zip(runs, lines, strict=True):
        run.t[:] = _spread(run.t, tick) if line is None else line
    return tick


def _even_times(t: Array, tick: float) -> Array | None:
    """Evenly spaced times that round to `t`, if there are any."""
    if t[-1] == t[0]:
        return t
    # Fit a line to the rows where the stamp changes: their times are known to within one row.
    changes = np.flatnonzero(np.diff(t)) + 1
    if len(changes) > 1:
        step = np.polyfit(changes, t[changes] - t[0], 1)[0]
    else:
        step = tick / max(changes[0], len(t) - changes[0])
    line: Array = t[0] + step * np.arange(len(t))
    return line if np.ptp(t - line) <= tick + min(step, tick - step) * 0.9 else None


def _spread(t: Array, tick: float) -> Array:
    stamps, first, counts = np.unique(t, return_index=True, return_counts=True)
    slots = counts.copy()
    slots[[0, -1]] = np.maximum(counts[[0, -1]], int(np.median(counts)))  # the ends are partial
    first[0] -= slots[0] - counts[0]
    widths = np.minimum(tick, np.diff(stamps, append=np.inf))
    place = np.arange(len(t)) - np.repeat(first, counts)
    return np.asarray(t + place * np.repeat(widths / slots, counts))
