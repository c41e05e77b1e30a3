"""Find the time: from the cells of the time column to numbers on one origin, and their unit."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading.table.cells import Cells, Lines, Mask, holds_stamps, unit_named
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Table
from gainloop._io.reading.time import clock_changes, numeric_clocks, spellings, stamps
from gainloop._io.reading.time.rounded_times import restore_rounded_times
from gainloop._io.reading.time.stamps import Clock


def find_time(
    table: Table,
    numbers: Callable[[Cells, Choice], tuple[Array, Mask]],
    signals: tuple[Array, Array],
    request: Request,
    report: Report,
) -> tuple[Array, Mask, str | None]:
    """Each row's time or NaN, which cells are unreadable, and the unit.

    The time is the table's last column. `numbers` reads it if it holds no stamps. `signals` are
    the inputs and the outputs.
    """
    column, cells = table.choices[-1], table.cells[-1]
    if isinstance(cells, str):
        cells = spellings.usual_spelling(cells)
    if isinstance(cells, str) and holds_stamps(cells):
        cells, period = spellings.with_three_fields(cells, column, request.time_format)
        clock, unreadable = stamps.parse(cells, period, column, request.time_format, report)
        return _elapsed(clock, table, signals, report), unreadable, "s"
    request.refuse(f"{column.name!r}, which holds no times as text", "time_format")
    if not isinstance(cells, str) and cells.dtype.kind in "mM":
        return (
            _elapsed(stamps.typed(cells), table, signals, report),
            np.zeros(len(cells), dtype=bool),
            "s",
        )

    times, unreadable = numbers(cells, column)
    unit, known = _stated_unit(column), np.concatenate(_tags(times, table))
    if unit is None:
        found = numeric_clocks.packed_clock(times, column, report)
        found = found or numeric_clocks.day_numbers(times, known, column, report)
        if found:
            return _elapsed(found, table, signals, report), unreadable, "s"
    restore_rounded_times(times, known, column, report)
    return times, unreadable, unit


def _elapsed(clock: Clock, table: Table, signals: tuple[Array, Array], report: Report) -> Array:
    """Seconds that run on evenly where the clock starts again or is changed."""
    column = table.choices[-1]
    tags = _tags(clock.seconds, table)
    if sum(map(len, tags)) < 2:
        return clock.seconds
    if not clock.zone and re.search("UTC|GMT", f"{column.heading} {column.unit}".upper()):
        clock.zone = "UTC"
    clock_changes.unwrap(clock, tags, column, report)
    shown = clock.seconds.copy()
    shuffled = clock_changes.undo_summer_time(clock, tags, table.lines, column, report)
    if not len(shuffled) and np.array_equal(shown, clock.seconds, equal_nan=True):
        clock_changes.point_out_repeated_hour(clock, tags, signals[1], table.lines, report)
    if len(shuffled):
        problem = (
            f"The hour that comes twice when summer time ends was sorted by {column.name!r}, which "
            f"shuffled its two passes together ({report.where(table.lines[shuffled])})."
        )
        way_out = "export the log in UTC, or in the order in which it was recorded."
        # An input that is held would carry a value from the wrong pass beyond that hour.
        if table.owners is not None or np.isnan(signals[0][shuffled]).any():
            raise GainloopError(
                f"{problem} Cut the file before or after that hour, or {way_out} "
                "If this clock has no summer time, add UTC to the column's heading."
            )
        report.warnings.append(f"{problem} Those rows have no sure time. To keep them, {way_out}")
        clock.seconds[shuffled] = np.nan
    return clock.seconds


def _tags(times: Array, table: Table) -> list[Lines]:
    """For each channel with its own times, the rows that have a time, oldest first."""
    tags = [known := np.flatnonzero(~np.isnan(times))]
    if table.owners is not None:
        known = known[np.argsort(table.owners[known], kind="stable")]
        tags = np.split(known, np.flatnonzero(np.diff(table.owners[known])) + 1)
    return [oldest_first(rows, times) for rows in tags]


def oldest_first(rows: Lines, times: Array) -> Lines:
    return rows[::-1] if np.sign(np.diff(times[rows])).sum() < 0 else rows


def _stated_unit(column: Choice) -> str | None:
    """The unit in a row of units, or in a heading like 'Time (sec)', 't/min' or 'time_ms'."""
    for text in (column.unit, column.heading):
        # A one-letter heading is a name, not a unit. Nor does '0.1 s' mean seconds.
        words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).lower())
        if not words or (text is column.heading and len(text) == 1):
            continue
        if len(words) > 1 and (words[-2].isdecimal() or words[-2] == "of"):
            continue
        if unit := unit_named(words[-1]):
            return unit
    return None
