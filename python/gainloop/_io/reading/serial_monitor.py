"""Plain rows behind the stamps of Arduino's serial monitor: `12:00:00.100 -> 20.5,40`."""

from __future__ import annotations

import re
from dataclasses import replace

from gainloop._io.reading.columns import Choice, matches
from gainloop._io.reading.decoding import decode
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request
from gainloop._io.reading.table import Table
from gainloop._io.reading.text import read_text

_LINE = re.compile(r"^(?:(\d\d:\d\d:\d\d[.:]\d{3}) -> ?)?(.*)$", re.MULTILINE)


def has_monitor_stamps(start: bytes) -> bool:
    return len(re.findall(rb" -> (?<=:\d\d[.:]\d{3} -> )", start.replace(b"\0", b""))) >= 2


def read_serial_monitor(data: bytes, request: Request, report: Report) -> Table:
    stamps, rows = zip(*_LINE.findall(decode(data, request)[0]), strict=True)
    is_spaced = not re.search(r"[,;\t]", "".join(rows[-5:]))
    if is_spaced and not request.names:
        # Positions count the stamp and the arrow, as they do any words between spaces.
        return read_text(data, replace(request, time=request.time or [0]), report)
    words = [word for row in rows[:100] for word in re.split(r"[,;\s]+", row)]
    if request.time == ["time"] and not matches("time", words):
        request = replace(request, time=[], time_format=None)
    table = read_text("\n".join(rows).encode(), replace(request, encoding="utf-8"), report)
    if request.outputs and not request.time:
        table.choices.append(Choice(len(table.names), "time", "time", "time"))
        table.cells.append("\n".join(stamps[line - 1] for line in table.lines.tolist()))
    return table
