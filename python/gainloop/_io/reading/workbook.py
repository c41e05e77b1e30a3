"""Tables in workbooks."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading import limits
from gainloop._io.reading.body import collect
from gainloop._io.reading.columns import Choice, NoSuchColumn, choose, matches
from gainloop._io.reading.layout import Layout, Row, find_layout
from gainloop._io.reading.report import Report, listed, option
from gainloop._io.reading.request import Key, Request, position
from gainloop._io.reading.sheets import Sheet, other_sheets, xlsx_sheets
from gainloop._io.reading.table import Table, cell_text

_SUMMARY_ROWS = 5  # so many rows of formulas below the data may be totals
_ESCAPED_SPACE = re.compile(r"_x000[9AD]_")
_COMPUTE = "Open the file in Excel and save it. In LibreOffice, press Ctrl+Shift+F9 before saving."


def read_workbook(file: BinaryIO, request: Request, report: Report, *, is_xlsx: bool) -> Table:
    request.refuse("a workbook", "encoding")
    report.place = "row"
    with (xlsx_sheets if is_xlsx else other_sheets)(file) as sheets:
        tables = [sheet for sheet in sheets if sheet.rows]
        if request.sheet is None:
            sheet = _only_sheet_that_fits(tables, request)
        else:
            sheet = _named_sheet(sheets, request.sheet)
        if len(tables) > 1:
            report.notes.append(f"Read the sheet {sheet.title!r}.")
        uncomputed = sheet.uncomputed()
        try:
            body, layout, choices = _open_sheet(sheet, request, report)
        except GainloopError as error:
            if uncomputed:
                error.args = (
                    f"{error} The sheet has formulas that were never computed. {_COMPUTE}",
                )
            raise
        table = collect(body, layout, choices, report)
    _require_computed(table, uncomputed, layout.first, report)
    return table


def _open_sheet(
    sheet: Sheet, request: Request, report: Report
) -> tuple[Iterator[Row], Layout, list[Choice]]:
    rows = _rows(sheet, has_dates=len(request.time) == 2)
    head = list(islice(rows, limits.HEAD_ROWS))
    layout = find_layout(head, [], request, report)
    body = chain((row for row in head if row.line >= layout.first), rows)
    return body, layout, choose(request, layout.names, layout.units)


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


def _elapsed(date: datetime.date) -> datetime.timedelta:
    """A clock that passes 24 hours arrives as a date early in the spreadsheet's calendar."""
    moment = datetime.datetime.fromisoformat(date.isoformat())
    if moment.year == 1904:  # the calendar of old Macs
        return moment - datetime.datetime(1904, 1, 1)
    is_early = moment < datetime.datetime(1900, 3, 1)  # spreadsheets count a 29 February 1900
    return moment - datetime.datetime(1899, 12, 31 if is_early else 30)


def _require_computed(
    table: Table, uncomputed: dict[int, list[int]], first: int, report: Report
) -> None:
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


def _only_sheet_that_fits(sheets: list[Sheet], request: Request) -> Sheet:
    if len(sheets) == 1:
        return sheets[0]
    fitting, reasons = [], []
    tables: list[tuple[int, Sequence[str]]] = []  # the length and the names of those that lack one
    for sheet in sheets:
        try:
            _open_sheet(sheet, request, Report(place="row"))
        except GainloopError as error:
            reasons.append(f"\nSheet {sheet.title!r}: {error}")
            if isinstance(error, NoSuchColumn):
                rows = islice(_rows(sheet, has_dates=False), limits.HEAD_ROWS)
                tables.append((sum(1 for _ in rows), error.names))
        else:
            fitting.append(sheet)
    if not fitting:
        missing = NoSuchColumn("No sheet holds the columns asked for." + "".join(reasons[:10]))
        missing.names = max(tables, default=(0, ()))[1]  # the longest may be a table of tags
        raise missing
    if len(fitting) > 1:
        raise GainloopError(
            f"The sheets {listed([sheet.title for sheet in fitting])} all hold these columns. "
            f"Choose one, as in {option('sheet', fitting[0].title)}."
        )
    return fitting[0]
