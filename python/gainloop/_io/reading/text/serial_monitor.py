"""Plain rows behind the stamps of Arduino's serial monitor: `12:00:00.100 -> 20.5,40`."""

from __future__ import annotations

import io
import re
from dataclasses import replace
from typing import BinaryIO

from gainloop._io.reading.table.columns import Choice, matches
from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table
from gainloop._io.reading.text.decoding import decode
from gainloop._io.reading.text.delimited import open_delimited

_LINE = re.compile(r"^(?:(\d\d:\d\d:\d\d[.:]\d{3}) -> ?)?(.*)$", re.MULTILINE)


def has_monitor_stamps(start: bytes) -> bool:
    return len(re.findall(rb" -> (?<=:\d\d[.:]\d{3} -> )", start.replace(b"\0", b""))) >= 2


def open_serial_monitor(file: BinaryIO, request: Request, report: Report) -> Source | Mismatch:
    stamps, rows = zip(*_LINE.findall(decode(file, request).replace('"', "")), strict=True)
    is_spaced = not re.search(r"[,;\t]", "".join(rows[-5:]))
    if is_spaced and request.is_by_position:
        # Positions count the stamp and the arrow, as they do any words between spaces.
        return open_delimited(file, replace(request, time=request.time or [0]), report)
    words = [word for row in rows[:100] for word in re.split(r"[,;\s]+", row)]
    if request.time == ["time"] and not matches("time", words):
        request = replace(request, time=[], time_format=None)
    plain_rows = io.BytesIO("\n".join(rows).encode())
    source = open_delimited(plain_rows, replace(request, encoding="utf-8"), report)
    if isinstance(source, Mismatch):
        return source

    def read(choices: list[Choice]) -> Table | Mismatch:
        table = source.read(choices)
        if isinstance(table, Table) and not request.time:
            table.choices = [*choices, Choice(len(table.names), "time", "time", "time")]
            table.cells.append("\n".join(stamps[line - 1] for line in table.lines.tolist()))
        return table

    return replace(source, read=read)
