"""Tables in workbooks."""

from __future__ import annotations

import datetime
import io
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.workbook_formulas import Uncomputed
from gainloop._io.reading.binary.workbook_sheets import Sheet, other_sheets, xlsx_sheets
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import cell_text
from gainloop._io.reading.table.columns import Choice, choose, matches, plain
from gainloop._io.reading.table.report import Mismatch, Report, listed, option
from gainloop._io.reading.table.request import Key, Request, position
from gainloop._io.reading.table.source import Source, Table
from gainloop._io.reading.text.body import collect
from gainloop._io.reading.text.layout import Layout, Row, find_layout
from gainloop._io.reading.text.line_formats import line_format

_SUMMARY_ROWS = 5  # so many rows of formulas below the data may be totals
_LOOKS = (100, 2 * limits.HEAD_ROWS)  # rows that tell a log pasted into a sheet from a table
_ESCAPED_SPACE = re.compile(r"_x000[9AD]_")
_KINDS = {"xls": "an xls workbook, and may be an encrypted xlsx"}
_COMPUTE = "Open the file in Excel and save it. In LibreOffice, press Ctrl+Shift+F9 before saving."


def open_workbook(file: BinaryIO, request: Request, report: Report, kind: str) -> Source | Mismatch:
    """`kind` is "xlsx", "ods" or "xls"."""
    request.refuse("a workbook", "encoding")
    reading = partial(libraries.reading, _KINDS.get(kind, f"an {kind} workbook"))
    with reading():
        sheets = xlsx_sheets(file) if kind == "xlsx" else other_sheets(file, kind)
        tables = [sheet for sheet in sheets if sheet.rows]
        if request.sheet is None:
            if isinstance(found := _only_sheet_that_fits(tables, request), Mismatch):
                return found
            sheet, hint = found
        else:
            sheet, hint = _named_sheet(sheets, request.sheet), ""
        if len(tables) > 1:
            report.notes.append(f"Read the sheet {sheet.title!r}.")
        uncomputed = sheet.uncomputed()
        cause = f" The sheet has formulas that were never computed. {_COMPUTE}" * bool(uncomputed)
        # A short look spares most tables the long one, which reaches past any titles.
        looks = (line_format(_as_text(sheet, n), request) for n in _LOOKS)
        if next(looks) and (open_lines := next(looks)):
            as_text = replace(request, sheet=None, encoding="utf-8")
            return open_lines(_as_text(sheet, limits.MAX_ROWS + 1), as_text, report)
        head, rest = _head(sheet, request)
        layout = find_layout(head, [], request, report)
    if isinstance(layout, Mismatch):
        return Mismatch(layout.message + cause)

    def read(choices: list[Choice]) -> Table | Mismatch:
        with reading():
            body = chain((row for row in head if row.line >= layout.first), rest)
            table = collect(body, layout, choices, report)
        if isinstance(table, Table):
            _require_computed(table, uncomputed, layout.first, report)
        return table

    return Source(request, layout.names, read, layout.units, hint=cause + hint)


def _head(sheet: Sheet, request: Request) -> tuple[list[Row], Iterator[Row]]:
    """The first rows, and the rest."""
    rows = _rows(sheet, has_dates=len(request.time) == 2)
    return list(islice(rows, limits.HEAD_ROWS)), rows


def _rows(sheet: Sheet, *, has_dates: bool) -> Iterator[Row]:
    """With `has_dates`, another column counts the days that a clock passes."""
    rows = iter(sheet.rows() if sheet.rows else ())
    head = list(islice(rows, limits.HEAD_ROWS))
    clocks = {i for row in head for i, cell in enumerate(row) if isinstance(cell, datetime.time)}
    for number, row in enumerate(chain(head, rows), 1):
        limits.require_rows(number)
        cells = [_ESCAPED_SPACE.sub(" ", c) if isinstance(c, str) else c for c in row]
        for i in clocks:
            if i < len(cells) and isinstance(cell := cells[i], datetime.date) and cell.year < 1905:
                cells[i] = _elapsed(cell) % datetime.timedelta(1) if has_dates else _elapsed(cell)
        yield Row(number, [cell_text(cell) for cell in cells])


def _as_text(sheet: Sheet, count: int) -> BinaryIO:
    """The first rows as the lines that they were opened or pasted from."""

    def text(cell: object) -> str:
        if isinstance(cell, datetime.date):
            return str(cell).replace("-", "/").removesuffix(" 00:00:00")
        return "" if cell is None else plain(str(cell))

    rows = islice(sheet.rows() if sheet.rows else (), count)
    lines = ("\t".join(map(text, row)).rstrip("\t") + "\n" for row in rows)
    return io.BytesIO("".join(lines).encode())


def _elapsed(date: datetime.date) -> datetime.timedelta:
    """A clock that passes 24 hours arrives as a date early in the spreadsheet's calendar."""
    moment = datetime.datetime.fromisoformat(date.isoformat())
    if moment.year == 1904:  # the calendar of old Macs
        return moment - datetime.datetime(1904, 1, 1)
    is_early = moment < datetime.datetime(1900, 3, 1)  # spreadsheets count a 29 February 1900
    return moment - datetime.datetime(1899, 12, 31 if is_early else 30)


def _require_computed(table: Table, uncomputed: Uncomputed, first: int, report: Report) -> None:
    last = table.lines.max(initial=0)
    for choice in table.choices:
        rows = [row for row in uncomputed.get(choice.index, []) if row >= first]
        if len(rows) > _SUMMARY_ROWS or any(row <= last for row in rows):
            raise GainloopError(
                f"{choice.name!r} has formulas that were never computed ({report.where(rows)}), "
                f"so the file does not hold their values. {_COMPUTE}"
            )
        if rows:
            report.notes.append(f"Skipped formulas below {choice.name!r} ({report.where(rows)}).")


def _named_sheet(sheets: list[Sheet], key: Key) -> Sheet:
    titles = [sheet.title for sheet in sheets]
    found = matches(key, titles) if isinstance(key, str) else []
    index = found[0] if len(found) == 1 else position(key)
    way_out = f"Choose among {listed([sheet.title for sheet in sheets if sheet.rows])}."
    if index is None or index >= len(sheets):
        raise GainloopError(f"There is no sheet {key!r}. {way_out}")
    if not sheets[index].rows:
        raise GainloopError(f"The sheet {titles[index]!r} is a chart. {way_out}")
    return sheets[index]


def _first_look(sheet: Sheet, request: Request) -> tuple[int, Layout | Mismatch]:
    """How many rows its head has, and their layout."""
    if (width := sheet.width()) > limits.MAX_COLUMNS:
        return 0, Mismatch(limits.too_many_columns(width))
    head, _ = _head(sheet, request)
    return len(head), find_layout(head, [], request, Report())


def _only_sheet_that_fits(sheets: list[Sheet], request: Request) -> tuple[Sheet, str] | Mismatch:
    """If none has the columns, the longest, which may hold them as tags, and what the rest have."""
    if len(sheets) == 1:
        return sheets[0], ""
    fitting, reasons = [], {}
    tables: list[tuple[int, list[str], Sheet]] = []
    for sheet in sheets:
        length, layout = _first_look(sheet, request)
        if isinstance(layout, Layout):
            tables.append((length, layout.names, sheet))
        choices = layout if isinstance(layout, Mismatch) else choose(request, layout.names)
        if isinstance(choices, Mismatch):
            reasons[sheet.title] = f"\nSheet {sheet.title!r}: {choices.message}"
        else:
            fitting.append(sheet)
    if len(fitting) > 1:
        raise GainloopError(
            f"The sheets {listed([sheet.title for sheet in fitting])} all hold these columns. "
            f"Choose one, as in {option('sheet', fitting[0].title)}."
        )
    if fitting:
        return fitting[0], ""
    if tables:
        _, names, longest = max(tables, key=lambda table: table[:2])
        if sum(table[1] == names for table in tables) == 1:
            del reasons[longest.title]
            others = "".join([*reasons.values()][:10])
            return longest, f" That is the sheet {longest.title!r}.{others}"
    return Mismatch(
        "No sheet holds the columns asked for. If they are tags, choose a sheet, as in "
        f"{option('sheet', sheets[0].title if sheets else 'data')}."
        + "".join([*reasons.values()][:10])
    )
