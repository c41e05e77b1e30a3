"""What every format hands on: its names, and then the chosen columns, not yet interpreted."""

from __future__ import annotations

import datetime
import math
import numbers
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._io.reading.columns import Choice, choose, folded
from gainloop._io.reading.request import Request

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
    is_on_change: bool = False  # whether the format writes a row only when something changes

    @cached_property
    def folded_names(self) -> set[str]:
        return {folded(name) for name in self.names if name}


@dataclass
class Source:
    """A file whose names are known. `read` gives the columns that it is asked for, once.

    A format that brings its own time adds that to them, unless one of them is the time.
    """

    request: Request  # without a `time` that only names the format's own
    names: list[str]
    read: Callable[[list[Choice]], Table]
    units: list[str] | None = None
    groups: Mapping[str, list[int]] | None = None
    hint: str = ""

    def choose(self) -> list[Choice]:
        return choose(self.request, self.names, self.units, self.groups, self.hint)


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
