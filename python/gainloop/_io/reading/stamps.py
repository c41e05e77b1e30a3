"""Clock times and dates as seconds, and the unit of a time column that holds plain numbers."""

from __future__ import annotations

import datetime
import math
import re
from itertools import pairwise

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading import numerals, spellings
from gainloop._io.reading.columns import Choice
from gainloop._io.reading.report import Report, option
from gainloop._io.reading.table import Lines, Mask

_DAY = 86400
_MAX_DATES = 40_000
_UNITS = {
    "ns": "ns|nsecs?|nanoseconds?",
    "us": "[u\u00b5\u03bc]s|usecs?|micros|microseconds?",
    "ms": "ms|msecs?|millis|milliseconds?",
    "s": "s|secs?|seconds?|sek",
    "min": "mins?|minutes?",
    "h": "h|hrs?|hours?",
    "d": "d|days?",
}
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_LOOKS = re.compile(
    r"\[?(?:\d+:\d\d?(?!\d)|\d{1,4}([-/.])\d\d?\1\d{1,4}(?!\d)|\d+ days?\b"
    r"|\d{8}[ T]\d+:|\d{8}[ T_-]\d{6}(?!\d)"
    rf"|(?:[a-z]{{3,9}},? )?(?:\d\d?[-. ]+{_MONTH}[-., ]+\d|{_MONTH}[-. ]+\d\d?[-, ]+\d))",
    re.IGNORECASE,
)
_SECONDS = re.compile(r"([^:]*:\d\d?)(?::(\d\d?)(?:[.,](\d+)|:(\d{3}))?)?(.*)")
_MINUTE = re.compile(
    r"(?P<before>.*?)(?<!\d)(?P<hour>\d{1,6}):(?P<minute>[0-5]?\d) ?(?:(?P<half>[AaPp])\.?[Mm]\.?)?"
    r" ?(?:Z|UTC|GMT|[A-Z]{1,3}T)? ?(?:(?P<sign>[+-])(?P<east>\d\d?):?(?P<extra>\d\d)?)?"
    r"(?P<after>(?: ?\d{4})?)"
)
_TWO_FIELDS = re.compile(r"^[ \t]*(\d{1,6}):([0-5]\d(?:[.,]\d+)?)[ \t]*$", re.MULTILINE)
_THREE_NUMBERS = re.compile(r"(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?|(\d{4})(\d\d)(\d\d)")


def is_stamp(cell: str) -> bool:
    return _LOOKS.match(cell.strip()) is not None


def holds_stamps(text: str) -> bool:
    cells = [cell for cell in text.lstrip()[:4000].split("\n") if not numerals.is_missing(cell)]
    return 2 * sum(map(is_stamp, cells)) > len(cells)


def stated_unit(column: Choice) -> str | None:
    """The unit in a row of units, or in a heading like 'Time (sec)', 't/min' or 'time_ms'."""
    for text in (column.unit, column.heading):
        # A one-letter heading is a name, not a unit. Nor does '0.1 s' mean seconds.
        words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).lower())
        if not words or (text is column.heading and len(text) == 1):
            continue
        if len(words) > 1 and (words[-2].isdecimal() or words[-2] == "of"):
            continue
        for unit, names in _UNITS.items():
            if re.fullmatch(names, words[-1]):
                return unit
    return None


def parse(text: str, column: Choice, time_format: str | None, report: Report) -> tuple[Array, Mask]:
    """Seconds for each line of `text`, NaN where there are none, and which lines are unreadable."""
    text, period = _with_three_fields(text, column, time_format)
    # Only the seconds are read row by row; each minute and each date is worked out once.
    minutes: dict[str, int] = {}
    split = [
        _split_aligned(block, minutes) or _split_each(block, minutes)
        for block in numerals.blocks(text, 2**16)
    ]
    which, seconds = (np.concatenate(part) for part in zip(*split, strict=True))
    parts = [_date_and_clock(minute) for minute in minutes]
    dates = list(dict.fromkeys(date for date, clock in parts if not math.isnan(clock)))
    days = _days(dates, ":" in text, column, time_format, report)
    starts = np.array([_DAY * days.get(date, math.nan) + clock for date, clock in parts])
    known = starts[~np.isnan(starts)]
    times = (starts - known[:1].sum())[which] + np.where(seconds < 61, seconds, np.nan)
    if dates == [""] and known.max() < period:
        _unwrap(times, period, column, report)
    missing = np.array([numerals.is_missing(minute) for minute in minutes])
    return times, np.isnan(times) & ~missing[which]


def _split_each(block: str, minutes: dict[str, int]) -> tuple[Lines, Array]:
    """For each line, the number in `minutes` of its text without the seconds, and the seconds."""
    which, seconds = [], []
    for cell in block.split("\n"):
        second = 0.0
        if found := _SECONDS.match(cell):
            before, whole, fraction, millis, after = found.groups("")
            cell, second = before + after, float(f"0{whole}.{fraction}{millis}")
        which.append(minutes.setdefault(cell, len(minutes)))
        seconds.append(second)
    return np.array(which, dtype=np.int64), np.array(seconds)


def _split_aligned(block: str, minutes: dict[str, int]) -> tuple[Lines, Array] | None:
    """A vectorised `_split_each`. Returns None unless the stamps differ only in their digits."""
    first = block.partition("\n")[0]
    found, width = _SECONDS.match(first), len(first) + 1
    if not (found and found[2] and block.isascii() and (len(block) + 1) % width == 0):
        return None
    chars = np.frombuffer((block + "\n").encode(), dtype=np.uint8).reshape(-1, width)
    digits = chars - np.uint8(ord("0"))
    if not np.where(digits[0] < 10, digits < 10, chars == chars[0]).all():
        return None
    start, end = found.end(1), found.start(5)
    places = start + np.flatnonzero(digits[0, start:end] < 10)
    seconds = digits[:, places] @ 10.0 ** (len(found[2]) - 1 - np.arange(len(places)))
    rest = np.delete(chars[:, :-1], np.s_[start:end], axis=1)
    new = np.concatenate([[True], (rest[1:] != rest[:-1]).any(axis=1)])
    numbers = [minutes.setdefault(row.tobytes().decode(), len(minutes)) for row in rest[new]]
    return np.array(numbers, dtype=np.int64)[np.cumsum(new) - 1], seconds


def from_packed_clock(numbers: Array, column: Choice, report: Report) -> Array | None:
    """Seconds, if the numbers are clock times without colons."""
    times = spellings.packed_clock(numbers)
    if times is not None:
        report.warnings.append(
            f"The numbers in {column.name!r} skip from 59 to 00, so they were read as clock times "
            "(hhmmss). If they are not, leave out `time`."
        )
        _unwrap(times, _DAY, column, report)
    return times


def _with_three_fields(text: str, column: Choice, time_format: str | None) -> tuple[str, int]:
    """Decides whether 12:30 is h:m or m:s, and rewrites m:s as h:m:s.

    Also returns the period in seconds after which the clock wraps round.
    """
    first = _TWO_FIELDS.search(text, 0, 4000)
    # The search may have ended in the middle of a line.
    if first is None or _TWO_FIELDS.match(text, first.start()) is None:
        return text, _DAY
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
        return text, _DAY
    text = _TWO_FIELDS.sub(lambda m: f"{int(m[1]) // 60}:{int(m[1]) % 60}:{m[2]}", text)
    return text, 3600


def _date_and_clock(stamp: str) -> tuple[str, float]:
    """The date as text, and the seconds from its midnight, in UTC if there is an offset."""
    stamp = " ".join(stamp.strip(" \t[]").split())
    if ":" not in stamp:
        return stamp, 0.0 if is_stamp(stamp) else math.nan
    found = _MINUTE.fullmatch(stamp) if len(stamp) < 80 else None
    if found is None:
        return "", math.nan
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] in "Pp" else 0)
    east = 60 * int(found["east"] or 0) + int(found["extra"] or 0)
    minute = 60 * hour + int(found["minute"]) + (east if found["sign"] == "-" else -east)
    date = f"{found['before'].rstrip('T_, ')} {found['after']}".strip()
    return date, 60.0 * minute


def _days(
    dates: list[str], has_clock: bool, column: Choice, time_format: str | None, report: Report
) -> dict[str, float]:
    """A day number for each date that can be read, under the one order that the dates allow."""
    if len(dates) > _MAX_DATES:
        raise GainloopError(
            f"{column.name!r} holds more than {_MAX_DATES:,} different dates, which is the limit. "
            "Give the time as a number instead."
        )
    orders = [time_format] if time_format in ("dmy", "mdy", "ymd") else ["dmy", "mdy", "ymd"]
    readings = {
        order: {date: day for date in dates if (day := _day(date, order)) is not None}
        for order in orders
    }
    most = max(map(len, readings.values()))
    steps = {
        order: tuple(b - a for a, b in pairwise(days.values()))
        for order, days in readings.items()
        if len(days) == most
    }
    if len(set(steps.values())) == 1:
        return readings[next(iter(steps))]
    daily = [order for order in steps if set(steps[order]) in ({1}, {-1})]
    if not (has_clock and daily and len({steps[order] for order in daily}) == 1):
        raise GainloopError(
            f"The dates in {column.name!r}, such as {dates[0]!r} and {dates[-1]!r}, do not show "
            "which number is the day. Say so with "
            + " or ".join(option("time_format", order) for order in steps)
            + "."
        )
    report.notes.append(
        f"The dates in {column.name!r} were read as {daily[0]}, which makes them consecutive days."
    )
    return readings[daily[0]]


def _day(date: str, order: str) -> float | None:
    if not date:
        return 0
    if elapsed := re.fullmatch(r"(\d{1,6})(?: days?|\.)", date):
        return int(elapsed[1])
    try:
        if found := _THREE_NUMBERS.fullmatch(date):
            fields = [field for field in found.groups() if field]
            order = "ymd" if len(fields[0]) == 4 else order
            year, month, day = (int(fields[order.index(part)]) for part in "ymd")
            return datetime.date(year + (2000 if year < 100 else 0), month, day).toordinal()
        if not re.search(_MONTH, date, re.IGNORECASE):
            return None
        from dateutil import parser

        leap_year = datetime.datetime(2000, 1, 1)  # for dates without a year
        return parser.parse(date, default=leap_year, yearfirst=order == "ymd").toordinal()
    except (ValueError, OverflowError):
        return None


def _unwrap(times: Array, period: int, column: Choice, report: Report) -> None:
    """Continue, in place, a clock that starts again at midnight or at the full hour."""
    known = ~np.isnan(times)
    steps = np.diff(times[known])
    if (steps > 0).sum() >= (steps < 0).sum():
        turns = 1.0 * (steps < -0.75 * period)
    else:
        turns = -1.0 * (steps > 0.75 * period)
    if turns.any():
        times[known] += period * np.concatenate([[0], np.cumsum(turns)])
        passed = "midnight" if period == _DAY else "the full hour"
        report.notes.append(f"The clock in {column.name!r} passes {passed}.")
