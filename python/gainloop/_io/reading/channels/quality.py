"""Quality flags, which historians write beside their values."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from gainloop._io.reading.table.cells import Cells, Lines, only, texts
from gainloop._io.reading.table.columns import Choice, folded
from gainloop._io.reading.table.report import Report, counted, listed

QUALITY = re.compile(r".*(?:quality|validity)|status|qual|valid|good")
_GOOD = re.compile(r"(?:good|ok|valid|true|normal).*|19[2-9]|2[01]\d")  # OPC's good is 192 to 219


def flag_columns(choices: list[Choice], names: list[str], *, has_own_times: bool) -> dict[int, int]:
    """By chosen channel, the column to its right if that holds its flags.

    In a plain table it must be named for the channel, since 'air quality' may be a measurement.
    """
    chosen, found = {choice.index for choice in choices}, {}
    for choice in choices:
        if choice.role == "time" or choice.index + 1 in chosen or choice.index + 1 == len(names):
            continue
        heading = folded(names[choice.index + 1])
        tag = heading.removesuffix("quality").strip(".-:")
        is_own = has_own_times or (tag not in ("", heading) and tag in folded(choice.heading))
        if is_own and QUALITY.fullmatch(heading):
            found[choice.index] = choice.index + 1
    return found


def has_good_flags(quality: Cells) -> bool:
    """Whether the column is of flags, and not of a measured quality."""
    flags = set(texts(quality))
    return len(flags) <= 10 and any(_GOOD.fullmatch(flag.lower()) for flag in flags)


def says_good(cells: Cells) -> bool:
    """Whether a column of any name is one of flags."""
    return isinstance(cells, str) and re.search(r"(?im)^ *good *$", cells[:4000]) is not None


def without_bad(values: Cells, quality: Cells, rows: Lines, lines: Lines, report: Report) -> Cells:
    """Empties the `values` with a bad flag. If no flag is a known good one, the commonest is."""
    flags = texts(quality)
    counts = Counter(flag for flag in flags if flag not in ("", "nan"))
    good = {flag for flag in counts if _GOOD.fullmatch(flag.lower())}
    bad = set(counts) - (good or {flag for flag, _ in counts.most_common(1)})
    is_bad = np.array([flag in bad for flag in flags])
    if len(dropped := rows[is_bad[rows]]):
        report.warnings.append(
            f"Took {counted(len(dropped), 'value')} with the quality {listed(sorted(bad), 5)} as "
            f"missing ({report.where(lines[dropped])})."
        )
    return only(values, ~is_bad)
