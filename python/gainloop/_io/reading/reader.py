"""`read_log`: check the arguments, take the file through the stages, and make the Log."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, BinaryIO

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _system
from gainloop._checks import describe, named_vector, positive
from gainloop._data.log import Log
from gainloop._errors import GainloopError, warn
from gainloop._io.reading.alignment import grid
from gainloop._io.reading.alignment.own_times import aligned
from gainloop._io.reading.alignment.rows import to_rows
from gainloop._io.reading.alignment.runs import split_into_runs
from gainloop._io.reading.binary.dataframe import is_frame, open_frame
from gainloop._io.reading.channels.selection import read_channels
from gainloop._io.reading.formats import read_table
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.request import Request, key_list, one_key
from gainloop._io.reading.table.source import Table

if TYPE_CHECKING:
    from pandas import DataFrame


def read_log(
    path: str | os.PathLike[str] | DataFrame,
    inputs: str | int | Iterable[str | int],
    outputs: str | int | Iterable[str | int],
    time: str | int | Sequence[str | int] | None = None,
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    time_format: str | None = None,
    sheet: str | int | None = None,
    disturbances: str | int | Iterable[str | int] | None = None,
    inputs_before: ArrayLike | None = None,
    dt: float | None = None,
) -> Log:
    """Read one experiment from a file or a DataFrame.

    Parameters
    ----------
    path : str, path or pandas.DataFrame
        A text table, a workbook, a firmware or LabVIEW log, or a MATLAB, Modelica, NumPy or
        Parquet file. Its content decides, not its extension.
    inputs, outputs : str, int, or a list of them
        Columns by name or by position from 0, or the tags of a historian's table. Case, stray
        spaces and a trailing unit are ignored.
    time : str, int, or a pair of them, optional
        The column of numbers, clock times or dates, or the two columns ``(date, clock)``. Without
        it the rows are taken as evenly spaced, unless the format brings its own time.
    encoding : str, optional
        The encoding of a text file, such as ``"cp1251"``.
    decimal : {".", ","}, optional
        The decimal mark, for numbers like ``1,234``.
    time_format : {"dmy", "mdy", "ymd", "h:m", "m:s"}, optional
        How to read a date like ``01/02/03`` or a time like ``12:30``.
    sheet : str or int, optional
        The sheet of a workbook. Like the three options before it, it is needed only when an error
        asks for it.
    disturbances : str, int, or a list of them, optional
        Columns that are measured but cannot be set, such as the temperature outdoors.
    inputs_before : array_like, optional
        The inputs under which the plant rested before the first row, for a log that starts with
        its step already made.
    dt : float, optional
        The sample time to resample to, in the time column's unit, or in seconds for clock times.
        Without a time column, it is the time between rows.

    Returns
    -------
    Log
        Evenly spaced samples, split into ``runs`` at pauses. Whatever was dropped, filled or
        resampled is in its ``warnings``, and is issued as a `GainloopWarning`.

    Raises
    ------
    GainloopError
        If the file cannot be read, or can be read in more than one way.
    """
    has_none = disturbances is None or (isinstance(disturbances, list | tuple) and not disturbances)
    measured = [] if has_none else key_list(disturbances, "disturbances")
    request = Request(
        key_list(inputs, "inputs") + measured,
        key_list(outputs, "outputs"),
        [] if time is None else key_list(time, "time"),
        encoding,
        decimal,
        time_format,
        None if sheet is None else one_key(sheet, "sheet"),
        len(measured),
        None if dt is None else positive(dt, "dt"),
    )
    report = Report()
    if is_frame(path):
        log = _to_log(read_channels(open_frame(path, request), report), request, report)
    elif isinstance(path, str | os.PathLike):
        name = os.fsdecode(path)
        with _errors_naming(name):
            log = _to_log(_read_file(name, request, report), request, report)
    else:
        raise GainloopError(
            f"`path` must be the name of a file or a pandas DataFrame, not {describe(path)}. "
            "For arrays, use Log(u, y)."
        )
    if inputs_before is not None:
        log.inputs_before = named_vector(inputs_before, "inputs_before", log.inputs)
    for message in log.warnings:
        warn(message)
    return log


def names_in(path: os.PathLike[str], encoding: str | None, sheet: str | None) -> str:
    """The columns or tags of a file in words, or why it has none."""
    name = os.fsdecode(path)
    with _errors_naming(name):
        found = _read_file(name, Request([], [], [], encoding, None, None, sheet), Report())
    assert isinstance(found, Mismatch)  # no columns were chosen
    return f"{name}: {found.message}"


def _read_file(name: str, request: Request, report: Report) -> Table | Mismatch:
    with _open(os.path.expanduser(name)) as file:
        return read_table(file, name, request, report)


@contextmanager
def _errors_naming(name: str) -> Iterator[None]:
    """Whatever goes wrong becomes a GainloopError that names the file."""
    try:
        yield
    except GainloopError as error:
        raise GainloopError(f"{name}: {error}") from error.__cause__
    except OSError as error:
        advice = _system.advice(error, "Check the path.")
        raise GainloopError(f"Cannot read {name!r}: {error.strerror}. {advice}") from None
    except MemoryError:
        raise GainloopError(f"{name} does not fit in memory. Read a part of it.") from None


def _open(name: str) -> BinaryIO:
    try:
        status = os.stat(name)
    except ValueError:
        raise GainloopError("That cannot be the name of a file. Check the path.") from None
    if not stat.S_ISREG(status.st_mode):
        raise GainloopError("That is a folder, a pipe or a device. Give the path of a saved file.")
    if not status.st_size:
        raise GainloopError("The file is empty. Check that the logger has written and closed it.")
    limits.require_bytes(status.st_size, "The file")
    return open(name, "rb")


def _to_log(table: Table | Mismatch, request: Request, report: Report) -> Log:
    if isinstance(table, Mismatch):
        raise GainloopError(table.message)
    inputs = [choice.name for choice in table.choices if choice.role == "input"]
    outputs = [choice.name for choice in table.choices if choice.role == "output"]
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            rows, unit = to_rows(table, request, report)
            table.cells.clear()  # the text takes as much memory as the numbers
            if table.owners is not None:
                rows = aligned(rows, table, request.dt, report)
            runs, resolution = split_into_runs(rows, inputs, outputs, report)
            if table.choices[-1].role != "time":
                signals, dt = [(run.u, run.y, run.is_read) for run in runs], request.dt
            else:
                signals, dt = grid.on_even_grid(runs, resolution, request.dt, report)
    except FloatingPointError:
        raise GainloopError(
            "The table holds numbers too large to compute with. Empty those cells, or rescale them."
        ) from None
    u, y, is_read = (np.concatenate(parts) for parts in zip(*signals, strict=True))
    m = len(inputs) - sum(choice.is_disturbance for choice in table.choices)
    log = Log(u[:, :m], y, dt, inputs[:m], outputs, d=u[:, m:], disturbances=inputs[m:])
    log._breaks = tuple(np.cumsum([len(part) for part, _, _ in signals])[:-1].tolist())
    log._is_read = None if is_read.all() else is_read
    log.time_unit, log.warnings, log.notes = unit, report.warnings, report.notes
    return log
