"""Keeps the rows of a running loop, in memory and in a file."""

from __future__ import annotations

import contextlib
import os
from array import array
from typing import TextIO

import numpy as np

from gainloop import _storage
from gainloop._checks import Array
from gainloop._data.csv_header import csv_header
from gainloop._data.gaps import LONGEST_BRIDGE, bridge
from gainloop._data.log import Log
from gainloop._data.timing import Timing
from gainloop._errors import GainloopError


class Recorder:
    def __init__(self, path: _storage.FilePath | None) -> None:
        self._u, self._y = array("d"), array("d")
        self._rows = 0
        self._breaks: list[int] = []
        self._warnings: list[str] = []
        self._names: tuple[list[str], list[str]] = ([], [])
        self._file = None if path is None else _open_empty(path)

    def name_channels(self, inputs: list[str], outputs: list[str]) -> None:
        self._names = inputs, outputs
        self._write(csv_header(["time", *inputs, *outputs]))

    def add(self, time: float, u: Array, y: Array) -> None:
        self._u.frombytes(u.tobytes())
        self._y.frombytes(y.tobytes())
        self._rows += 1
        if self._file is not None:
            self._write(f"{time:.9f},{','.join(map(repr, u.tolist() + y.tolist()))}\n")

    def note_gap(self, ticks: int) -> None:
        if ticks > LONGEST_BRIDGE:
            self._breaks.append(self._rows)

    def _write(self, line: str) -> None:
        """Flushed at once, so that a kill loses no row. A full disk must not stop the loop."""
        if self._file is None:
            return
        try:
            self._file.write(line)
            self._file.flush()
        except OSError as error:
            self._warnings.append(
                f"Writing '{self._file.name}' failed at step {self._rows}: {error.strerror}. "
                "The file ends there; this Log is whole."
            )
            self.close()

    def close(self) -> None:
        file, self._file = self._file, None
        if file is not None:
            with contextlib.suppress(OSError), file:
                os.fsync(file.fileno())

    def log(self, period: float, timing: Timing) -> Log | None:
        """None without a single good row."""
        inputs, outputs = self._names
        u = np.frombuffer(self._u)[: self._rows * len(inputs)].reshape(self._rows, len(inputs))
        y = (
            np.frombuffer(self._y)[: self._rows * len(outputs)]
            .reshape(self._rows, len(outputs))
            .copy()
        )
        bad = ~(np.abs(y) < 1e154)
        if self._rows == 0 or bad.all(axis=0).any():
            return None
        warnings, kept = list(self._warnings), np.ones(self._rows, dtype=bool)
        for i in np.flatnonzero(bad.any(axis=0)):
            rows = np.flatnonzero(bad[:, i])
            kept[bridge(y[:, i], rows)] = False
            warnings.append(
                f"Output '{outputs[i]}' had bad measurements in {len(rows)} of {self._rows} steps, "
                f"the first at step {rows[0]}. Gaps of up to {LONGEST_BRIDGE} were interpolated, "
                "and longer ones left out."
            )
        if timing.overruns:
            warnings.append(
                f"{timing.overruns} of {timing.steps} steps overran the period of {period:g} s "
                f"(the longest took {timing.max_work:.3g} s), and {timing.skipped} ticks were "
                "skipped. Lengthen the period, or speed up `read` and `write`."
            )
        if not kept.any():
            return None
        log = Log(u[kept], y[kept], period, inputs, outputs)
        ends = np.concatenate([self._breaks, np.flatnonzero(~kept)]).astype(int)
        starts = np.concatenate([[0], np.cumsum(kept)])[ends]
        log._breaks = tuple(int(row) for row in np.unique(starts) if 0 < row < len(log))
        log.time_unit, log.timing, log.warnings = "s", timing, warnings
        return log


def _open_empty(path: _storage.FilePath) -> TextIO:
    try:
        file = _storage.as_path(path).open("a", encoding="utf-8", newline="")
    except OSError as error:
        raise GainloopError(
            f"Cannot write to '{path}': {error.strerror}. Choose a file in a folder you can write "
            "to."
        ) from None
    if os.fstat(file.fileno()).st_size > 0:
        file.close()
        raise GainloopError(
            f"'{path}' already holds data. Choose another name, or remove it first."
        )
    return file
