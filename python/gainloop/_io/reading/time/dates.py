"""Dates as day numbers, under the one order of day, month and year that they allow."""

from __future__ import annotations

import datetime
import re
from functools import cache, partial
from itertools import pairwise
from typing import TYPE_CHECKING

from gainloop._errors import GainloopError
from gainloop._io.reading.table.cells import MONTH
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report, option

if TYPE_CHECKING:
    from dateutil.parser import parser

ELAPSED = re.compile(r"(\d{1,6})(?: days?|\.)|")
_NUMBERS = re.compile(r"(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?|(\d{4})(\d\d)(\d\d)")
_MAX_DATES = 40_000
_YEAR_1970 = datetime.date(1970, 1, 1).toordinal()
_LEAP_YEAR, _COMMON_YEAR = 2000, 2001  # for dates without a year
_EARLIEST_YEARS = (1969, 1940)  # that two digits can mean; the first is POSIX's


def day_numbers(
    dates: list[str], minutes: int, column: Choice, time_format: str | None, report: Report
) -> tuple[dict[str, int], int]:
    """Days from 1970 for each date that can be read, and the year's length if they lack a year.

    `minutes` counts the different stamps, to the minute. It is 0 for dates without a clock.
    """
    if len(dates) > _MAX_DATES:
        raise GainloopError(
            f"{column.name!r} holds more than {_MAX_DATES:,} different dates, which is the limit. "
            "Give the time as a number instead."
        )
    orders = [time_format] if time_format in ("dmy", "mdy", "ymd") else ["dmy", "mdy", "ymd"]
    readings = {order: _reading(dates, order) for order in orders}
    most = max(len(days) for days, _ in readings.values())
    steps = {
        order: tuple(b - a for a, b in pairwise(days.values()))
        for order, (days, _) in readings.items()
        if len(days) == most
    }
    if len(set(steps.values())) == 1:
        return readings[next(iter(steps))]
    daily = [order for order in steps if set(steps[order]) in ({1}, {-1})]
    # A clock that runs through the day shows that the next date is the next day. With one stamp
    # for each date it may be the next month, and is as likely to be if that makes each the first.
    once_a_date = minutes == len(dates) > 2
    monthly = once_a_date and any(
        all(_is_first_of_month(day) for day in readings[order][0].values()) for order in steps
    )
    if monthly or not (minutes and daily and len({steps[order] for order in daily}) == 1):
        raise GainloopError(
            f"The dates in {column.name!r}, such as {dates[0]!r} and {dates[-1]!r}, do not show "
            "which number is the day. Say so with "
            + " or ".join(option("time_format", order) for order in steps)
            + "."
        )
    (report.warnings if once_a_date else report.notes).append(
        f"The dates in {column.name!r} were read as {daily[0]}, which makes them consecutive days."
        + (" If they are months, give `time_format` (--time-format)." if once_a_date else "")
    )
    return readings[daily[0]]


def _is_first_of_month(day: int) -> bool:
    return datetime.date.fromordinal(_YEAR_1970 + day).day == 1


def _reading(dates: list[str], order: str) -> tuple[dict[str, int], int]:
    """Years of two digits are put in the hundred years that keep the dates closest together."""
    readings = []
    for earliest in _EARLIEST_YEARS:
        days, year = _reading_from(earliest, dates, order)
        span = max(days.values(), default=0) - min(days.values(), default=0)
        readings.append((span, (days, year)))
        if span < 50 * 365:
            break
    return min(readings, key=lambda reading: reading[0])[1]


def _reading_from(earliest: int, dates: list[str], order: str) -> tuple[dict[str, int], int]:
    """Dates without a year get a leap year only if 29 February is among them."""
    day_of = partial(_day, order=order, earliest=earliest)
    leap = {date: day for date in dates if (day := day_of(date, _LEAP_YEAR)) is not None}
    if all(day_of(date, _COMMON_YEAR) == leap[date] for date in list(leap)[:1]):
        return leap, 0
    common = {date: day for date in leap if (day := day_of(date, _COMMON_YEAR)) is not None}
    return (common, 365) if len(common) == len(leap) else (leap, 366)


def _day(date: str, usual_year: int, order: str, earliest: int) -> int | None:
    if elapsed := ELAPSED.fullmatch(date):
        return int(elapsed[1] or 0)
    try:
        if found := _NUMBERS.fullmatch(date):
            fields = [field for field in found.groups() if field]
            order = "ymd" if len(fields[0]) == 4 else order
            year, month, day = (int(fields[order.index(part)]) for part in "ymd")
            return datetime.date(_full_year(year, earliest), month, day).toordinal() - _YEAR_1970
        if not re.search(MONTH, date, re.IGNORECASE):
            return None
        default = datetime.datetime(usual_year, 1, 1)
        moment = _parser(earliest).parse(date, default=default, yearfirst=order == "ymd")
        return moment.toordinal() - _YEAR_1970
    except (ValueError, OverflowError):
        return None


def _full_year(year: int, earliest: int) -> int:
    return year if year >= 100 else earliest + (year - earliest) % 100


@cache
def _parser(earliest: int) -> parser:
    """Left alone, dateutil takes the century from today's date."""
    from dateutil.parser import parser, parserinfo

    class Years(parserinfo):
        def convertyear(self, year: int, century_specified: bool = False) -> int:
            return _full_year(year, earliest)

    return parser(Years())
