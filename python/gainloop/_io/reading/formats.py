"""Recognise a file's format, and read the chosen channels from it."""

from __future__ import annotations

from typing import BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.arrays import open_numpy
from gainloop._io.reading.binary.matlab import open_matlab
from gainloop._io.reading.binary.parquet import open_parquet
from gainloop._io.reading.binary.tdms import open_tdms
from gainloop._io.reading.binary.workbook import open_workbook
from gainloop._io.reading.channels.selection import read_channels
from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table
from gainloop._io.reading.text.delimited import open_delimited
from gainloop._io.reading.text.key_values import has_recurring_key, open_key_values
from gainloop._io.reading.text.line_formats import line_format

_ALSO_KEYS = "\nThe file also has name=value lines. "
_UNREADABLE = {
    (b"\x1f\x8b", b"BZh9", b"\xfd7zXZ", b"7z\xbc\xaf"): "is compressed. Unpack it first",
    (b"\x89HDF",): "is HDF5. Load it with pandas and pass the DataFrame",
    (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"): (
        "is a pickle, which is never read since it can run code. Save the log as CSV or .npz"
    ),
}


def read_table(file: BinaryIO, name: str, request: Request, report: Report) -> Table | Mismatch:
    """The chosen channels, or else what the file has instead."""
    if source := _binary_source(file, name, request, report):
        return read_channels(source, report)
    return _read_text(file, request, report)


def _binary_source(
    file: BinaryIO, name: str, request: Request, report: Report
) -> Source | Mismatch | None:
    """The first bytes decide the format, since loggers call text files .xls or .mat too."""
    start = file.read(128)
    file.seek(0)
    if start.startswith(b"PK\x03\x04"):
        members = libraries.archive_members(file)
        file.seek(0)
        if "xl/workbook.bin" in members:
            raise GainloopError(
                "This is an xlsb workbook, which cannot be checked for formulas that were never "
                "computed. Open it in Excel and save it as .xlsx."
            )
        if "[Content_Types].xml" in members or "content.xml" in members:
            kind = "ods" if "content.xml" in members else "xlsx"
            return open_workbook(file, request, report, kind)
        if any(member.endswith(".npy") for member in members):
            return open_numpy(file, request, report)
        raise GainloopError(
            "This archive is neither a workbook nor .npz. Unpack it, or export a CSV file."
        )
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return open_workbook(file, request, report, "xls")
    if start.startswith(b"\x93NUMPY"):
        return open_numpy(file, request, report)
    if start.startswith(b"PAR1") and b"\0" in start:  # a heading may start with PAR1 too
        return open_parquet(file, request)
    if start.startswith((b"TDSm", b"TDSh")) and b"\0" in start:
        return open_tdms(file, request, report)
    is_modelica = start[20:].startswith(b"Aclass")
    version_4 = (is_modelica or name.lower().endswith(".mat")) and b"\0\0" in start[:4]
    if version_4 or (start.startswith(b"MATLAB") and b"MAT-file" in start):
        return open_matlab(file, request, report)
    for marks, problem in _UNREADABLE.items():
        if start.startswith(marks):
            raise GainloopError(f"The file {problem}.")
    return None


def _read_text(file: BinaryIO, request: Request, report: Report) -> Table | Mismatch:
    """If what looks like a table lacks the channels, the file's other lines may have them."""
    report.place = "line"
    if open_lines := line_format(file, request):
        return read_channels(open_lines(file, request, report), report)
    try:
        source = open_delimited(file, request, report)
    except GainloopError as error:  # the bytes or an option are wrong, for either kind of line
        if _may_hide_keys(file, request):
            raise GainloopError(f"{error}{_ALSO_KEYS}{error}") from None
        raise
    table = read_channels(source, report)
    if isinstance(table, Mismatch) and _may_hide_keys(file, request):
        return _read_hidden_keys(file, request, report, table)
    return table


def _may_hide_keys(file: BinaryIO, request: Request) -> bool:
    return not request.is_by_position and has_recurring_key(file)


def _read_hidden_keys(
    file: BinaryIO, request: Request, report: Report, as_table: Mismatch
) -> Table | Mismatch:
    """If this fails too, the message gives both reasons."""
    report.warnings.clear()
    report.notes[:] = ["Read the name=value lines, since no table has these columns."]
    opening = as_table.message + _ALSO_KEYS
    try:
        table = read_channels(open_key_values(file, request, report), report)
    except GainloopError as error:
        raise GainloopError(f"{opening}{error}") from None
    return Mismatch(opening + table.message) if isinstance(table, Mismatch) else table
