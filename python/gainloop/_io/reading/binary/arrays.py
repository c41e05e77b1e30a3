"""Named arrays: NumPy's .npy and .npz files, and the variables of a MATLAB file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import BinaryIO, NamedTuple, TypeAlias

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.signals import Signal, signal_table
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice, matches, plain
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table

_NO_PICKLES = (
    " Arrays of Python objects are never read, since unpickling can run code: save them as numbers."
)


class Unreadable(NamedTuple):
    """A variable that matters only if it is asked for."""

    reason: str


Found: TypeAlias = list[tuple[str, Signal | Unreadable]]


def open_numpy(file: BinaryIO, request: Request, report: Report) -> Source:
    variables, hint = {}, ""
    with libraries.reading("a NumPy file"):
        try:
            loaded = np.load(file, allow_pickle=False)
        except ValueError as error:
            if "allow_pickle" not in str(error):
                raise
            raise GainloopError(_NO_PICKLES.strip()) from None
        if isinstance(loaded, np.ndarray):
            variables[""] = loaded
        else:
            with loaded:
                for name in loaded.files:
                    try:
                        variables[name] = loaded[name]
                    except ValueError as error:
                        if "allow_pickle" not in str(error):
                            raise
                        hint = _NO_PICKLES
    return source_of(signals_in(variables), request, report, hint)


def source_of(signals: Found, request: Request, report: Report, hint: str) -> Source:
    """A vector is a column. A matrix `u` gives `u[0]`, `u[1]`, ..., and `u` stands for them all."""
    request.refuse("a file of arrays", "encoding", "sheet")
    names: list[str] = []
    columns: list[Signal] = []
    groups: dict[str, list[int]] = {}
    labelled: dict[str, list[int]] = {}
    fields = Counter(name.rpartition(".")[2] for name, _ in signals)
    labels = Counter(plain(signal.label) for _, signal in signals if isinstance(signal, Signal))
    for name, signal in signals:
        if isinstance(signal, Unreadable):
            if name.rpartition(".")[2] in {key.rpartition(".")[2] for key in request.names}:
                hint += f" {name!r} cannot be read: {signal.reason.rstrip('.')}."
            continue
        matrix = signal.values.reshape(len(signal.values), -1)
        if len(matrix) < matrix.shape[1] and not signal.clock:
            matrix = matrix.T
            report.notes.append(f"Took the rows of {name or 'the array'} for channels.")
        width = matrix.shape[1]
        limits.require_columns(len(names) + width)
        indices = list(range(len(names), len(names) + width))
        names += [f"{name}[{i}]" if name and width > 1 else name for i in range(width)]
        columns += [Signal(column, signal.clock) for column in matrix.T]
        if name and width > 1:
            groups[name] = indices
        if "." in name and fields[field := name.rpartition(".")[2]] == 1:
            groups[field] = indices
        if (label := plain(signal.label)) and labels[label] == 1:
            labelled[label] = indices
    if not names:
        raise GainloopError(f"The file holds no vector or matrix. Save the signals as such.{hint}")
    known = [*names, *groups]
    groups |= {key: labelled[key] for key in labelled if not matches(key, known)}

    def read(choices: list[Choice]) -> Table:
        return signal_table(choices, [columns[choice.index] for choice in choices], names, report)

    return Source(request, names, read, groups=groups, hint=hint)


def signals_in(value: object, name: str = "") -> Found:
    """Every vector and matrix within `value`, under its dotted name."""
    if isinstance(value, np.ndarray) and value.dtype.names:
        value = {field: value[field] for field in value.dtype.names}
    if isinstance(value, list) and all(isinstance(item, Mapping) for item in value):
        value = {str(i): item for i, item in enumerate(value)}
    if isinstance(value, Mapping):
        return [
            found
            for field, item in value.items()
            for found in signals_in(item, ".".join(filter(None, [name, plain(field)])))
        ]
    if isinstance(value, np.ndarray) and value.size > 1 and value.squeeze().ndim <= 2:
        value = Signal(value.squeeze())
    if isinstance(value, Unreadable) or (isinstance(value, Signal) and value.values.size):
        return [(name, value)]
    return []
