"""Keeps the rows of a running loop, in memory and in a file."""

from __future__ import annotations

import copy
import math
import time
from array import array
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
from gainloop._equipment.acted_inputs import ActedInputs
from gainloop._equipment.log_file import LogFile
from gainloop._equipment.policies import Decision
from gainloop._equipment.sensors import Sample, Sensors, is_good
from gainloop._io import storage

_SURPLUS = 1024  # rows past `keep`, so that old ones go in batches
_GAPS = f"Gaps of up to {LONGEST_BRIDGE} were interpolated, and longer ones left out."


class Records(NamedTuple):
    """Where a loop's rows go."""

    path: storage.FilePath | None
    appends: bool = False
    is_detailed: bool = False  # see LogFile
    keep: int | None = None  # rows in memory


class Recorder:
    def __init__(self, records: Records, sensors: Sensors) -> None:
        self._values = array("d")  # by row: the time, the status, u, y, d, applied and the target
        self._rows = self._forgotten = 0
        self._keep = records.keep or math.inf
        self._missed: dict[int, int] = {}  # by row, the ticks that passed unused before it
        self._acted = ActedInputs(sensors.inputs) if sensors.reads_applied else None
        self._open_row: tuple[float, Array, list[float], list[float]] | None = (
            None  # lacks its input
        )
        self._inputs, self._sensors = sensors.inputs, sensors
        self.has_good_step = False
        path = records.path
        self._file = None if path is None else LogFile(path, records.appends, records.is_detailed)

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

    def add(self, now: float, sample: Sample, decision: Decision, missed_ticks: int) -> None:
        self.complete_row(sample.applied)
        if self._rows >= self._keep + _SURPLUS:
            self._forget_surplus()
        if missed_ticks:
            self._missed[self._rows] = missed_ticks
        u, y, d, applied = map(_listed, (decision.u, *sample))
        target, status = _listed(decision.target) or [math.nan] * len(y), decision.status.value
        self._values.extend([now, status, *u, *y, *d, *applied, *target])
        self._rows += 1
        self.has_good_step |= decision.status is not Status.BAD_MEASUREMENT
        details = [round(time.time(), 6), *target, status] if self._file else []
        if self._acted is not None:
            self._open_row = now, np.array(u), y + d, details
        elif self._file is not None:
            self._file.add(now, u + y + d, details)

    def complete_row(self, applied: Array | None) -> None:
        """Give the last row the input that acted, which is read a period after it was written."""
        row, self._open_row = self._open_row, None
        if row is not None and self._acted is not None:
            now, command, readings, details = row
            acted = self._acted.add(command, applied)
            if self._file is not None:
                self._file.add(now, acted + readings, details)

    def _forget_surplus(self) -> None:
        if (count := int(self._rows - min(self._keep, self._rows))) == 0:
            return
        del self._values[: len(self._values) // self._rows * count]
        if self._acted is not None:
            self._acted.forget(count)
        self._missed = {row - count: ticks for row, ticks in self._missed.items() if row > count}
        self._rows, self._forgotten = self._rows - count, self._forgotten + count

    def close(self) -> None:
        self.complete_row(None)
        self._forget_surplus()
        if self._file is not None:
            self._file.close()

    def copy(self) -> Recorder:
        """With the rows so far, and no file."""
        other = copy.copy(self)
        other._values, other._missed = self._values[:], dict(self._missed)
        other._acted, other._file = copy.deepcopy(self._acted), None
        return other

    def _history(self) -> History:
        sensors, m = self._sensors, len(self._inputs)
        p, r = len(sensors.outputs), len(sensors.disturbances)
        ends = np.cumsum([1, 1, m, p, r, m * sensors.reads_applied, p])
        table = np.frombuffer(self._values)[: self._rows * ends[-1]].reshape(-1, ends[-1])
        times, status, u, y, d, applied, target = np.hsplit(_checks.frozen(table), ends[:-1])
        statuses = np.array(list(Status), dtype=object)[status[:, 0].astype(int)]
        return History(
            time=times[:, 0], u=u, y=y, d=d, applied=applied, target=target, status=statuses
        )

    def log(self, period: float, timing: Timing) -> Log:
        """A row for every tick, so that the time is true. It has no rows if none was complete."""
        outputs, disturbances, count = self._sensors.outputs, self._sensors.disturbances, self._rows
        history = self._history()
        u = history.u if self._acted is None else self._acted.rows(history.u)
        readings = np.hstack([history.y, history.d])
        bad = ~is_good(readings)
        log = Log._without_rows(period, self._inputs, outputs, disturbances if count else [])
        if count > 0 and not bad.all(axis=0).any():
            log = self._bridged(u, readings, bad, period) or log
        log.time_unit, log.timing, log.history = "s", timing, history
        channels = [f"Output '{name}'" for name in outputs]
        channels += [f"Disturbance '{name}'" for name in disturbances]
        is_seldom = is_sparse(~bad) & (np.arange(len(channels)) < len(outputs))
        log.warnings = _bad_readings(bad & ~is_seldom, channels, self._forgotten) + lost_time(
            timing, period
        )
        log.notes = [] if self._acted is None else self._acted.notes()
        return log

    def _bridged(self, u: Array, y: Array, bad: NDArray[np.bool_], period: float) -> Log | None:
        count = len(u)
        ticks = np.ones(count, dtype=int)
        for row, missed in self._missed.items():
            ticks[row - 1] += min(missed, LONGEST_BRIDGE + 1) * (row < count)
        u, y = u.repeat(ticks, axis=0), y.repeat(ticks, axis=0)
        unknown, kept = np.ones(y.shape, dtype=bool), np.ones(len(y), dtype=bool)
        unknown[np.cumsum(ticks) - ticks] = bad
        for i in np.flatnonzero(unknown.any(axis=0)):
            kept[bridge(y[:, i], ~unknown[:, i])] = False
        if not kept.any():
            return None
        outputs, disturbances = self._sensors.outputs, self._sensors.disturbances
        y, d = np.hsplit(y[kept], [len(outputs)])
        log = Log(u[kept], y, period, self._inputs, outputs, d=d, disturbances=disturbances)
        log._is_read = ~unknown[kept, : len(outputs)] if unknown.any() else None
        starts = np.unique(np.cumsum(kept)[~kept])
        log._breaks = tuple(int(row) for row in starts if 0 < row < len(log))
        return log


def _listed(values: Array | None) -> list[float]:
    return [] if values is None else values.tolist()


def _bad_readings(bad: NDArray[np.bool_], channels: list[str], first: int) -> list[str]:
    return [
        f"{name} had bad measurements in {column.sum()} of {len(column)} steps, the first "
        f"at step {first + column.argmax()}. {_GAPS}"
        for name, column in zip(channels, bad.T, strict=True)
        if column.any()
    ]


def lost_time(timing: Timing, period: float) -> list[str]:
    skipped = f", and {timing.skipped} ticks were skipped. {_GAPS}" if timing.skipped else "."
    if timing.overruns:
        return [
            f"{timing.overruns} of {timing.steps} steps overran the period of {period:g} s (the "
            f"longest took {timing.max_work:.3g} s){skipped} Lengthen the period, or speed up "
            "`read` and `write`."
        ]
    if timing.skipped:
        return [
            f"The loop woke over a period of {period:g} s late{skipped} Lengthen the period, or "
            "give the machine less other work."
        ]
    return []
