"""Keeps the rows of a running loop, in memory and in a file."""

from __future__ import annotations

import contextlib
import copy
import math
import os
from array import array
from typing import TextIO

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks, _system
from gainloop._checks import Array
from gainloop._data.gaps import LONGEST_BRIDGE, bridge, is_sparse
from gainloop._data.history import History
from gainloop._data.log import Log, disturbance_names
from gainloop._data.status import Status
from gainloop._data.timing import Timing
from gainloop._equipment.acted_inputs import ActedInputs
from gainloop._equipment.policies import Decision
from gainloop._equipment.sensors import Sample, Sensors, is_good
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._io.csv_header import csv_header

_GAPS = f"Gaps of up to {LONGEST_BRIDGE} were interpolated, and longer ones left out."


class Recorder:
    def __init__(self, path: storage.FilePath | None, sensors: Sensors) -> None:
        self._values = array("d")  # by row: the time, the status, u, y, d, applied and the target
        self._rows = 0
        self._missed: dict[int, int] = {}  # by row, the ticks that passed unused before it
        self._acted = ActedInputs(sensors.inputs) if sensors.reads_applied else None
        self._open_row: tuple[float, Array, list[float]] | None = None  # awaits `read_applied`
        self.file_failure: str | None = None
        self._inputs, self._sensors = sensors.inputs, sensors
        self._file = None if path is None else _open_empty(path)

    def write_header(self) -> None:
        """Call it after the first reading, which tells how many channels there are."""
        sensors = self._sensors
        disturbance_names(sensors.disturbances, (), len(sensors.disturbances), self._inputs)
        columns = ["time", *self._inputs, *sensors.outputs, *sensors.disturbances]
        if self._file is not None and len(set(columns)) < len(columns):
            raise GainloopError(
                f"The file's columns would be {columns}, in which a name comes twice. Rename that "
                "channel."
            )
        self._write(csv_header(columns))

    def add(self, time: float, sample: Sample, decision: Decision, missed_ticks: int) -> None:
        self.complete_row(sample.applied)
        if missed_ticks:
            self._missed[self._rows] = missed_ticks
        u, y, d, applied = map(_listed, (decision.u, *sample))
        target = _listed(decision.target) or [math.nan] * len(y)
        self._values.extend([time, decision.status.value, *u, *y, *d, *applied, *target])
        self._rows += 1
        if self._acted is None:
            self._write_row(time, u + y + d)
        else:
            self._open_row = time, np.array(u), y + d

    def complete_row(self, applied: Array | None) -> None:
        """Give the last row the input that acted, which is read a period after it was written."""
        row, self._open_row = self._open_row, None
        if row is not None and self._acted is not None:
            time, command, readings = row
            self._write_row(time, self._acted.add(command, applied) + readings)

    def _write_row(self, time: float, values: list[float]) -> None:
        if self._file is not None:
            self._write(f"{time:.9f},{','.join(map(repr, values))}\n")

    def _write(self, line: str) -> None:
        """Flushed at once, so that a kill loses no row. A full disk must not stop the loop."""
        if self._file is None:
            return
        try:
            self._file.write(line)
            self._file.flush()
        except OSError as error:
            self.file_failure = (
                f"Writing '{self._file.name}' failed at step {self._rows}: {error.strerror}. "
                "The file ends there. The loop goes on, and its Log is whole."
            )
            self.close()

    def close(self) -> None:
        self.complete_row(None)
        file, self._file = self._file, None
        if file is not None:
            with contextlib.suppress(OSError), file:
                os.fsync(file.fileno())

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
        time, status, u, y, d, applied, target = np.hsplit(_checks.frozen(table), ends[:-1])
        statuses = np.array(list(Status), dtype=object)[status[:, 0].astype(int)]
        return History(
            time=time[:, 0], u=u, y=y, d=d, applied=applied, target=target, status=statuses
        )

    def has_good_step(self) -> bool:
        return any(status is not Status.BAD_MEASUREMENT for status in self._history().status)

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
        log.warnings = _bad_readings(bad & ~is_seldom, channels) + lost_time(timing, period)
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


def _bad_readings(bad: NDArray[np.bool_], channels: list[str]) -> list[str]:
    return [
        f"{name} had bad measurements in {column.sum()} of {len(column)} steps, the first "
        f"at step {column.argmax()}. {_GAPS}"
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


def _open_empty(path: storage.FilePath) -> TextIO:
    try:
        file = storage.as_path(path).open("a", encoding="utf-8", newline="")
    except OSError as error:
        advice = _system.advice(error, "Choose a file in a folder you can write to.")
        raise GainloopError(f"Cannot write to '{path}': {error.strerror}. {advice}") from None
    if os.fstat(file.fileno()).st_size > 0:
        file.close()
        raise GainloopError(
            f"'{path}' already holds data. Choose another name, or remove it first."
        )
    return file
