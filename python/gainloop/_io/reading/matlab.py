"""MATLAB's .mat files, up to version 7."""

from __future__ import annotations

import struct
import zlib
from typing import BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading import libraries, limits
from gainloop._io.reading.arrays import table_of
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request
from gainloop._io.reading.table import Table

_COMPRESSED = 15
_HINT = " MATLAB's table, timetable and timeseries objects cannot be read: save plain arrays."


def read_matlab(file: BinaryIO, request: Request, report: Report) -> Table:
    header = file.read(128)
    if header.startswith(b"MATLAB 7.3"):
        raise GainloopError(
            "This is a MATLAB 7.3 file, which cannot be read. Save it with save(name, '-v7')."
        )
    scipy_io = libraries.library("scipy.io", "matlab", "a MATLAB file")
    with libraries.reading("a MATLAB file"):
        if header[126:] in (b"IM", b"MI"):
            order = "<" if header[126:] == b"IM" else ">"
            limits.require_bytes(_unpacked_size(file, order), "Unpacked, it")
        file.seek(0)
        contents = scipy_io.loadmat(file, simplify_cells=True)
    variables = {name: value for name, value in contents.items() if not name.startswith("__")}
    return table_of(variables, request, report, _HINT)


def _unpacked_size(file: BinaryIO, order: str) -> int:
    """The sum of the sizes that the variables declare; each starts with its type and its size."""
    total = 0
    while len(tag := file.read(8)) == 8:
        kind, size = struct.unpack(order + "II", tag)
        end = file.tell() + size
        if kind == _COMPRESSED:
            inner_tag = zlib.decompressobj().decompress(file.read(min(size, 1024)), 8)
            _, size = struct.unpack(order + "II", inner_tag)
        total += size
        file.seek(end)
    return total
