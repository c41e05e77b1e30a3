"""Formulas that were never computed, which the libraries for workbooks give as empty or as 0."""

from __future__ import annotations

import re
import struct
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, BinaryIO, TypeAlias
from xml.etree import ElementTree

from gainloop._io.reading.table import limits

Uncomputed: TypeAlias = dict[int, list[int]]  # by column from 0, the rows from 1
_Formula: TypeAlias = tuple[int, int, str | None]  # row, column, and stored result

_XLSX_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ODS_SPREADSHEETS = re.compile(rb"generator>[^<]*(?:Office|Gnumeric)")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CELL_BYTES = 32  # in calamine, which keeps the empty cells too
_XLS_START = b"\x09\x08\x10\x00\x00\x06\x05\x00"
_XLS_FORMULA, _XLS_END, _XLS_CALCULATED, _XLS_BEGIN = 0x6, 0xA, 0x1C1, 0x809  # kinds of record
_XLS_STAND_INS = (bytes(8), b"\3\0\0\0\0\0\xff\xff")  # zero, and empty text


def _uncomputed(formulas: Iterable[_Formula], is_suspect: bool) -> Uncomputed:
    """Those with no stored result, or with the 0 that some writers store in its place.

    A 0 stands in only if the book `is_suspect`, and the column has no other result.
    """
    empty, zero = defaultdict(list), defaultdict(list)
    computed = set()
    for row, column, result in formulas:
        if result is None:
            empty[column].append(row)
        elif result in ("0", "0.0") and is_suspect:
            zero[column].append(row)
        elif result:
            computed.add(column)
    return {i: rows for i in {*empty, *zero} if (rows := empty[i] + zero[i] * (i not in computed))}


def in_xlsx(sheet: Any, is_marked: bool) -> Uncomputed:
    """`sheet` is openpyxl's, and its book may be marked for calculation on loading."""
    with sheet._get_source() as source:
        blocks = iter(partial(source.read, 2**20), b"")
        if not any(_XLSX_FORMULA.search(block + source.peek(16)[:16]) for block in blocks):
            return {}
    with sheet._get_source() as source:
        return _uncomputed(_xlsx_formulas(source), is_marked)


def _xlsx_formulas(source: BinaryIO) -> Iterator[_Formula]:
    """openpyxl shows a formula or its result, never both."""
    from openpyxl.utils import coordinate_to_tuple, range_boundaries

    row = 0
    for _, element in ElementTree.iterparse(source):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            column = coordinate_to_tuple(cell.get("r"))[1] if cell.get("r") else column + 1
            if (formula := cell.find("{*}f")) is None:
                continue
            result = cell.findtext("{*}v") or cell.findtext("{*}is/{*}t")
            left = right = column
            if formula.get("t") == "array" and ":" in formula.get("ref", ""):
                left, _, right, _ = range_boundaries(formula.get("ref"))
            for i in range(left - 1, right):
                yield row, i, result or ("" if cell.get("t") == "str" else None)
        element.clear()


def in_ods(file: BinaryIO) -> list[Uncomputed]:
    """For each sheet. Checks their sizes too, since calamine loads them all at once."""
    sheets: list[Uncomputed] = []
    formulas: list[_Formula] = []
    row = height = width = cells = 0
    with zipfile.ZipFile(file) as archive, archive.open("content.xml") as source:
        about = archive.read("meta.xml") if "meta.xml" in archive.namelist() else b""
        for _, element in ElementTree.iterparse(source):
            if element.tag == f"{_TABLE}table-row":
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for columns, cell in _ods_cells(element):
                    height, width = row + repeats, max(width, columns.stop)
                    limits.require_columns(width)
                    if cell.get(f"{_TABLE}formula"):
                        formulas += [(row + 1, i, _ods_result(cell)) for i in columns]
                limits.require_rows(height)
                limits.require_bytes(_CELL_BYTES * (cells + height * width), "Unpacked, it")
                row += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets.append(_uncomputed(formulas, not _ODS_SPREADSHEETS.search(about)))
                cells += height * width
                formulas, row, height, width = [], 0, 0, 0
    return sheets


def _ods_cells(row: ElementTree.Element) -> Iterator[tuple[range, ElementTree.Element]]:
    """The cells that are not empty, each with the columns that it is repeated over."""
    columns = range(0)
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        columns = range(columns.stop, columns.stop + repeats)
        if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
            yield columns, cell


def _ods_result(cell: ElementTree.Element) -> str | None:
    for kind in ("value", "date-value", "time-value", "boolean-value", "string-value"):
        if (result := cell.get(_OFFICE + kind)) is not None:
            return result
    return "".join(cell.itertext()) if len(cell) else None


def in_xls(file: BinaryIO) -> list[Uncomputed]:
    """For each sheet. The libraries that store no results write the records in one piece."""
    data = file.read()
    parts: list[list[_Formula]] = []  # the book's own records, and then each sheet's
    place, depth = data.find(_XLS_START), 0
    while 0 <= place <= len(data) - 18:
        kind, size, row, column, result = struct.unpack_from("<4H2x8s", data, place)
        if kind == _XLS_CALCULATED or not (depth or kind == _XLS_BEGIN):
            break
        if not depth:
            parts.append([])
        if kind == _XLS_FORMULA:
            parts[-1].append((row + 1, column, "0" if result in _XLS_STAND_INS else "other"))
        depth += (kind == _XLS_BEGIN) - (kind == _XLS_END)
        place += 4 + size
    return [_uncomputed(formulas, is_suspect=True) for formulas in parts[1:]]
