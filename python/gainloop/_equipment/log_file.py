"""The CSV file of a running loop."""

from __future__ import annotations

import contextlib
import math
import os
import time
from pathlib import Path
from typing import BinaryIO

from gainloop import _system
from gainloop._data.gaps import LONGEST_BRIDGE
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._io.csv_header import STATUS, TARGET_SUFFIX, WALL_CLOCK, csv_header

_TAIL = 1 << 20  # bytes, which hold the header or the last whole row


class LogFile:
    """Each row reaches the system at once, so that a kill loses none."""

    def __init__(self, path: storage.FilePath, appends: bool, is_detailed: bool) -> None:
        """A detailed file also has the wall-clock time, the targets and the status."""
        self._path, self._is_detailed, self._start = storage.as_path(path), is_detailed, 0.0
        self._rows = 0
        self.failure: str | None = None
        try:
            self._file: BinaryIO | None = self._path.open("ab")
        except OSError as error:
            advice = _system.advice(error, "Choose a file in a folder you can write to.")
            raise GainloopError(f"Cannot write to '{path}': {error.strerror}. {advice}") from None
        self._is_new = os.fstat(self._file.fileno()).st_size == 0
        if not (self._is_new or appends):
            self._file.close()
            raise GainloopError(
                f"'{path}' already holds data. Choose another name, or remove it first. `run` can "
                "also carry on in it, with append=True."
            )

    def begin(self, columns: list[str], outputs: list[str], period: float) -> None:
        """Writes the header, or checks the one that is there."""
        detailed = [*columns, WALL_CLOCK, *(name + TARGET_SUFFIX for name in outputs), STATUS]
        if not self._is_new:
            self._carry_on(columns, detailed, period)
            return
        own = detailed if self._is_detailed else columns
        if len(set(own)) < len(own):
            raise GainloopError(
                f"The file's columns would be {own}, in which a name comes twice. Rename that "
                "channel."
            )
        self._write(csv_header(own))

    def _carry_on(self, columns: list[str], detailed: list[str], period: float) -> None:
        header, last, end = _header_and_last_row(self._path)
        expected = [csv_header(each).strip().encode() for each in (columns, detailed)]
        if header not in expected:
            found = header.decode(errors="replace")[:200]
            raise GainloopError(
                f"'{self._path}' has the columns {found!r}, but this "
                f"loop has {expected[0].decode()!r}. Choose another file."
            )
        self._is_detailed = header == expected[1]
        assert self._file is not None
        if end < self._path.stat().st_size:
            self._file.truncate(end)  # half a row would be misread
        with contextlib.suppress(ValueError, IndexError):  # it may have no rows yet
            cells = last.split(b",")
            pause = time.time() - float(cells[len(columns)]) if self._is_detailed else 0
            # What the inputs were meanwhile is unknown, so a reader must begin a new run here.
            self._start = float(cells[0]) + period * max(
                math.ceil(pause / period), 2 * LONGEST_BRIDGE
            )

    def add(self, now: float, values: list[float], details: list[float]) -> None:
        """`details` are the wall-clock time, the targets and the status."""
        cells = values + details if self._is_detailed else values
        self._write(f"{self._start + now:.9f},{','.join(map(repr, cells))}\n")
        self._rows += 1

    def _write(self, line: str) -> None:
        """A full disk must not stop the loop."""
        if self._file is None:
            return
        try:
            self._file.write(line.encode())
            self._file.flush()
        except OSError as error:
            self.failure = (
                f"Writing '{self._path}' failed at step {self._rows}: {error.strerror}. "
                "The file ends there. The loop goes on, and its Log is whole."
            )
            self.close()

    def close(self) -> None:
        file, self._file = self._file, None
        if file is not None:
            with contextlib.suppress(OSError), file:
                os.fsync(file.fileno())


def _header_and_last_row(path: Path) -> tuple[bytes, bytes, int]:
    """Also where that row ends."""
    with path.open("rb") as file:
        header = file.readline(_TAIL)
        first = file.seek(max(file.seek(0, os.SEEK_END) - _TAIL, 0))
        whole = file.read().rpartition(b"\n")[0]
    if not header.endswith(b"\n"):
        return header + b"...", b"", 0
    return header.strip(), whole.rpartition(b"\n")[2], first + len(whole) + 1
