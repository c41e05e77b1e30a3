"""Clock times written as plain numbers: hhmmss, or the day numbers of a spreadsheet or MATLAB."""

from __future__ import annotations

import re

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.table.cells import Lines
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.time.stamps import DAY, HOUR, Clock

_YEAR_1970 = {"a spreadsheet": 25569, "MATLAB": 719529}
_YEARS = (20, 130)  # from 1970, between which a log is expected
_PLAIN_STEPS = np.outer(10.0 ** np.arange(-9, 1), [1, 1.25, 2, 2.5, 4, 5])
_CLOCK_STEPS = np.concatenate(
    [
        [0.01, 0.02, 0.05, 0.1, 0.2, 0.25, 0.5],
        np.outer([1, 60], [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30]).ravel(),
        HOUR * np.array([1, 2, 3, 4, 6, 8, 12]),
    ]
)


def packed_clock(numbers: Array, column: Choice, report: Report) -> Clock | None:
    """The clock, if the numbers are hhmmss: they skip from 59 to 00, time and again."""
    known = numbers[~np.isnan(numbers)]
    if len(known) < 4 or known.min() < 0 or known.max() >= 240000:
        return None
    if (known[:1000] % 100 >= 60).any():  # settles most columns at little cost
        return None
    if (known % 100 >= 60).any() or (known % 10000 >= 6000).any():
        return None

    def seconds(packed: Array) -> Array:
        return np.asarray(packed - 40 * np.floor(packed / 100) - 2400 * np.floor(packed / 10000))

    def jumps(times: Array) -> int:
        steps = np.diff(times)
        return int(np.count_nonzero(np.abs(steps - np.quantile(steps, 0.5, method="lower")) > 20))

    if jumps(known) < 2 + 2 * jumps(seconds(known)):
        return None
    report.warnings.append(
        f"The numbers in {column.name!r} skip from 59 to 00, so they were read as clock times "
        "(hhmmss). If they are not, leave out `time`."
    )
    return Clock(seconds(numbers), period=DAY)


def day_numbers(numbers: Array, known: Lines, column: Choice, report: Report) -> Clock | None:
    """The dates, if the numbers are day numbers. Warns if they only may be.

    Seconds from midnight are as large as a spreadsheet's day numbers, so the step decides: it is
    a round number of seconds and no round number of days. `known` has the rows with a time.
    """
    first = numbers[np.argmin(np.isnan(numbers))]
    source = min(_YEAR_1970, key=lambda name: abs(first - _YEAR_1970[name]))
    zero = _YEAR_1970[source]
    if not (_YEARS[0] < (first - zero) / 365.25 < _YEARS[1] and (step := _step(numbers[known]))):
        return None
    plain, on_the_clock = _among(step, _PLAIN_STEPS), _among(DAY * step, _CLOCK_STEPS)
    named = re.search(r"(?<![a-z])(date|datum|serial)", column.heading, re.IGNORECASE)
    looks = (
        f"The times in {column.name!r} look like the day numbers of {source}, from "
        f"{np.datetime64(int(first - zero), 'D')} on, with a step in days ({DAY * step:.4g} s)"
    )
    if named or (on_the_clock and not plain):
        report.warnings.append(
            f"{looks}, so they were converted to seconds. If they are not, put their unit in the "
            f"heading, as in '{column.name} (s)'."
        )
        seconds = DAY * (numbers - int(first))
        # A double holds MATLAB's day number only to 10 microseconds.
        return Clock(seconds.round(3 if DAY * step > 0.009 else 6), DAY * (int(first) - zero))
    if step < 1e-3 or on_the_clock or (step < 0.1 and not plain):
        report.warnings.append(
            f"{looks}. They were left as they are, so a controller would take the step for "
            f"seconds. Put the unit in the heading: '{column.name} (d)' or '{column.name} (s)'."
        )
    return None


def _step(numbers: Array) -> float:
    """The mean of the steps near the median, which averages out rounding. 0 if there are none."""
    steps = np.abs(np.diff(numbers))
    steps = steps[steps > 0]
    if not len(steps):
        return 0.0
    median = np.quantile(steps, 0.5, method="lower")
    return float(steps[(steps > 0.45 * median) & (steps < 1.5 * median)].mean())


def _among(value: float, steps: Array) -> bool:
    return bool((np.abs(steps - value) < 0.005 * steps).any())
