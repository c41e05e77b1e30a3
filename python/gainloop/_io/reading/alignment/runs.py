"""Cut rows into unbroken runs in which time never goes back and no cell is missing."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._data.gaps import LONGEST_BRIDGE, is_sparse
from gainloop._errors import GainloopError
from gainloop._io.reading.alignment.coarse_stamps import spread_coarse_stamps
from gainloop._io.reading.alignment.rows import Rows
from gainloop._io.reading.table.report import Report, counted

LONG_GAP = LONGEST_BRIDGE + 1  # in usual steps: up to here a gap is filled, beyond it is a pause


def split_into_runs(
    rows: Rows, inputs: list[str], outputs: list[str], report: Report
) -> tuple[list[Rows], float]:
    """The runs, and the resolution of the time stamps if that is coarser than the rows, else 0."""
    steps = np.diff(rows.t[~np.isnan(rows.t)])
    if not steps.any():
        raise GainloopError(
            "The time never advances. Choose another column for `time`, or leave it out to take "
            "the rows as evenly spaced."
        )
    if np.count_nonzero(steps < 0) > 4 * np.count_nonzero(steps > 0):
        report.warnings.append("The newest row comes first, so the rows were read in reverse.")
        rows = rows[::-1]
    for column, name in zip(rows.u.T, inputs, strict=True):
        _hold(column, name, rows, report)
    rows = _without_bad_stamps(rows, report)
    back = np.diff(rows.t) < 0
    if np.count_nonzero(back) > max(2, 0.2 * len(rows)):
        raise GainloopError(
            f"The time keeps going back ({report.where(rows.lines[1:][back])}). "
            "Sort the rows by time, or choose another column for `time`."
        )
    if back.any():
        report.warnings.append(
            f"The time goes back or starts again at {report.where(rows.lines[1:][back])}, so a new "
            "run starts there."
        )
        rows.cut(back)
    if _has_chance_readings(rows):
        rows.measured = np.ones(len(rows), bool)
    _cut_at_pauses(rows, report)
    if resolution := spread_coarse_stamps(rows, report):
        _cut_at_pauses(rows, report)
    for column, name in zip(rows.y.T, outputs, strict=True):
        _interpolate(column, name, rows, report)
    runs = _complete_stretches(rows, report)
    if not runs:
        raise GainloopError(
            "No two consecutive rows have all the chosen columns. Choose columns "
            "that were recorded together. " + " ".join(report.warnings)
        )
    return runs, resolution


def _hold(column: Array, name: str, rows: Rows, report: Report) -> None:
    """Fill an input's empty cells, in place, with the value before them where that is sound."""
    empty = np.isnan(column)
    if not empty.any():
        return
    known = np.flatnonzero(~empty)
    gaps = np.diff(known, append=len(column))
    latest = np.cumsum(~empty) - 1
    held = empty & (latest >= 0)
    # Hold an input that is logged only on change (it has many gaps) for any length of time. Hold
    # any other over short gaps only, since it may have moved during a long one.
    if np.count_nonzero(gaps > 1) < 0.2 * len(known):
        held &= gaps[latest] <= LONG_GAP
    column[held] = column[known[latest[held]]]
    held &= ~np.isnan(rows.t)
    if held.any():
        report.warnings.append(
            f"Input {name!r} has {counted(int(held.sum()), 'missing cell')} "
            f"({report.where(rows.lines[held])}), in which its last value was held."
        )


def _without_bad_stamps(rows: Rows, report: Report) -> Rows:
    timeless = np.isnan(rows.t)
    if timeless.any():
        where = report.where(rows.lines[timeless])
        report.warnings.append(
            f"Dropped {counted(int(timeless.sum()), 'row')} with no time ({where})."
        )
        rows = rows[~timeless]
    before, t, after = rows.t[:-2], rows.t[1:-1], rows.t[2:]
    stray = np.zeros(len(rows), dtype=bool)
    stray[1:-1] = (before <= after) & ((t < before) | (t > after))
    # A stamp is stray if its two neighbours are in order and it does not lie between them.
    if 0 < np.count_nonzero(stray) <= max(2, 0.1 * len(rows)):
        report.warnings.append(
            f"Dropped {counted(int(stray.sum()), 'row')} whose time is out of order "
            f"({report.where(rows.lines[stray])})."
        )
        rows = rows[~stray]
    return rows


def _has_chance_readings(rows: Rows) -> bool:
    """Whether the rows are evenly spaced, but the few that have a reading are not."""

    def are_even(steps: Array) -> bool:
        low, high = np.quantile(steps, [0.1, 0.9], method="lower")
        return bool(high < 1.2 * low)

    if not is_sparse(rows.measured):
        return False
    return are_even(np.diff(rows.t)) and not are_even(np.diff(rows.t[rows.measured]))


def _longest_step(steps: Array) -> float:
    """The longest time step that does not count as a pause. It grows with irregular sampling."""
    if not len(steps := steps[steps > 0]):
        return 0.0
    median, upper = np.quantile(steps, [0.5, 0.9], method="lower")
    return float((LONG_GAP + 0.5) * min(upper, 10 * median))


def _cut_at_pauses(rows: Rows, report: Report) -> None:
    # Rows that only mark a change of input say nothing about the rate of sampling.
    pauses = rows.steps() > _longest_step(rows.steps(rows.measured))
    if pauses.any():
        rows.cut(pauses)
        where = report.where(rows.lines[1:][pauses])
        report.warnings.append(f"The log pauses before {where}, so a new run starts there.")


def _interpolate(column: Array, name: str, rows: Rows, report: Report) -> None:
    """Fill an output's empty cells, in place, where readings stand close on both sides."""
    empty = np.isnan(column)
    if not empty.any():
        return
    longest = _longest_step(rows.steps(~empty))
    # On this axis the runs follow each other, too far apart to be bridged.
    t = np.append(0, np.nan_to_num(rows.steps(), nan=2 * longest or 1).cumsum())
    times, first = np.unique(t[~empty], return_index=True)
    padded = np.concatenate([[-np.inf], times, [np.inf]])
    before = padded[np.searchsorted(padded, t[empty], "right") - 1]
    after = padded[np.searchsorted(padded, t[empty], "left")]
    near = np.flatnonzero(empty)[after - before <= longest]
    if is_sparse(
        ~empty[rows.measured]
    ):  # its first and last readings say nothing of the log's ends
        near = np.flatnonzero(empty)[np.fmin(t[empty] - before, after - t[empty]) <= longest / 2]
    if len(near):
        column[near] = np.interp(t[near], times, column[~empty][first])
        if is_sparse(~empty[rows.measured]):
            report.notes.append(
                f"Output {name!r} was read in {np.count_nonzero(~empty)} of {len(empty)} rows. "
                "The log joins them with straight lines, and a fit uses the readings alone."
            )
        else:
            report.warnings.append(
                f"Output {name!r} has {counted(len(near), 'missing cell')} "
                f"({report.where(rows.lines[near])}), filled by interpolation."
            )


def _complete_stretches(rows: Rows, report: Report) -> list[Rows]:
    """Drops the rows that still lack a cell, and the stretches that span no time."""
    gaps = np.asarray(np.isnan(rows.u).any(axis=1) | np.isnan(rows.y).any(axis=1))
    kept, incomplete = [], [rows.lines[gaps]]
    alone: list[int] = []
    if gaps.any():
        rows.cut(gaps[:-1])
        rows = rows[~gaps]
    for run in rows.runs():
        times = run.t[run.measured]
        if len(times) and times[-1] > times[0]:
            inside = (run.t >= times[0]) & (run.t <= times[-1])
            incomplete.append(run.lines[~inside])
            kept.append(run if inside.all() else run[inside])
        else:
            alone.extend(run.lines)
    lines = np.concatenate(incomplete)
    if len(lines):
        split = f" The log now has {len(kept)} runs." if len(kept) > 1 else ""
        report.warnings.append(
            f"Dropped {counted(len(lines), 'row')} with missing cells at an end of the log or in a "
            f"long gap ({report.where(lines)}).{split}"
        )
    if alone:
        report.warnings.append(
            f"Dropped {counted(len(alone), 'row')} with no neighbour ({report.where(alone)})."
        )
    return kept
