"""Named arrays: NumPy's .npy and .npz files, and the variables of a MATLAB file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from gainloop._errors import GainloopError
from gainloop._io.reading import libraries, limits
from gainloop._io.reading.columns import choose, plain
from gainloop._io.reading.report import Report
from gainloop._io.reading.request import Request
from gainloop._io.reading.table import Cells, Table, cell_text

_NO_PICKLES = (
    " Arrays of Python objects are never read, since unpickling can run code: save them as numbers."
)


def read_numpy(file: BinaryIO, request: Request, report: Report) -> Table:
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
    return table_of(variables, request, report, hint)


def table_of(variables: Mapping[str, object], request: Request, report: Report, hint: str) -> Table:
    """A vector is a column. A matrix `u` gives `u[0]`, `u[1]`, ..., and `u` stands for them all."""
    request.refuse("a file of arrays", "encoding", "sheet")
    report.place = "row"
    names: list[str] = []
    columns: list[NDArray[Any]] = []
    groups: dict[str, list[int]] = {}
    found = list(_matrices("", variables))
    fields = Counter(name.rpartition(".")[2] for name, _ in found)
    for name, matrix in found:
        if len(matrix) < matrix.shape[1]:
            matrix = matrix.T
            report.notes.append(f"Took the rows of {name or 'the array'} for channels.")
        width = matrix.shape[1]
        limits.require_columns(len(names) + width)
        indices = list(range(len(names), len(names) + width))
        names += [f"{name}[{i}]" if name and width > 1 else name for i in range(width)]
        columns += list(matrix.T)
        if name and width > 1:
            groups[name] = indices
        if "." in name and fields[field := name.rpartition(".")[2]] == 1:
            groups[field] = indices
    if not names:
        raise GainloopError(f"The file holds no vector or matrix. Save the signals as such.{hint}")
    choices = choose(request, names, groups=groups, hint=hint)
    chosen = [columns[choice.index] for choice in choices]
    rows = max(map(len, chosen))
    limits.require_rows(rows)
    for i, choice in enumerate(choices):
        if choice.role == "input" and len(chosen[i]) == rows - 1:
            chosen[i] = np.append(chosen[i], chosen[i][-1:])
            report.notes.append(f"{choice.name!r} is one row short; its last value was held.")
    if any(len(column) != rows for column in chosen):
        lengths = ", ".join(f"{c.name!r} has {len(columns[c.index])}" for c in choices[:40])
        raise GainloopError(
            f"The columns differ in their number of rows: {lengths}. "
            "Choose signals that were sampled together."
        )
    return Table(choices, list(map(typed_cells, chosen)), np.arange(rows, dtype=np.int64), names)


def typed_cells(column: NDArray[Any]) -> Cells:
    return "\n".join(map(cell_text, column)) if column.dtype.kind in "OSU" else column


def _matrices(name: str, value: object) -> Iterator[tuple[str, NDArray[Any]]]:
    """Every vector and matrix within `value`, in two dimensions, under its dotted name."""
    if isinstance(value, np.ndarray) and value.dtype.names:
        value = {field: value[field] for field in value.dtype.names}
    if isinstance(value, list) and all(isinstance(item, Mapping) for item in value):
        value = {str(i): item for i, item in enumerate(value)}
    if isinstance(value, Mapping):
        for field, item in value.items():
            yield from _matrices(f"{name}.{plain(field)}" if name else plain(field), item)
    elif isinstance(value, np.ndarray) and value.size > 1 and value.squeeze().ndim <= 2:
        array = value.squeeze()
        yield name, array.reshape(len(array), -1)
