"""The times of a Modelica result, in which rows share a stamp for two reasons.

An event is written twice, with the values before and after it. And Dymola writes single precision,
which late in a run is coarser than the output interval.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._io.reading.table.cells import Mask
from gainloop._io.reading.table.report import Report, counted

_INSTANT = 1e-6  # of the mean step; OpenModelica writes the two sides of an event slightly apart
_FINE = 0.01  # of the mean step; rounding below this passes for jitter
_FIRST_LOOK = 500  # output points, which rule out most intervals
_MOST_GRIDS = 5


def output_times(data: NDArray[Any], report: Report) -> tuple[Array, Mask]:
    """Each row's time, and the rows to keep: not those from just before an event."""
    stamps = data[:, 0]
    times = stamps.astype(np.float64)
    step = np.ptp(times) / len(times)
    kept = ~(np.abs(np.diff(times, append=np.inf)) <= _INSTANT * step)
    ticks = np.spacing(np.abs(stamps))
    if stamps.dtype.itemsize == 4 and ticks.max() > _FINE * step > 0:
        rows = len(data) - np.array_equal(data[-1], data[-2])
        rounded = "The times are stored in single precision"
        matches = (_on_grid(data[:rows], grid) for grid in _output_grids(times[:rows]))
        if match := next(filter(None, islice(matches, _MOST_GRIDS)), None):
            kept[:] = False
            times[:rows], kept[:rows] = match
            report.notes.append(f"{rounded}, and were restored to the even output interval.")
        elif ticks.max() > step:
            kept[: rows - 1] |= ticks[: rows - 1] > step
            report.warnings.append(
                f"{rounded}, which rounds them to {ticks.max():g}, so events cannot be told from "
                "other rows. Check the sample time, or store the result in double precision."
            )
    if repeats := np.count_nonzero(~kept[:-2]):  # the last row is always written twice
        report.notes.append(
            f"Dropped {counted(int(repeats), 'row')} from just before an event, and kept the "
            "values after it."
        )
    return times, kept


def _output_grids(times: Array) -> Iterator[Array]:
    """Even times of which each rounds to the stamp of a row of its own, the finest first.

    The interval, or else the number of intervals, is taken to have three digits at most.
    """
    if not (np.diff(times) >= 0).all():
        return
    span, tick = times[-1] - times[0], float(np.spacing(np.float32(times[-1])))
    shortest, longest = max(span - tick, span / 2) / len(times), 2.1 * span / len(times)
    intervals = _round_numbers(shortest, longest)
    others = span / np.append(_round_numbers(span / longest, span / shortest), len(times) - 1)
    for interval in [*intervals, *np.sort(others)]:
        count = int((span + abs(tick)) / interval) + 1
        if _rounding_to(times, interval, min(count, _FIRST_LOOK)) is None:
            continue
        if (grid := _rounding_to(times, interval, count)) is not None:
            yield grid


def _round_numbers(low: float, high: float) -> Array:
    """Those of three digits from `low` to `high`, rising."""
    powers = range(int(np.floor(np.log10(low))) - 2, int(np.floor(np.log10(high))) - 1)
    numbers = np.array([float(f"{k}e{power}") for power in powers for k in range(100, 1000)])
    return np.asarray(numbers[(numbers >= low) & (numbers <= high)])


def _rounding_to(times: Array, interval: float, count: int) -> Array | None:
    """At most `count` even times up to the last row's, or None if one of them has no row."""
    grid: Array = times[0] + interval * np.arange(count)
    stamps = grid.astype(np.float32).astype(np.float64)
    rows = np.searchsorted(times, stamps) + np.arange(count) - np.searchsorted(stamps, stamps)
    is_inside = rows < len(times)
    return grid[is_inside] if (times[rows[is_inside]] == stamps[is_inside]).all() else None


def _on_grid(data: NDArray[Any], grid: Array) -> tuple[Array, Mask] | None:
    """Each stamp keeps a row for each of its `grid` times. One with none keeps its last row.

    None if events do not account for the other rows.
    """
    stamps, rounded = data[:, 0], grid.astype(np.float32)
    wanted = np.searchsorted(rounded, stamps, "right") - np.searchsorted(rounded, stamps)
    # Across an event, values that usually change stay, or values that usually stay change.
    oddness = np.zeros(len(data))
    for column in data.T[1:]:
        changes = column[1:] != column[:-1]
        surprise = np.abs(changes - changes.mean())
        oddness[:-1] += surprise * (surprise > 0.4)
    oddness[np.append(stamps[1:] != stamps[:-1], True)] = -1
    first = np.searchsorted(stamps, stamps)
    ranks = np.empty(len(data), dtype=np.int64)
    ranks[np.lexsort((oddness, stamps))] = np.arange(len(data)) - first
    kept = ranks < np.maximum(wanted, 1)
    if (np.bincount(first, ~kept) > 2 * np.bincount(first, oddness > 0)).any():
        return None
    times = stamps.astype(np.float64)
    times[ranks < wanted] = grid
    return times, kept
