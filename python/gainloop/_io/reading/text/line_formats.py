"""Tell the logs that programs print line by line from tables, in a text file or in a sheet."""

from __future__ import annotations

from collections.abc import Callable
from typing import BinaryIO

from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source
from gainloop._io.reading.text.key_values import holds_key_values, open_key_values
from gainloop._io.reading.text.lvm import is_lvm, open_lvm
from gainloop._io.reading.text.serial_monitor import has_monitor_stamps, open_serial_monitor


def line_format(
    file: BinaryIO, request: Request
) -> Callable[[BinaryIO, Request, Report], Source | Mismatch] | None:
    """What opens the text, or None if it is a table."""
    head = file.read(4096)
    if is_lvm(head):
        return open_lvm
    if holds_key_values(file, request):
        return open_key_values
    return open_serial_monitor if has_monitor_stamps(head) else None
