"""Times written with a few significant digits, so that they get coarser along the log."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Lines
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report

_MOST_DIGITS = 8
_FEW = 3  # fewer odd steps than this may be lost or repeated rows


def restore_rounded_times(times: Array, known: Lines, column: Choice, report: Report) -> None:
    """Replace such times, in place, by those that they were rounded from.

    `known` has the rows with a time, oldest first and one tag's after another's.
    """
    t = times[known]
    steps = np.diff(t)
    if len(t) < 10 or np.ptp(steps) <= 0.05 * steps.max() or not (found := _resolution(t)):
        return
    digits, ticks = found
    if np.abs(t / ticks.max() - np.rint(t / ticks.max())).max() < 1e-6:
        return  # the early times are no finer, so it is the decimals that are few
    coarser = np.maximum(ticks[1:], ticks[:-1])
    # Rounding is the cause only if it is the coarser times whose steps are odd.
    fine = coarser < ticks.max()
    early = steps[fine][: max(_FEW, np.count_nonzero(fine & (steps != 0)) // 20)]
    if len(early) < _FEW or (step := np.median(early)) <= 0 or ticks.max() < 0.05 * step:
        return
    breaks = np.flatnonzero((steps < 0) | (steps > coarser + 1.5 * step)) + 1
    if len(breaks) > min(limits.MAX_RUNS, 0.05 * len(t)):
        return
    even = uneven = False
    for first, end in pairwise([0, *breaks, len(t)]):
        part, tick = t[first:end], ticks[first:end]
        if np.count_nonzero(np.abs(np.diff(part) - step) > 0.05 * step) < _FEW:
            continue
        if (line := _even_times(part, tick, step)) is not None:
            times[known[first:end]], even = line, True
        elif ticks.max() > 1.5 * step and _repeats_where_coarse(part, tick, step):
            times[known[first:end]], uneven = _spread(part, tick, step), True
    rounded = f"The times in {column.name!r} are rounded to {digits} digits"
    if uneven:
        report.warnings.append(
            f"{rounded}, so a varying number of rows share each of the later ones. Those rows "
            "were spread evenly; write more digits if you can."
        )
    elif even:
        report.notes.append(f"{rounded}, but the rows are evenly spaced.")


def _resolution(t: Array) -> tuple[int, Array] | None:
    """The fewest significant digits that hold every time, and each time's last place."""
    size = np.abs(t)
    decades = 10 ** np.floor(np.log10(np.maximum(size, max(1e-9 * size.max(), 1e-99))) + 1e-12)
    for digits in range(2, _MOST_DIGITS + 1):
        whole = t / decades * 10 ** (digits - 1)
        if np.abs(whole - np.rint(whole)).max() < 1e-6:
            return digits, decades / 10 ** (digits - 1)
    return None


def _even_times(t: Array, ticks: Array, guess: float) -> Array | None:
    """Evenly spaced times that round to `t`, with as round a step as there is."""
    rows = np.arange(len(t))
    lowest, highest = t - 0.5001 * ticks, t + 0.5001 * ticks
    # Bisect for the step: the two rows that bound the first time most say which way to go.
    short, long = 0.5 * guess, 2 * guess
    for _ in range(45):
        step = (short + long) / 2
        if np.argmax(lowest - step * rows) > np.argmin(highest - step * rows):
            short = step
        else:
            long = step
    for each in (guess, *(float(f"{step:.{digits}g}") for digits in range(1, 13))):
        earliest, latest = (lowest - each * rows).max(), (highest - each * rows).min()
        if earliest <= latest:
            return np.asarray(np.clip(t[0], earliest, latest) + each * rows)
    return None


def _repeats_where_coarse(t: Array, ticks: Array, step: float) -> bool:
    repeats, coarse = np.diff(t) == 0, ticks[1:] > step
    return bool(repeats[coarse].sum() >= max(_FEW, 0.3 * coarse.sum(), 10 * repeats[~coarse].sum()))


def _spread(t: Array, ticks: Array, step: float) -> Array:
    """Keeps the fine times. A coarse one changes when the true time is half a tick past it."""
    fine = np.flatnonzero(ticks <= step)
    last = np.flatnonzero((np.diff(t) > 0) & (ticks[:-1] > step))
    places: Array = np.concatenate([fine, last + 0.5], dtype=np.float64)
    known = np.concatenate([t[fine], t[last] + ticks[last] / 2])
    if not len(places):
        return np.asarray(t[0] + step * np.arange(len(t)))
    order, rows = np.argsort(places), np.arange(len(t))
    return np.asarray(step * rows + np.interp(rows, places[order], (known - step * places)[order]))
