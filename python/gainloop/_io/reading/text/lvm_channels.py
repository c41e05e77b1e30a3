"""One channel of a LabVIEW measurement file: its cells in every segment, and their times."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.table.report import Report

X = "X_Value"
_TICK = 1e-6  # LabVIEW writes X and Delta_X with six decimals
_RATES = np.outer([1, 3], np.outer(2 ** np.arange(21), 5 ** np.arange(7))).ravel()  # usual, in Hz
_NO_DATE = 1904  # a waveform without a date starts at LabVIEW's epoch


@dataclass
class Segment:
    header: dict[str, list[str]]  # rows by their first cell; a channel's entry is in its column
    separator: str
    lines: list[int] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)

    def entry(self, name: str, column: int) -> str:
        return "".join(self.header.get(name, [])[column : column + 1])

    def number(self, name: str, column: int) -> float:
        return _number(self.entry(name, column))

    def cells(self, column: int) -> list[str]:
        split = (row.split(self.separator, column + 1) for row in self.rows)
        return ["".join(cells[column : column + 1]) for cells in split]

    @cached_property
    def samples(self) -> Array:
        """By column, how many each write has."""
        return np.nan_to_num([self.number("Samples", i) for i in range(len(self.header[X]))])

    def clock(self, column: int) -> float:
        """When the channel starts, in seconds."""
        try:
            year, month, day = map(int, self.entry("Date", column).split("/"))
            hour, minute, second = map(_number, self.entry("Time", column).split(":"))
            days = (datetime.date(year, month, day) - datetime.date(2020, 1, 1)).days
        except (ValueError, OverflowError):
            return math.nan
        return 86400 * days + 3600 * hour + 60 * minute + second

    def is_dated(self, column: int) -> bool:
        return _number(self.entry("Date", column)[:4]) > _NO_DATE


class Channel(NamedTuple):
    times: Array
    cells: list[str]
    lines: list[int]


class _Piece(NamedTuple):
    """A channel's part of one segment."""

    cells: list[str]
    lines: list[int]
    counts: Array  # each cell's place, in steps from the start
    x: Array | None  # the times that are written beside the cells
    start: float
    step: float  # as written
    clock: float


def channel_in(columns: list[tuple[Segment, int]], report: Report) -> Channel:
    """`columns` says where the channel stands in each segment that has it."""
    pieces = [_piece(segment, column) for segment, column in columns]
    steps = {
        written: _exact_step([piece for piece in pieces if piece.step == written], report)
        for written in {piece.step for piece in pieces if piece.step > 0}
    }
    times: list[Array] = []
    end = clock_at_zero = math.nan
    for piece in pieces:
        step = steps.get(piece.step, piece.step)
        t = piece.start + step * piece.counts
        if piece.x is not None and not (step != piece.step and np.abs(piece.x - t).max() <= _TICK):
            t = piece.x
        if t[0] <= end and (shift := piece.clock - clock_at_zero - t[0]) > 0:
            # The times start again in each segment, so its date and time of day place it.
            follows_on = len(t) > 1 and abs(t[0] + shift - end - step) < 0.5 * step
            t = t + (end + step - t[0] if follows_on else shift)
        if not times:
            clock_at_zero = piece.clock - t[0]
        times.append(t)
        end = t[-1]
    cells = [cell for piece in pieces for cell in piece.cells]
    return Channel(np.concatenate(times), cells, [line for each in pieces for line in each.lines])


def _piece(segment: Segment, column: int) -> _Piece:
    cells, samples = segment.cells(column), segment.samples
    longest = int(np.argmax(samples))
    rows = [i for i, cell in enumerate(cells) if cell.strip()] or [0]
    # Each write has the rows of its longest channel, and leaves the rest of the others empty.
    if not 0 < samples[column] < samples[longest]:
        rows = list(range(rows[-1] + 1))
    elif samples[column] == 1:
        column = longest  # a single number is written with no timing of its own
    counts = np.array(rows if column == longest else range(len(rows)), dtype=np.float64)
    step, start = segment.number("Delta_X", column), _start(segment, column)

    # A column of times is that of the channel beside it. The others have their own rate and start.
    x_column = max((i for i, name in enumerate(segment.header[X][:column]) if name == X), default=0)
    x: Array | None = None
    if not abs(step - segment.number("Delta_X", x_column + 1)) > 0:
        written = np.array([_number(cell) for cell in segment.cells(x_column)])[rows]
        if not np.isnan(written).all():
            lead = start - segment.number("X0", x_column + 1) if samples[column] != 1 else 0
            x = written + np.nan_to_num(lead)
    return _Piece(
        [cells[i] for i in rows],
        [segment.lines[i] for i in rows],
        counts,
        x,
        float(np.nan_to_num(start)),
        step,
        segment.clock(column),
    )


def _start(segment: Segment, column: int) -> float:
    """The channel's X0. Waveforms with the same X0 are told apart by their times of day."""
    start, first = segment.number("X0", column), int(np.argmax(segment.samples))
    is_dated = segment.is_dated(column) and segment.is_dated(first)
    if is_dated and segment.samples[column] > 1 and start == segment.number("X0", first):
        delay = segment.clock(column) - segment.clock(first)
        if abs(delay) > 0.5 * segment.number("Delta_X", column):
            return start + round(delay, 6)
    return start


def _exact_step(pieces: list[_Piece], report: Report) -> float:
    """The step that their common Delta_X was rounded from."""
    written = pieces[0].step
    if abs(math.remainder(written, _TICK)) > 1e-12:
        return written  # it has more decimals
    usual = 1 / _RATES[np.abs(1 / _RATES - written) <= 0.5001 * _TICK]
    candidates = [*sorted(usual.tolist(), key=lambda step: abs(step - written)), written]
    span, count, slack = _measured(pieces)
    fitting = [step for step in candidates if abs(step * count - span) <= slack]
    step: float = fitting[0] if fitting else span / count
    note = f"Delta_X is rounded to {written:g}, and was taken to mean {1 / step:.7g} Hz."
    if abs(step - written) > 1e-9 * written and note not in report.notes:
        report.notes.append(note)
    return step


def _measured(pieces: list[_Piece]) -> tuple[float, float, float]:
    """The time that so many steps take, and its uncertainty. Zeros if the file does not show it."""
    written, pairs = pieces[0].step, list(pairwise(pieces))
    by_start = [(b.start - a.start, a.counts[-1] + 1) for a, b in pairs]
    by_x = [(a.x[-1] - a.x[0], a.counts[-1] - a.counts[0]) for a in pieces if a.x is not None]
    by_clock = [(b.clock - a.clock, a.counts[-1] + 1) for a, b in pairs]
    for spans, slack in (by_start, _TICK), (by_x, _TICK * len(by_x)), (by_clock, 0.4 * written):
        # A span that rounding cannot explain holds a pause.
        unbroken = [(t, n) for t, n in spans if n and abs(t - n * written) <= (n / 2 + 1) * _TICK]
        if unbroken:
            return sum(t for t, _ in unbroken), sum(n for _, n in unbroken), slack
    return 0, 0, 0


def _number(cell: str) -> float:
    try:
        value = float(cell.replace(",", "."))
    except ValueError:
        return math.nan
    return value if abs(value) < 1e100 else math.nan
