"""The cells of a column: what they hold, and how they are kept."""

from __future__ import annotations

import datetime
import math
import numbers
import re
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._io.reading.table import numerals
from gainloop._io.reading.table.columns import plain

Lines: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]

Cells: TypeAlias = NDArray[Any] | str
"""A typed array, or text with one cell a line, which takes far less memory than a list."""

MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_STAMP = re.compile(
    r"\[?(?:\d+:\d\d?(?!\d)|\d{1,4}([-/.])\d\d?\1\d{1,4}(?!\d)|\d+ days?\b"
    r"|\d{8}[ T]\d+:|\d{8}[ T_-]\d{6}(?!\d)"
    rf"|\d{{4}}[-/. ]{MONTH}[-/. ]\d|\d\d{MONTH}\d{{4}}[: ]\d"
    rf"|(?:[a-z]{{3,9}},? )?(?:\d\d?[-/. ]+{MONTH}[-/., ]+\d|{MONTH}[-/. ]+\d\d?[-/, ]+\d))",
    re.IGNORECASE,
)
_TIME_UNITS = {
    "ns": "ns|nsecs?|nanoseconds?",
    "us": "[u\u00b5\u03bc]s|usecs?|micros|microseconds?",
    "ms": "ms|msecs?|millis|milliseconds?",
    "s": "s|secs?|seconds?|sek",
    "min": "mins?|minutes?",
    "h": "h|hrs?|hours?",
    "d": "d|days?",
}


def is_stamp(cell: str) -> bool:
    return _STAMP.match(cell.strip()) is not None


def is_value(cell: str) -> bool:
    return len(cell) < 100 and (numerals.is_number(cell) or is_stamp(cell))


def is_word(cell: str) -> bool:
    return not (numerals.is_missing(cell) or is_value(cell))


def first_cells(text: str) -> list[str]:
    cells = text.lstrip()[:4000].split("\n")
    return [cell.strip() for cell in cells if not numerals.is_missing(cell)]


def holds_stamps(text: str) -> bool:
    cells = first_cells(text)
    return 2 * sum(map(is_stamp, cells)) > len(cells)


def holds_times(cells: Cells) -> bool:
    return holds_stamps(cells) if isinstance(cells, str) else cells.dtype.kind in "mM"


def unit_named(word: str) -> str | None:
    """The unit of time that the word spells, such as "s" for "sec"."""
    return next((unit for unit, names in _TIME_UNITS.items() if re.fullmatch(names, word)), None)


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


def length(cells: Cells) -> int:
    return cells.count("\n") + 1 if isinstance(cells, str) else len(cells)


def taken(cells: Cells, rows: Lines) -> Cells:
    if not isinstance(cells, str):
        return cells[rows]
    return "\n".join(np.array(cells.split("\n"), dtype=object)[rows])


def texts(cells: Cells) -> list[str]:
    if isinstance(cells, str):
        texts = cells.split("\n")
        return list(map({text: plain(text) for text in set(texts)}.__getitem__, texts))
    return [str(value).removesuffix(".0") for value in cells.tolist()]


def only(cells: Cells, kept: Mask) -> Cells:
    if isinstance(cells, str):
        return "\n".join(np.where(kept, np.array(cells.split("\n"), dtype=object), ""))
    return np.where(kept, cells, np.nan)
