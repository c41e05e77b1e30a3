"""Tell titles, names and units from data in the first rows of a text file or a sheet."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from gainloop._io.reading.table import limits, numerals
from gainloop._io.reading.table.cells import is_stamp, is_value, is_word
from gainloop._io.reading.table.columns import Headings, folded, plain
from gainloop._io.reading.table.report import Mismatch, Report, counted, listed
from gainloop._io.reading.table.request import Request, position
from gainloop._io.reading.text.headings import joined, shown

_UNIT = re.compile(
    r"[(\[].*[)\]]|.*[%\u00b0].*|[Dd]eg.*|sec.*|ms|min|hrs?|[kmM]?(s|h|V|A|W|K|C|Pa|bar|g|m|Hz)(/.+)?"
)
# Its states may be words, and only some rows go on with a thermostat's attributes.
_HOME_ASSISTANT = ["entityid", "state", "lastchanged"]


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass
class Layout:
    first: int  # the line on which the data start
    header: Row | None
    names: list[str]  # one for each column, empty where it has none
    units: list[str]
    numeric: list[int]  # the columns that hold numbers or times
    filled: int  # one past the last column that most rows fill with one
    usual: int  # how many cells most rows have
    sample: list[list[str]]  # typical rows
    is_ragged: bool  # whether a row may stop after the `filled` columns


def typical_rows(rows: list[Row]) -> list[list[str]]:
    """The last rows with several values, since titles come first.

    A row with more columns than the limit is not looked through, and is returned alone.
    """
    for least in (2, 1):
        found = []
        for row in reversed(rows):
            if len(row.cells) > limits.MAX_COLUMNS:
                return [row.cells]
            if sum(map(is_value, row.cells)) >= least:
                found.append(row.cells)
                if len(found) >= max(5, min(30, 3000 // len(row.cells))):
                    break
        if found:
            return found
    return []


def find_layout(
    head: list[Row], spare: list[Row], request: Request, report: Report
) -> Layout | Mismatch:
    """Finds the header, the units and the first row of data.

    `spare` holds more candidates for the header: comments, and other ways to split a line.
    """
    rows = [row for row in head if any(cell.strip() for cell in row.cells)]
    sample = typical_rows(rows)
    if not sample:
        return Mismatch(
            f"There are no rows of numbers in the first {limits.HEAD_ROWS} {report.place}s. "
            "Save the log as a table with one row for each sample."
        )
    if len(sample[0]) > limits.MAX_COLUMNS:
        return Mismatch(limits.too_many_columns(len(sample[0])))
    # In a short table, titles and names with numbers in them get into the sample.
    numeric, dense = _value_columns(sample)
    sample = [cells for cells in sample if _starts_data(Row(0, cells), dense, dense)] or sample
    numeric, dense = _value_columns(sample)
    usual = Counter(map(len, sample)).most_common(1)[0][0]

    bulk = _start_of_bulk(rows, numeric, dense)
    above = [row for row in rows if row.line < bulk]
    candidates = above + [row for row in spare if row.line < bulk]
    # Names that no header has may be tags, which would make a title or a sample the header.
    may_hold_tags = any(is_word(cell) for cell in sample[0])
    for asked in [request, replace(request, inputs=[], outputs=[])][: 1 + may_hold_tags]:
        header = _header(candidates, dense, usual, asked)
        if asked is not request or not _has_all(header, request):
            header = _header_in_two_rows(above, header, dense, asked, report) or header
        if _has_all(header, request):
            break
    header = _header_of_numbers(rows[: len(above) + 1], header, request, report) or header
    if header is None and _counts_columns(rows[len(above) :]):
        header = rows[len(above)]
        report.warnings.append(
            f"Took {report.where(header.line)} for a header, since it counts 0, 1, 2 and so on. "
            "If it is a sample, put a row of names above it."
        )
    is_ragged = False
    for upper, lower in pairwise(rows[:20]):
        if [folded(cell) for cell in upper.cells[:3]] == _HOME_ASSISTANT:
            header, bulk, dense, is_ragged = upper, lower.line, [1, 2], True
            break
    # Below a header, a row with one bad cell is data; without one it may as well be a title.
    below = [row for row in rows if header is None or row.line > header.line]
    first = next(
        (
            row.line
            for row in below
            if row.line >= bulk or _starts_data(row, numeric, dense, lenient=header is not None)
        ),
        bulk + 1,
    )
    skipped = [row for row in rows if row.line < first and not (header and row.line == header.line)]
    _report_skipped(skipped, header, dense, report)

    unit_rows = [row for row in candidates if header and header.line < row.line < first]
    units = [plain(cell) for cell in unit_rows[0].cells] if unit_rows else []
    if header and not is_ragged:
        data = [row for row in rows if row.line >= first]
        moved = _without_indent(header, units, data, request, report)
        if isinstance(moved, Mismatch):
            return moved
        header, units = moved
    names = [shown(cell) for cell in header.cells] if header else []
    while names and not names[-1]:
        names.pop()
    width = max(len(names), dense[-1] + 1 if header else max(usual, numeric[-1] + 1))
    top = next((row for row in rows if row.line == first), None)
    if top and _names_only_stamps(names, top.cells) and not set(request.time) & set(request.names):
        names = ["", *names]
        width = max(width, len(names))
    return Layout(
        first,
        header,
        _padded(names, width),
        _padded(units, width),
        numeric,
        dense[-1] + 1,
        usual,
        sample,
        is_ragged,
    )


def _without_indent(
    header: Row, units: list[str], data: list[Row], request: Request, report: Report
) -> tuple[Row, list[str]] | Mismatch:
    """Moves the names over the columns, if there is one for each but they stand to the right."""
    named = [i for i, cell in enumerate(header.cells) if cell.strip()]
    if not named or not named[0]:
        return header, units
    used = sorted({i for row in data for i, cell in enumerate(row.cells) if cell.strip()})
    if len(used) != len(named) or used[0] >= named[0] or used[-1] >= named[-1]:
        return header, units
    if named[-1] == used[-1] + 1:
        doubt = (
            f"The header on {report.where(header.line)} is indented, or the first column has no "
            "name and the last is empty."
        )
        is_index = _may_be_index([row.cells[0] for row in data[:5]])
        if report.place == "row" or any(len(row.cells) > named[-1] for row in data):
            if not is_index:
                report.warnings.append(f"{doubt} The names were left where they are; check them.")
            return header, units
        if is_index and not _found(Row(0, header.cells[named[-1] :]), request):
            if not request.names:
                return header, units
            return Mismatch(f"{doubt} Mend the header, or choose the columns by position.")
    report.warnings.append(
        f"The header on {report.where(header.line)} is indented, so its names were moved over the "
        "columns. If the first columns have no names, give them some."
    )

    def moved(cells: list[str]) -> list[str]:
        by_column = dict(zip(used, _pick(Row(0, cells), named), strict=False))
        return [by_column.get(i, "") for i in range(used[-1] + 1)]

    return Row(header.line, moved(header.cells)), units if any(units[: named[0]]) else moved(units)


def _may_be_index(cells: list[str]) -> bool:
    """Whether the cells are stamps, or count the rows."""
    counts = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 20]
    is_count = len(counts) == len(cells) and all(b == a + 1 for a, b in pairwise(counts))
    return is_count or all(map(is_stamp, cells))


def _value_columns(sample: list[list[str]]) -> tuple[list[int], list[int]]:
    """The columns with more values than words, and those of them with a value in most rows."""
    values = Counter(i for cells in sample for i, cell in enumerate(cells) if is_value(cell))
    words = Counter(i for cells in sample for i, cell in enumerate(cells) if is_word(cell))
    numeric = sorted(i for i in values if values[i] > words[i]) or sorted(values)
    return numeric, [i for i in numeric if 2 * values[i] > len(sample)] or numeric


def _names_only_stamps(names: list[str], cells: list[str]) -> bool:
    """Whether each name heads two columns, a tag's stamps and its values, as in PI DataLink."""
    is_paired = len(names) > 2 and all(names[::2]) and not any(names[1::2])
    return is_paired and all(map(is_stamp, _padded(cells, len(names))[::2]))


def _padded(cells: list[str], width: int) -> list[str]:
    return (cells + [""] * width)[:width]


def _pick(row: Row, columns: list[int]) -> list[str]:
    return [row.cells[i] for i in columns if i < len(row.cells)]


def _starts_data(row: Row, numeric: list[int], dense: list[int], *, lenient: bool = False) -> bool:
    values = sum(map(is_value, _pick(row, numeric)))
    words = sum(map(is_word, _pick(row, numeric)))
    if lenient:
        return values > 0 and (words == 0 or is_value("".join(_pick(row, dense[:1]))))
    return words == 0 and values >= min(2, len(dense))


def _start_of_bulk(rows: list[Row], numeric: list[int], dense: list[int]) -> int:
    """The line on which three rows of plain data begin, or else one."""
    for length in (3, 1):
        streak = 0
        for i, row in enumerate(rows):
            if _starts_data(row, numeric, dense):
                streak += 1
                if streak == length:
                    return rows[i + 1 - length].line
            else:
                streak = 0
    return rows[-1].line


def _header(candidates: list[Row], dense: list[int], usual: int, request: Request) -> Row | None:
    """The row with most of the names asked for; among equals, the most like a row of names."""

    def score(row: Row) -> tuple[int, bool, bool, int, int]:
        cells = [plain(cell) for cell in row.cells]
        over_data = [cell for cell in _pick(Row(0, cells), dense) if cell]
        words = sum(map(is_word, over_data))
        wordy = 2 * words > len(dense)
        units = 2 * sum(bool(_UNIT.fullmatch(cell)) for cell in over_data) >= len(over_data)
        return _found(row, request), wordy, not units, len(set(over_data)), row.line

    best = max(candidates, key=score, default=None)
    if best is None or not any(score(best)[:2]):
        return None
    splits = [row for row in candidates if row.line == best.line]
    return max(splits, key=lambda row: (dense[-1] < len(row.cells) <= usual, score(row)))


def _found(row: Row, request: Request) -> int:
    headings = Headings([shown(cell) for cell in row.cells])
    return sum(bool(headings.matches(name)) for name in request.names)


def _has_all(header: Row | None, request: Request) -> bool:
    return (
        header is not None and bool(request.keys) and _found(header, request) == len(request.names)
    )


def _header_in_two_rows(
    above: list[Row], header: Row | None, dense: list[int], request: Request, report: Report
) -> Row | None:
    """Two rows as one, if that has more of the names asked for, or names for more columns."""

    def score(row: Row) -> tuple[int, int]:
        return _found(row, request), len(set(_pick(row, dense)) - {""})

    candidates = [
        Row(lower.line, joined(upper.cells, lower.cells, request.names))
        for upper, lower in pairwise(above[-4:])
        # In text, only rows of equal length are sure to stand one above the other.
        if lower.line == upper.line + 1
        and (report.place == "row" or len(upper.cells) == len(lower.cells))
    ]
    best = max(reversed(candidates), key=score, default=None)
    return best if best and header and score(best) > score(header) else None


def _header_of_numbers(
    rows: list[Row], header: Row | None, request: Request, report: Report
) -> Row | None:
    """The row that has every name asked for, when some of them are numbers.

    `rows` end with the first that looks like data.
    """
    keys = [key for key in request.keys if isinstance(key, str)]
    if not any(map(numerals.is_number, keys)):
        return None
    for row in reversed(rows[-3:]):
        cells = [shown(cell) for cell in row.cells]
        if not all(map(Headings(cells).matches, keys)):
            continue
        places = {key: place for key in keys if (place := position(key)) is not None}
        may_be_positions = len(places) == len(keys) and max(places.values()) < len(cells)
        is_like_data = not any(map(is_word, cells))
        if (header and row.line == header.line) or (may_be_positions and (header or is_like_data)):
            continue
        if is_like_data and header and _found(header, request) == len(keys):
            continue
        moved = [key for key, i in places.items() if i < len(cells) and cells[i] != key.strip()]
        if moved or row is rows[-1]:
            report.warnings.append(
                f"Took {report.where(row.line)} for the header, and {listed(moved or keys)} for "
                "names in it. If that is wrong, give the columns names that are words."
            )
        return row
    return None


def _counts_columns(rows: list[Row]) -> bool:
    """Whether the first row is the header that pandas writes for columns without names."""
    if len(rows) < 2:
        return False
    start = 0 if rows[0].cells[0] else 1  # past the index
    first, second = rows[0].cells[start:], rows[1].cells[start:]
    unlike = start == 1 or second[0] == "0" or not any(cell.isdecimal() for cell in second)
    return unlike and first == [str(i) for i in range(len(first))]


def _report_skipped(rows: list[Row], header: Row | None, dense: list[int], report: Report) -> None:
    titles: list[int] = []
    suspect: list[int] = []
    for row in rows:
        values = sum(map(is_value, _pick(row, dense)))
        above = header is not None and row.line < header.line
        filled = [cell for cell in row.cells if cell.strip()]
        fragment = not above and all(map(numerals.is_number, filled))
        like_data = 2 * values > len(dense) and not (above and is_word(row.cells[0]))
        like_data |= bool(header) and not above and values > 0 and 2 * values >= len(dense)
        (suspect if fragment or like_data else titles).append(row.line)
    if titles:
        report.notes.append(f"Skipped titles or units above the data ({report.where(titles)}).")
    if suspect:
        report.warnings.append(
            f"Skipped {counted(len(suspect), 'row')} with numbers above the start of the table "
            f"({report.where(suspect)})."
        )
