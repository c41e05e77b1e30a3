"""Plot a running loop live, from the file that it is writing."""

from __future__ import annotations

import argparse
import csv
import math
import time
from collections import deque
from pathlib import Path

import numpy as np

import gainloop as gl
from gainloop._checks import Array
from gainloop._data.gaps import LONGEST_BRIDGE
from gainloop._io.csv_header import STATUS, TARGET_SUFFIX, WALL_CLOCK, unguarded
from gainloop._plots.live import LivePlot

_BYTES_A_CELL = 26  # at most, as a loop writes them


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="the `path` of record, run or autotune")
    parser.add_argument("--rows", type=int, default=2000, help="how many of the last rows to show")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="save one picture, with no window"
    )


class Tail:
    """The last rows of a growing file. It reads only what is new."""

    def __init__(self, path: Path, most: int) -> None:
        self._path, self._most = path, most
        self._rows: deque[list[float]] = deque(maxlen=most)
        with path.open("rb") as file:
            header = file.readline(1 << 20)
        self._header, self._place = header, len(header)
        line = header.decode(errors="replace").strip() if header.endswith(b"\n") else ""
        self.columns = [unguarded(name) for row in csv.reader([line]) for name in row]
        if len(self.columns) < 3 or self.columns[0] != "time":
            raise gl.GainloopError(
                f"'{path}' has no header such as a loop writes. Give the `path` of record, run or "
                "autotune, once that has begun."
            )

    def read(self) -> Array:
        size = self._path.stat().st_size
        if size < self._place:  # it was begun afresh
            self._place = len(self._header)
            self._rows.clear()
        start = max(self._place, size - (self._most + 1) * len(self.columns) * _BYTES_A_CELL)
        with self._path.open("rb") as file:
            if not self._header.startswith(file.read(len(self._header))):
                raise gl.GainloopError("It has other columns now. Start watch again.")
            file.seek(start)
            *lines, unfinished = (text := file.read()).split(b"\n")
        self._rows.extend(map(self._numbers, lines[start > self._place :]))
        self._place = start + len(text) - len(unfinished)
        return np.array(self._rows).reshape(-1, len(self.columns))

    def _numbers(self, line: bytes) -> list[float]:
        try:
            row = [float(cell) for cell in line.split(b",")]
        except ValueError:
            row = []
        return row if len(row) == len(self.columns) else [math.nan] * len(self.columns)


def broken_at_gaps(rows: Array) -> Array:
    """With a row of NaN wherever the loop was not running, so that no line is drawn across."""
    steps = np.diff(rows[:, 0])
    if not (is_forward := steps > 0).any():
        return rows
    is_gap = steps > (LONGEST_BRIDGE + 1.5) * np.median(steps[is_forward])
    return np.insert(rows, np.flatnonzero(is_gap) + 1, np.nan, axis=0)


def main(arguments: argparse.Namespace) -> None:
    if arguments.rows < 2:
        raise gl.GainloopError("--rows must be 2 or more.")
    tail = Tail(arguments.file, arguments.rows)
    columns = tail.columns
    is_detailed = columns[-1] == STATUS and WALL_CLOCK in columns
    channels = columns[1 : columns.index(WALL_CLOCK)] if is_detailed else columns[1:]
    targets = [name + TARGET_SUFFIX for name in channels]
    plot = LivePlot(channels, [is_detailed and name in columns for name in targets])

    def update() -> None:
        try:
            rows, age = tail.read(), time.time() - arguments.file.stat().st_mtime
        except OSError as error:
            plot.set_title(f"{arguments.file.name}: {error.strerror}")
            return
        except gl.GainloopError as error:
            plot.set_title(f"{arguments.file.name}: {error}")
            return
        by_name = dict(zip(columns, broken_at_gaps(rows).T, strict=True))
        plot.draw(
            by_name["time"],
            [by_name[name] for name in channels],
            [by_name.get(name) for name in targets],
        )
        codes = {status.value: status.name for status in gl.Status}
        status = f", {codes.get(rows[-1, -1], 'unknown')}" if is_detailed and len(rows) else ""
        plot.set_title(f"{arguments.file.name}: last row {max(age, 0):.0f} s ago{status}")

    update()
    if arguments.plot:
        plot.figure.savefig(arguments.plot)
    else:
        plot.show(f"gainloop watch {arguments.file.name}", update)
