"""pandas DataFrames."""

from __future__ import annotations

import sys
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._errors import GainloopError
from gainloop._io.reading.binary.signals import typed_cells
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice, marked_utc, plain
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table


def is_frame(source: object) -> bool:
    """Tests for a DataFrame without importing pandas: if there is one, pandas is loaded."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(source, pandas.DataFrame)


def open_frame(frame: Any, request: Request) -> Source:
    """The levels of the index count as further columns, after the last."""
    request.refuse("a DataFrame", "encoding", "sheet")
    if frame.empty:
        raise GainloopError("The DataFrame is empty. Give one with a row for each sample.")
    limits.require_rows(len(frame))
    names = [_name(label) for label in frame.columns]
    for key in request.keys:
        if isinstance(key, int) and str(key) in names and names.index(str(key)) != key:
            raise GainloopError(
                f"{key} is a position, and also the label of the column at position "
                f'{names.index(str(key))}. Give labels as strings, such as "{key}".'
            )
    for label in frame.index.names:
        name = "index" if label is None else _name(label)
        names.append("" if name in names else name)
    return Source(request, names, partial(_read, frame, names))


def _read(frame: Any, names: list[str], choices: list[Choice]) -> Table:
    width = len(frame.columns)
    columns = [
        frame.iloc[:, i] if i < width else frame.index.get_level_values(i - width)
        for i in (choice.index for choice in choices)
    ]
    kinds = [getattr(column.dtype, "pyarrow_dtype", column.dtype) for column in columns]
    choices = marked_utc(choices, [getattr(kind, "tz", None) is not None for kind in kinds])
    cells = [typed_cells(column_values(column)) for column in columns]
    return Table(choices, cells, np.arange(len(frame), dtype=np.int64), names)


def _name(label: object) -> str:
    return plain(" ".join(map(str, label)) if isinstance(label, tuple) else str(label))


def column_values(column: Any) -> NDArray[Any]:
    kind = column.dtype.kind
    if kind in "fiub":
        return np.asarray(column.to_numpy(dtype=np.float64, na_value=np.nan))
    if kind == "M":
        return np.asarray(column.to_numpy(dtype="datetime64[ns]"))  # in UTC if it has a zone
    return np.asarray(column.to_numpy())
