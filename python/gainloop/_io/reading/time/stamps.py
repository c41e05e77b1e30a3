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
from gainloop._io.reading.table import numerals
from gainloop._io.reading.table.cells import Mask, is_stamp
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.time.dates import ELAPSED, day_numbers
from gainloop._native import core

HOUR, DAY = 3600, 86400
_MINUTE = re.compile(
    r"(?P<before>.*?)(?<!\d)(?P<hour>\d{1,6}):(?P<minute>[0-5]?\d) ?(?:(?P<half>[AaPp])\.?[Mm]\.?)?"
    r" ?(?:(?P<utc>Z|UTC)|[A-Z]{1,3}T)? ?(?:(?P<sign>[+-])(?P<east>\d\d?):?(?P<extra>\d\d)?)?"
    r"(?P<after>(?: ?\d{4})?)"
)
_ZONE = re.compile(r"[ \[(]((?:[A-Z][A-Za-z_-]+/){1,2}[A-Z][\w+-]+|UTC(?=[\])]))[\])]?\s*$")


@dataclass
class Clock:
    """What a clock showed in each row."""

    seconds: Array  # from a midnight, or NaN
    origin: int | None = None  # that midnight in seconds from 1970, if the dates are known in full
    period: int = 0  # the seconds after which it starts again, if it does
    zone: str = ""  # "UTC" if it has no summer time, and empty if that is not known


def typed(cells: NDArray[Any]) -> Clock:
    """For NumPy's datetimes and durations."""
    cells = cells.astype(f"{cells.dtype.kind}8[ns]")
    first = cells[np.argmin(np.isnat(cells))]
    if cells.dtype.kind == "m":
        return Clock((cells - first) / np.timedelta64(1, "s"), zone="UTC")
    midnight = first.astype("M8[D]")
    return Clock((cells - midnight) / np.timedelta64(1, "s"), DAY * int(midnight.astype(np.int64)))


def parse(
    text: str, period: int, column: Choice, time_format: str | None, report: Report
) -> tuple[Clock, Mask]:
    """The time in each line of `text`, and which lines are unreadable.

    Without dates, the clock starts again after `period` seconds.
    """
    if not text.isascii():
        text = re.sub(r"[^\D0-9]", lambda digit: str(int(digit[0])), text)
    # Only the seconds are read row by row; each minute and each date is worked out once.
    minutes, which, seconds = core.split_seconds(text)
    texts, clocks, zones = zip(*map(_date_and_clock, minutes), strict=True)
    read = [date for date, time in zip(texts, clocks, strict=True) if not math.isnan(time)]
    dates = list(dict.fromkeys(read))
    days, year = day_numbers(dates, len(read) if ":" in text else 0, column, time_format, report)
    first = next(iter(days.values()), 0)
    starts = DAY * np.array([days.get(date, math.nan) - first for date in texts]) + clocks
    clock = Clock(starts[which] + np.where(seconds < 61, seconds, np.nan))
    clock.zone = max(zones)
    if (other := min(filter(None, zones), default="")) != clock.zone:
        raise GainloopError(
            f"{column.name!r} holds times in both {other} and {clock.zone}. "
            "Export them in one zone."
        )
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
