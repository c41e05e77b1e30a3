"""Tell the logs that programs print line by line from tables, in a text file or in a sheet."""

from __future__ import annotations

from collections.abc import Callable
from typing import BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading.historians import chosen_channels
from gainloop._io.reading.key_values import has_recurring_key, holds_key_values, open_key_values
from gainloop._io.reading.labview import is_lvm, open_lvm
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request
from gainloop._io.reading.serial_monitor import has_monitor_stamps, open_serial_monitor
from gainloop._io.reading.table import Source, Table
from gainloop._io.reading.text import open_text


def read_text(file: BinaryIO, request: Request, report: Report) -> Table:
    """The chosen channels. If what looks like a table lacks them, its other lines may have them."""
    report.place = "line"
    if open_lines := format_of(file, request):
        return chosen_channels(open_lines(file, request, report), report)
    try:
        return chosen_channels(open_text(file, request, report), report)
    except GainloopError as error:
        if request.is_by_position or not has_recurring_key(file):
            raise
        report.warnings.clear()
        report.notes[:] = ["Read the name=value lines, since no table has these columns."]
        try:
            return chosen_channels(open_key_values(file, request, report), report)
        except GainloopError as second:
            raise GainloopError(f"{error}\nThe file also has name=value lines. {second}") from None


def format_of(
    file: BinaryIO, request: Request
) -> Callable[[BinaryIO, Request, Report], Source] | None:
    """What opens the text, or None if it is a table."""
    head = file.read(4096)
    if is_lvm(head):
        return open_lvm
    if holds_key_values(file, request):
        return open_key_values
    return open_serial_monitor if has_monitor_stamps(head) else None
