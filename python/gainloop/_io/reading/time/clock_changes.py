"""Make a clock run on where it starts again, and where it is changed for summer time.

`tags` holds, for each channel with its own times, its rows that have a time, oldest first.
"""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from zoneinfo import ZoneInfo

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading.table.cells import Lines, Mask
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.time.repeated_hour import crowded_hours, is_regular, looks_shuffled
from gainloop._io.reading.time.stamps import DAY, HOUR, Clock

# One zone for each widely used rule of summer time.
_EUROPE = ["Europe/Berlin", "Europe/London", "Europe/Helsinki"]
_ZONES = [
    *_EUROPE,
    *("America/New_York", "America/Mexico_City", "America/Havana", "America/Santiago"),
    *("America/Sao_Paulo", "America/Asuncion", "Australia/Sydney", "Pacific/Auckland"),
    *("Asia/Jerusalem", "Asia/Beirut", "Asia/Tehran", "Africa/Cairo", "Atlantic/Azores"),
]
_CHANGE_DAYS = {1: 19813, -1: 20023}  # forward and back in Europe in 2024, in days from 1970
_SLOT = 900  # zones change their offset only at whole quarters of an hour
_MAX_JUMPS = 400  # more than two centuries of summer time make


def unwrap(clock: Clock, tags: list[Lines], column: Choice, report: Report) -> None:
    """Continue, in place, a clock that starts again each hour, day or year."""
    t, period, passed = clock.seconds, clock.period, False
    if not period:
        return
    for rows in tags:
        turns = np.cumsum(np.diff(t[rows]) < -0.75 * period)
        t[rows[1:]] += period * turns
        passed |= bool(turns.any())
    longest = t[max(tags, key=len)]
    for rows in tags:
        # A tag may start on the other side of midnight. Put it where it overlaps the longest most.
        first, last = t[rows[[0, -1]]]
        shift = min(
            (0, period, -period),
            key=lambda by: round(max(last + by, longest[-1]) - min(first + by, longest[0])),
        )
        t[rows] += shift
    if passed:
        moment = {HOUR: "the full hour", DAY: "midnight"}.get(period, "New Year")
        report.notes.append(f"The clock in {column.name!r} passes {moment}.")


def undo_summer_time(
    clock: Clock, tags: list[Lines], lines: Lines, column: Choice, report: Report
) -> Lines:
    """Take the changes to and from summer time out of local times, in place.

    Returns the rows of an hour that came twice, if sorting has shuffled its two passes together.
    """
    if clock.zone == "UTC" or clock.period == HOUR:
        return lines[:0]
    order = np.concatenate(tags)
    t = clock.seconds[order]
    steps = np.diff(t, prepend=np.nan)
    steps[np.cumsum([len(rows) for rows in tags])[:-1]] = np.nan
    crowded = np.concatenate([crowded_hours(clock.seconds[rows], clock) for rows in tags])
    if not clock.zone:
        zone, origin = _guessed_zone(t, steps, crowded, clock.origin, report)
    elif zone := _zone(clock.zone):
        origin = clock.origin or 0
    else:
        raise GainloopError(
            f"The time zone {clock.zone!r} in {column.name!r} is not known. Check its spelling, "
            "or run: pip install -U tzdata"
        )
    if zone is None:
        return lines[:0]
    shifts, twice = _shifts(t + origin, steps, zone)
    clock.seconds[order] -= shifts
    changes = np.diff(shifts, prepend=0) * ~np.isnan(steps)
    ways = [way for way, sign in (("forward", 1), ("back", -1)) if (sign * changes > 0).any()]
    change = (
        f"The clock in {column.name!r} goes {' and '.join(ways)} an hour at "
        f"{report.where(lines[order][changes != 0])}"
    )
    if ways and clock.zone:
        report.notes.append(f"{change}, as summer time starts or ends in {clock.zone}.")
    elif ways:
        report.warnings.append(
            f"{change}, just when summer time starts or ends. That was taken as a clock change, "
            "so the rows run on. If this clock has no summer time, add UTC to the column's heading."
        )
    if (
        "back" in ways
        and np.count_nonzero(twice) > 1
        and not (crowded | (changes < 0))[twice].any()
    ):
        report.warnings.append(
            f"The rows of the hour that comes twice ({report.where(lines[order][twice])}) were all "
            "put in its first pass, since their times never go back. If the file was sorted by "
            "time, that is wrong: export it in UTC, or in the order in which it was recorded."
        )
    return order[crowded & twice]


def point_out_repeated_hour(
    clock: Clock, tags: list[Lines], y: Array, lines: Lines, report: Report
) -> None:
    """For a clock in which no change was found. Irregular rows that were sorted may hide one."""
    if clock.zone == "UTC" or clock.origin is None:
        return
    if any(is_regular(clock.seconds[rows]) for rows in tags):
        return
    wall = clock.seconds + clock.origin
    names = [clock.zone] if clock.zone else _ZONES
    hours = [hour for name in names for hour in _repeated_hours(wall, name) if hour.sum() > 1]
    odd = [hour for hour in hours if any(looks_shuffled(wall[k], y[k], hour[k]) for k in tags)]
    if hours:
        where = report.where(lines[np.any(odd or hours, axis=0)])
        (report.warnings if odd else report.notes).append(
            f"The times at {where} fall in an hour that local clocks repeat when summer time ends"
            f"{', and those rows are crowded or zigzag' if odd else ''}. If the file was sorted by "
            "local time, two hours are shuffled into one: export it in UTC, or in the order in "
            "which it was recorded."
        )


def _repeated_hours(wall: Array, name: str) -> Iterator[Mask]:
    """For each end of summer time in that zone, the rows whose time comes twice."""
    if (zone := _zone(name)) is None:
        return
    noons = DAY * np.unique(wall[~np.isnan(wall)] // DAY) + DAY / 2
    for noon in noons[_offsets(noons - DAY, zone, 0) > _offsets(noons + DAY / 2, zone, 0)]:
        hour = np.abs(wall - noon) <= DAY / 2
        hour[hour] = _offsets(wall[hour], zone, 1) < _offsets(wall[hour], zone, 0)
        yield hour


def _guessed_zone(
    t: Array, steps: Array, crowded: Mask, origin: int | None, report: Report
) -> tuple[ZoneInfo | None, int]:
    """The zone that explains the most jumps of an hour, if any does, and the origin of `t`."""
    forward = steps[steps > 0]
    if not len(forward):
        return None, 0
    short, long = np.quantile(forward, [0.1, 0.9], method="lower")
    shortest, longest = max(forward.min() - 300, 1e-9), long + min(2 * long, 900)
    ahead = (steps > long + HOUR / 2) & (steps - HOUR >= shortest) & (steps - HOUR <= longest)
    behind = (steps < short - HOUR / 2) & (steps + HOUR >= shortest) & (steps + HOUR <= longest)
    if origin is not None:
        behind |= (steps > -HOUR) & (steps < -60)  # in sparse rows; the zone must still explain it
    if origin is not None or not (ahead | behind).any():
        # A crowded hour stands for a jump at its second row.
        behind[1:] |= (np.diff(crowded, prepend=False) & crowded)[:-1]
    jumps = np.flatnonzero(ahead | behind)[:_MAX_JUMPS]
    if not len(jumps):
        return None, 0
    sizes, names = np.where(ahead[jumps], HOUR, -HOUR), _ZONES
    if origin is None:
        # Without the year only the hour can be checked, and one lost row must not pass for it.
        if long > HOUR / 4 or len(jumps) > 0.1 * len(t) or t[jumps[0]] <= t.min():
            return None, 0
        origin, names = DAY * (_CHANGE_DAYS[sizes[0] // HOUR] - int(t[jumps[0]] // DAY)), _EUROPE
    wall = t + origin
    best, most = None, 0
    zones = list(filter(None, map(_zone, names)))
    if not zones:  # Windows has none of its own that Python can read.
        report.warnings.append(
            "The clock jumps by an hour, but no time zones are installed to tell whether summer "
            "time is why. Run: pip install tzdata"
        )
    for zone in zones:
        before, after = _offsets(wall[jumps - 1], zone, 0), _offsets(wall[jumps], zone, 1)
        explained = int(np.count_nonzero(after - before == sizes))
        # No stamp can lie in an hour that the clock skips.
        if explained > most and (_offsets(wall, zone, 1) <= _offsets(wall, zone, 0)).all():
            best, most = zone, explained
    return best, origin


def _shifts(wall: Array, steps: Array, zone: ZoneInfo) -> tuple[Array, Mask]:
    """How far the clock has been put forward since the first row, and which times come twice.

    `steps` is NaN at a new tag.
    """
    first, second = _offsets(wall, zone, 0), _offsets(wall, zone, 1)
    twice = second < first
    # The hour that comes twice is in its second pass once the clock has gone back within it.
    # With rows an hour or more apart, that shows only as a step that is too short.
    short = np.quantile(steps[steps > 0], 0.1, method="lower") if (steps > 0).any() else 0
    went_back = np.cumsum(twice & (steps < max(-1, short - 0.75 * HOUR)))
    at_entry = np.maximum.accumulate(np.where(~twice | np.isnan(steps), went_back, 0))
    offsets = np.where(twice & (went_back > at_entry), second, first)
    return offsets - offsets[0], twice


def _offsets(wall: Array, zone: ZoneInfo, fold: int) -> Array:
    """Seconds ahead of UTC. Around a change, `fold` 0 gives the old offset and 1 the new one."""
    slots, which = np.unique(np.clip(wall, -2e9, 2e11) // _SLOT, return_inverse=True)
    epoch = datetime.datetime(1970, 1, 1)
    moments = (epoch + datetime.timedelta(seconds=_SLOT * slot) for slot in slots.tolist())
    offsets = (zone.utcoffset(moment.replace(fold=fold)) for moment in moments)
    return np.array([offset.total_seconds() if offset else 0.0 for offset in offsets])[which]


def _zone(name: str) -> ZoneInfo | None:
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        return None
