"""MATLAB 7.3 files, and the timeseries, tables and timetables of any version, through mat-io."""

from __future__ import annotations

import re
import sys
import threading
from itertools import islice
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.arrays import Found, Unreadable, signals_in
from gainloop._io.reading.binary.dataframe import column_values, is_frame
from gainloop._io.reading.binary.signals import Clock, Signal, by_sample
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import unit_named

_OBJECT_REFERENCE = 0xDD000000  # starts what mat-io hands on for an object that it cannot find
_IMPORT = threading.Lock()


def load(path: str, is_hdf5: bool) -> Found:
    """The file's signals. The objects' own times come last, after everything that they time."""
    purpose = "a MATLAB 7.3 file" if is_hdf5 else "MATLAB's timeseries and tables"
    with libraries.reading("a MATLAB file"):
        matio = _mat_io(purpose)
        if is_hdf5:
            with libraries.library("h5py", "matlab", purpose).File(path, "r") as file:
                sizes: list[int] = []
                file.visititems(lambda _, item: sizes.append(getattr(item, "nbytes", 0)))
            limits.require_bytes(sum(sizes), "Unpacked, it")
        variables = matio.load_from_mat(path)
        found = signals_in({k: _simplified(v) for k, v in variables.items() if k[:2] != "__"})
    return sorted(found, key=lambda item: isinstance(item[1], Signal) and item[1].is_time)


def _mat_io(purpose: str) -> ModuleType:
    if sys.version_info < (3, 11):
        raise GainloopError(
            f"Reading {purpose} needs mat-io, which needs Python 3.11 or later. "
            "Use that, or save plain arrays with save(name, '-v7')."
        )
    pandas = libraries.library("pandas", "matlab", purpose, "mat-io")
    # Importing mat-io sets this option, which would change the caller's own DataFrames.
    with _IMPORT, pandas.option_context("future.infer_string", pandas.options.future.infer_string):
        matio = libraries.library("matio", "matlab", purpose, "mat-io")
    from importlib import metadata

    # pip checks an extra's versions only if the extra was asked for.
    for found in islice(metadata.distributions(name="mat-io"), 1):
        if tuple(map(int, re.findall(r"\d+", found.version))) < (1, 0, 2):
            raise GainloopError(
                f"Reading {purpose} needs mat-io 1.0.2 or later, since {found.version} drops "
                "fractions of a second. Run `pip install -U mat-io`."
            )
    return matio


def _simplified(value: Any) -> object:
    """With structures, cells and containers as dictionaries, and timed data as signals."""
    if is_frame(value):
        return _table(value)
    if isinstance(value, np.ndarray):
        if fields := value.dtype.names:
            items: list[object] = [{f: _simplified(item[f]) for f in fields} for item in value.flat]
        elif value.dtype.kind == "O":
            items = [_simplified(item) for item in value.flat]
            if all(isinstance(item, np.ndarray) and item.size == 1 for item in items):
                return np.array([np.asarray(item).item() for item in items], dtype=object)
        elif value.dtype == np.uint32 and value.size and value.flat[0] == _OBJECT_REFERENCE:
            return Unreadable("the file's objects are damaged")
        else:
            return value
        return items[0] if len(items) == 1 else {str(i): item for i, item in enumerate(items)}
    kind, properties = getattr(value, "classname", ""), _properties(value)
    if kind == "timeseries":
        try:
            return _timeseries(properties)
        except (ValueError, TypeError, GainloopError) as error:
            return Unreadable(str(error))
    if kind == "Simulink.SimulationOutput" and "Data" in properties:
        return _simplified(properties["Data"])
    if kind.startswith("Simulink.Simulation"):
        return {name: _simplified(item) for name, item in properties.items()}
    return Unreadable(f"it is a {kind}") if kind else None


def _properties(value: object) -> dict[str, Any]:
    properties = getattr(value, "properties", None)
    return properties if isinstance(properties, dict) else {}


def _stored(properties: dict[str, Any], name: str) -> NDArray[Any]:
    """A property, which MATLAB may keep under a private name; empty if it is not set."""
    for value in (properties.get(name + "_"), properties.get(name)):
        if isinstance(value, np.ndarray) and value.size:
            return np.asarray(value)
    return np.empty(0)


def _text(properties: dict[str, Any], name: str) -> str:
    return "".join(map(str, _stored(properties, name).flat))


def _timeseries(series: dict[str, Any]) -> dict[str, Signal]:
    data, info = _stored(series, "Data"), _properties(series.get("TimeInfo"))
    times = max(_stored(series, "Time"), _stored(info, "Time"), key=np.size).ravel()
    if not times.size:
        even = [_stored(info, name) for name in ("Start", "Increment", "Length")]
        if any(each.size != 1 for each in even):
            raise ValueError("its times are not in the file")
        start, increment, length = (float(each.item()) for each in even)
        if length not in data.shape:
            raise ValueError("its data and its times differ in length")
        limits.require_rows(int(length), "it")
        times = start + increment * np.arange(int(length))
    units = _text(info, "Units") or "seconds"
    if not (unit := unit_named(units)):
        raise ValueError(f"its times are in {units}")
    clock = Clock(times.astype(np.float64), unit, _date(_text(info, "StartDate")))
    values = by_sample(data, len(times), bool(_stored(series, "IsTimeFirst").all()))
    if values is None:
        raise ValueError("its data and its times differ in length")
    return {"": Signal(values, clock, _text(series, "Name")), "Time": Signal(clock.times, clock)}


def _date(text: str) -> np.datetime64 | None:
    from dateutil import parser

    return np.datetime64(parser.parse(text), "us") if text else None


def _table(frame: Any) -> dict[str, Signal]:
    """A timetable's index is its time."""
    signals, clock = {}, None
    if frame.index.dtype.kind in "mM" and len(frame):
        stamps = frame.index.to_numpy()
        start = frame.index.min().to_numpy() if stamps.dtype.kind == "M" else None
        elapsed = stamps if start is None else stamps - start
        clock = Clock(elapsed / np.timedelta64(1, "s"), "s", start)
        signals[str(frame.index.name)] = Signal(clock.times, clock)
    return signals | {name: Signal(column_values(frame[name]), clock, name) for name in frame}
