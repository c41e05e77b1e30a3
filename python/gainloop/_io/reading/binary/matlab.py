"""MATLAB's .mat files. SciPy reads the arrays and structures of versions 4 to 7."""

from __future__ import annotations

import re
import struct
import zlib
from typing import BinaryIO

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries, matlab_objects, modelica
from gainloop._io.reading.binary.arrays import Found, signals_in, source_of
from gainloop._io.reading.binary.signals import Clock, Signal, by_sample
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source

_COMPRESSED = 15
_VERSION_7_3 = (b"\0\2IM", b"\2\0MI")  # in either byte order
_SIMULINK_VALUES = re.compile(r"(.*\.|)signals(?:\.\d+)?\.values")


def open_matlab(file: BinaryIO, request: Request, report: Report) -> Source:
    header = file.read(128)
    if header[124:] in _VERSION_7_3:
        signals = matlab_objects.load(file.name, is_hdf5=True)
        return source_of(_with_simulink_times(signals), request, report, "")
    scipy_io = libraries.library("scipy.io", "matlab", "a MATLAB file")
    has_objects = False
    with libraries.reading("a MATLAB file"):
        if header[126:] in (b"IM", b"MI"):
            order = "<" if header[126:] == b"IM" else ">"
            limits.require_bytes(_unpacked_size(file, order), "Unpacked, it")
            has_objects = bool(header[116:124].strip(b"\0 "))  # where they are kept
        file.seek(0)
        try:
            contents = scipy_io.loadmat(file, simplify_cells=True)
        except Exception:
            if not has_objects:
                raise
            contents = {}  # SciPy fails on some objects that mat-io reads
    if modelica.is_result(contents.keys(), request):
        with libraries.reading("a Modelica result"):
            contents.clear()
            file.seek(0)
            contents = scipy_io.loadmat(file, chars_as_strings=False, variable_names=modelica.READ)
            matrices = {name: contents[name] for name in modelica.READ if name in contents}
            return modelica.open_modelica(matrices, request, report)
    signals = signals_in({k: value for k, value in contents.items() if not k.startswith("__")})
    hint = ""
    if has_objects:
        try:
            everything = matlab_objects.load(file.name, is_hdf5=False)
        except GainloopError as error:
            if not signals:
                raise
            hint = f" The file's objects were not read. {error}"
        else:
            # The objects come last, so that positions mean the same without mat-io.
            known = {name for name, _ in signals}
            signals += [(name, signal) for name, signal in everything if name not in known]
    return source_of(_with_simulink_times(signals), request, report, hint)


def _with_simulink_times(signals: Found) -> Found:
    """In Simulink's structure with time, `s.time` times each `s.signals.values`."""
    found = dict(signals)
    for name, signal in signals:
        match = _SIMULINK_VALUES.fullmatch(name)
        time = found.get(match[1] + "time") if match else None
        if not (match and isinstance(time, Signal) and isinstance(signal, Signal)):
            continue
        if time.values.ndim == 1 and time.values.dtype.kind in "fiu":
            clock = time.clock or Clock(time.values.astype(np.float64))
            if (values := by_sample(signal.values, len(clock.times))) is not None:
                found[match[1] + "time"] = Signal(clock.times, clock)
                found[name] = Signal(values, clock, match[1].rstrip("."))
    return list(found.items())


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
