"""LabVIEW measurement files (.lvm): segments of rows, each below a header with its timing."""

from __future__ import annotations

import datetime
import math
import re
from dataclasses import dataclass, field, replace
from functools import partial
from typing import BinaryIO

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading import footer, limits
from gainloop._io.reading.columns import Choice, matches, plain
from gainloop._io.reading.decoding import decode
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request, position
from gainloop._io.reading.table import Source, Table
from gainloop._io.reading.tags import stacked

_X = "X_Value"
_DATA = re.compile(r"[-+.\d]|NaN|Inf|$")
_QUOTED = re.compile(r'"([^"\n]*)"')
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SPLIT_NUMBER = re.compile(r"\b(\d+),(\d+)")


@dataclass
class _Segment:
    header: dict[str, list[str]]  # rows by their first cell; a channel's entry is in its column
    lines: list[int] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)

    def entry(self, name: str, column: int) -> str:
        return "".join(self.header.get(name, [])[column : column + 1])


@dataclass
class _Channel:
    times: list[Array] = field(default_factory=list)  # one array for each segment
    cells: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    clock_at_zero: float = math.nan  # in seconds


def is_lvm(start: bytes) -> bool:
    start = start.replace(b"\0", b"")
    return b"LabVIEW Measurement" in start[:32] and b"***End_of_Header***" in start


def open_lvm(file: BinaryIO, request: Request, report: Report) -> Source:
    request.refuse("a LabVIEW file", "sheet")
    text = decode(file, request)
    found = re.search(r'(?m)^"?Separator"?([\t,;])', text)
    separator = found[1] if found else "\t"
    # A spreadsheet saves a cell that has a comma in quotes.
    text = _QUOTED.sub(lambda cell: _DECIMAL_COMMA.sub(".", cell[1]).replace(",", " "), text)
    segments = _segments(text, separator, report)
    first = segments[0].header[_X]
    later = dict.fromkeys(name for segment in segments for name in segment.header[_X])
    names = first + [name for name in later if name not in first]
    limits.require_columns(len(names))
    x_columns = [i for i, name in enumerate(first) if name == _X]
    if any(matches(str(key), [_X]) or position(key) in x_columns for key in request.time):
        request = replace(request, time=[], time_format=None)
    return Source(request, names, partial(_read, segments, names, separator, request, report))


def _read(
    segments: list[_Segment],
    names: list[str],
    separator: str,
    request: Request,
    report: Report,
    choices: list[Choice],
) -> Table:
    first = segments[0].header[_X]
    channels = [_Channel() for _ in choices]
    for segment in segments:
        heading = segment.header[_X]
        for choice, channel in zip(choices, channels, strict=True):
            if heading == first and choice.index < len(first):
                _extend(channel, segment, choice.index, separator)
            elif choice.heading in heading:
                _extend(channel, segment, heading.index(choice.heading), separator)
    mark = request.decimal or "."
    cells = ["\n".join(each.cells).replace(",", ".").replace(".", mark) for each in channels]
    times = [np.concatenate(each.times) for each in channels]
    lines = np.array(channels[0].lines, dtype=np.int64)
    is_together = all(each.lines == channels[0].lines for each in channels)
    if is_together and (request.time or np.isnan(times).all()):
        return Table(choices, [*cells], lines, names, separator=",")
    if request.time:
        raise GainloopError("The channels are in different segments. Leave out `time`.")

    _warn_if_untimed(segments, separator, report)
    is_time = segments[0].entry("X_Dimension", 1) in ("Time", "")
    choices = [*choices, Choice(len(names), "time", _X, _X, "s" if is_time else "")]
    if is_together and all(np.array_equal(t, times[0], equal_nan=True) for t in times):
        return Table(choices, [*cells, times[0]], lines, names, separator=",")
    places = [np.array(each.lines, dtype=np.int64) for each in channels]
    table = stacked(choices, list(zip(times, cells, strict=True)), names, places)
    return replace(table, separator=",")


def _segments(text: str, separator: str, report: Report) -> list[_Segment]:
    # With commas for both, every number has two parts, since LabVIEW always writes decimals.
    is_split = "\nDecimal_Separator,," in text[:4000] and not re.search(r"\d\.\d{3}", text[:4000])
    segments = [_Segment({})]
    is_special = False
    for number, line in enumerate(text.split("\n"), 1):
        name = line.partition(separator)[0].strip()
        is_data = _DATA.match(name)
        if is_split and (is_data or name in ("X0", "Delta_X", "Time")):
            line = _SPLIT_NUMBER.sub(r"\1.\2", line)
        if is_special or name == "***Start_Special***":
            is_special = name != "***End_Special***"
        elif not is_data:
            if segments[-1].rows:
                segments.append(_Segment(dict(segments[-1].header)))
            segments[-1].header[name] = [plain(cell) for cell in line.split(separator)]
        elif _X in segments[-1].header and line.strip(separator + " "):
            segments[-1].lines.append(number)
            segments[-1].rows.append(line)
    last = segments[-1]
    if last.rows and last.lines[-1] == number:
        rows = [row for segment in segments for row in segment.rows][-footer.TAIL :]
        cells = [row.split(separator) for row in rows]
        if footer.is_cut_short(cells, number, report, is_input=False):
            del last.rows[-1], last.lines[-1]
    if not any(segment.rows for segment in segments):
        raise GainloopError(
            f"This LabVIEW file has no rows below a heading that starts with {_X}. "
            "Check that the logger has written and closed it."
        )
    return [segment for segment in segments if segment.rows]


def _extend(channel: _Channel, segment: _Segment, column: int, separator: str) -> None:
    """Add a segment's values and their times."""
    cells = _column(segment, column, separator)
    columns = range(len(segment.header[_X]))
    samples = [np.nan_to_num(_number(segment.entry("Samples", i))) for i in columns]
    longest = int(np.argmax(samples))
    rows = [i for i, cell in enumerate(cells) if cell.strip()] or [0]
    # Each write has the rows of its longest channel, and leaves the rest of the others empty.
    if not 0 < samples[column] < samples[longest]:
        rows = list(range(rows[-1] + 1))
    elif samples[column] == 1:
        column = longest  # a single number is written with no timing of its own
    step, start = (_number(segment.entry(name, column)) for name in ("Delta_X", "X0"))
    x_column = max(
        (i for i, name in enumerate(segment.header[_X][:column]) if name == _X), default=0
    )
    t = np.array([_number(cell) for cell in _column(segment, x_column, separator)])[rows]
    # A column of times is that of the channel beside it; the others may have another rate.
    has_own_rate = abs(step - _number(segment.entry("Delta_X", x_column + 1))) > 0
    if has_own_rate or np.isnan(t).all():
        counts = np.array(rows) if column == longest else np.arange(len(rows))
        with np.errstate(all="ignore"):
            t = np.nan_to_num(start) + step * counts

    clock = _clock(segment, column)
    end = channel.times[-1][-1] if channel.times else math.nan
    if t[0] <= end and (shift := clock - channel.clock_at_zero - t[0]) > 0:
        # The times start again in each segment, so its date and time of day place it.
        follows_on = len(rows) > 1 and abs(t[0] + shift - end - step) < 0.5 * step
        t = t + (end + step - t[0] if follows_on else shift)
    if not channel.times:
        channel.clock_at_zero = clock - t[0]
    channel.times.append(t)
    channel.cells += [cells[i] for i in rows]
    channel.lines += [segment.lines[i] for i in rows]


def _column(segment: _Segment, column: int, separator: str) -> list[str]:
    return ["".join(row.split(separator, column + 1)[column : column + 1]) for row in segment.rows]


def _number(cell: str) -> float:
    try:
        value = float(cell.replace(",", "."))
    except ValueError:
        return math.nan
    return value if abs(value) < 1e100 else math.nan


def _clock(segment: _Segment, column: int) -> float:
    """When a channel's segment starts, in seconds."""
    try:
        year, month, day = map(int, segment.entry("Date", column).split("/"))
        hour, minute, second = map(_number, segment.entry("Time", column).split(":"))
        days = (datetime.date(year, month, day) - datetime.date(2020, 1, 1)).days
    except (ValueError, OverflowError):
        return math.nan
    return 86400 * days + 3600 * hour + 60 * minute + second


def _warn_if_untimed(segments: list[_Segment], separator: str, report: Report) -> None:
    first = segments[0]
    if first.entry("Samples", 1) == "1" and len(first.rows) > 1 and first.rows[0][0] == separator:
        report.warnings.append(
            "The samples were written one at a time, without their times, so Delta_X may not be "
            "the time between them. Check the sample time."
        )
