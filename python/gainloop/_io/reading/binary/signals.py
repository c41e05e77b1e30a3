"""Typed signals, which may bring their own times, as a table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.time_units import SECONDS
from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Cells, cell_text
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report, listed
from gainloop._io.reading.table.source import Table, stacked


@dataclass(frozen=True)
class Clock:
    times: Array
    unit: str = "s"  # a key of SECONDS
    start: np.datetime64 | None = None  # the date from which the times count


@dataclass(frozen=True)
class Signal:
    values: NDArray[Any]  # a row for each sample
    clock: Clock | None = None
    label: str = ""  # a second name

    @property
    def is_time(self) -> bool:
        return self.clock is not None and np.may_share_memory(self.values, self.clock.times)


def signal_table(
    choices: list[Choice], signals: list[Signal], names: list[str], report: Report
) -> Table:
    """`signals` has a vector for each choice. Their own times serve unless `time` names others."""
    limits.require_rows(max(len(signal.values) for signal in signals))
    count = sum(choice.role != "time" for choice in choices)
    columns = [signal.values for signal in signals]
    if not any(signal.clock for signal in signals[:count]):
        return _table(choices, columns, names, report)
    has_other_time = not all(signal.is_time for signal in signals[count:])
    timed = signals[:count] if has_other_time else signals
    times, unit = _on_one_scale([signal.clock for signal in timed if signal.clock])
    time = Choice(len(names), "time", "time", "time", unit)
    if all(np.array_equal(each, times[0], equal_nan=True) for each in times):
        if has_other_time:
            return _table(choices, columns, names, report)
        return _table([*choices[:count], time], [*columns[:count], times[0]], names, report)
    if untimed := [c.name for c, signal in zip(choices, signals, strict=True) if not signal.clock]:
        raise GainloopError(
            f"The signals were sampled at different times, and those of {listed(untimed)} are not "
            "known. Choose signals that have their own times, and leave out `time`."
        )
    if has_other_time:
        raise GainloopError("The signals have their own times, which differ. Leave out `time`.")
    channels: list[tuple[Cells, Cells]] = [
        (times[i], typed_cells(columns[i])) for i in range(count)
    ]
    return stacked([*choices[:count], time], channels, names)


def typed_cells(column: NDArray[Any]) -> Cells:
    return "\n".join(map(cell_text, column)) if column.dtype.kind in "OSTU" else column


def by_sample(data: NDArray[Any], count: int, is_time_first: bool = True) -> NDArray[Any] | None:
    """MATLAB's N x k or k x m x N data as `count` rows, or None if it has no such dimension."""
    if data.ndim <= 2 and len(data) == count and (is_time_first or data.shape[-1] != count):
        return data.reshape(count, -1)
    return data.reshape(-1, count, order="F").T if data.shape[-1] == count else None


def _on_one_scale(clocks: list[Clock]) -> tuple[list[Array], str]:
    """The clocks' times from one origin and in one unit, and that unit."""
    starts = [clock.start for clock in clocks if clock.start is not None]
    if 0 < len(starts) < len(clocks):
        raise GainloopError(
            "Some of the signals have dates and others only elapsed times, so they cannot be "
            "aligned. Choose signals of one kind."
        )
    if len({clock.unit for clock in clocks}) > 1:
        clocks = [replace(c, times=c.times * SECONDS[c.unit], unit="s") for c in clocks]
    unit = clocks[0].unit
    delays = [(start - min(starts)) / np.timedelta64(1, "s") / SECONDS[unit] for start in starts]
    return [c.times + delays[i] if starts else c.times for i, c in enumerate(clocks)], unit


def _table(
    choices: list[Choice], columns: list[NDArray[Any]], names: list[str], report: Report
) -> Table:
    lengths = [len(column) for column in columns]
    rows = max(lengths)
    for i, choice in enumerate(choices):
        if choice.role == "input" and lengths[i] == rows - 1:
            columns[i] = np.append(columns[i], columns[i][-1:])
            report.notes.append(f"{choice.name!r} is one row short; its last value was held.")
    if any(len(column) != rows for column in columns):
        each = ", ".join(f"{c.name!r} has {n}" for c, n in zip(choices[:40], lengths, strict=False))
        raise GainloopError(
            f"The columns differ in their number of rows: {each}. "
            "Choose signals that were sampled together."
        )
    return Table(choices, list(map(typed_cells, columns)), np.arange(rows, dtype=np.int64), names)
