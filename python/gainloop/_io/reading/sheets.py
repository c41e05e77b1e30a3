"""The sheets of a workbook: xlsx through openpyxl; xls, xlsb and ods through python-calamine."""

from __future__ import annotations

import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, BinaryIO
from xml.etree import ElementTree

from gainloop._io.reading import libraries

_ODS_CLOCK = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")  # left as text from 24 hours on
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_AWAITS_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false)""")


@dataclass
class Sheet:
    title: str
    rows: Callable[[], Iterable[Sequence[object]]] | None  # None for a chart
    uncomputed: Callable[[], dict[int, list[int]]] = dict  # by column, the rows of such formulas


def xlsx_sheets(file: BinaryIO) -> list[Sheet]:
    openpyxl = libraries.library("openpyxl", "excel", "a workbook")
    book = openpyxl.load_workbook(file, read_only=True, data_only=True)
    with zipfile.ZipFile(file) as archive:
        # openpyxl reports this mark as set when it is absent.
        parts = [name for name in archive.namelist() if name.endswith("workbook.xml")]
        is_marked = any(_AWAITS_CALCULATION.search(archive.read(name)) for name in parts)
    return [
        Sheet(title, partial(_xlsx_rows, sheet), partial(_uncomputed, sheet, is_marked))
        if (sheet := book[title]) in book.worksheets
        else Sheet(title, None)
        for title in book.sheetnames
    ]


def other_sheets(file: BinaryIO, kind: str) -> list[Sheet]:
    calamine = libraries.library("python_calamine", "excel", "a workbook that is not plain xlsx")
    book = calamine.CalamineWorkbook.from_filelike(file)
    return [
        Sheet(sheet.name, partial(_calamine_rows, book, sheet.name))
        if sheet.typ == calamine.SheetTypeEnum.WorkSheet
        else Sheet(sheet.name, None)
        for sheet in book.sheets_metadata
    ]


def _xlsx_rows(sheet: Any) -> Iterator[Sequence[object]]:
    sheet.reset_dimensions()  # some writers state a size that leaves rows out
    yield from sheet.iter_rows(values_only=True)


def _calamine_rows(book: Any, title: str) -> Iterator[Sequence[object]]:
    for row in book.get_sheet_by_name(title).to_python(skip_empty_area=False):
        yield [_as_in_xlsx(cell) for cell in row]


def _as_in_xlsx(cell: object) -> object:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return int(cell)
    if isinstance(cell, str) and (clock := _ODS_CLOCK.fullmatch(cell)):
        return ":".join(clock.groups())
    return cell


def _uncomputed(sheet: Any, is_marked: bool) -> dict[int, list[int]]:
    """Formulas with no stored result, or with the 0 that some writers store in its place.

    A 0 stands in only if the book `is_marked` for calculation, and the column has no other result.
    """
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        blocks = iter(partial(source.read, 2**20), b"")
        if not any(_FORMULA.search(block + source.peek(16)[:16]) for block in blocks):
            return {}
    empty, zero = defaultdict(list), defaultdict(list)
    computed = set()
    for row, column, cell in _xml_cells(sheet):
        if (formula := cell.find("{*}f")) is None:
            continue
        result = cell.findtext("{*}v") or cell.findtext("{*}is/{*}t")
        columns = range(column, column + 1)
        if formula.get("t") == "array" and ":" in formula.get("ref", ""):
            left, _, right, _ = range_boundaries(formula.get("ref"))
            columns = range(left - 1, right)
        for i in columns:
            if not result and cell.get("t") != "str":
                empty[i].append(row)
            elif result == "0" and is_marked:
                zero[i].append(row)
            elif result:
                computed.add(i)
    return {i: rows for i in {*empty, *zero} if (rows := empty[i] + zero[i] * (i not in computed))}


def _xml_cells(sheet: Any) -> Iterator[tuple[int, int, ElementTree.Element]]:
    """Row from 1, column from 0, and cell. openpyxl shows a formula or its result, never both."""
    from openpyxl.utils import coordinate_to_tuple

    row = 0
    with sheet._get_source() as source:
        for _, element in ElementTree.iterparse(source):
            if element.tag.endswith("}row"):
                row, column = int(element.get("r", row + 1)), 0
                for cell in element:
                    column = coordinate_to_tuple(cell.get("r"))[1] if cell.get("r") else column + 1
                    yield row, column - 1, cell
                element.clear()
