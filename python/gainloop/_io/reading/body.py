"""Collect the chosen columns from the rows below a header."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gainloop._io.reading import limits, numerals
from gainloop._io.reading.columns import Choice
from gainloop._io.reading.layout import Layout, is_value, is_word
from gainloop._io.reading.report import Report
from gainloop._io.reading.table import Table

_PENDING = 500  # rows held as lists at one time
_TAIL = 20  # rows at the end that may be a summary
_SUMMARY = re.compile(r"(total|sum|mean|average|avg|median|min|max|std|stdev|count):?", re.I)


@dataclass
class Batch:
    """Consecutive rows that are already split into the chosen columns."""

    lines: range
    columns: list[str]


def collect(
    rows: Iterable[tuple[int, list[str]] | Batch],
    layout: Layout,
    choices: list[Choice],
    report: Report,
    *,
    open_end: bool = False,
) -> Table:
    """`rows` are (line, cells). With `open_end`, the last had no line end."""
    width = max(choice.index for choice in choices) + 1
    pieces: list[list[str]] = [[] for _ in choices]
    lines = array("q")
    pending: list[list[str]] = []

    def store(columns: list[str]) -> None:
        limits.require_rows(len(lines))
        for piece, column in zip(pieces, columns, strict=True):
            piece.append(column)

    def flush(count: int) -> None:
        if finished := pending[:count]:
            store(["\n".join([cells[choice.index] for cells in finished]) for choice in choices])
            del pending[:count]

    for row in rows:
        if isinstance(row, Batch):
            flush(len(pending))
            lines.frombytes(np.arange(row.lines.start, row.lines.stop, dtype=np.int64).tobytes())
            store(row.columns)
        elif any(cells := row[1]):
            lines.append(row[0])
            pending.append(cells if len(cells) >= width else cells + [""] * (width - len(cells)))
            if len(pending) == _PENDING + _TAIL:
                flush(_PENDING)

    summary = []
    while len(pending) > 1 and _is_summary(pending[-1], pending[0], layout):
        pending.pop()
        summary.append(lines.pop())
    if summary:
        report.warnings.append(
            f"Dropped a summary or text below the data ({report.where(summary)})."
        )
    elif open_end and _is_cut_short(pending, choices):
        report.warnings.append(
            f"Dropped {report.where(lines.pop())}, the last: it ends in {pending.pop()[-1]!r}, "
            "which looks cut short."
        )
    flush(len(pending))
    sample = "\n".join(cell for cells in layout.sample for cell in cells)
    columns = ["\n".join(piece) for piece in pieces]
    return Table(choices, [*columns], np.array(lines, dtype=np.int64), layout.names, sample)


def _is_summary(cells: list[str], earlier: list[str], layout: Layout) -> bool:
    index, label = next((i, cell) for i, cell in enumerate(cells) if cell)
    if index in layout.numeric:
        return is_word(label)
    return bool(_SUMMARY.fullmatch(label)) and not _SUMMARY.fullmatch("".join(earlier[index:][:1]))


def _is_cut_short(rows: list[list[str]], choices: list[Choice]) -> bool:
    """Whether the last cell looks truncated: shorter than those above it, and far from them."""
    if len(rows) < 4 or (index := len(rows[-1]) - 1) not in [choice.index for choice in choices]:
        return False
    *above, last = (cells[index].strip() for cells in rows[-11:])
    above = [cell for cell in above if is_value(cell)]
    if len(above) < 2 or not last or len(last) >= min(map(len, above)):
        return False
    values, _ = numerals.parse("\n".join([*above, last]).replace(",", "."), ".")
    steps = [abs(b - a) for a, b in pairwise(values.tolist())]
    is_input = any(choice.index == index and choice.role == "input" for choice in choices)
    if is_input and last[0] != above[-1][0]:
        return False  # a step to a level with fewer digits
    return not steps[-1] <= 2 * max(steps[:-1])
