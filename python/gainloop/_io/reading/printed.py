"""Tell the logs that programs print line by line from tables, in a text file or in a sheet."""

from __future__ import annotations

from collections.abc import Callable
from typing import BinaryIO

from gainloop._io.reading.key_values import holds_key_values, open_key_values
from gainloop._io.reading.labview import is_lvm, open_lvm
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request
from gainloop._io.reading.serial_monitor import has_monitor_stamps, open_serial_monitor
from gainloop._io.reading.table import Source


def format_of(
    file: BinaryIO, request: Request
) -> Callable[[bytes, Request, Report], Source] | None:
    """What opens the text, or None if it is a table."""
    head = file.read(4096)
    file.seek(0)
    if is_lvm(head):
        return open_lvm
    if holds_key_values(file, request):
        return open_key_values
    return open_serial_monitor if has_monitor_stamps(head) else None
