"""The header row of the CSV files that gainloop writes."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable

# The columns that follow the channels in the file of a loop that may be restarted.
WALL_CLOCK, TARGET_SUFFIX, STATUS = "unix_time", "_target", "status"

# What starts a formula: = + - @, their full-width and small forms, and the minus sign.
_MARK = r"[-=+@\uff1d\uff0b\uff0d\uff20\ufe66\ufe62\ufe63\ufe6b\u2212]"
# A spreadsheet may split at another separator than our comma, and then ignores our quotes. So a
# cell may start after any separator, quote or space.
_BREAKS = r',;:|"\uff0c\uff1b\uff1a\uff5c\uff02'
_CELL_START = rf"(?<![^\s{_BREAKS}])"
# The dash in "T1 - T2" could only become a cell by itself, which is no formula.
_LONE_MARK = rf"(?<=[^\s{_BREAKS}] ){_MARK} "
_FORMULA = re.compile(rf"{_CELL_START}(?!{_LONE_MARK})(?={_MARK})")
_GUARD = re.compile(rf"{_CELL_START}'(?={_MARK})")


def csv_header(names: Iterable[str]) -> str:
    """One line, in which no part of a name is a formula to a spreadsheet."""
    # A spreadsheet skips control characters, so they could hide the start of a formula.
    visible = ("".join(c if c.isprintable() else " " for c in name) for name in names)
    cells = (_FORMULA.sub("'", " ".join(name.split())) for name in visible)
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow(cells)
    return line.getvalue()


def unguarded(heading: str) -> str:
    """Without the apostrophes that `csv_header` puts before formulas."""
    return _GUARD.sub("", heading) if "'" in heading else heading
