"""LabVIEW measurement files (.lvm): segments of rows, each below a header with its timing."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import BinaryIO

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice, matches, plain
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request, position
from gainloop._io.reading.table.source import Source, Table, stacked
from gainloop._io.reading.text import footer
from gainloop._io.reading.text.decoding import decode
from gainloop._io.reading.text.lvm_channels import Segment, X, channel_in

_DATA = re.compile(r"[-+.\d]|NaN|Inf|$")
_QUOTED = re.compile(r'"([^"\n]*)"')
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SPLIT_NUMBER = re.compile(r"\b(\d+),(\d+)")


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
    first = segments[0].header[X]
    later = dict.fromkeys(name for segment in segments for name in segment.header[X])
    names = first + [name for name in later if name not in first]
    limits.require_columns(len(names))
    x_columns = [i for i, name in enumerate(first) if name == X]
    if any(matches(str(key), [X]) or position(key) in x_columns for key in request.time):
        request = replace(request, time=[], time_format=None)
    return Source(request, names, partial(_read, segments, names, request, report))


def _read(
    segments: list[Segment],
    names: list[str],
    request: Request,
    report: Report,
    choices: list[Choice],
) -> Table:
    first = segments[0].header[X]
    channels = []
    for choice in choices:
        columns = []
        for segment in segments:
            heading = segment.header[X]
            if heading == first and choice.index < len(first):
                columns.append((segment, choice.index))
            elif choice.heading in heading:
                columns.append((segment, heading.index(choice.heading)))
        channels.append(channel_in(columns, report))
    mark = request.decimal or "."
    cells = ["\n".join(each.cells).replace(",", ".").replace(".", mark) for each in channels]
    times = [each.times for each in channels]
    lines = np.array(channels[0].lines, dtype=np.int64)
    is_together = all(each.lines == channels[0].lines for each in channels)
    if is_together and (request.time or not _is_timed(times, segments[0], request, report)):
        return Table(choices, [*cells], lines, names, separator=",")
    if request.time:
        raise GainloopError("The channels are in different segments. Leave out `time`.")

    is_time = segments[0].entry("X_Dimension", 1) in ("Time", "")
    choices = [*choices, Choice(len(names), "time", X, X, "s" if is_time else "")]
    if is_together and all(np.array_equal(t, times[0], equal_nan=True) for t in times):
        return Table(choices, [*cells, times[0]], lines, names, separator=",")
    places = [np.array(each.lines, dtype=np.int64) for each in channels]
    table = stacked(choices, list(zip(times, cells, strict=True)), names, places)
    return replace(table, separator=",")


def _segments(text: str, separator: str, report: Report) -> list[Segment]:
    # With commas for both, every number has two parts, since LabVIEW always writes decimals.
    is_split = "\nDecimal_Separator,," in text[:4000] and not re.search(r"\d\.\d{3}", text[:4000])
    segments = [Segment({}, separator)]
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
                segments.append(Segment(dict(segments[-1].header), separator))
            segments[-1].header[name] = [plain(cell) for cell in line.split(separator)]
        elif X in segments[-1].header and line.strip(separator + " "):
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
            f"This LabVIEW file has no rows below a heading that starts with {X}. "
            "Check that the logger has written and closed it."
        )
    return [segment for segment in segments if segment.rows]


def _is_timed(times: list[Array], first: Segment, request: Request, report: Report) -> bool:
    """Single numbers that a loop writes have no time, but LabVIEW fills in an X and a Delta_X."""
    if all(np.isnan(t).all() for t in times):
        return False
    has_times = any((t != t[0]).any() for t in times)
    if first.entry("Samples", 1) == "1" and len(first.rows) > 1 and not first.cells(0)[0]:
        has_times = request.dt is None and first.number("Delta_X", 1) != 1
        if has_times:
            report.warnings.append(
                "The samples were written one at a time, without their times, so Delta_X may not "
                "be the time between them. Check the sample time."
            )
    if not has_times:
        report.notes.append(
            "The samples were written without their times, so the rows count as evenly spaced. "
            "`dt` (--dt) gives the time between them."
        )
    return has_times
