"""The header row of the CSV files that gainloop writes."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable

FORMULA_MARKS = ("=", "+", "-", "@")


def csv_header(names: Iterable[str]) -> str:
    """One line. An apostrophe keeps a spreadsheet from running a name; `read_log` drops it."""
    cells = (" ".join(name.split()) for name in names)
    line = io.StringIO()
    writer = csv.writer(line, lineterminator="\n")
    writer.writerow(f"'{cell}" if cell.startswith(FORMULA_MARKS) else cell for cell in cells)
    return line.getvalue()
