"""The sheets of a workbook: xlsx through openpyxl; xls and ods through python-calamine."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, BinaryIO

from gainloop._io.reading.binary import libraries, workbook_formulas
from gainloop._io.reading.table import limits

_ODS_CLOCK = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")  # left as text from 24 hours on
_AWAITS_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false)""")


@dataclass
class Sheet:
    title: str
    rows: Callable[[], Iterable[Sequence[object]]] | None  # None for a chart
    uncomputed: Callable[[], workbook_formulas.Uncomputed] = dict
    width: Callable[[], int] = int  # 0 if it is not known before the rows are read


def xlsx_sheets(file: BinaryIO) -> list[Sheet]:
    openpyxl = libraries.library("openpyxl", "excel", "a workbook")
    book = openpyxl.load_workbook(file, read_only=True, data_only=True)
    with zipfile.ZipFile(file) as archive:
        # openpyxl reports this mark as set when it is absent.
        parts = [name for name in archive.namelist() if name.endswith("workbook.xml")]
        is_marked = any(_AWAITS_CALCULATION.search(archive.read(name)) for name in parts)
    return [
        Sheet(
            title, partial(_xlsx_rows, sheet), partial(workbook_formulas.in_xlsx, sheet, is_marked)
        )
        if (sheet := book[title]) in book.worksheets
        else Sheet(title, None)
        for title in book.sheetnames
    ]


def other_sheets(file: BinaryIO, kind: str) -> list[Sheet]:
    calamine = libraries.library("python_calamine", "excel", "a workbook that is not plain xlsx")
    uncomputed = dict(
        enumerate(
            workbook_formulas.in_ods(file) if kind == "ods" else workbook_formulas.in_xls(file)
        )
    )
    file.seek(0)
    book = calamine.CalamineWorkbook.from_filelike(file)
    return [
        Sheet(
            sheet.name,
            partial(_calamine_rows, book, sheet.name),
            uncomputed.get(i, {}).copy,
            partial(_calamine_width, book, sheet.name),
        )
        if sheet.typ == calamine.SheetTypeEnum.WorkSheet
        else Sheet(sheet.name, None)
        for i, sheet in enumerate(book.sheets_metadata)
    ]


def _xlsx_rows(sheet: Any) -> Iterator[Sequence[object]]:
    sheet.reset_dimensions()  # some writers state a size that leaves rows out
    yield from sheet.iter_rows(values_only=True)


def _calamine_width(book: Any, title: str) -> int:
    _, last_column = book.get_sheet_by_name(title).end or (0, 0)
    return int(last_column) + 1


def _calamine_rows(book: Any, title: str) -> Iterator[Sequence[object]]:
    sheet = book.get_sheet_by_name(title)
    last_row, last_column = sheet.end or (0, 0)
    limits.require_rows(last_row + 1)
    limits.require_columns(last_column + 1)
    for row in sheet.to_python(skip_empty_area=False):
        yield [_as_in_xlsx(cell) for cell in row]


def _as_in_xlsx(cell: object) -> object:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return int(cell)
    if isinstance(cell, str) and (clock := _ODS_CLOCK.fullmatch(cell)):
        return ":".join(clock.groups())
    return cell
