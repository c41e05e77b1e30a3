"""Clock times and dates as seconds."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading import numerals
from gainloop._io.reading.columns import Choice
from gainloop._io.reading.dates import ELAPSED, MONTH, day_numbers
from gainloop._io.reading.report import Report, option
from gainloop._io.reading.table import Lines, Mask

HOUR, DAY = 3600, 86400
_LOOKS = re.compile(
    r"\[?(?:\d+:\d\d?(?!\d)|\d{1,4}([-/.])\d\d?\1\d{1,4}(?!\d)|\d+ days?\b"
    r"|\d{8}[ T]\d+:|\d{8}[ T_-]\d{6}(?!\d)"
    rf"|\d{{4}}[-/. ]{MONTH}[-/. ]\d|\d\d{MONTH}\d{{4}}[: ]\d"
    rf"|(?:[a-z]{{3,9}},? )?(?:\d\d?[-/. ]+{MONTH}[-/., ]+\d|{MONTH}[-/. ]+\d\d?[-/, ]+\d))",
    re.IGNORECASE,
)
_SECONDS = re.compile(r"([^:]*:\d\d?)(?::(\d\d?)(?:[.,](\d+)|[:;](\d{3}))?)?(.*)")
_MINUTE = re.compile(
    r"(?P<before>.*?)(?<!\d)(?P<hour>\d{1,6}):(?P<minute>[0-5]?\d) ?(?:(?P<half>[AaPp])\.?[Mm]\.?)?"
    r" ?(?:(?P<utc>Z|UTC)|[A-Z]{1,3}T)? ?(?:(?P<sign>[+-])(?P<east>\d\d?):?(?P<extra>\d\d)?)?"
    r"(?P<after>(?: ?\d{4})?)"
)
_TWO_FIELDS = re.compile(r"^[ \t]*(\d{1,6}):([0-5]\d(?:[.,]\d+)?)[ \t]*$", re.MULTILINE)
_ZONE = re.compile(r"[ \[(]((?:[A-Z][A-Za-z_-]+/){1,2}[A-Z][\w+-]+|UTC(?=[\])]))[\])]?\s*$")


@dataclass
class Clock:
    """What a clock showed in each row."""

    seconds: Array  # from a midnight, or NaN
    origin: int | None = None  # that midnight in seconds from 1970, if the dates are known in full
    period: int = 0  # the seconds after which it starts again, if it does
    zone: str = ""  # "UTC" if it has no summer time, and empty if that is not known


def is_stamp(cell: str) -> bool:
    return _LOOKS.match(cell.strip()) is not None


def holds_stamps(text: str) -> bool:
    cells = [cell for cell in text.lstrip()[:4000].split("\n") if not numerals.is_missing(cell)]
    return 2 * sum(map(is_stamp, cells)) > len(cells)


def typed(cells: NDArray[Any]) -> Clock:
    """For NumPy's datetimes and durations."""
    cells = cells.astype(f"{cells.dtype.kind}8[ns]")
    first = cells[np.argmin(np.isnat(cells))]
    if cells.dtype.kind == "m":
        return Clock((cells - first) / np.timedelta64(1, "s"), zone="UTC")
    midnight = first.astype("M8[D]")
    return Clock((cells - midnight) / np.timedelta64(1, "s"), DAY * int(midnight.astype(np.int64)))


def parse(text: str, column: Choice, time_format: str | None, report: Report) -> tuple[Clock, Mask]:
    """The time in each line of `text`, and which lines are unreadable."""
    text, period = _with_three_fields(text, column, time_format)
    # Only the seconds are read row by row; each minute and each date is worked out once.
    minutes: dict[str, int] = {}
    split = [
        _split_aligned(block, minutes) or _split_each(block, minutes)
        for block in numerals.blocks(text, 2**16)
    ]
    which, seconds = (np.concatenate(part) for part in zip(*split, strict=True))
    texts, clocks, zones = zip(*map(_date_and_clock, minutes), strict=True)
    read = [date for date, time in zip(texts, clocks, strict=True) if not math.isnan(time)]
    dates = list(dict.fromkeys(read))
    days, year = day_numbers(dates, len(read) if ":" in text else 0, column, time_format, report)
    first = next(iter(days.values()), 0)
    starts = DAY * np.array([days.get(date, math.nan) - first for date in texts]) + clocks
    clock = Clock(starts[which] + np.where(seconds < 61, seconds, np.nan))
    clock.zone = _one_zone(set(zones) - {""}, column)
    if dates == [""] and np.nanmax(starts) < period:
        clock.period = period
    elif year:
        clock.period = DAY * year
    elif all(map(ELAPSED.fullmatch, days)):
        clock.zone = "UTC"
    else:
        clock.origin = DAY * first
    if clock.origin is None and clock.zone != "UTC":
        clock.zone = ""  # a zone's rules need the date
    missing = np.array([numerals.is_missing(minute) for minute in minutes])
    return clock, np.isnan(clock.seconds) & ~missing[which]


def _one_zone(zones: set[str], column: Choice) -> str:
    if len(zones) > 1:
        raise GainloopError(
            f"{column.name!r} holds times in both {min(zones)} and {max(zones)}. "
            "Export them in one zone."
        )
    return min(zones, default="")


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


def _with_three_fields(text: str, column: Choice, time_format: str | None) -> tuple[str, int]:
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


def _date_and_clock(stamp: str) -> tuple[str, float, str]:
    """The date as text, the seconds from its midnight, and their zone: UTC after an offset."""
    zone = ""
    if named := _ZONE.search(stamp[-60:]):
        stamp, zone = stamp[: -len(named[0])], named[1]
    stamp = " ".join(stamp.strip(" \t[]").split())
    if ":" not in stamp:
        return stamp, 0.0 if is_stamp(stamp) else math.nan, ""
    found = _MINUTE.fullmatch(stamp) if len(stamp) < 80 else None
    if found is None:
        return "", math.nan, ""
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] in "Pp" else 0)
    east = 60 * int(found["east"] or 0) + int(found["extra"] or 0)
    minute = 60 * hour + int(found["minute"]) + (east if found["sign"] == "-" else -east)
    date = f"{found['before'].rstrip('T_, ')} {found['after']}".strip()
    return date, 60.0 * minute, "UTC" if found["sign"] or found["utc"] else zone
