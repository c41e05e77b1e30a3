"""What every source hands on: the chosen columns, not yet interpreted."""

from __future__ import annotations

import datetime
import math
import numbers
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._io.reading.columns import Choice

Lines: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]

Cells: TypeAlias = NDArray[Any] | str
"""A typed array, or text with one cell a line, which takes far less memory than a list."""


@dataclass
class Table:
    choices: list[Choice]  # inputs, outputs, time
    cells: list[Cells]  # one entry for each choice
    lines: Lines  # where each row stands in the source
    names: list[str]  # of all columns, chosen or not
    sample: str = ""  # cells of all columns, as evidence of the decimal mark
    separator: str = ""
    owners: Lines | None = None  # if each row holds one channel only, its place in `choices`


def cell_text(value: object) -> str:
    """A typed cell as text that reads back exactly, whichever decimal mark its neighbours use."""
    if value is None:
        return ""
    if isinstance(value, numbers.Integral) and not isinstance(value, np.timedelta64):
        return str(int(value))
    if isinstance(value, float | np.floating) and math.isfinite(value):
        digits, exponent = f"{value:.16e}".split("e")
        return f"{digits.replace('.', '')}e{int(exponent) - 16}"
    if isinstance(value, datetime.timedelta) and value >= datetime.timedelta(0):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    text = value.decode("latin-1") if isinstance(value, bytes) else str(value)
    return " ".join(text.split())
