"""Collect the chosen columns from the rows below a header."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.source import Table
from gainloop._io.reading.text import footer
from gainloop._io.reading.text.layout import Layout

_PENDING = 500  # rows held as lists at one time


@dataclass
class Batch:
    """Consecutive rows that are already split into the chosen columns."""

    lines: range
    columns: list[str]


Record: TypeAlias = tuple[int, list[str]] | Batch | Mismatch
"""A row as (line, cells), several rows, or why the rows cannot be read from here on."""


def collect(
    rows: Iterable[Record],
    layout: Layout,
    choices: list[Choice],
    report: Report,
    *,
    open_end: bool = False,
) -> Table | Mismatch:
    """With `open_end`, the last row had no line end, unless it is blank."""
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

    cells: list[str] = []
    for row in rows:
        if isinstance(row, tuple):
            if any(cells := row[1]):
                lines.append(row[0])
                pending.append(
                    cells if len(cells) >= width else cells + [""] * (width - len(cells))
                )
                if len(pending) == _PENDING + footer.TAIL:
                    flush(_PENDING)
        elif isinstance(row, Batch):
            flush(len(pending))
            lines.frombytes(np.arange(row.lines.start, row.lines.stop, dtype=np.int64).tobytes())
            store(row.columns)
        else:
            return row

    summary = []
    while len(pending) > 1 and footer.is_summary(pending[-1], pending[0], layout):
        pending.pop()
        summary.append(lines.pop())
    if summary:
        report.warnings.append(
            f"Dropped a summary or text below the data ({report.where(summary)})."
        )
    elif open_end and pending and any(cells):
        role = next((c.role for c in choices if c.index == len(pending[-1]) - 1), None)
        if role and footer.is_cut_short(pending, lines[-1], report, is_input=role == "input"):
            del pending[-1], lines[-1]
    flush(len(pending))
    sample = "\n".join(cell for cells in layout.sample for cell in cells)
    columns = ["\n".join(pieces.pop(0)) for _ in choices]  # frees each as it is joined
    if count := footer.unlabelled_summary(columns, choices):
        report.warnings.append(
            f"Dropped a summary below the data ({report.where(lines[-count:])}): it has no label, "
            "but starts with the means or sums of the rows above."
        )
        del lines[-count:]
        columns = [column.rsplit("\n", count)[0] for column in columns]
    return Table(choices, [*columns], np.frombuffer(lines, np.int64), layout.names, sample)
