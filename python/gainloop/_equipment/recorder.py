"""Keeps the rows of a running loop, in memory and in a file."""

from __future__ import annotations

import functools
import math
import time
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.gaps import LONGEST_BRIDGE, bridge, is_sparse
from gainloop._data.history import History
from gainloop._data.log import Log, disturbance_names
from gainloop._data.status import Status
from gainloop._data.timing import Timing
from gainloop._equipment.log_file import LogFile
from gainloop._equipment.pacer import timing_of
from gainloop._equipment.sensors import Sensors, is_good
from gainloop._io import storage
from gainloop._native import core

_GAPS = f"Gaps of up to {LONGEST_BRIDGE} were interpolated, and longer ones left out."


class Records(NamedTuple):
    """Where a loop's rows go."""

    path: storage.FilePath | None
    appends: bool = False
    is_detailed: bool = False  # see LogFile
    keep: int | None = None  # rows in memory


class Recorder:
    """The core holds the rows, as its StepTable describes."""

    def __init__(self, records: Records, sensors: Sensors, steps: core.PacedSteps) -> None:
        self._steps, self._inputs, self._sensors = steps, sensors.inputs, sensors
        self.keep = records.keep or math.inf
        self._wall_time = 0.0  # of the last step
        path = records.path
        self._file = None if path is None else LogFile(path, records.appends, records.is_detailed)
        self.has_file = path is not None

    @property
    def file_failure(self) -> str | None:
        return self._file.failure if self._file else None

    def write_header(self, period: float) -> None:
        """Call it after the first reading, which tells how many channels there are."""
        sensors = self._sensors
        disturbance_names(sensors.disturbances, (), len(sensors.disturbances), self._inputs)
        if self._file is not None:
            columns = ["time", *self._inputs, *sensors.outputs, *sensors.disturbances]
            self._file.begin(columns, sensors.outputs, period)
        self._lay_out()

    def _lay_out(self) -> None:
        """Where each part stands in a row, for the channels that are known so far."""
        sensors = self._sensors
        m, p, r = len(self._inputs), len(sensors.outputs), len(sensors.disturbances)
        applied = 0 if sensors.applied is None else m
        ends = np.cumsum([3, p, m, p, r, applied, applied]).tolist()
        self._target, self._u, self._y, self._d, self._applied, acted = map(slice, ends, ends[1:])
        self._acted, self._readings = acted if applied else self._u, slice(ends[2], ends[4])
        self._width = ends[-1]

    def write_row(self) -> bool:
        """Call it after each step. Returns whether the file is still sound."""
        if self._file is None:
            return True
        now = round(time.time(), 6)
        if row := self._steps.take_complete_row():
            # With the applied inputs, a row is complete only at the next step.
            wall_time = now if self._sensors.applied is None else self._wall_time
            details = [wall_time, *row[self._target], int(row[1])]
            self._file.add(row[0], row[self._acted] + row[self._readings], details)
        self._wall_time = now
        return self._file.failure is None

    def complete_row(self, applied: Array | None) -> None:
        """Give the last row the input that acted, which is read a period after it was written."""
        self._steps.complete_row(np.empty(0) if applied is None else applied)
        self.write_row()

    def close(self) -> None:
        self.complete_row(None)
        if self._file is not None:
            self._file.close()

    def recorded(self, period: float) -> Callable[[], Log]:
        """Copies the rows so far. Another thread may make the log while the loop goes on."""
        return functools.partial(self._log, self._steps.rows(), period, timing_of(self._steps))

    def _log(self, rows: tuple[Array, float, Array] | None, period: float, timing: Timing) -> Log:
        """A row for every tick, so that the time is true. It has no rows if none was complete."""
        outputs, disturbances = self._sensors.outputs, self._sensors.disturbances
        if rows is None:
            self._lay_out()
        table, forgotten, unread = rows or (np.empty((0, self._width)), 0, np.zeros(0))
        columns = _checks.frozen(np.asfortranarray(table))
        bad = ~is_good(columns[:, self._readings])
        log = Log._without_rows(period, self._inputs, outputs, disturbances if len(bad) else [])
        if len(bad) > 0 and not bad.all(axis=0).any():
            log = self._bridged(columns, bad, period) or log
        log.time_unit, log.timing, log.history = "s", timing, self._history(columns)
        channels = [f"Output '{name}'" for name in outputs]
        channels += [f"Disturbance '{name}'" for name in disturbances]
        is_seldom = is_sparse(~bad) & (np.arange(len(channels)) < len(outputs))
        log.warnings = _bad_readings(bad & ~is_seldom, channels, int(forgotten))
        log.warnings += lost_time(timing, period)
        log.notes = [
            f"`read_applied` gave no value for input '{name}' in {count:.0f} steps. Those rows "
            "hold the command, or the last value read under the same command."
            for name, count in zip(self._inputs, unread, strict=False)
            if count
        ]
        return log

    def _history(self, table: Array) -> History:
        return History(
            time=table[:, 0],
            u=table[:, self._u],
            y=table[:, self._y],
            d=table[:, self._d],
            applied=table[:, self._applied],
            target=table[:, self._target],
            status=np.array(list(Status), dtype=object)[table[:, 1].astype(int)],
        )

    def _bridged(self, table: Array, bad: NDArray[np.bool_], period: float) -> Log | None:
        u, y, missed = table[:, self._acted], table[:, self._readings], table[1:, 2]
        unknown, kept = bad, np.ones(len(y), dtype=bool)
        if bad.any() or missed.any():
            ticks = np.append(1 + np.minimum(missed, LONGEST_BRIDGE + 1).astype(int), 1)
            u, y = u.repeat(ticks, axis=0), y.repeat(ticks, axis=0)
            unknown, kept = np.ones(y.shape, dtype=bool), np.ones(len(y), dtype=bool)
            unknown[np.cumsum(ticks) - ticks] = bad
            for i in np.flatnonzero(unknown.any(axis=0)):
                kept[bridge(y[:, i], ~unknown[:, i])] = False
            u, y = u[kept], y[kept]
        if not kept.any():
            return None
        outputs, disturbances = self._sensors.outputs, self._sensors.disturbances
        y, d = np.hsplit(y, [len(outputs)])
        log = Log(u, y, period, self._inputs, outputs, d=d, disturbances=disturbances)
        log._is_read = ~unknown[kept, : len(outputs)] if unknown.any() else None
        starts = np.unique(np.cumsum(kept)[~kept])
        log._breaks = tuple(int(row) for row in starts if 0 < row < len(log))
        return log


def _bad_readings(bad: NDArray[np.bool_], channels: list[str], first: int) -> list[str]:
    return [
        f"{name} had bad measurements in {column.sum()} of {len(column)} steps, the first "
        f"at step {first + column.argmax()}. {_GAPS}"
        for name, column in zip(channels, bad.T, strict=True)
        if column.any()
    ]


def lost_time(timing: Timing, period: float) -> list[str]:
    skipped = f", and {timing.skipped} ticks were skipped. {_GAPS}" if timing.skipped else "."
    if timing.overruns and timing.max_work > period / 2:
        return [
            f"{timing.overruns} of {timing.steps} steps overran the period of {period:g} s (the "
            f"longest took {timing.max_work:.3g} s){skipped} Lengthen the period, or speed up "
            "`read` and `write`."
        ]
    if timing.skipped or timing.overruns:
        how = "over" if timing.skipped else "nearly"
        return [
            f"The loop woke {how} a period of {period:g} s late{skipped} Lengthen the period, or "
            "give the machine less other work."
        ]
    return []
