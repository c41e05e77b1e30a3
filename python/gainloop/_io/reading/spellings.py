"""Times that are written without colons, with one after the date, or with the clock first."""

from __future__ import annotations

import re

import numpy as np

from gainloop._checks import Array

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


def usual_spelling(text: str) -> str:
    """Stamps like 20240301T120000, 1.3.2024 12.00.00 or 12:00 1/3/2024 as 'date h:m:s'."""
    first = [cell for cell in text.lstrip()[:4000].split("\n") if cell.strip()]
    for form, usual in _FORMS.items():
        if 2 * sum(bool(form.match(cell)) for cell in first) > len(first):
            respelled, count = form.subn(usual, text)
            # Nearly all must fit, since a count of 14 digits may look like a stamp for a while.
            if count >= 0.9 * len(re.findall(r"\d.*", text)):
                return respelled
    return text


def packed_clock(numbers: Array) -> Array | None:
    """Seconds from midnight, if the numbers are hhmmss: they skip from 59 to 00, time and again."""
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

    return seconds(numbers) if jumps(known) >= 2 + 2 * jumps(seconds(known)) else None
