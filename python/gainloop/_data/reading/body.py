"""Collect the chosen columns from the rows below a header."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable

import numpy as np

from gainloop._data.reading import limits, numerals
from gainloop._data.reading.columns import Choice
from gainloop._data.reading.layout import Layout, is_value, is_word
from gainloop._data.reading.report import Report
from gainloop._data.reading.table import Table

_BATCH = 500  # rows held as lists at one time
_TAIL = 20  # rows at the end that may be a summary
_SUMMARY = re.compile(r"(total|sum|mean|average|avg|median|min|max|std|stdev|count):?", re.I)


def collect(
    rows: Iterable[tuple[int, list[str]]],
    layout: Layout,
    choices: list[Choice],
    report: Report,
    *,
    open_end: bool = False,
) -> Table:
    """`rows` are (line, cells). With `open_end`, the last of them had no line end."""
    width = max(choice.index for choice in choices) + 1
    pieces: list[list[str]] = [[] for _ in choices]
    lines = array("q")
    batch: list[list[str]] = []

    def store(finished: list[list[str]]) -> None:
        limits.require_rows(len(lines))
        for piece, choice in zip(pieces, choices, strict=True):
            index = choice.index
            piece.append("\n".join([cells[index] for cells in finished]))

    for line, cells in rows:
        if any(cells):
            lines.append(line)
            batch.append(cells if len(cells) >= width else cells + [""] * (width - len(cells)))
            if len(batch) == _BATCH + _TAIL:
                store(batch[:_BATCH])
                del batch[:_BATCH]

    summary = []
    while len(batch) > 1 and _is_summary(batch[-1], batch[0], layout):
        batch.pop()
        summary.append(lines.pop())
    if summary:
        report.warnings.append(
            f"Dropped a summary or text below the data ({report.where(summary)})."
        )
    elif open_end and _is_cut_short(batch, choices):
        report.warnings.append(
            f"Dropped {report.where(lines.pop())}, the last: it ends in {batch.pop()[-1]!r}, "
            "which looks cut short."
        )
    store(batch)
    sample = "\n".join(cell for cells in layout.sample for cell in cells)
    columns = ["\n".join(piece) for piece in pieces]
    return Table(choices, [*columns], np.array(lines, dtype=np.int64), layout.names, sample)


def _is_summary(cells: list[str], earlier: list[str], layout: Layout) -> bool:
    index, label = next((i, cell) for i, cell in enumerate(cells) if cell)
    if index in layout.numeric:
        return is_word(label)
    return bool(_SUMMARY.fullmatch(label)) and not _SUMMARY.fullmatch("".join(earlier[index:][:1]))


def _is_cut_short(rows: list[list[str]], choices: list[Choice]) -> bool:
    """Whether the last cell is both shorter than those above it and out of line with them."""
    if len(rows) < 4 or (index := len(rows[-1]) - 1) not in [choice.index for choice in choices]:
        return False
    *above, last = (cells[index].strip() for cells in rows[-11:])
    above = [cell for cell in above if is_value(cell)]
    if len(above) < 2 or not last or len(last) >= min(map(len, above)):
        return False
    values, _ = numerals.parse("\n".join([*above, last]).replace(",", "."), ".")
    steps = np.abs(np.diff(values))
    is_input = any(choice.index == index and choice.role == "input" for choice in choices)
    if is_input and last[0] != above[-1][0]:
        return False  # a step to a level with fewer digits
    return not steps[-1] <= 2 * steps[:-1].max()
