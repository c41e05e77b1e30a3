"""Bring the ways of writing a stamp to the one that `stamps` parses: 'date h:m:s'."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from gainloop._errors import GainloopError
from gainloop._io.reading.table import numerals
from gainloop._io.reading.table.cells import Cells, cell_text, first_cells, is_stamp
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import option
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Table
from gainloop._io.reading.time.stamps import DAY, HOUR

_DATE = r"(?P<date>\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2})"
_PACKED_DATE = r"(?P<date>(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d)"
_CLOCK = r"(?P<h>[01]\d|2[0-3])[-.]?(?P<m>[0-5]\d)[-.]?(?P<s>[0-5]\d(?:[.,]\d+)?Z?)"
_FORMS = {
    re.compile(rf"^[ \t]*{form}[ \t]*$", re.MULTILINE): usual
    for form, usual in [
        (rf"{_PACKED_DATE}[ T_-]?{_CLOCK}", r"\g<date> \g<h>:\g<m>:\g<s>"),
        (rf"{_DATE}[ T_]{_CLOCK}", r"\g<date> \g<h>:\g<m>:\g<s>"),
        (r"\[?(?P<date>\d\d?[-/]?[A-Za-z]{3}[-/]?\d{4}):(?P<clock>\d.*)", r"\g<date> \g<clock>"),
        (rf"(?P<clock>\d\d?:[\d:.,]*\d(?: ?[AaPp][Mm])?),? {_DATE}", r"\g<date> \g<clock>"),
    ]
}
_TWO_FIELDS = re.compile(r"^[ \t]*(\d{1,6}):([0-5]\d(?:[.,]\d+)?)[ \t]*$", re.MULTILINE)
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00([.,]0+)?)?$")  # how a spreadsheet or pandas holds a date
_CLOCK_START = re.compile(r"\[?\d\d?:\d|\d\d([-.]?)\d\d\1\d\d(?!\d)")


def usual_spelling(text: str) -> str:
    """Stamps like 20240301T120000, 1.3.2024 12.00.00 or 12:00 1/3/2024 as 'date h:m:s'."""
    first = first_cells(text)
    for form, usual in _FORMS.items():
        if 2 * sum(bool(form.match(cell)) for cell in first) > len(first):
            respelled, count = form.subn(usual, text)
            # Nearly all must fit, since a count of 14 digits may look like a stamp for a while.
            if count >= 0.9 * len(re.findall(r"\d.*", text)):
                return respelled
    return text


def with_three_fields(text: str, column: Choice, time_format: str | None) -> tuple[str, int]:
    """Decides whether 12:30 is h:m or m:s, and rewrites m:s as h:m:s.

    Also returns the period in seconds after which the clock wraps round.
    """
    first = _TWO_FIELDS.search(text, 0, 4000)
    # The search may have ended in the middle of a line.
    if first is None or _TWO_FIELDS.match(text, first.start()) is None:
        return text, DAY
    if time_format not in ("h:m", "m:s"):
        stated = f"{column.heading} {column.unit}".lower()
        if re.search(r"(?<!:)\bm(m|in)?:s", stated) or not first[2].isdecimal():
            time_format = "m:s"
        elif re.search(r"\bhh?:m", stated):
            time_format = "h:m"
        elif 2 * len(_TWO_FIELDS.findall(text)) <= text.count("\n"):
            time_format = "m:s" if first.start() == 0 and "\n1:00:" in text else "h:m"
        else:
            raise GainloopError(
                f"In {column.name!r}, {first[0].strip()!r} may be hours and minutes, or minutes "
                f"and seconds. Say which with {option('time_format', 'h:m')} or "
                f"{option('time_format', 'm:s')}."
            )
    if time_format == "h:m":
        return text, DAY
    text = _TWO_FIELDS.sub(lambda m: f"{int(m[1]) // 60}:{int(m[1]) % 60}:{m[2]}", text)
    return text, HOUR


def join_date_and_clock(table: Table, request: Request) -> None:
    """Replace the table's last two columns by one. A row that lacks either part has no time."""
    date, clock = table.choices[-2:]
    dates, clocks = map(_text, table.cells[-2:])
    for column, text, kind, fits in (
        (date, dates, "dates", _is_date),
        (clock, clocks, "clock times", _CLOCK_START.match),
    ):
        cells = first_cells(text)
        others = [cell for cell in cells if not fits(cell)]
        if 2 * len(others) >= len(cells):
            raise GainloopError(
                "Two columns for `time` are the date and then the clock time, but "
                f"{column.name!r} holds {repr(others[0][:60]) if others else 'nothing'} rather "
                f"than {kind}. Give them in that order, or give one column."
            )
    if request.time_format == "m:s":
        request.refuse("a clock time beside a date, which starts with the hour", "time_format")
    if 2 * sum(not _bare_date(cell) for cell in numerals.lines(dates)) > len(table.lines):
        raise GainloopError(
            f"{date.name!r} is empty in most rows. Fill it, or give only {clock.name!r} as `time`."
        )
    table.cells[-2:] = ["\n".join(map(_joined, numerals.lines(dates), numerals.lines(clocks)))]
    table.choices[-2:] = [replace(clock, name=f"{date.name} {clock.name}")]


def _joined(date: str, time: str) -> str:
    if ":" not in time and not _CLOCK_START.match(time.strip()):
        return time  # missing, or unreadable
    return f"{day} {time.strip()}" if (day := _bare_date(date)) else ""


def _text(cells: Cells) -> str:
    if isinstance(cells, str):
        return cells
    if cells.dtype.kind in "mM":
        return "\n".join(map(cell_text, cells.astype(f"{cells.dtype.kind}8[us]").tolist()))
    return "\n".join(str(number).removesuffix(".0") for number in cells.tolist())  # 20240301


@lru_cache(maxsize=64)
def _bare_date(cell: str) -> str:
    return "" if numerals.is_missing(cell) else _MIDNIGHT.sub("", cell.strip())


def _is_date(cell: str) -> bool:
    return ":" not in _bare_date(cell) and is_stamp(f"{_bare_date(cell)} 0:00")
