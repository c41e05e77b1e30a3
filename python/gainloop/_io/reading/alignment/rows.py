"""From a table's cells to rows of numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits, numerals
from gainloop._io.reading.table.cells import Cells, Lines, Mask, holds_times
from gainloop._io.reading.table.columns import Choice, folded
from gainloop._io.reading.table.report import Report, counted, option
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Table
from gainloop._io.reading.time.spellings import join_date_and_clock
from gainloop._io.reading.time.time_column import find_time


@dataclass
class Rows:
    """Samples in the order of the source, with NaN for what is missing."""

    t: Array
    u: Array
    y: Array
    lines: Lines
    measured: Mask  # whether the source has any output in this row
    group: Lines  # the row's tag, as in the Table's `owners`; after alignment, its run
    is_read: Mask  # like `y`: whether a cell is a reading, and was not filled in

    def __len__(self) -> int:
        return len(self.t)

    def __getitem__(self, index: slice | Mask) -> Rows:
        return Rows(*(getattr(self, field.name)[index] for field in fields(self)))

    def steps(self, kept: slice | Mask = slice(None)) -> Array:
        """The time from each of the `kept` rows to the next, or NaN between groups."""
        return np.where(np.diff(self.group[kept]) == 0, np.diff(self.t[kept]), np.nan)

    def cut(self, after: Mask) -> None:
        """Start a new group after each of those rows."""
        self.group = self.group + np.concatenate([[0], np.cumsum(after)])

    def runs(self) -> list[Rows]:
        """Views of the groups."""
        starts = np.flatnonzero(np.diff(self.group, prepend=-1))
        if len(starts) > limits.MAX_RUNS:
            raise GainloopError(
                f"Gaps and jumps in time break the log into more than {limits.MAX_RUNS:,} runs, "
                "which is the limit. Check the time column, or leave out `time` for evenly spaced "
                "rows."
            )
        return [self[first:end] for first, end in pairwise([*starts, len(self)])]


def to_rows(table: Table, request: Request, report: Report) -> tuple[Rows, str | None]:
    """The rows and the unit of their time. Without a time column, `t` counts the rows."""
    if len(table.lines) < 2:
        raise GainloopError("The table has fewer than two rows of data. Record a longer log.")
    if sum(choice.role == "time" for choice in table.choices) == 2:
        join_date_and_clock(table, request)
    starts = [cells[:20_000].rpartition("\n")[0] for cells in table.cells if isinstance(cells, str)]
    marks = set(numerals.proofs("\n".join([table.sample, *starts])))

    def numbers(cells: Cells, choice: Choice) -> tuple[Array, Mask]:
        if holds_times(cells):
            raise GainloopError(
                f"{choice.name!r} holds dates or times, so it cannot be an {choice.role}. "
                "Choose a column of numbers; positions count from 0."
            )
        if not isinstance(cells, str):
            return _typed(cells, choice), np.zeros(len(cells), dtype=bool)
        text = numerals.without_unit(cells)
        mark = request.decimal or _decimal_mark(text, choice, table, marks, report)
        return numerals.parse(text, mark)

    roles = [choice.role for choice in table.choices]
    m, count = roles.count("input"), len(roles) - roles.count("time")
    columns = list(map(numbers, table.cells[:count], table.choices))
    u, y = (np.column_stack([values for values, _ in part]) for part in (columns[:m], columns[m:]))
    unit = None
    if "time" in roles:
        t, unreadable, unit = find_time(table, numbers, (u, y), request, report)
        columns.append((t, unreadable))
    headings = np.all([unreadable for _, unreadable in columns], axis=0)
    for i, column in enumerate(columns):
        _check_column(table, i, *column, headings, report)
    if "time" not in roles:
        # Restart the count at a repeated header, so that a new run starts there.
        t = np.arange(len(u), dtype=np.float64)
        t -= np.maximum.accumulate(np.where(headings, t, 0))
        steps = np.diff(table.lines)
        if len(after := table.lines[1:][steps > steps.min()]):
            report.notes.append(
                f"Blank rows and comments (before {report.where(after)}) were not counted as "
                "samples. If they stand for lost ones, give `time`."
            )
    owners = np.broadcast_to(0, len(t)) if table.owners is None else table.owners
    is_read = ~np.isnan(y)
    rows = Rows(t, u, y, table.lines, np.asarray(is_read.any(axis=1)), owners, is_read)
    if headings.any():
        where = report.where(table.lines[headings])
        report.warnings.append(f"Dropped a repeated header or other text among the data ({where}).")
        rows = rows[~headings]
    return rows, unit


def _typed(cells: NDArray[Any], choice: Choice) -> Array:
    if cells.dtype.kind not in "fiub":
        raise GainloopError(f"{choice.name!r} holds {cells.dtype} values. Give real numbers.")
    with np.errstate(over="ignore", invalid="ignore"):
        values = cells.astype(np.float64)
    values[np.isinf(values)] = np.nan
    return values


def _decimal_mark(
    text: str, choice: Choice, table: Table, elsewhere: set[str], report: Report
) -> str:
    """Decides the column's decimal mark from its own numbers, or else from other columns'.

    `elsewhere` holds the marks that the first rows of the table prove.
    """

    def cited(cell: re.Match[str]) -> str:
        row = text.count("\n", 0, cell.start())
        return f"{cell[0].strip()!r} ({report.where(table.lines[row])})"

    way_out = (
        f"Say which mark is the decimal one: {option('decimal', '.')} or {option('decimal', ',')}."
    )
    used = {mark for mark in ".," if mark in text}
    if len(used) == 1 and used == (elsewhere or ({"."} if table.separator == "," else set())):
        return used.pop()
    proofs = numerals.proofs(text)
    if len(proofs) == 2:
        raise GainloopError(
            f"{choice.name!r} holds both {cited(proofs['.'])} and {cited(proofs[','])}. {way_out}"
        )
    if proofs:
        return next(iter(proofs))
    cell = numerals.first_ambiguous(text)
    if cell is None:
        return "."
    if elsewhere == {cell[1]}:
        return cell[1]
    # Points are decimal unless something hints otherwise: semicolons, or 999 beside 1.000.
    hinted = table.separator == ";" or re.search(r"(?m)^ *-?\d{3} *$", text)
    if cell[1] == "." and not elsewhere and (table.separator == "," or not hinted):
        if table.separator not in (",", ""):
            report.warnings.append(
                f"In {choice.name!r}, the point in {cited(cell)} was taken for a decimal point, "
                f"but no number rules out thousands. {way_out}"
            )
        return "."
    raise GainloopError(
        f"In {choice.name!r}, the mark in {cited(cell)} may be for decimals or thousands. {way_out}"
    )


def _check_column(
    table: Table, index: int, values: Array, unreadable: Mask, headings: Mask, report: Report
) -> None:
    """Refuses a column with many unreadable cells, and warns of a few."""
    choice, cells = table.choices[index], table.cells[index]
    good = np.count_nonzero(~np.isnan(values))
    if isinstance(cells, str) and unreadable.any():
        texts = cells.split("\n")
        for row in np.flatnonzero(unreadable):
            if (text := folded(texts[row])) in table.folded_names and text != folded(
                choice.heading
            ):
                raise GainloopError(
                    f"A second header on {report.where(table.lines[row])} has {texts[row]!r} where "
                    f"the first has {choice.heading!r}. Split the file there, and read each part."
                )
        rows = np.flatnonzero(unreadable & ~headings if good else unreadable)
        if len(rows):
            problem = (
                f"{choice.name!r} has {counted(len(rows), 'cell')} that cannot be read as a "
                f"{'time' if choice.role == 'time' else 'number'}, such as "
                f"{texts[rows[0]].strip()[:60]!r} ({report.where(table.lines[rows])})"
            )
            if not good or len(rows) > max(2, 0.1 * good):
                raise GainloopError(f"{problem}. Mend or empty them, or choose another column.")
            report.warnings.append(f"{problem}; taken as missing.")
    if not good:
        raise GainloopError(f"{choice.name!r} holds no values. Choose another column.")
