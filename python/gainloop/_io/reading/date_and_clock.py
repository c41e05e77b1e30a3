"""Join a column of dates and a column of clock times into one of stamps."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from gainloop._errors import GainloopError
from gainloop._io.reading import numerals, stamps
from gainloop._io.reading.columns import Choice
from gainloop._io.reading.request import Request
from gainloop._io.reading.table import Cells, Table, cell_text

_MIDNIGHT = re.compile(r"[ T]0?0:00(:00([.,]0+)?)?$")  # how a spreadsheet or pandas holds a date
_CLOCK = re.compile(r"\[?\d\d?:\d|\d\d([-.]?)\d\d\1\d\d(?!\d)")


def join_date_and_clock(table: Table, request: Request) -> None:
    """Replace the table's last two columns by one. A row that lacks either part has no time."""
    date, clock = table.choices[-2:]
    dates, clocks = map(_text, table.cells[-2:])
    bare = lru_cache(maxsize=64)(_bare_date)
    _require(date, "dates", [(cell, _is_date(bare(cell))) for cell in _first_cells(dates)])
    _require(clock, "clock times", [(c, bool(_CLOCK.match(c))) for c in _first_cells(clocks)])
    if request.time_format == "m:s":
        request.refuse("a clock time beside a date, which starts with the hour", "time_format")

    def joined() -> Iterator[str]:
        for cell, time in zip(numerals.lines(dates), numerals.lines(clocks), strict=True):
            if ":" not in time and not _CLOCK.match(time.strip()):
                yield time  # missing, or unreadable
            else:
                yield f"{day} {time.strip()}" if (day := bare(cell)) else ""

    if 2 * sum(not bare(cell) for cell in numerals.lines(dates)) > len(table.lines):
        raise GainloopError(
            f"{date.name!r} is empty in most rows. Fill it, or give only {clock.name!r} as `time`."
        )
    table.cells[-2:] = ["\n".join(joined())]
    table.choices[-2:] = [replace(clock, name=f"{date.name} {clock.name}")]


def _text(cells: Cells) -> str:
    if isinstance(cells, str):
        return cells
    if cells.dtype.kind in "mM":
        return "\n".join(map(cell_text, cells.astype(f"{cells.dtype.kind}8[us]").tolist()))
    return "\n".join(str(number).removesuffix(".0") for number in cells.tolist())  # 20240301


def _bare_date(cell: str) -> str:
    return "" if numerals.is_missing(cell) else _MIDNIGHT.sub("", cell.strip())


def _is_date(cell: str) -> bool:
    return ":" not in cell and stamps.is_stamp(f"{cell} 0:00")


def _first_cells(text: str) -> list[str]:
    cells = text.lstrip()[:4000].split("\n")
    return [cell.strip() for cell in cells if not numerals.is_missing(cell)]


def _require(column: Choice, kind: str, cells: list[tuple[str, bool]]) -> None:
    """`cells` says of each whether it is of that `kind`, as most must be."""
    others = [cell for cell, fits in cells if not fits]
    if 2 * len(others) >= len(cells):
        raise GainloopError(
            f"Two columns for `time` are the date and then the clock time, but {column.name!r} "
            f"holds {repr(others[0][:60]) if others else 'nothing'} rather than {kind}. "
            "Give them in that order, or give one column."
        )
