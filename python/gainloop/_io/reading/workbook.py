"""Tables in xlsx workbooks."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Any, BinaryIO

from gainloop._errors import GainloopError
from gainloop._io.reading import libraries, limits
from gainloop._io.reading.body import collect
from gainloop._io.reading.columns import Choice, choose, matches
from gainloop._io.reading.layout import Layout, Row, find_layout
from gainloop._io.reading.report import Report, listed, option
from gainloop._io.reading.request import Key, Request, position
from gainloop._io.reading.table import Table, cell_text


def read_workbook(file: BinaryIO, request: Request, report: Report) -> Table:
    request.refuse("a workbook", "encoding")
    openpyxl = libraries.library("openpyxl", "excel", "a workbook")
    report.place = "row"
    with (
        libraries.reading("an xlsx workbook"),
        closing(openpyxl.load_workbook(file, read_only=True, data_only=True)) as book,
    ):
        if request.sheet is None:
            sheet = _only_sheet_that_fits(book.worksheets, request)
        else:
            sheet = _named_sheet(book.worksheets, request.sheet)
        if len(book.worksheets) > 1:
            report.notes.append(f"Read the sheet {sheet.title!r}.")
        body, layout, choices = _open_sheet(sheet, request, report)
        return collect(body, layout, choices, report)


def _open_sheet(
    sheet: Any, request: Request, report: Report
) -> tuple[Iterator[Row], Layout, list[Choice]]:
    rows = _rows(sheet)
    head = list(islice(rows, limits.HEAD_ROWS))
    layout = find_layout(head, [], request, report)
    body = chain((row for row in head if row.line >= layout.first), rows)
    return body, layout, choose(request, layout.names, layout.units)


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some writers state a size that leaves rows out
    for number, cells in enumerate(sheet.iter_rows(values_only=True), 1):
        limits.require_rows(number)
        yield Row(number, [cell_text(cell) for cell in cells])


def _named_sheet(sheets: list[Any], key: Key) -> Any:
    titles = [sheet.title for sheet in sheets]
    found = matches(key, titles) if isinstance(key, str) else []
    index = found[0] if len(found) == 1 else position(key)
    if index is None or index >= len(sheets):
        raise GainloopError(f"There is no sheet {key!r}. Choose among {listed(titles)}.")
    return sheets[index]


def _only_sheet_that_fits(sheets: list[Any], request: Request) -> Any:
    if len(sheets) == 1:
        return sheets[0]
    fitting, reasons = [], []
    for sheet in sheets:
        try:
            _open_sheet(sheet, request, Report(place="row"))
        except GainloopError as error:
            reasons.append(f"\nSheet {sheet.title!r}: {error}")
        else:
            fitting.append(sheet)
    if not fitting:
        raise GainloopError("No sheet holds the columns asked for." + "".join(reasons[:10]))
    if len(fitting) > 1:
        raise GainloopError(
            f"The sheets {listed([sheet.title for sheet in fitting])} all hold these columns. "
            f"Choose one, as in {option('sheet', fitting[0].title)}."
        )
    return fitting[0]
